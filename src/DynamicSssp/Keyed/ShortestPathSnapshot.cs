using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Keyed;
using DynamicSssp.Keys;

namespace DynamicSssp;

/// <summary>A <see cref="ShortestPathSnapshot{TWeight}"/> for vertices with keys of your own.</summary>
/// <typeparam name="TVertex">The type of the keys.</typeparam>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
/// <remarks>Each query adds one hash lookup. It is immutable, so any thread may read it.</remarks>
public sealed class ShortestPathSnapshot<TVertex, TWeight>
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ShortestPathSnapshot<TWeight> _numbered;
    private readonly KeyView<TVertex> _keys;

    internal ShortestPathSnapshot(ShortestPathSnapshot<TWeight> numbered, KeyView<TVertex> keys)
    {
        _numbered = numbered;
        _keys = keys;
    }

    /// <inheritdoc cref="ShortestPathSnapshot{TWeight}.VertexCount"/>
    public int VertexCount => _keys.Limit;

    private KeyedQueries<TVertex, TWeight, LabelPages<TWeight>> Queries =>
        new(_keys, _numbered.Labels, _numbered.IsReversed);

    /// <summary>Tells whether the graph had a vertex.</summary>
    /// <inheritdoc cref="DynamicShortestPaths{TVertex, TWeight}.ContainsVertex"/>
    public bool ContainsVertex(TVertex vertex) => _keys.TryFind(vertex, out _);

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetDistance"/>
    public bool TryGetDistance(TVertex vertex, out TWeight distance) => Queries.TryGetDistance(vertex, out distance);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetPath"/>
    public bool TryGetPath(TVertex vertex, out ImmutableArray<TVertex> path) => Queries.TryGetPath(vertex, out path);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.CopyPath"/>
    public int CopyPath(TVertex vertex, Span<TVertex> destination) => Queries.CopyPath(vertex, destination);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetParent"/>
    public bool TryGetParent(TVertex vertex, [MaybeNullWhen(false)] out TVertex parent) =>
        Queries.TryGetParent(vertex, out parent);

    /// <inheritdoc cref="ShortestPathSnapshot{TWeight}.TryGetNearestSource"/>
    public bool TryGetNearestSource(TVertex vertex, [MaybeNullWhen(false)] out TVertex source)
    {
        _numbered.TryGetNearestSource(Queries.NumberOf(vertex), out int number);
        return _keys.TryGetKey(number, out source);
    }
}
