using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Keys;
using DynamicSssp.Trips;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>Keeps a route for each of many trips while the network changes, and tells which have changed.</summary>
/// <typeparam name="TTrip">The type of the keys of trips.</typeparam>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// A trip keeps its route while that can be travelled and is within the tolerance of the shortest, so a tie never moves
/// it. A trip whose source or target is closed or removed has no route, and gets one as soon as there is one again.
/// </para>
/// <para>
/// A change to the network costs the watch almost nothing. A trip is brought up to date when it is asked for, or by
/// <see cref="TakeChanges"/>. So a change that is undone before then moves no trip.
/// </para>
/// <para>
/// Between changes any thread may call it, and the calls take turns. Inside a batch all but <see cref="Count"/>,
/// <see cref="Remove"/> and <see cref="Dispose"/> throw an <see cref="InvalidOperationException"/>. A transaction does
/// not undo the calls on a watch.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var vans = roads.CreateRouter().Watch&lt;int&gt;();
/// vans.Set(7, "Depot", "Harbour");
/// roads.CloseEdge("bridge");
/// int moved = vans.TakeChanges()[0].Trip; // 7
/// </code>
/// </example>
/// <seealso cref="NetworkRouter{TVertex, TEdge, TWeight}.Watch"/>
public sealed partial class TripWatch<TTrip, TVertex, TEdge, TWeight> : IDisposable, ITripOwner<TVertex, TEdge, TWeight>
    where TTrip : notnull
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Dictionary<TTrip, WatchedTrip> _trips = [];

    // Twins have one between them.
    private Lock _lock = new();

    // Null once disposed.
    private LiveTrips<TVertex, TEdge, TWeight>? _live;

    internal TripWatch(TripPlanner<TVertex, TEdge, TWeight> planner)
    {
        _live = new(planner, this);
        planner.Network.Followers.AddWatcher(_live);
    }

    /// <summary>The number of trips, with or without a route. One that has arrived stays until it is removed.</summary>
    public int Count
    {
        get
        {
            lock (_lock)
            {
                AdoptFromTwin();
                return _trips.Count;
            }
        }
    }

    IReadOnlyCollection<KeyedTrip<TVertex, TEdge, TWeight>> ITripOwner<TVertex, TEdge, TWeight>.Trips => _trips.Values;

    internal LiveTrips<TVertex, TEdge, TWeight> Live
    {
        get
        {
            ObjectDisposedException.ThrowIf(_live is null, this);
            return _live;
        }
    }

    /// <summary>Adds a trip between two vertices, or replaces one, and gives it a shortest route.</summary>
    /// <param name="trip">Its key.</param>
    /// <param name="source">Where it starts.</param>
    /// <param name="target">Where it ends.</param>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public void Set(TTrip trip, TVertex source, TVertex target)
    {
        KeyView<TVertex> vertices = Live.Planner.Network.VertexKeys.View;
        vertices.Find(source);
        vertices.Find(target);
        Add(trip, new(source, Point: null), new(target, Point: null));
    }

    /// <summary>Adds a trip between two points on edges, or replaces one, and gives it a shortest route.</summary>
    /// <param name="trip">Its key.</param>
    /// <param name="from">Where it starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <remarks>Its route is as from <see cref="NetworkRouter{TVertex, TEdge, TWeight}.TryGetRouteBetween"/>.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An edge is unknown, or a fraction is not from 0 to 1.</exception>
    public void SetBetween(TTrip trip, EdgePoint<TEdge> from, EdgePoint<TEdge> to)
    {
        Live.Planner.Router.PlaceOf(from);
        Live.Planner.Router.PlaceOf(to);
        Add(trip, new(default, from), new(default, to));
    }

    /// <summary>Stops watching a trip. It is never listed again.</summary>
    /// <param name="trip">Any key.</param>
    /// <returns><see langword="false"/> if there is no such trip.</returns>
    public bool Remove(TTrip trip)
    {
        ThrowIfNull(trip);
        lock (_lock)
        {
            AdoptFromTwin();
            TellTwinOfRemoval(trip);
            return Forget(trip);
        }
    }

    /// <summary>Moves a trip on along its route. Turn rules still see the edges behind it.</summary>
    /// <param name="trip">Its key.</param>
    /// <param name="edgeCount">How many edges it has travelled. Part of an edge at either end counts as one.</param>
    /// <remarks>
    /// The route is the one that the trip had when it was last set, listed or asked for, even if the network has
    /// changed since. So a vehicle is never moved along a route that it has not heard of.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The trip is unknown, or the count is negative or passes the end of the route.
    /// </exception>
    public void Advance(TTrip trip, int edgeCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(edgeCount);
        lock (_lock)
        {
            WatchedTrip found = Find(trip);
            if (edgeCount > found.RestLength)
            {
                string rest = found.HasRoute ? Invariant($"its route has {found.RestLength} left") : "it has no route";
                throw new ArgumentOutOfRangeException(
                    nameof(edgeCount),
                    edgeCount,
                    Invariant($"The trip {trip} cannot advance {edgeCount} edges: {rest}."));
            }

            if (edgeCount > 0)
            {
                bool isReported = found.IsAsReported;
                Live.Advance(found, edgeCount);
                found.OnAdvanced(isReported);
                TellTwin(found);
            }
        }
    }

    /// <summary>Gets what the rest of a trip's route costs now.</summary>
    /// <param name="trip">Its key.</param>
    /// <param name="distance">The distance, which is zero once it has arrived, or if it has no route.</param>
    /// <returns><see langword="false"/> if it has no route.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The trip is unknown.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDistance(TTrip trip, out TWeight distance)
    {
        lock (_lock)
        {
            WatchedTrip found = FindUpToDate(trip);
            distance = found.HasRoute ? found.Distance : TWeight.Zero;
            return found.HasRoute;
        }
    }

    /// <summary>Gets the rest of a trip's route.</summary>
    /// <param name="trip">Its key.</param>
    /// <param name="route">The route from where the trip is now; without vertices and edges if it has none.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetRoute(TTrip trip, out Route<TVertex, TEdge, TWeight> route)
    {
        lock (_lock)
        {
            WatchedTrip found = FindUpToDate(trip);
            route = found.HasRoute ? Live.Planner.RouteOf(found) : default;
            return found.HasRoute;
        }
    }

    /// <summary>Stops following the network, and frees the trips. A second call does nothing.</summary>
    public void Dispose() => _live?.Dispose();

    private static void ThrowIfNull(TTrip trip)
    {
        if (!typeof(TTrip).IsValueType && trip is null)
        {
            throw new ArgumentNullException(nameof(trip));
        }
    }

    private void Add(TTrip key, TripEnd<TVertex, TEdge> source, TripEnd<TVertex, TEdge> target)
    {
        ThrowIfNull(key);
        lock (_lock)
        {
            CatchUp();
            Forget(key);
            var trip = new WatchedTrip(key) { Source = source, Target = target, Staleness = Staleness.Choice };
            _trips.Add(key, trip);
            Live.Refresh(trip);
            trip.OnReported();
            TellTwin(trip);
        }
    }

    private bool Forget(TTrip trip)
    {
        if (!_trips.Remove(trip, out WatchedTrip? removed))
        {
            return false;
        }

        if (Sets.IsSparse(_trips.Count, _trips.Capacity))
        {
            _trips.TrimExcess();
        }

        Sets.RemoveAndTrim(_unreported, removed);
        Live.Forget(removed);
        return true;
    }

    private void CatchUp()
    {
        Live.CatchUp();
        AdoptFromTwin();
    }

    private WatchedTrip Find(TTrip trip)
    {
        ThrowIfNull(trip);
        CatchUp();
        return _trips.TryGetValue(trip, out WatchedTrip? found)
            ? found
            : throw Arguments.UnknownKey("trip", trip, nameof(trip));
    }

    private WatchedTrip FindUpToDate(TTrip trip)
    {
        WatchedTrip found = Find(trip);
        if (found.Staleness != Staleness.None && Live.Refresh(found, beforeRerouting: KeepReportedRoute))
        {
            TellTwin(found);
        }

        return found.Distance == Distances<TWeight>.TooFar
            ? throw new OverflowException(
                Invariant($"The distance of the trip {trip} is too large for {typeof(TWeight).Name}."))
            : found;
    }

    void ITripOwner<TVertex, TEdge, TWeight>.OnDisposed()
    {
        lock (_lock)
        {
            _live = null;
            _trips.Clear();
            _trips.TrimExcess();
            _unreported = [];
            _fromTwin = [];
        }
    }
}
