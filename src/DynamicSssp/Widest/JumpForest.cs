using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Widest;

/// <summary>A rooted forest that finds the narrowest edge of a path in O(log n) time, by reading alone.</summary>
/// <remarks>
/// Beside its parent, each vertex has a jump to one ancestor, and knows the least capacity on the way there. The jumps
/// span 1, 1, 3, 1, 1, 3, 7, … edges as the depth grows (Myers's skew-binary scheme), so O(log n) steps reach any
/// ancestor. A jump depends on the ancestors alone: a new parent calls for <see cref="Refresh"/> in that subtree only.
/// </remarks>
internal sealed class JumpForest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public const int NoParent = -1;

    private Node[] _nodes = [];

    /// <summary>Makes room for vertices without parents. Each needs a <see cref="Refresh"/>.</summary>
    public void Reserve(long vertexCount) => Arrays.Reserve(ref _nodes, vertexCount, new Node { Parent = NoParent });

    public int ParentOf(int vertex) => _nodes[vertex].Parent;

    public TWeight CapacityAbove(int vertex) => _nodes[vertex].ToParent;

    public void SetParent(int vertex, int parent, TWeight capacity)
    {
        _nodes[vertex].Parent = parent;
        _nodes[vertex].ToParent = capacity;
    }

    /// <summary>Makes a vertex the root of its tree by turning the path above it, and then gives it a parent.</summary>
    public void Hang(int vertex, int parent, TWeight capacity)
    {
        while (vertex != NoParent)
        {
            Node old = _nodes[vertex];
            SetParent(vertex, parent, capacity);
            parent = vertex;
            capacity = old.ToParent;
            vertex = old.Parent;
        }
    }

    /// <summary>Derives the depth and the jump of a vertex. Those of its ancestors must be right.</summary>
    public void Refresh(int vertex)
    {
        ref Node node = ref _nodes[vertex];
        if (node.Parent == NoParent)
        {
            node = new Node { Parent = NoParent, Jump = vertex };
            return;
        }

        ref readonly Node parent = ref _nodes[node.Parent];
        ref readonly Node next = ref _nodes[parent.Jump];
        node.Depth = parent.Depth + 1;
        if (parent.Span > 0 && parent.Span == next.Span)
        {
            node.Jump = next.Jump;
            node.Span = (2 * parent.Span) + 1;
            node.ToJump = TWeight.Min(node.ToParent, TWeight.Min(parent.ToJump, next.ToJump));
        }
        else
        {
            node.Jump = node.Parent;
            node.Span = 1;
            node.ToJump = node.ToParent;
        }
    }

    public int RootOf(int vertex)
    {
        while (_nodes[vertex].Parent != NoParent)
        {
            vertex = _nodes[vertex].Jump;
        }

        return vertex;
    }

    /// <summary>Finds the lowest common ancestor of two vertices, and the least capacity from each up to it.</summary>
    /// <returns>Null if they lie in different trees.</returns>
    public (int Ancestor, TWeight FromOne, TWeight FromOther)? Meet(int one, int other)
    {
        TWeight fromOne = Bottlenecks<TWeight>.Widest;
        TWeight fromOther = fromOne;
        ClimbToDepth(ref one, ref fromOne, _nodes[other].Depth);
        ClimbToDepth(ref other, ref fromOther, _nodes[one].Depth);
        while (one != other)
        {
            if (_nodes[one].Parent == NoParent)
            {
                return null;
            }

            // At equal depths the jumps are equally long, so different ends lie below the common ancestor.
            bool jumps = _nodes[one].Jump != _nodes[other].Jump;
            Climb(ref one, ref fromOne, jumps);
            Climb(ref other, ref fromOther, jumps);
        }

        return (one, fromOne, fromOther);
    }

    /// <summary>The vertices from one to another, by way of their lowest common ancestor.</summary>
    public ImmutableArray<int> PathBetween(int source, int target, int ancestor)
    {
        int up = _nodes[source].Depth - _nodes[ancestor].Depth;
        int down = _nodes[target].Depth - _nodes[ancestor].Depth;
        int[] path = new int[up + 1 + down];
        for (int i = 0; i <= up; i++, source = ParentOf(source))
        {
            path[i] = source;
        }

        for (int i = up + down; i > up; i--, target = ParentOf(target))
        {
            path[i] = target;
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(path);
    }

    private void ClimbToDepth(ref int vertex, ref TWeight least, int depth)
    {
        while (_nodes[vertex].Depth > depth)
        {
            Climb(ref vertex, ref least, jumps: _nodes[vertex].Depth - _nodes[vertex].Span >= depth);
        }
    }

    private void Climb(ref int vertex, ref TWeight least, bool jumps)
    {
        ref readonly Node node = ref _nodes[vertex];
        least = TWeight.Min(least, jumps ? node.ToJump : node.ToParent);
        vertex = jumps ? node.Jump : node.Parent;
    }

    private struct Node
    {
        public int Parent;
        public int Depth;

        // An ancestor, Span edges up. A root jumps to itself.
        public int Jump;
        public int Span;

        // The least capacity on the way to each.
        public TWeight ToParent;
        public TWeight ToJump;
    }
}
