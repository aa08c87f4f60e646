using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Routing;

namespace DynamicSssp.Trips;

/// <summary>Knows which trips a network's changes have made stale, and brings one up to date on demand.</summary>
/// <remarks>A change only takes notes. The work waits for a question, so a burst of changes is paid once.</remarks>
internal sealed class LiveTrips<TVertex, TEdge, TWeight> : IEdgeWatcher
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ITripOwner<TVertex, TEdge, TWeight> _owner;

    // The trips with an end that is missing or unusable, or whose distance is too large for the type. No index can tell
    // when that ends, so any change may.
    private readonly HashSet<KeyedTrip<TVertex, TEdge, TWeight>> _waiting = [];
    private long _version;

    public LiveTrips(TripPlanner<TVertex, TEdge, TWeight> planner, ITripOwner<TVertex, TEdge, TWeight> owner)
    {
        Planner = planner;
        _owner = owner;
        Touches = new(owner.Trips);
        Gains = new(owner.Trips, planner.Tolerance);
    }

    public TripPlanner<TVertex, TEdge, TWeight> Planner { get; }

    public Touches<TWeight> Touches { get; }

    public Gains<TWeight> Gains { get; }

    public object Router => Planner.Router;

    private Network<TVertex, TEdge, TWeight> Network => Planner.Network;

    private Bundles<TWeight> Bundles => Network.Graph.Bundles;

    /// <summary>Marks the trips that the changes so far have made stale. It must come before all else.</summary>
    public void CatchUp()
    {
        RouteIndex<TWeight> router = Planner.Router.Index;
        if (_version == Network.Version)
        {
            return;
        }

        foreach (KeyedTrip<TVertex, TEdge, TWeight> trip in _waiting)
        {
            OnTouched(trip, Staleness.Choice);
        }

        Touches.Flush(Network.EdgeKeys.Limit, Network.VertexKeys.Limit, OnTouched);
        Gains.Flush(router, trip => MakeStale(trip, Staleness.Choice));
        _version = Network.Version;
    }

    /// <summary>Brings a stale trip up to date.</summary>
    /// <param name="trip">The trip.</param>
    /// <param name="beforeRerouting">If given, it is told of a trip that is about to lose its present route.</param>
    /// <returns>Whether the trip has been rerouted.</returns>
    public bool Refresh(
        KeyedTrip<TVertex, TEdge, TWeight> trip, Action<KeyedTrip<TVertex, TEdge, TWeight>>? beforeRerouting = null)
    {
        bool hasNewNumbers = trip.Kept is not null;
        NumberKeptRoute(trip);
        Journey<TWeight> journey = Locate(trip, ref hasNewNumbers);
        (int[]? edges, TWeight distance, bool isNew) = Planner.Decide(trip, journey);
        if (isNew)
        {
            beforeRerouting?.Invoke(trip);
            (trip.Edges, trip.Position, trip.Kept) = (edges, 0, null);
        }

        (trip.Distance, trip.Staleness, trip.MayCostOtherwise) = (distance, Staleness.None, false);
        if (distance == Distances<TWeight>.TooFar)
        {
            _waiting.Add(trip);
        }

        if (isNew || hasNewNumbers)
        {
            Touches.Index(trip, Bundles);
        }

        return isNew;
    }

    /// <summary>Takes in a trip whose route is kept by keys, and was chosen in another state of the network.</summary>
    public void Adopt(KeyedTrip<TVertex, TEdge, TWeight> trip)
    {
        bool hasNewNumbers = true;
        NumberKeptRoute(trip);
        Journey<TWeight> journey = Locate(trip, ref hasNewNumbers);
        trip.MayCostOtherwise |= trip.Edges is null || journey.Price(trip.Rest) != trip.Distance;
        Touches.Index(trip, Bundles);
        MakeStale(trip, Staleness.Choice);
    }

    /// <summary>Moves a trip along the route that it has, whether that is up to date or not.</summary>
    public void Advance(KeyedTrip<TVertex, TEdge, TWeight> trip, int edgeCount)
    {
        KeptEdge<TVertex, TEdge>[] passed = trip.Kept?[..edgeCount] ?? Planner.ToKeys(trip.Rest[..edgeCount]);
        if (trip.Target.Point is { } goal && edgeCount == trip.RestLength)
        {
            // The way from a point to itself is that edge, so the edge stays.
            Heading heading = passed[^1].IsBackward ? Heading.Backward : Heading.Forward;
            (trip.Source, trip.Behind) = (new(default, goal with { Heading = heading }), []);
            edgeCount--;
        }
        else
        {
            trip.Source = new(passed[^1].Head, Point: null);
            trip.Behind = [.. trip.Behind.Concat(passed.Select(edge => edge.Key)).TakeLast(Planner.Memory)];
        }

        trip.Position += edgeCount;
        trip.Kept = trip.Kept?[edgeCount..];
        if (trip.MayCostOtherwise)
        {
            trip.Staleness = Staleness.Choice;
            return;
        }

        bool hasNewNumbers = false;
        trip.Distance = Locate(trip, ref hasNewNumbers).Price(trip.Rest);
        Touches.Index(trip, Bundles);
        MakeStale(trip, Planner.Tolerance.DependsOnTheStart(trip) ? Staleness.Choice : Staleness.None);
    }

    /// <summary>Follows after a trip has left the collection. An index may still hold it, so it is emptied.</summary>
    public void Forget(KeyedTrip<TVertex, TEdge, TWeight> trip)
    {
        (trip.IsRemoved, trip.Edges, trip.Kept) = (true, null, null);
        trip.Anchors = [];
        Sets.RemoveAndTrim(_waiting, trip);
        Touches.Forget(trip);
        Gains.SetEnds(trip, [], []);
    }

    public void OnEdgeTouched(int edge) => Touches.TouchEdge(edge, Bundles);

    public void OnVertexTouched(int vertex) => Touches.TouchVertex(vertex, Bundles);

    /// <remarks>Its number may go to another edge, and its key may come back under another number.</remarks>
    public void OnRemovingEdge(int edge)
    {
        foreach (var trip in Touches.TripsOn(edge, Bundles).Cast<KeyedTrip<TVertex, TEdge, TWeight>>())
        {
            trip.Kept ??= trip.Edges is null ? null : Planner.ToKeys(trip.Rest);
            (trip.Edges, trip.Anchors) = (null, []);
            OnTouched(trip, Staleness.Choice);
        }
    }

    public void OnRepaired() => Gains.Record(Planner.Router.Index);

    public void OnRenumbered(Renumbering edges)
    {
        Touches.Reset();
        Gains.Reset();
        foreach (KeyedTrip<TVertex, TEdge, TWeight> trip in _owner.Trips)
        {
            for (int i = trip.Position; i < trip.Edges?.Length; i++)
            {
                var directed = DirectedEdge.At(trip.Edges[i]);
                trip.Edges[i] = (directed with { Edge = edges[directed.Edge] }).Index;
            }

            (trip.Vertices, trip.Anchors, trip.Starts, trip.Ends) = ((-1, -1), [], [], []);
            Touches.Index(trip, Bundles);
            OnTouched(trip, Staleness.Choice);
        }
    }

    public bool TryPair(IEdgeWatcher twin) =>
        twin is LiveTrips<TVertex, TEdge, TWeight> trips && _owner.TryPair(trips._owner);

    public void Dispose()
    {
        Network.ThrowIfViewsAreFixed();
        Network.Followers.RemoveWatcher(this);
        _owner.OnDisposed();
    }

    private static bool AreSame(int[] states, List<Access<TWeight>> accesses) =>
        states.SequenceEqual(accesses.Select(access => access.State));

    private void NumberKeptRoute(KeyedTrip<TVertex, TEdge, TWeight> trip)
    {
        if (trip.Kept is not null && Planner.ToNumbers(trip, trip.Kept) is { } found)
        {
            (trip.Edges, trip.Position, trip.Kept) = (found, 0, null);
        }
    }

    /// <summary>Finds a trip's ends, and tells the indices if they are others than before.</summary>
    private Journey<TWeight> Locate(KeyedTrip<TVertex, TEdge, TWeight> trip, ref bool hasNewNumbers)
    {
        ((int, int) vertices, int[] anchors) = (trip.Vertices, trip.Anchors);
        Journey<TWeight> journey = Planner.Locate(trip, out bool isWhole);

        // The number of an edge that has come back may be the same, and its block another.
        hasNewNumbers |= vertices != trip.Vertices || anchors.Length + trip.Anchors.Length > 0;
        if (!AreSame(trip.Starts, journey.Exits) || !AreSame(trip.Ends, journey.Entries))
        {
            int[] starts = [.. journey.Exits.Select(exit => exit.State)];
            Gains.SetEnds(trip, starts, ends: [.. journey.Entries.Select(entry => entry.State)]);
        }

        if (isWhole)
        {
            Sets.RemoveAndTrim(_waiting, trip);
        }
        else
        {
            _waiting.Add(trip);
        }

        return journey;
    }

    private void OnTouched(Trip<TWeight> trip, Staleness staleness)
    {
        trip.MayCostOtherwise |= staleness != Staleness.None;
        MakeStale(trip, staleness);
    }

    private void MakeStale(Trip<TWeight> trip, Staleness staleness)
    {
        if (staleness > trip.Staleness)
        {
            trip.Staleness = staleness;
            _owner.OnStale((KeyedTrip<TVertex, TEdge, TWeight>)trip);
        }
    }
}
