using System.Collections.Immutable;
using DynamicSssp.Trips;

namespace DynamicSssp;

// What has changed since the last report.
public sealed partial class TripWatch<TTrip, TVertex, TEdge, TWeight>
{
    // The trips that are stale, or have been since the last report.
    private HashSet<WatchedTrip> _unreported = [];

    /// <summary>What has become of the route that a trip had at the last report.</summary>
    private enum RouteNews
    {
        None,

        /// <summary>It has been replaced, and is kept, since the trip may yet return to it.</summary>
        Kept,

        Replaced,
    }

    /// <summary>Lists the trips whose route or distance differs from what it was at the last call.</summary>
    /// <returns>Each of them once, in no particular order.</returns>
    /// <remarks>
    /// A trip that was set since counts from then. One that was advanced is not listed for that alone, but it may be if
    /// a change has come near its route.
    /// </remarks>
    public ImmutableArray<TripChange<TTrip>> TakeChanges()
    {
        lock (_lock)
        {
            CatchUp();

            // The network's comparers may throw, so no trip counts as reported until all are judged.
            List<TripChange<TTrip>> changes = [];
            foreach (WatchedTrip trip in _unreported)
            {
                if (trip.Staleness != Staleness.None && Live.Refresh(trip) && trip.News == RouteNews.None)
                {
                    trip.News = RouteNews.Replaced;
                }

                bool isRerouted = trip.News == RouteNews.Kept ? !HasReportedRoute(trip) : trip.News != RouteNews.None;
                if (isRerouted || !trip.Distance.Equals(trip.ReportedDistance))
                {
                    changes.Add(new(trip.Key, isRerouted));
                }
            }

            foreach (WatchedTrip trip in _unreported)
            {
                bool hasNews = trip.News != RouteNews.None || !trip.IsAsReported;
                trip.OnReported();
                if (hasNews)
                {
                    TellTwin(trip);
                }
            }

            _unreported = _unreported.Count == 0 ? _unreported : [];
            return [.. changes];
        }
    }

    void ITripOwner<TVertex, TEdge, TWeight>.OnStale(KeyedTrip<TVertex, TEdge, TWeight> trip) =>
        _unreported.Add((WatchedTrip)trip);

    private void KeepReportedRoute(KeyedTrip<TVertex, TEdge, TWeight> rerouted)
    {
        if (rerouted is WatchedTrip { News: RouteNews.None } trip)
        {
            trip.ReportedRoute = trip.Edges is null ? trip.Kept : Live.Planner.ToKeys(trip.Rest);
            trip.News = RouteNews.Kept;
        }
    }

    private bool HasReportedRoute(WatchedTrip trip) => trip.ReportedRoute is null || trip.Edges is null
        ? trip.ReportedRoute is null && trip.Edges is null
        : Live.Planner.ToNumbers(trip, trip.ReportedRoute) is { } reported && trip.Rest.SequenceEqual(reported);

    private sealed class WatchedTrip(TTrip key) : KeyedTrip<TVertex, TEdge, TWeight>
    {
        public TTrip Key => key;

        public RouteNews News { get; set; }

        /// <summary>Null if it is not known what the rest of the route cost then.</summary>
        public TWeight? ReportedDistance { get; set; }

        /// <summary>While that route is kept: its edges, or null if the trip had none.</summary>
        public KeptEdge<TVertex, TEdge>[]? ReportedRoute { get; set; }

        /// <summary>Whether it is sure to cost what it did at the last report.</summary>
        public bool IsAsReported => !MayCostOtherwise && Distance.Equals(ReportedDistance);

        public void OnReported() => (News, ReportedDistance, ReportedRoute) = (RouteNews.None, Distance, null);

        /// <param name="wasReported">Whether it was as reported before it moved.</param>
        public void OnAdvanced(bool wasReported)
        {
            (ReportedDistance, ReportedRoute) = (wasReported ? Distance : null, null);
            News = News == RouteNews.None ? RouteNews.None : RouteNews.Replaced;
        }
    }
}
