using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Failures;

/// <summary>The vertices of a shortest-path tree in an order in which each subtree is contiguous.</summary>
internal sealed class Preorder<TWeight>(int vertexCount)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly int[] _vertices = new int[vertexCount];
    private readonly int[] _positions = new int[vertexCount];
    private readonly int[] _sizes = new int[vertexCount];
    private readonly Stack<int> _pending = [];
    private int _count;

    /// <summary>The reachable vertices, the source first.</summary>
    public ReadOnlySpan<int> Vertices => _vertices.AsSpan(0, _count);

    /// <summary>Where a vertex stands; −1 if it is unreachable.</summary>
    public int PositionOf(int vertex) => _positions[vertex];

    /// <summary>A reachable vertex and all below it.</summary>
    public ReadOnlySpan<int> SubtreeOf(int vertex) => _vertices.AsSpan(_positions[vertex], _sizes[vertex]);

    public void Arrange(Adjacency<TWeight> outArcs, Label<TWeight>[] labels, int source)
    {
        Array.Fill(_positions, -1);
        _count = 0;
        _pending.Push(source);
        while (_pending.TryPop(out int vertex))
        {
            _positions[vertex] = _count;
            _sizes[vertex] = 1;
            _vertices[_count++] = vertex;
            foreach (Arc<TWeight> arc in outArcs[vertex])
            {
                if (labels[arc.Other].Parent == vertex)
                {
                    _pending.Push(arc.Other);
                }
            }
        }

        for (int position = _count - 1; position > 0; position--)
        {
            _sizes[labels[_vertices[position]].Parent] += _sizes[_vertices[position]];
        }
    }
}
