using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace DynamicSssp.Storage;

/// <summary>A label for each vertex, and the queries that read them. Parents lead to the source without a cycle.</summary>
internal sealed class PathTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private Label<TWeight>[] _labels = [];

    /// <summary>Starts with every vertex unreachable.</summary>
    public PathTree(int vertexCount) => Reserve(vertexCount);

    /// <summary>May be longer than the vertex count; the rest is unreachable.</summary>
    public Label<TWeight>[] Labels => _labels;

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _labels, vertexCount, Label<TWeight>.Unreachable);

    public bool TryGetDistance(int vertex, out TWeight distance)
    {
        distance = _labels[vertex].Distance;
        if (distance < Distances<TWeight>.TooFar)
        {
            return true;
        }

        if (Distances<TWeight>.IsReachable(distance))
        {
            ThrowTooFar(vertex);
        }

        distance = TWeight.Zero;
        return false;
    }

    public bool TryGetPath(int vertex, out ImmutableArray<int> path)
    {
        if (!TryGetDistance(vertex, out _))
        {
            path = [];
            return false;
        }

        int length = 0;
        for (int step = vertex; step != Label<TWeight>.NoParent; step = _labels[step].Parent)
        {
            length++;
        }

        int[] vertices = new int[length];
        for (int step = vertex; step != Label<TWeight>.NoParent; step = _labels[step].Parent)
        {
            vertices[--length] = step;
        }

        path = ImmutableCollectionsMarshal.AsImmutableArray(vertices);
        return true;
    }

    [DoesNotReturn]
    private static void ThrowTooFar(int vertex) => throw new OverflowException(
        Invariant($"The distance to vertex {vertex} is too large for {typeof(TWeight).Name}. Use a wider weight type."));
}
