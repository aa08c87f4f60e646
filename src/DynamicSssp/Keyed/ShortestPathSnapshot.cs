using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Keyed;

namespace DynamicSssp;

/// <summary>A <see cref="ShortestPathSnapshot{TWeight}"/> for vertices with keys of your own, at one hash lookup a query. Immutable, for any thread.</summary>
/// <typeparam name="TVertex">The type of the keys.</typeparam>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
public sealed class ShortestPathSnapshot<TVertex, TWeight>
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ShortestPathSnapshot<TWeight> _numbered;
    private readonly KeyView<TVertex> _keys;

    internal ShortestPathSnapshot(ShortestPathSnapshot<TWeight> numbered, KeyView<TVertex> keys) => (_numbered, _keys) = (numbered, keys);

    /// <summary>Tells whether the graph had a vertex.</summary>
    /// <inheritdoc cref="DynamicShortestPaths{TVertex, TWeight}.ContainsVertex"/>
    public bool ContainsVertex(TVertex vertex) => _keys.TryFind(vertex, out _);

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetDistance"/>
    public bool TryGetDistance(TVertex vertex, out TWeight distance)
    {
        try
        {
            return _numbered.TryGetDistance(_keys.Find(vertex), out distance);
        }
        catch (OverflowException)
        {
            throw Arguments.TooFar<TWeight>(vertex);
        }
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetPath"/>
    public bool TryGetPath(TVertex vertex, out ImmutableArray<TVertex> path)
    {
        path = TryGetDistance(vertex, out _) && _numbered.TryGetPath(_keys.Find(vertex), out ImmutableArray<int> numbers) ? _keys.KeysOf(numbers) : [];
        return !path.IsEmpty;
    }
}
