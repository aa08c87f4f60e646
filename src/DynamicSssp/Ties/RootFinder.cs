using DynamicSssp.Collections;

namespace DynamicSssp.Ties;

/// <summary>
/// Finds the root above a vertex in a forest whose parents change, in O(log n) amortised time for each call.
/// </summary>
/// <remarks>
/// This is Sleator and Tarjan's link-cut tree: the forest is divided into paths, and each path is a splay tree with its
/// upper end on the left. It catches up with the parents only when it is asked, as most updates never ask.
/// </remarks>
/// <param name="parentOf">The present parent of a vertex, or −1.</param>
internal sealed class RootFinder(Func<int, int> parentOf)
{
    private const int None = -1;

    private readonly VertexSet _changed = new();
    private Node[] _nodes = [];

    public void Reserve(long vertexCount)
    {
        _changed.Reserve(vertexCount);
        Arrays.Reserve(ref _nodes, vertexCount, new Node(None, None, None, None));
    }

    /// <summary>Must be called for each vertex whose parent changes, before the next question.</summary>
    public void MarkParentChanged(int vertex) => _changed.Add(vertex);

    public int RootOf(int vertex)
    {
        CatchUp();
        Expose(vertex);
        int root = vertex;
        while (_nodes[root].Left != None)
        {
            root = _nodes[root].Left;
        }

        Splay(root);
        return root;
    }

    // All cuts come before all links, or an old and a new edge could close a cycle.
    private void CatchUp()
    {
        foreach (int vertex in _changed.Members)
        {
            if (_nodes[vertex].Parent != None && _nodes[vertex].Parent != parentOf(vertex))
            {
                Cut(vertex);
            }
        }

        foreach (int vertex in _changed.Members)
        {
            if (_nodes[vertex].Parent != parentOf(vertex))
            {
                Link(vertex, parentOf(vertex));
            }
        }

        _changed.Clear();
    }

    private void Cut(int vertex)
    {
        Expose(vertex);
        ref Node node = ref _nodes[vertex];
        _nodes[node.Left].Above = None;
        node.Left = None;
        node.Parent = None;
    }

    private void Link(int root, int parent)
    {
        // With both on top, the link adds weight to one node alone, as the amortised bound requires.
        Expose(root);
        Expose(parent);
        _nodes[root].Above = parent;
        _nodes[root].Parent = parent;
    }

    /// <summary>Makes the path from the root to a vertex one splay tree, with that vertex on top.</summary>
    private void Expose(int vertex)
    {
        int below = None;
        for (int node = vertex; node != None; node = _nodes[node].Above)
        {
            Splay(node);
            _nodes[node].Right = below;
            below = node;
        }

        Splay(vertex);
    }

    private void Splay(int node)
    {
        while (!IsTop(node))
        {
            int above = _nodes[node].Above;
            if (!IsTop(above))
            {
                Rotate(IsLeftChild(node) == IsLeftChild(above) ? above : node);
            }

            Rotate(node);
        }
    }

    /// <summary>Lifts a node over the one above it in their splay tree.</summary>
    private void Rotate(int node)
    {
        int above = _nodes[node].Above;
        if (!IsTop(above))
        {
            LinkDownTo(above) = node;
        }

        ref int inner = ref IsLeftChild(node) ? ref _nodes[node].Right : ref _nodes[node].Left;
        LinkDownTo(node) = inner;
        if (inner != None)
        {
            _nodes[inner].Above = above;
        }

        inner = above;
        _nodes[node].Above = _nodes[above].Above;
        _nodes[above].Above = node;
    }

    private ref int LinkDownTo(int node)
    {
        ref Node above = ref _nodes[_nodes[node].Above];
        return ref above.Left == node ? ref above.Left : ref above.Right;
    }

    private bool IsLeftChild(int node) => _nodes[_nodes[node].Above].Left == node;

    private bool IsTop(int node) => _nodes[node].Above == None || LinkDownTo(node) != node;

    private struct Node(int left, int right, int above, int parent)
    {
        public int Left = left;
        public int Right = right;

        // The parent in the splay tree. For its top node, the vertex on which the whole path hangs.
        public int Above = above;

        // The parent in the forest, as of the last CatchUp.
        public int Parent = parent;
    }
}
