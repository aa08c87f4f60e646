using System.Diagnostics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Ordering;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>The shape of a contraction hierarchy: its elimination tree and its arcs, without weights.</summary>
/// <remarks>
/// Each edge of the graph has an arc, and the upper neighbours of a node are ancestors that are joined pairwise.
/// Arcs are never removed. A vertex changes its rank by moving to a new node, and its old node stays behind, vacant.
/// </remarks>
internal sealed class Hierarchy
{
    public const int NoNode = EliminationTree.NoNode;
    public const int Vacant = -1;

    /// <summary>
    /// An entry that belongs to no row. It is padding, and so infinite, which spares searches a branch.
    /// </summary>
    public const int NoEntry = 0;

    /// <summary>In place of a depth, marks an entry of a dense range that has no arc.</summary>
    public const ushort Padding = ushort.MaxValue;

    /// <summary>In place of a depth, marks an entry of no row. Rows grow towards the front, into such entries.</summary>
    public const ushort Free = Padding - 1;

    private readonly int _rootDepth;

    private Node[] _nodes;
    private ushort[] _entryDepths;
    private int[] _ranks;
    private int[] _vertices;
    private int[] _nodesOfVertices;
    private ushort[] _depthsOfVertices;

    // Null until it is needed, and again once the tree has changed.
    private Postorder? _postorder;

    /// <summary>Takes over the result of a contraction, where each node's number is its rank.</summary>
    /// <remarks>The arrays of nodes and of entries have spare room, so that the first new edges copy neither.</remarks>
    public Hierarchy(EliminationTree tree, Node[] nodes, ushort[] entryDepths, LowerNeighbours lower, int rootDepth)
    {
        _nodes = nodes;
        _entryDepths = entryDepths;
        _ranks = [.. Enumerable.Range(0, nodes.Length)];
        _vertices = tree.Order;
        _nodesOfVertices = tree.Ranks;
        Array.Resize(ref _vertices, nodes.Length);
        Array.Resize(ref _nodesOfVertices, nodes.Length);
        _depthsOfVertices = new ushort[nodes.Length];
        lower.Resize(nodes.Length);
        _rootDepth = rootDepth;
        Lower = lower;
        NodeCount = tree.Order.Length;
        EntryCount = NodeCount == 0 ? NoEntry + 1 : nodes[NodeCount - 1].End;
        MinDepth = rootDepth;
        MaxDepth = rootDepth;
        for (int node = 0; node < NodeCount; node++)
        {
            MaxDepth = Math.Max(MaxDepth, nodes[node].Depth);
            _depthsOfVertices[_vertices[node]] = nodes[node].Depth;
            ArcCount += lower[node].Length;
        }
    }

    /// <summary>May be longer than <see cref="NodeCount"/>.</summary>
    public Node[] Nodes => _nodes;

    /// <summary>For each entry of each row, the depth of the upper neighbour, or <see cref="Padding"/>.</summary>
    public ushort[] EntryDepths => _entryDepths;

    /// <summary>The depth of each vertex's node. It spares a customization a cache miss for each edge.</summary>
    public ushort[] DepthsOfVertices => _depthsOfVertices;

    public LowerNeighbours Lower { get; }

    public int NodeCount { get; private set; }

    public int ArcCount { get; private set; }

    /// <summary>The entries in use, with the padding, the free ones, and those that rows have moved away from.</summary>
    public int EntryCount { get; private set; }

    /// <summary>Also the number of vertices that can still be promoted.</summary>
    public int MinDepth { get; private set; }

    public int MaxDepth { get; private set; }

    /// <summary>The length of an array that is indexed by depth, and that every dense range fits in.</summary>
    public int DepthCount => Node.RoundUp(MaxDepth + 1);

    /// <summary>Queries may ask for it on many threads at once.</summary>
    public Postorder Postorder => Volatile.Read(ref _postorder)
        ?? LazyInitializer.EnsureInitialized(ref _postorder, () => new Postorder(this));

    public static int NodeOfRank(int rank) => (rank ^ (rank >> 31)) - (rank >> 31);

    public int NodeOf(int vertex) => _nodesOfVertices[vertex];

    /// <summary>The vertex of a node, or <see cref="Vacant"/>.</summary>
    public int VertexOf(int node) => _vertices[node];

    /// <summary>
    /// A node's rank is its number, or the negative of that for a node that was added below all others.
    /// </summary>
    public int RankOf(int node) => _ranks[node];

    public bool IsPromoted(int node) => _nodes[node].Depth < _rootDepth;

    /// <summary>The vertices by rank.</summary>
    public int[] Order() => [.. NodesByRank().Select(VertexOf).Where(vertex => vertex != Vacant)];

    public int[] NodesByRank()
    {
        int[] nodes = new int[NodeCount];
        int count = 0;
        for (int node = NodeCount - 1; node >= 0; node--)
        {
            if (_ranks[node] < 0)
            {
                nodes[count++] = node;
            }
        }

        for (int node = 0; node < NodeCount; node++)
        {
            if (_ranks[node] >= 0)
            {
                nodes[count++] = node;
            }
        }

        return nodes;
    }

    /// <summary>The entry of a row for the ancestor at a depth: an arc, padding, or <see cref="NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(in Node row, int depth)
    {
        Debug.Assert(depth < row.Depth, "Rows lead upwards.");
        return depth >= row.DenseDepth
            ? row.DenseStart + depth - row.DenseDepth
            : DepthSearch.IndexOf(_entryDepths, row.Start, row.SparseCount, (ushort)depth);
    }

    /// <summary>Whether one of two nodes is an ancestor of the other, or they are the same.</summary>
    public bool AreOnOneBranch(int one, int other)
    {
        (int lower, int upper) = LowerFirst(one, other);
        while (lower != NoNode && _nodes[lower].Depth > _nodes[upper].Depth)
        {
            lower = _nodes[lower].Parent;
        }

        return lower == upper;
    }

    public bool HasArc(int one, int other)
    {
        (int lower, int upper) = LowerFirst(one, other);
        return lower != upper && AreOnOneBranch(lower, upper) && HasArcToAncestor(lower, upper);
    }

    public bool HasArcToAncestor(int node, int ancestor)
    {
        int entry = Find(_nodes[node], _nodes[ancestor].Depth);
        return _entryDepths[entry] != Padding;
    }

    public (int Lower, int Upper) LowerFirst(int one, int other) =>
        _nodes[one].Depth > _nodes[other].Depth ? (one, other) : (other, one);

    /// <summary>Gives the next vertex a tree of its own.</summary>
    public void AddVertex(int vertex)
    {
        Arrays.Reserve(ref _nodesOfVertices, vertex + 1L);
        Arrays.Reserve(ref _depthsOfVertices, vertex + 1L);
        AddNode(vertex, NoNode, _rootDepth, rank: -NodeCount);
    }

    /// <summary>Moves a vertex to a new leaf of the lowest rank, as yet without arcs.</summary>
    public int MoveToLeaf(int vertex, int parent)
    {
        _vertices[NodeOf(vertex)] = Vacant;
        return AddNode(vertex, parent, _nodes[parent].Depth + 1, rank: -NodeCount);
    }

    /// <summary>Moves a vertex to a new root of the highest rank, as yet without arcs or children.</summary>
    public int MoveToTop(int vertex)
    {
        Debug.Assert(MinDepth > 0, "There is room above the roots.");
        _vertices[NodeOf(vertex)] = Vacant;
        return AddNode(vertex, NoNode, --MinDepth, rank: NodeCount);
    }

    /// <summary>Hangs the tree of a node below the newest root, unless it is there already.</summary>
    public void HangBelow(int node, int root)
    {
        while (_nodes[node].Parent != NoNode)
        {
            node = _nodes[node].Parent;
        }

        if (node != root)
        {
            _nodes[node].Parent = root;
            _postorder = null;
        }
    }

    /// <summary>Adds one arc if its row can keep its layout: in place of padding, or by taking a free entry.</summary>
    /// <param name="node">The lower end.</param>
    /// <param name="ancestor">The upper end.</param>
    /// <param name="shifted">The entries that have moved one place to the front. The arc has the last one's.</param>
    public bool TryAddArcInPlace(int node, int ancestor, out Slice shifted)
    {
        ref Node row = ref _nodes[node];
        ushort depth = _nodes[ancestor].Depth;
        shifted = default;
        if (depth >= row.DenseDepth)
        {
            shifted = new Slice(Find(row, depth) + 1, 0);
        }
        else if (row.Start > 0 && _entryDepths[row.Start - 1] == Free && row.KeepsLayoutWith(depth))
        {
            shifted = new Slice(row.Start, ~_entryDepths.AsSpan(row.Start, row.SparseCount).BinarySearch(depth));
            Array.Copy(_entryDepths, shifted.Start, _entryDepths, shifted.Start - 1, shifted.Count);
            row.Start--;
            row.SparseCount++;
        }
        else
        {
            return false;
        }

        _entryDepths[shifted.Start + shifted.Count - 1] = depth;
        CountArc(node, ancestor);
        return true;
    }

    /// <summary>
    /// Adds one arc. The row may move and change its layout, so the caller must write its weights again.
    /// </summary>
    public void AddArc(int node, int ancestor)
    {
        ref Node row = ref _nodes[node];
        Span<ushort> upperDepths = row.Length < 2048 ? stackalloc ushort[row.Length + 1] : new ushort[row.Length + 1];
        upperDepths = row.ReadDepths(_entryDepths, _nodes[ancestor].Depth, upperDepths);
        int end = row.End;
        _entryDepths.AsSpan(row.Start, row.Length).Fill(Free);
        row.ChooseLayout(upperDepths);
        row.Start = end - row.Length;
        if (row.Start <= NoEntry || _entryDepths.AsSpan(row.Start..end).ContainsAnyExcept(Free))
        {
            row.Start = Allocate(row.Length);
        }

        row.WriteDepths(upperDepths, _entryDepths);
        CountArc(node, ancestor);
    }

    private void CountArc(int node, int ancestor)
    {
        Lower.Add(ancestor, _ranks[node]);
        ArcCount++;
    }

    /// <summary>Takes entries at the end for a row, with free ones before them, and returns its start.</summary>
    private int Allocate(int length)
    {
        int freeCount = length / 2;
        int start = EntryCount + freeCount;
        EntryCount = start + length;
        if (EntryCount + DepthSearch.Overread > _entryDepths.Length)
        {
            Array.Resize(ref _entryDepths, EntryCount + DepthSearch.Overread + (EntryCount / 8));
        }

        _entryDepths.AsSpan(start - freeCount, freeCount).Fill(Free);
        return start;
    }

    private int AddNode(int vertex, int parent, int depth, int rank)
    {
        if (NodeCount == _nodes.Length)
        {
            int capacity = Arrays.Length(NodeCount + 8L, spare: NodeCount / 8);
            Array.Resize(ref _ranks, capacity);
            Array.Resize(ref _vertices, capacity);
            Lower.Resize(capacity);
            Array.Resize(ref _nodes, capacity);
        }

        int node = NodeCount++;
        _postorder = null;
        _nodes[node] = new Node { Parent = parent, Depth = (ushort)depth, DenseDepth = (ushort)depth };
        _ranks[node] = rank;
        _vertices[node] = vertex;
        _nodesOfVertices[vertex] = node;
        _depthsOfVertices[vertex] = (ushort)depth;
        MaxDepth = Math.Max(MaxDepth, depth);
        return node;
    }
}
