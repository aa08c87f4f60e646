using DynamicSssp.Collections;
using DynamicSssp.Routing.Ordering;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>Finds the arcs that contracting the vertices in order gives, and lays them out as a hierarchy.</summary>
/// <remarks>
/// The lower neighbours of a node are those on the tree's paths up to it from its lower neighbours in the graph. So the
/// arcs can be counted in O(n) memory, and a hierarchy that is too large is refused before it is allocated.
/// </remarks>
internal sealed class Contraction
{
    /// <summary>One in so many nodes and entries at the end is spare, for the first new edges.</summary>
    private const int SpareShare = 32;

    /// <summary>The nodes with fewer descendants have most of the arcs, but little of each search.</summary>
    private const int SmallSubtree = 4096;

    private const int ThriftyBlockCost = 5;

    private readonly SimpleGraph _graph;
    private readonly EliminationTree _tree;
    private readonly int[] _depths;
    private readonly int _height;
    private readonly HierarchyLimits _limits;
    private readonly CancellationToken _cancellationToken;

    // The node whose lower neighbours each node was last listed among.
    private readonly int[] _listedFor;

    // Where the arcs of each node lie, in the lists of upper and of lower neighbours.
    private readonly Slice[] _upper;
    private readonly Slice[] _lower;
    private int _arcCount;

    private Contraction(SimpleGraph graph, int[] order, HierarchyLimits limits, CancellationToken cancellationToken)
    {
        _graph = graph;
        _tree = new EliminationTree(graph, order);
        _depths = _tree.Depths();
        _height = _depths.DefaultIfEmpty().Max();
        _limits = limits;
        _cancellationToken = cancellationToken;
        _listedFor = new int[order.Length];
        _upper = new Slice[order.Length];
        _lower = new Slice[order.Length];
    }

    /// <summary>The arcs above a vertex, on average. The time of a query goes with it.</summary>
    public double MeanSearchSpace { get; private set; }

    /// <summary>Counts the arcs that an order gives. Returns null if they pass the limits.</summary>
    public static Contraction? TryPlan(
        SimpleGraph graph, int[] order, HierarchyLimits limits, CancellationToken cancellationToken)
    {
        var contraction = new Contraction(graph, order, limits, cancellationToken);
        bool isAllowed = contraction._height <= HierarchyLimits.MaxHeight
            && contraction.TryCountArcs()
            && contraction.IsFastEnough();
        return isAllowed ? contraction : null;
    }

    /// <summary>Builds the hierarchy, once. Returns null if its padding takes it over the limit on memory.</summary>
    /// <param name="minPromotions">It gets room to promote this many vertices, or a quarter of its height.</param>
    /// <param name="savesMemory">Whether the rows that few searches pass get little padding.</param>
    public Hierarchy? TryLayOut(int minPromotions, bool savesMemory = false)
    {
        int rootDepth = Node.RoundUp(Math.Max(minPromotions, _height / 4));
        int[] upperNodes = ListUpperNeighbours();
        int[] lowerNodes = new int[_arcCount];
        ushort[] upperDepths = new ushort[_arcCount];
        var nodes = new Node[_upper.Length + 8 + (_upper.Length / SpareShare)];
        int[]? sizes = savesMemory ? _tree.SubtreeSizes() : null;
        long entryCount = Hierarchy.NoEntry + 1;
        for (int node = 0; node < _upper.Length; node++)
        {
            (int start, int count) = _upper[node];
            for (int arc = start; arc < start + count; arc++)
            {
                ref Slice slice = ref _lower[upperNodes[arc]];
                lowerNodes[slice.Start + slice.Count++] = node;
                upperDepths[arc] = (ushort)(rootDepth + _depths[upperNodes[arc]]);
            }

            ref Node row = ref nodes[node];
            row = new Node { Parent = _tree.Parents[node] };
            row.Depth = (ushort)(rootDepth + _depths[node]);
            row.ChooseLayout(upperDepths.AsSpan(start, count), sizes?[node] < SmallSubtree ? ThriftyBlockCost : 1);
            entryCount += row.Length;
        }

        if (!_limits.Fits(_upper.Length, _arcCount, entryCount))
        {
            return null;
        }

        ushort[] entryDepths = PlaceRows(nodes.AsSpan(0, _upper.Length), upperDepths, entryCount);
        return new Hierarchy(_tree, nodes, entryDepths, new LowerNeighbours(lowerNodes, _lower), rootDepth);
    }

    /// <summary>
    /// Writes the rows one after another. If the limit allows, a long row gets free entries before it, as a promotion
    /// would otherwise move most of the top of the hierarchy.
    /// </summary>
    private ushort[] PlaceRows(Span<Node> rows, ushort[] upperDepths, long entryCount)
    {
        bool hasRoom = _limits.Fits(rows.Length, _arcCount, entryCount + (entryCount / 8));
        int end = Hierarchy.NoEntry + 1;
        foreach (ref Node row in rows)
        {
            // A dense range grows by a block at a time.
            bool isLong = hasRoom && row.Length >= 8 * Node.BlockLength;
            row.Start = end + (isLong ? Node.BlockLength : 0);
            end = row.End;
        }

        ushort[] entryDepths = new ushort[end + (end / SpareShare) + DepthSearch.Overread];
        Array.Fill(entryDepths, Hierarchy.Free, 0, end);
        entryDepths[Hierarchy.NoEntry] = Hierarchy.Padding;
        for (int node = 0; node < rows.Length; node++)
        {
            rows[node].WriteDepths(upperDepths.AsSpan(_upper[node].Start, _upper[node].Count), entryDepths);
        }

        return entryDepths;
    }

    private bool TryCountArcs()
    {
        int[] found = new int[_upper.Length];
        Array.Fill(_listedFor, Hierarchy.NoNode);
        for (int node = 0; node < _upper.Length; node++)
        {
            int count = ListLowerNeighbours(node, found);
            if (!_limits.Fits(_upper.Length, (long)_arcCount + count, (long)_arcCount + count))
            {
                return false;
            }

            _lower[node] = new Slice(_arcCount, 0);
            _arcCount += count;
            foreach (int lower in found.AsSpan(0, count))
            {
                _upper[lower].Count++;
            }
        }

        return true;
    }

    private bool IsFastEnough()
    {
        int[] arcsAbove = new int[_upper.Length];
        double triangles = 0;
        for (int node = _upper.Length - 1; node >= 0; node--)
        {
            int degree = _upper[node].Count;
            int parent = _tree.Parents[node];
            arcsAbove[node] = degree + (parent == Hierarchy.NoNode ? 0 : arcsAbove[parent]);
            MeanSearchSpace += (double)arcsAbove[node] / _upper.Length;
            triangles += degree * (degree - 1.0) / 2;
        }

        return MeanSearchSpace <= _limits.MaxMeanSearchSpace && triangles <= _limits.MaxTriangles;
    }

    private int ListLowerNeighbours(int node, int[] found)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        int[] parents = _tree.Parents;
        int count = 0;
        foreach (int neighbour in _graph[_tree.Order[node]])
        {
            for (int lower = _tree.Ranks[neighbour]; lower < node && _listedFor[lower] != node; lower = parents[lower])
            {
                _listedFor[lower] = node;
                found[count++] = lower;
            }
        }

        return count;
    }

    /// <summary>Lists the upper neighbours of each node, from the root down.</summary>
    private int[] ListUpperNeighbours()
    {
        int start = 0;
        foreach (ref Slice slice in _upper.AsSpan())
        {
            int count = slice.Count;
            slice = new Slice(start, 0);
            start += count;
        }

        int[] upperNodes = new int[_arcCount];
        int[] found = new int[_upper.Length];
        Array.Fill(_listedFor, Hierarchy.NoNode);
        for (int node = _upper.Length - 1; node >= 0; node--)
        {
            foreach (int lower in found.AsSpan(0, ListLowerNeighbours(node, found)))
            {
                upperNodes[_upper[lower].Start + _upper[lower].Count++] = node;
            }
        }

        return upperNodes;
    }
}
