using DynamicSssp.Ties;

namespace DynamicSssp.Timetables;

/// <summary>Repairs the arrivals after a connection was added or removed.</summary>
/// <remarks>
/// A connection is caught if its stop is reached by the time it leaves, and missed otherwise. The arrival at a stop is
/// the earliest of the caught connections to it. In the graph of Lemma 5.2, caught means that its events are reachable.
/// Under insertions alone, or removals alone, a connection changes between caught and missed once. Only instant
/// connections can form a cycle in that graph, and <see cref="TieRepair"/> deals with them.
/// </remarks>
internal sealed class ArrivalRepair<TTime>
    where TTime : struct, IComparable<TTime>
{
    private readonly Timetable<TTime> _timetable;
    private readonly InstantTies<TTime> _ties;
    private readonly TieRepair _tieRepair;

    // The stops that have a new parent, and whose departures are still to be scanned.
    private readonly Stack<Stop<TTime>> _attached = [];
    private readonly PriorityQueue<Stop<TTime>, TTime> _orphans = new();
    private long _scanned;

    public ArrivalRepair(Timetable<TTime> timetable, Stop<TTime> source)
    {
        _timetable = timetable;
        _ties = new InstantTies<TTime>(timetable);
        _tieRepair = new TieRepair(_ties, source.Index);
    }

    public long Scanned => _scanned + _ties.Scanned;

    public void Add(int slot)
    {
        _scanned++;
        if (!IsCaught(slot))
        {
            _timetable.AddToHeaps(slot, isCaught: false);
            return;
        }

        Catch(slot);
        while (_attached.TryPop(out Stop<TTime>? stop))
        {
            while (!stop.Missed.IsEmpty && stop.IsReachedBy(stop.Missed.TopTime))
            {
                int latest = stop.Missed.TopSlot;
                _scanned++;
                _timetable.RemoveFromHeaps(latest, wasCaught: false);
                Catch(latest);
            }
        }
    }

    public void Remove(int slot)
    {
        _scanned++;
        _timetable.RemoveFromHeaps(slot, IsCaught(slot));
        DetachIfParent(slot);

        // In order of time, so that all arrivals before the one in hand are final.
        while (_orphans.TryPeek(out _, out TTime now))
        {
            _ties.Now = now;
            while (_orphans.TryPeek(out Stop<TTime>? stop, out TTime time) && time.CompareTo(now) == 0)
            {
                _orphans.Dequeue();
                _tieRepair.AddOrphan(stop.Index);
            }

            Postpone(_tieRepair.Repair(), now);
        }
    }

    private bool IsCaught(int slot) => _timetable.From(slot).IsReachedBy(_timetable[slot].Departure);

    private void Catch(int slot)
    {
        _timetable.AddToHeaps(slot, isCaught: true);
        if (!_timetable.To(slot).IsReachedBy(_timetable[slot].Arrival))
        {
            _timetable.To(slot).Arrival = _timetable[slot].Arrival;
            Attach(slot);
        }
    }

    private void Miss(int slot)
    {
        _scanned++;
        _timetable.RemoveFromHeaps(slot, wasCaught: true);
        _timetable.AddToHeaps(slot, isCaught: false);
        DetachIfParent(slot);
    }

    private void Attach(int slot)
    {
        Stop<TTime> stop = _timetable.To(slot);
        stop.Parent = slot;
        _tieRepair.Reserve(_timetable.NamedCount);
        _tieRepair.MarkParentChanged(stop.Index);
        _attached.Push(stop);
    }

    private void DetachIfParent(int slot)
    {
        Stop<TTime> stop = _timetable.To(slot);
        if (stop.Parent == slot)
        {
            stop.Parent = Stop<TTime>.NoParent;
            _tieRepair.MarkParentChanged(stop.Index);
            _orphans.Enqueue(stop, _timetable[slot].Arrival);
        }
    }

    /// <summary>
    /// Moves the stops that can no longer be reached now on to their next incoming connections. Each stays an orphan
    /// until that time is handled, as that connection may be missed too.
    /// </summary>
    private void Postpone(ReadOnlySpan<int> lost, TTime now)
    {
        foreach (int index in lost)
        {
            Stop<TTime> stop = _timetable.StopAt(index);
            while (stop.Caught.StartsAt(now))
            {
                Miss(stop.Caught.TopSlot);
            }
        }

        foreach (int index in lost)
        {
            Stop<TTime> stop = _timetable.StopAt(index);
            stop.Arrival = stop.Incoming.IsEmpty ? null : stop.Incoming.TopTime;
            if (stop.Arrival is TTime next)
            {
                _orphans.Enqueue(stop, next);
            }

            while (!stop.Caught.IsEmpty && !stop.IsReachedBy(stop.Caught.TopTime))
            {
                Miss(stop.Caught.TopSlot);
            }
        }
    }
}
