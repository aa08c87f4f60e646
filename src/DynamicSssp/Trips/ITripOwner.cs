using System.Numerics;

namespace DynamicSssp.Trips;

/// <summary>A watch without the type of its keys.</summary>
internal interface ITripOwner<TVertex, TEdge, TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>All trips. The owner adds and removes them.</summary>
    IReadOnlyCollection<KeyedTrip<TVertex, TEdge, TWeight>> Trips { get; }

    /// <summary>A trip was up to date, and may no longer be.</summary>
    void OnStale(KeyedTrip<TVertex, TEdge, TWeight> trip);

    /// <summary>The watch has ended, perhaps because its router has.</summary>
    void OnDisposed();

    /// <inheritdoc cref="Networks.IEdgeWatcher.TryPair"/>
    bool TryPair(ITripOwner<TVertex, TEdge, TWeight> twin);
}
