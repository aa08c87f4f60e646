using DynamicSssp.GraphStorage;
using static DynamicSssp.Components.LinkedLists;

namespace DynamicSssp.Components;

/// <summary>Łącki's SCC-tree for each strongly connected component.</summary>
/// <remarks>
/// <para>
/// Node v is the leaf of vertex v. Node n + d is the strongly connected set whose split vertex is d. Its children are
/// the leaf d and the components of the set without d. It holds the edges between its children. They form a DAG once d
/// is split into one vertex for its edges out and one for its edges in.
/// </para>
/// <para>
/// The set stays strongly connected while each child has an edge in and an edge out. One that lacks either is lifted to
/// the parent's DAG, with its edges. Each edge is in one DAG at most, and only ever moves up.
/// </para>
/// </remarks>
internal sealed class SccTree(GraphStore<int> graph, int edgeCount, Partition partition)
{
    private readonly int _vertexCount = graph.VertexCount;
    private readonly LinkedLists _children = new(2 * graph.VertexCount, 2 * graph.VertexCount);

    // The edges of a DAG, listed at the children that they leave and enter.
    private readonly LinkedLists _out = new(2 * graph.VertexCount, edgeCount);
    private readonly LinkedLists _in = new(2 * graph.VertexCount, edgeCount);

    private readonly Stack<int> _suspects = [];
    private readonly Stack<int> _pending = [];
    private readonly List<int> _lifted = [];
    private readonly List<(int Edge, int Tail, int Head)> _liftedEdges = [];
    private readonly List<int> _leaves = [];

    public long ArcsScanned { get; private set; }

    /// <summary>While building: puts an edge, and the two children that it joins, into a node.</summary>
    public void Add(int node, int edge, int tail, int head)
    {
        _children.Move(tail, node);
        _children.Move(head, node);
        Place(edge, tail, head);
    }

    /// <summary>After building: makes the vertices under each root a component.</summary>
    public void SplitPartitionAtRoots()
    {
        for (int node = 0; node < 2 * _vertexCount; node++)
        {
            if (ParentOf(node) == None && (node < _vertexCount || _children.First(node) != None))
            {
                AddComponent(node);
            }
        }
    }

    /// <summary>Takes out an edge that the graph has lost.</summary>
    /// <returns>False if it has stopped for having scanned more than the limit. The tree is then unusable.</returns>
    public bool TryRemove(int edge, long maxArcs)
    {
        // An edge between components, or a loop, is in no DAG.
        if (_out.ListOf(edge) == None)
        {
            return true;
        }

        long limit = ArcsScanned + maxArcs;
        int node = ParentOf(_out.ListOf(edge));
        TakeOutEdge(edge);
        _liftedEdges.Clear();
        while (node != None && TakeOutDisconnected(node))
        {
            if (ArcsScanned > limit)
            {
                return false;
            }

            node = Lift(node);
        }

        return true;
    }

    private int ParentOf(int node) => _children.ListOf(node);

    /// <summary>An edge into or out of a child, or <see cref="None"/>, which is less than any edge.</summary>
    private int AnyEdgeAt(int child) => Math.Max(_out.First(child), _in.First(child));

    private void Place(int edge, int tail, int head)
    {
        _out.Move(edge, tail);
        _in.Move(edge, head);
    }

    private void TakeOutEdge(int edge)
    {
        ArcsScanned++;
        int tail = _out.ListOf(edge);
        int head = _in.ListOf(edge);
        _liftedEdges.Add((edge, tail, head));
        _suspects.Push(tail);
        _suspects.Push(head);
        Place(edge, None, None);
    }

    /// <summary>Takes out of a DAG each child that is no longer on a path from the split vertex back to it.</summary>
    private bool TakeOutDisconnected(int node)
    {
        int split = node - _vertexCount;
        while (_suspects.TryPop(out int child))
        {
            if (child != split && ParentOf(child) == node && (_out.First(child) == None || _in.First(child) == None))
            {
                _children.Move(child, None);
                _lifted.Add(child);
                for (int edge = AnyEdgeAt(child); edge != None; edge = AnyEdgeAt(child))
                {
                    TakeOutEdge(edge);
                }
            }
        }

        // A node with nothing left but its split vertex is replaced by that leaf.
        if (_children.First(node) == split && _children.Next(split) == None)
        {
            _children.Move(split, None);
            _lifted.Add(split);
        }

        return _lifted.Count > 0;
    }

    /// <summary>Moves the children taken out of a node to its parent. At a root they become new components.</summary>
    /// <returns>The node's parent.</returns>
    private int Lift(int node)
    {
        int parent = ParentOf(node);
        bool isGone = _children.First(node) == None;
        if (parent == None)
        {
            _lifted.ForEach(AddComponent);
        }
        else
        {
            foreach (int child in _lifted)
            {
                Repoint(node, child);
                _children.Move(child, parent);
                _suspects.Push(child);
            }

            foreach ((int edge, int tail, int head) in _liftedEdges)
            {
                Place(edge, ParentOf(tail) == node ? node : tail, ParentOf(head) == node ? node : head);
            }

            _children.Move(node, isGone ? None : parent);
            _suspects.Push(node);
        }

        _lifted.Clear();
        _liftedEdges.Clear();
        return parent;
    }

    /// <summary>Hands a lifted child those edges of the parent's DAG that start or end inside it.</summary>
    private void Repoint(int node, int child)
    {
        foreach (int vertex in LeavesOf(child))
        {
            Repoint(graph.Out[vertex], _out, node, child);
            Repoint(graph.In[vertex], _in, node, child);
        }
    }

    private void Repoint(ReadOnlySpan<Arc<int>> arcs, LinkedLists lists, int node, int child)
    {
        ArcsScanned += arcs.Length;
        foreach ((_, int edge) in arcs)
        {
            if (lists.ListOf(edge) == node)
            {
                lists.Move(edge, child);
            }
        }
    }

    private void AddComponent(int root) => partition.Split(LeavesOf(root));

    /// <summary>The vertices of a node; valid until the next call.</summary>
    private List<int> LeavesOf(int node)
    {
        _leaves.Clear();
        do
        {
            if (node < _vertexCount)
            {
                _leaves.Add(node);
            }

            for (int child = _children.First(node); child != None; child = _children.Next(child))
            {
                _pending.Push(child);
            }
        }
        while (_pending.TryPop(out node));

        return _leaves;
    }
}
