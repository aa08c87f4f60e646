using DynamicSssp.Trips;

namespace DynamicSssp;

// A shared network has two copies of each watch, and a call may reach either. So that they act as one, each tells the
// other what a call has made of a trip. It does so by keys, as the other's network may be in the middle of an update.
public sealed partial class TripWatch<TTrip, TVertex, TEdge, TWeight>
{
    private TripWatch<TTrip, TVertex, TEdge, TWeight>? _twin;

    // The trips that calls on the twin have changed since the last call on this watch. Null for a removed one.
    private Dictionary<TTrip, WatchedTrip?> _fromTwin = [];

    bool ITripOwner<TVertex, TEdge, TWeight>.TryPair(ITripOwner<TVertex, TEdge, TWeight> twin)
    {
        if (twin is not TripWatch<TTrip, TVertex, TEdge, TWeight> elder)
        {
            return false;
        }

        _lock = elder._lock;
        lock (_lock)
        {
            Array.ForEach([.. _trips.Keys], trip => Forget(trip));
            elder.CatchUp();
            (_twin, elder._twin) = (elder, this);
            foreach (WatchedTrip trip in elder._trips.Values)
            {
                elder.TellTwin(trip);
            }

            CatchUp();
        }

        return true;
    }

    private void TellTwin(WatchedTrip trip)
    {
        _twin?._fromTwin[trip.Key] = new WatchedTrip(trip.Key)
        {
            Source = trip.Source,
            Target = trip.Target,
            Behind = trip.Behind,
            Kept = trip.Edges is null ? trip.Kept : Live.Planner.ToKeys(trip.Rest),
            Distance = trip.Distance,
            MayCostOtherwise = trip.MayCostOtherwise,
            News = trip.News,
            ReportedDistance = trip.ReportedDistance,
            ReportedRoute = trip.ReportedRoute,
        };
    }

    /// <summary>A trip that the twin has never had leaves no trace.</summary>
    private void TellTwinOfRemoval(TTrip trip)
    {
        if (_twin is not null && _twin._trips.ContainsKey(trip))
        {
            _twin._fromTwin[trip] = null;
        }
        else
        {
            _twin?._fromTwin.Remove(trip);
        }
    }

    private void AdoptFromTwin()
    {
        LiveTrips<TVertex, TEdge, TWeight> live = Live;
        if (_fromTwin.Count == 0)
        {
            return;
        }

        live.CatchUp();
        foreach ((TTrip key, WatchedTrip? trip) in _fromTwin)
        {
            Forget(key);
            if (trip is not null)
            {
                _trips.Add(key, trip);
                live.Adopt(trip);
            }
        }

        _fromTwin = [];
    }
}
