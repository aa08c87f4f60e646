using System.Diagnostics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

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

    // The room of the rows that have moved to the end of the entries. All others have none to spare.
    private readonly Dictionary<int, int> _rowCapacities = [];
    private readonly int _rootDepth;

    private Node[] _nodes;
    private ushort[] _entryDepths;
    private int[] _ranks;
    private int[] _vertices;
    private int[] _nodesOfVertices;

    /// <summary>Takes over the result of a contraction, where each node's number is its rank.</summary>
    public Hierarchy(EliminationTree tree, Node[] nodes, ushort[] entryDepths, LowerNeighbours lower, int rootDepth)
    {
        _nodes = nodes;
        _entryDepths = entryDepths;
        _ranks = [.. Enumerable.Range(0, nodes.Length)];
        _vertices = [.. tree.Order];
        _nodesOfVertices = tree.Ranks;
        _rootDepth = rootDepth;
        Lower = lower;
        NodeCount = nodes.Length;
        EntryCount = NoEntry + 1;
        MinDepth = rootDepth;
        MaxDepth = rootDepth;
        for (int node = 0; node < nodes.Length; node++)
        {
            MaxDepth = Math.Max(MaxDepth, nodes[node].Depth);
            EntryCount += nodes[node].Length;
            ArcCount += lower[node].Length;
        }
    }

    /// <summary>May be longer than <see cref="NodeCount"/>.</summary>
    public Node[] Nodes => _nodes;

    /// <summary>For each entry of each row, the depth of the upper neighbour, or <see cref="Padding"/>.</summary>
    public ushort[] EntryDepths => _entryDepths;

    public LowerNeighbours Lower { get; }

    public int NodeCount { get; private set; }

    public int ArcCount { get; private set; }

    /// <summary>The entries in use, with the padding and the rows that have been moved away from.</summary>
    public int EntryCount { get; private set; }

    /// <summary>Also the number of vertices that can still be promoted.</summary>
    public int MinDepth { get; private set; }

    public int MaxDepth { get; private set; }

    /// <summary>The length of an array that is indexed by depth, and that every dense range fits in.</summary>
    public int DepthCount => Node.RoundUp(MaxDepth + 1);

    public static int NodeOfRank(int rank) => Math.Max(rank, -rank);

    public int NodeOf(int vertex) => _nodesOfVertices[vertex];

    /// <summary>The vertex of a node, or <see cref="Vacant"/>.</summary>
    public int VertexOf(int node) => _vertices[node];

    /// <summary>
    /// A node's rank is its number, or the negative of that for a node that was added below all others.
    /// </summary>
    public int RankOf(int node) => _ranks[node];

    public bool IsPromoted(int node) => _nodes[node].Depth < _rootDepth;

    /// <summary>The vertices by rank.</summary>
    public int[] Order() =>
        [.. Enumerable.Range(0, NodeCount).OrderBy(RankOf).Select(VertexOf).Where(vertex => vertex != Vacant)];

    /// <summary>The entry of a row for the ancestor at a depth: an arc, padding, or <see cref="NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(in Node row, int depth)
    {
        Debug.Assert(depth < row.Depth, "Rows lead upwards.");
        return depth >= row.DenseDepth
            ? row.DenseStart + depth - row.DenseDepth
            : RowKernels.IndexOf(_entryDepths, row.Start, row.SparseCount, (ushort)depth);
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

    /// <summary>Returns <see cref="NoNode"/> if there is none, or if one of the two is that.</summary>
    public int LowestCommonAncestor(int one, int other)
    {
        while (one != other && one != NoNode && other != NoNode)
        {
            (one, other) = LowerFirst(one, other);
            one = _nodes[one].Parent;
        }

        return one == other ? one : NoNode;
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
        }
    }

    /// <summary>
    /// Adds one arc. The row may move and change its layout, so the caller must write its weights again.
    /// </summary>
    public void AddArc(int node, int ancestor)
    {
        ref Node row = ref _nodes[node];
        ushort newDepth = _nodes[ancestor].Depth;
        ushort[] upperDepths = [.. _entryDepths.AsSpan(row.Start, row.Length), newDepth];
        Array.Sort(upperDepths);
        int arcCount = upperDepths.AsSpan().LastIndexOfAnyExcept(Padding) + 1;

        int capacity = _rowCapacities.GetValueOrDefault(node, row.Length);
        row.ChooseLayout(upperDepths.AsSpan(0, arcCount));
        if (row.Length > capacity)
        {
            capacity = row.Length + (row.Length / 2);
            _rowCapacities[node] = capacity;
            row.Start = EntryCount;
            EntryCount += capacity;
            if (EntryCount + RowKernels.Overread > _entryDepths.Length)
            {
                Array.Resize(ref _entryDepths, EntryCount + RowKernels.Overread + (EntryCount / 8));
            }
        }

        row.WriteDepths(upperDepths.AsSpan(0, arcCount), _entryDepths);
        Lower.Add(ancestor, _ranks[node]);
        ArcCount++;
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
        _nodes[node] = new Node { Parent = parent, Depth = (ushort)depth, DenseDepth = (ushort)depth };
        _ranks[node] = rank;
        _vertices[node] = vertex;
        _nodesOfVertices[vertex] = node;
        MaxDepth = Math.Max(MaxDepth, depth);
        return node;
    }
}
