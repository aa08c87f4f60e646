using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Labels;

/// <summary>A label for each vertex, however stored. A struct, so that the JIT inlines it.</summary>
internal interface ILabels<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    Label<TWeight> this[int vertex] { get; }
}

/// <summary>Turns labels into the answers of the public interfaces.</summary>
internal static class LabelQueries<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public static bool TryRead(TWeight label, int vertex, out TWeight distance)
    {
        if (label < Distances<TWeight>.TooFar)
        {
            distance = label;
            return true;
        }

        distance = TWeight.Zero;
        return Distances<TWeight>.IsReachable(label) ? throw Arguments.TooFar<TWeight>(vertex) : false;
    }

    /// <summary>The path from the root to a vertex, or if reversed, from the vertex to the root.</summary>
    public static bool TryGetPath<TLabels>(TLabels labels, int vertex, bool isReversed, out ImmutableArray<int> path)
        where TLabels : struct, ILabels<TWeight>
    {
        int length = PathLength(labels, vertex);
        int[] vertices = length == 0 ? [] : new int[length];
        WritePath(labels, vertex, isReversed, vertices);
        path = ImmutableCollectionsMarshal.AsImmutableArray(vertices);
        return length > 0;
    }

    /// <summary>Writes the same path if it fits, and returns its length either way.</summary>
    public static int CopyPath<TLabels>(TLabels labels, int vertex, bool isReversed, Span<int> destination)
        where TLabels : struct, ILabels<TWeight>
    {
        int length = PathLength(labels, vertex);
        if (length <= destination.Length)
        {
            WritePath(labels, vertex, isReversed, destination[..length]);
        }

        return length;
    }

    /// <summary>Writes every distance, or nothing if one of them is too large.</summary>
    public static void CopyDistances<TLabels>(TLabels labels, int vertexCount, Span<TWeight?> destination)
        where TLabels : struct, ILabels<TWeight>
    {
        Arguments.ThrowIfTooShort(destination.Length, vertexCount, nameof(destination));
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (labels[vertex].Distance == Distances<TWeight>.TooFar)
            {
                throw Arguments.TooFar<TWeight>(vertex);
            }
        }

        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            TWeight distance = labels[vertex].Distance;
            destination[vertex] = Distances<TWeight>.IsReachable(distance) ? distance : null;
        }
    }

    /// <summary>The number of vertices on the path; zero if there is none.</summary>
    public static int PathLength<TLabels>(TLabels labels, int vertex)
        where TLabels : struct, ILabels<TWeight>
    {
        if (!TryRead(labels[vertex].Distance, vertex, out _))
        {
            return 0;
        }

        int length = 0;
        for (int step = vertex; step != Label<TWeight>.NoParent; step = labels[step].Parent)
        {
            length++;
        }

        return length;
    }

    private static void WritePath<TLabels>(TLabels labels, int vertex, bool isReversed, Span<int> path)
        where TLabels : struct, ILabels<TWeight>
    {
        for (int i = 0; i < path.Length; i++)
        {
            path[isReversed ? i : path.Length - 1 - i] = vertex;
            vertex = labels[vertex].Parent;
        }
    }
}
