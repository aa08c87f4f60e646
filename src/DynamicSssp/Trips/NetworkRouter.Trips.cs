using DynamicSssp.Trips;

namespace DynamicSssp;

public sealed partial class NetworkRouter<TVertex, TEdge, TWeight>
{
    /// <summary>Starts to watch trips, and to tell which of them must change their route.</summary>
    /// <typeparam name="TTrip">The type of the keys of trips.</typeparam>
    /// <param name="tolerance">
    /// A trip keeps its route while that costs at most 1 + this times the shortest. With infinity it keeps the route
    /// until that is blocked.
    /// </param>
    /// <returns>A watch without trips. It follows every change until it or the router is disposed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or NaN.</exception>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public TripWatch<TTrip, TVertex, TEdge, TWeight> Watch<TTrip>(double tolerance = 0)
        where TTrip : notnull
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, 0);
        _ = Index;
        _network.ThrowIfViewsAreFixed();
        return new(new TripPlanner<TVertex, TEdge, TWeight>(this, _view, new Tolerance<TWeight>(tolerance)));
    }
}
