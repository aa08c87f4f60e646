using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp;

/// <summary>The distances and paths of one moment. Immutable: any thread may read it while the structure is updated.</summary>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
/// <remarks>It does not keep the structure or its graph alive. A distance takes constant time, a path time in its length.</remarks>
public sealed class ShortestPathSnapshot<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly LabelPages<TWeight> _labels;
    private readonly bool _isReversed;

    internal ShortestPathSnapshot(LabelPages<TWeight> labels, int vertexCount, bool isReversed) =>
        (_labels, VertexCount, _isReversed) = (labels, vertexCount, isReversed);

    /// <summary>How many vertices the graph had.</summary>
    public int VertexCount { get; }

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetDistance"/>
    public bool TryGetDistance(int vertex, out TWeight distance)
    {
        Arguments.ThrowIfUnknownVertex(vertex, VertexCount);
        return LabelQueries<TWeight>.TryRead(_labels[vertex].Distance, vertex, out distance);
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetPath"/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path)
    {
        Arguments.ThrowIfUnknownVertex(vertex, VertexCount);
        return LabelQueries<TWeight>.TryGetPath(_labels, vertex, _isReversed, out path);
    }
}
