using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Labels;

namespace DynamicSssp;

/// <summary>
/// The distances and paths of one moment. Immutable: any thread may read it while the structure is updated.
/// </summary>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
/// <remarks>
/// It does not keep the structure or its graph alive. A distance takes constant time, a path time in its length.
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var paths = new DynamicShortestPaths&lt;int&gt;(roads, source: 0);
/// ShortestPathSnapshot&lt;int&gt; before = paths.Snapshot();
/// paths.RemoveEdge(0, 1);
/// before.TryGetDistance(2, out int distance); // 5
/// </code>
/// </example>
public sealed class ShortestPathSnapshot<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly LabelPages<TWeight> _labels;
    private readonly bool _isReversed;

    internal ShortestPathSnapshot(LabelPages<TWeight> labels, int vertexCount, bool isReversed)
    {
        _labels = labels;
        VertexCount = vertexCount;
        _isReversed = isReversed;
    }

    /// <summary>How many vertices the graph had.</summary>
    public int VertexCount { get; }

    internal LabelPages<TWeight> Labels => _labels;

    internal bool IsReversed => _isReversed;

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

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.CopyPath"/>
    public int CopyPath(int vertex, Span<int> destination)
    {
        Arguments.ThrowIfUnknownVertex(vertex, VertexCount);
        return LabelQueries<TWeight>.CopyPath(_labels, vertex, _isReversed, destination);
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.CopyDistances"/>
    public void CopyDistances(Span<TWeight?> destination) =>
        LabelQueries<TWeight>.CopyDistances(_labels, VertexCount, destination);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetParent"/>
    public bool TryGetParent(int vertex, out int parent)
    {
        parent = TryGetDistance(vertex, out _) ? _labels[vertex].Parent : Label<TWeight>.NoParent;
        return parent != Label<TWeight>.NoParent;
    }

    /// <summary>
    /// Gets the source at the other end of a vertex's path, in time proportional to the length of that path.
    /// </summary>
    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetNearestSource"/>
    public bool TryGetNearestSource(int vertex, out int source)
    {
        source = TryGetDistance(vertex, out _) ? vertex : -1;
        while (source >= 0 && _labels[source].Parent != Label<TWeight>.NoParent)
        {
            source = _labels[source].Parent;
        }

        return source >= 0;
    }
}
