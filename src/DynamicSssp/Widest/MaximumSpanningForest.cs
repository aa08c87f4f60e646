using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Widest;

/// <summary>Keeps a maximum spanning forest of an undirected graph, whose paths are widest paths.</summary>
/// <remarks>
/// A change to the forest moves one subtree, and scans the edges at its vertices. Trees are rooted at their centroids,
/// where the subtrees are smallest, and a tree is rooted again when a subtree that moves proves to be most of it.
/// </remarks>
internal sealed class MaximumSpanningForest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int NoParent = JumpForest<TWeight>.NoParent;

    private readonly GraphStore<TWeight> _graph;

    // The subtree that was listed last, each parent before its children.
    private readonly VertexSet _subtree = new();

    // For a root, the number of vertices in its tree. The other entries are scratch space.
    private int[] _sizes = [];

    public MaximumSpanningForest(GraphStore<TWeight> graph)
    {
        _graph = graph;
        Reserve(graph.VertexCount);
        bool[] isSpanned = new bool[graph.VertexCount];
        var heap = new MinHeap<TWeight>();
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (!isSpanned[vertex])
            {
                Span(vertex, isSpanned, heap);
                RootAtCentroid(vertex);
            }
        }
    }

    public JumpForest<TWeight> Trees { get; } = new();

    public long ArcsScanned { get; private set; }

    public int AddVertex()
    {
        Reserve(_graph.VertexCount + 1L);
        int vertex = _graph.AddVertex();
        RootAtCentroid(vertex);
        return vertex;
    }

    /// <summary>Repairs the forest after an edge has changed in any way.</summary>
    public EdgeChange RepairAfterEdgeChange(EdgeChange change, int one, int other)
    {
        if (change == EdgeChange.None)
        {
            return change;
        }

        ArcsScanned++;
        _graph.TryGetWeight(one, other, out TWeight capacity);
        (int child, int parent) = Trees.ParentOf(one) == other ? (one, other) : (other, one);
        bool isInForest = Trees.ParentOf(child) == parent;
        bool isWider = change is EdgeChange.Added or EdgeChange.Raised;
        if (isInForest && isWider)
        {
            Move(child, child, parent, capacity);
        }
        else if (isInForest)
        {
            ReplaceEdgeAbove(child);
        }
        else if (isWider)
        {
            Offer(one, other, capacity);
        }

        return change;
    }

    private void Reserve(long vertexCount)
    {
        Trees.Reserve(vertexCount);
        _subtree.Reserve(vertexCount);
        Arrays.Reserve(ref _sizes, vertexCount);
    }

    /// <summary>Gives parents to the component of a vertex, by Prim's algorithm.</summary>
    private void Span(int root, bool[] isSpanned, MinHeap<TWeight> heap)
    {
        heap.Push(TWeight.Zero, root);
        while (heap.Count > 0)
        {
            int vertex = heap.Pop(out _);
            if (isSpanned[vertex])
            {
                continue;
            }

            isSpanned[vertex] = true;
            foreach ((int other, TWeight capacity) in Scan(vertex))
            {
                if (!isSpanned[other] && (Trees.ParentOf(other) == NoParent || capacity > Trees.CapacityAbove(other)))
                {
                    Trees.SetParent(other, vertex, capacity);
                    heap.Push(Bottlenecks<TWeight>.Flip(capacity), other);
                }
            }
        }
    }

    /// <summary>Takes an edge into the forest if it joins two trees, or beats the path between its ends.</summary>
    private void Offer(int one, int other, TWeight capacity)
    {
        if (Trees.Meet(one, other) is not (_, TWeight fromOne, TWeight fromOther))
        {
            Join(one, other, capacity);
            return;
        }

        TWeight bottleneck = TWeight.Min(fromOne, fromOther);
        if (one == other || capacity <= bottleneck)
        {
            return;
        }

        // Of several narrowest edges on one side, the lowest has the smallest subtree.
        (int inside, int outside) = fromOne == bottleneck ? (one, other) : (other, one);
        int top = inside;
        while (Trees.CapacityAbove(top) != bottleneck)
        {
            top = Trees.ParentOf(top);
        }

        Move(top, inside, outside, capacity);
    }

    /// <summary>Hangs the smaller of two trees on the larger.</summary>
    private void Join(int one, int other, TWeight capacity)
    {
        bool isOneSmaller = _sizes[Trees.RootOf(one)] < _sizes[Trees.RootOf(other)];
        (int inside, int outside) = isOneSmaller ? (one, other) : (other, one);
        Trees.Hang(inside, outside, capacity);
        RefreshSubtree(inside);
        _sizes[Trees.RootOf(outside)] += _subtree.Count;
    }

    /// <summary>Hangs a subtree on the widest edge that leaves it, or makes it a tree of its own.</summary>
    private void ReplaceEdgeAbove(int top)
    {
        ListSubtree(top);
        Edge<TWeight>? widest = null;
        foreach (int vertex in _subtree.Members)
        {
            foreach ((int other, TWeight capacity) in Scan(vertex))
            {
                if (!_subtree.Contains(other) && (widest is null || capacity > widest.Value.Weight))
                {
                    widest = new(vertex, other, capacity);
                }
            }
        }

        if (widest is { } edge)
        {
            Move(top, edge.Source, edge.Target, edge.Weight);
            return;
        }

        _sizes[Trees.RootOf(top)] -= _subtree.Count;
        Trees.SetParent(top, NoParent, TWeight.Zero);
        RootAtCentroid(top);
    }

    /// <summary>Cuts the edge above a subtree, and hangs it on another edge to the rest of its tree.</summary>
    private void Move(int top, int inside, int outside, TWeight capacity)
    {
        Trees.SetParent(top, NoParent, TWeight.Zero);
        Trees.Hang(inside, outside, capacity);
        RefreshSubtree(inside);
        int root = Trees.RootOf(outside);
        if (_subtree.Count > _sizes[root] - (_sizes[root] / 3))
        {
            RootAtCentroid(root);
        }
    }

    /// <summary>Gives a tree the root that has at most half of the vertices below any child.</summary>
    private void RootAtCentroid(int root)
    {
        ListSubtree(root);
        foreach (int vertex in _subtree.Members)
        {
            _sizes[vertex] = 1;
        }

        // From the leaves up, the first subtree with more than half is the centroid's.
        int position = _subtree.Count - 1;
        for (; _sizes[_subtree[position]] <= _subtree.Count / 2; position--)
        {
            _sizes[Trees.ParentOf(_subtree[position])] += _sizes[_subtree[position]];
        }

        int centroid = _subtree[position];
        _sizes[centroid] = _subtree.Count;
        Trees.Hang(centroid, NoParent, TWeight.Zero);
        RefreshSubtree(centroid);
    }

    private void RefreshSubtree(int top)
    {
        ListSubtree(top);
        foreach (int vertex in _subtree.Members)
        {
            Trees.Refresh(vertex);
        }
    }

    private void ListSubtree(int top)
    {
        _subtree.Clear();
        _subtree.Add(top);
        for (int next = 0; next < _subtree.Count; next++)
        {
            int vertex = _subtree[next];
            foreach ((int other, _) in Scan(vertex))
            {
                if (Trees.ParentOf(other) == vertex)
                {
                    _subtree.Add(other);
                }
            }
        }
    }

    private ReadOnlySpan<Arc<TWeight>> Scan(int vertex)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _graph.Out[vertex];
        ArcsScanned += arcs.Length;
        return arcs;
    }
}
