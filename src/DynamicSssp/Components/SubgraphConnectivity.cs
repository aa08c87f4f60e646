using System.Diagnostics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>
/// The components of the subgraph on some vertices of an undirected graph, as edges and vertices leave it: the
/// deterministic structure of Holm, de Lichtenberg and Thorup.
/// </summary>
/// <remarks>
/// <para>
/// It keeps a spanning forest, and a level for each edge. Forest i holds the tree edges of level i or more. Its trees
/// have at most n / 2^i vertices, and they connect the ends of each non-tree edge of level i. An edge that is tried in
/// vain as a replacement moves up a level, so all removals together scan O(m log n) edges in O(m log² n) time, whatever
/// the shape of the graph. <see cref="DecrementalConnectivity"/> is simpler, but its bound grows with the diameter.
/// </para>
/// <para>The non-tree edges of level 0 are not stored, but read from the graph. Most never leave that level.</para>
/// </remarks>
internal sealed class SubgraphConnectivity
{
    private readonly Adjacency<int> _arcs;
    private readonly bool[] _isMember;
    private readonly Action<List<int>> _onSplit;

    // The tree edges, and the non-tree edges above level 0.
    private readonly Dictionary<(int, int), StoredEdge> _edges = [];
    private readonly List<Forest> _forests = [];

    // How many arcs of a vertex, from the front, may be non-tree edges of level 0. They are tried backwards, because
    // a removal moves the last arc forwards: an arc may then be tried twice, but is never skipped.
    private readonly int[] _untried;

    /// <param name="arcs">The whole graph. Its owner removes an edge there first, and then reports it here.</param>
    /// <param name="isMember">Which vertices start in the subgraph. The array is taken over.</param>
    /// <param name="onComponent">Gets the vertices of each component that there is at the start.</param>
    /// <param name="onSplit">Gets the vertices of the smaller side whenever a component splits.</param>
    public SubgraphConnectivity(
        Adjacency<int> arcs, bool[] isMember, Action<List<int>> onComponent, Action<List<int>> onSplit)
    {
        _arcs = arcs;
        _isMember = isMember;
        _onSplit = onSplit;
        _untried = new int[isMember.Length];
        bool[] isSpanned = new bool[isMember.Length];
        for (int vertex = 0; vertex < isMember.Length; vertex++)
        {
            if (isMember[vertex] && !isSpanned[vertex])
            {
                onComponent(SpanComponent(vertex, isSpanned));
            }
        }
    }

    public long ArcsScanned { get; private set; }

    public bool Contains(int vertex) => _isMember[vertex];

    public bool IsTreeEdge(int one, int other) =>
        _edges.TryGetValue(Key(one, other), out StoredEdge? edge) && edge.TourArcs is not null;

    public void RemoveEdge(int one, int other)
    {
        if (!_edges.Remove(Key(one, other), out StoredEdge? edge))
        {
            return;
        }

        edge.IsRemoved = true;
        if (edge.TourArcs is null)
        {
            return;
        }

        edge.TourArcs.ForEach(arcs => TourNode.Cut(arcs.Forwards, arcs.Backwards));
        for (int level = edge.Level; level >= 0; level--)
        {
            if (TryReconnect(level, SmallerSide(level, edge)))
            {
                return;
            }
        }

        _onSplit(SmallerSide(0, edge).ListVertices());
    }

    /// <summary>Takes a vertex out of the subgraph. The reported splits leave it alone in a component.</summary>
    public void RemoveVertex(int vertex)
    {
        // From here on none of its edges is taken as a replacement.
        _isMember[vertex] = false;
        ArcsScanned += _arcs[vertex].Length;
        foreach (Arc<int> arc in _arcs[vertex])
        {
            RemoveEdge(vertex, arc.Other);
        }
    }

    private static (int, int) Key(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    private List<int> SpanComponent(int root, bool[] isSpanned)
    {
        List<int> component = [root];
        isSpanned[root] = true;
        for (int next = 0; next < component.Count; next++)
        {
            int vertex = component[next];
            _untried[vertex] = _arcs[vertex].Length;
            ForestAt(0).NodeOf(vertex).SetMark(true);
            ArcsScanned += _arcs[vertex].Length;
            foreach (Arc<int> arc in _arcs[vertex])
            {
                if (_isMember[arc.Other] && !isSpanned[arc.Other])
                {
                    isSpanned[arc.Other] = true;
                    component.Add(arc.Other);
                    AddToForests(Store(vertex, arc.Other));
                }
            }
        }

        return component;
    }

    private TourNode SmallerSide(int level, StoredEdge cut)
    {
        TourNode one = _forests[level].NodeOf(cut.One);
        TourNode other = _forests[level].NodeOf(cut.Other);
        return one.CountVertices() <= other.CountVertices() ? one : other;
    }

    /// <summary>Searches the non-tree edges of one level for one that leaves the smaller side of a cut.</summary>
    private bool TryReconnect(int level, TourNode side)
    {
        Forest forest = _forests[level];
        while (side.FindMarkedVertex() is { } node)
        {
            StoredEdge? edge = level == 0 ? TakeFromGraph(node.Tail) : TakeFromForest(level, node.Tail);
            if (edge is null)
            {
                node.SetMark(false);
            }
            else if (forest.NodeOf(edge.One).IsConnectedTo(forest.NodeOf(edge.Other)))
            {
                // Its ends must be connected one level up too. The side is at most half of its old tree, so it fits.
                PromoteTreeEdges(side);
                edge.Level++;
                ForestAt(edge.Level).AddNonTreeEdge(edge);
            }
            else
            {
                AddToForests(edge);
                return true;
            }
        }

        return false;
    }

    private StoredEdge? TakeFromGraph(int vertex)
    {
        ReadOnlySpan<Arc<int>> arcs = _arcs[vertex];
        ref int untried = ref _untried[vertex];
        untried = _isMember[vertex] ? Math.Min(untried, arcs.Length) : 0;
        while (untried > 0)
        {
            ArcsScanned++;
            untried--;
            int other = arcs[untried].Other;
            if (other != vertex && _isMember[other] && !_edges.ContainsKey(Key(vertex, other)))
            {
                return Store(vertex, other);
            }
        }

        return null;
    }

    private StoredEdge? TakeFromForest(int level, int vertex)
    {
        while (_forests[level].TakeNonTreeEdge(vertex) is { } edge)
        {
            ArcsScanned++;
            bool isPresent = !edge.IsRemoved && _isMember[edge.One] && _isMember[edge.Other];
            if (isPresent && edge.Level == level && edge.TourArcs is null)
            {
                return edge;
            }
        }

        return null;
    }

    private void PromoteTreeEdges(TourNode side)
    {
        while (side.FindMarkedArc() is { } arc)
        {
            ArcsScanned++;
            arc.SetMark(false);
            StoredEdge edge = _edges[Key(arc.Tail, arc.Head)];
            edge.Level++;
            AddToForests(edge);
        }
    }

    /// <summary>Links an edge in the forests up to its level that do not have it yet.</summary>
    private void AddToForests(StoredEdge edge)
    {
        edge.TourArcs ??= [];
        while (edge.TourArcs.Count <= edge.Level)
        {
            edge.TourArcs.Add(ForestAt(edge.TourArcs.Count).Link(edge.One, edge.Other));
        }

        edge.TourArcs[^1].Forwards.SetMark(true);
    }

    private StoredEdge Store(int one, int other)
    {
        var edge = new StoredEdge(one, other);
        _edges.Add(Key(one, other), edge);
        return edge;
    }

    private Forest ForestAt(int level)
    {
        Debug.Assert(1L << level <= _isMember.Length, "The trees halve from one level to the next.");
        if (level == _forests.Count)
        {
            _forests.Add(new Forest(_isMember.Length));
        }

        return _forests[level];
    }

    private sealed class StoredEdge(int one, int other)
    {
        public int One => one;

        public int Other => other;

        public int Level { get; set; }

        public bool IsRemoved { get; set; }

        /// <summary>The two arcs of a tree edge in each forest up to its level; null for a non-tree edge.</summary>
        public List<(TourNode Forwards, TourNode Backwards)>? TourArcs { get; set; }
    }

    /// <summary>
    /// One level. A vertex is marked if it may have a non-tree edge of this level, and one arc of each tree edge of
    /// exactly this level is marked.
    /// </summary>
    private sealed class Forest(int vertexCount)
    {
        private readonly TourNode?[] _nodes = new TourNode?[vertexCount];

        // An edge that is removed, or taken from its other end, stays here until it comes up.
        private readonly Stack<StoredEdge>?[] _nonTreeEdges = new Stack<StoredEdge>?[vertexCount];

        public TourNode NodeOf(int vertex) => _nodes[vertex] ??= new TourNode(vertex, vertex);

        public (TourNode Forwards, TourNode Backwards) Link(int one, int other)
        {
            var forwards = new TourNode(one, other);
            var backwards = new TourNode(other, one);
            TourNode.Link(NodeOf(one), NodeOf(other), forwards, backwards);
            return (forwards, backwards);
        }

        public void AddNonTreeEdge(StoredEdge edge)
        {
            foreach (int end in (ReadOnlySpan<int>)[edge.One, edge.Other])
            {
                (_nonTreeEdges[end] ??= []).Push(edge);
                NodeOf(end).SetMark(true);
            }
        }

        public StoredEdge? TakeNonTreeEdge(int vertex) =>
            _nonTreeEdges[vertex] is { Count: > 0 } edges ? edges.Pop() : null;
    }
}
