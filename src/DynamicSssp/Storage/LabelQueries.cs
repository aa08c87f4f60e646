using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;

namespace DynamicSssp.Storage;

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
        if (!TryRead(labels[vertex].Distance, vertex, out _))
        {
            path = [];
            return false;
        }

        int length = 0;
        for (int step = vertex; step != Label<TWeight>.NoParent; step = labels[step].Parent)
        {
            length++;
        }

        int[] vertices = new int[length];
        for (int i = 0; i < length; i++, vertex = labels[vertex].Parent)
        {
            vertices[isReversed ? i : length - 1 - i] = vertex;
        }

        path = ImmutableCollectionsMarshal.AsImmutableArray(vertices);
        return true;
    }
}
