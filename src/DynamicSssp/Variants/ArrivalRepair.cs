namespace DynamicSssp.Variants;

/// <summary>Repairs the arrivals after a connection was added or removed.</summary>
/// <remarks>
/// A connection is caught if its stop is reached by the time it leaves, and missed otherwise. The arrival at a stop is
/// the earliest of the caught connections to it. In the graph of Lemma 5.2, caught means that its events are reachable.
/// Under insertions alone, or removals alone, a connection changes between caught and missed once. Only instant
/// connections can form a cycle in that graph, and only they cause any to be scanned again.
/// </remarks>
internal sealed class ArrivalRepair<TTime>(Timetable<TTime> timetable)
    where TTime : struct, IComparable<TTime>
{
    // The stops that have a new parent, and whose departures are still to be scanned.
    private readonly Stack<Stop<TTime>> _attached = [];
    private readonly PriorityQueue<Stop<TTime>, TTime> _orphans = new();
    private readonly List<int> _slots = [];

    // The orphans that may still be reached at the time in hand.
    private readonly List<Stop<TTime>> _suspects = [];

    public long Scanned { get; private set; }

    public void Add(int slot)
    {
        Scanned++;
        if (!IsCaught(slot))
        {
            timetable.AddToHeaps(slot, isCaught: false);
            return;
        }

        Catch(slot);
        while (_attached.TryPop(out Stop<TTime>? stop))
        {
            while (!stop.Missed.IsEmpty && stop.IsReachedBy(stop.Missed.TopTime))
            {
                int latest = stop.Missed.TopSlot;
                Scanned++;
                timetable.RemoveFromHeaps(latest, wasCaught: false);
                Catch(latest);
            }
        }
    }

    public void Remove(int slot)
    {
        Scanned++;
        timetable.RemoveFromHeaps(slot, IsCaught(slot));
        DetachIfParent(slot);

        // In order of time, so that all arrivals before the one in hand are final.
        while (_orphans.TryPeek(out _, out TTime now))
        {
            FindSuspects(now);
            Reattach(now);
            Postpone(now);
        }
    }

    private static bool IsAt(TTime time, TTime now) => time.CompareTo(now) == 0;

    private bool IsCaught(int slot) => timetable.From(slot).IsReachedBy(timetable[slot].Departure);

    private void Catch(int slot)
    {
        timetable.AddToHeaps(slot, isCaught: true);
        if (!timetable.To(slot).IsReachedBy(timetable[slot].Arrival))
        {
            timetable.To(slot).Arrival = timetable[slot].Arrival;
            Attach(slot);
        }
    }

    private void Miss(int slot)
    {
        Scanned++;
        timetable.RemoveFromHeaps(slot, wasCaught: true);
        timetable.AddToHeaps(slot, isCaught: false);
        DetachIfParent(slot);
    }

    private void Attach(int slot)
    {
        Stop<TTime> stop = timetable.To(slot);
        stop.Parent = slot;
        stop.IsOrphan = false;
        _attached.Push(stop);
    }

    private void DetachIfParent(int slot)
    {
        Stop<TTime> stop = timetable.To(slot);
        if (stop.Parent == slot)
        {
            stop.Parent = Stop<TTime>.NoParent;
            stop.IsOrphan = true;
            _orphans.Enqueue(stop, timetable[slot].Arrival);
        }
    }

    /// <summary>Collects the orphans of one time, and the stops that depend on them by instant connections.</summary>
    private void FindSuspects(TTime now)
    {
        while (_orphans.TryPeek(out Stop<TTime>? stop, out TTime time) && IsAt(time, now))
        {
            Scanned++;
            _orphans.Dequeue();

            // A connection that takes time cannot depend on this very arrival.
            if (stop.Incoming.StartsAt(now) && !timetable[stop.Incoming.TopSlot].IsInstant)
            {
                stop.Parent = stop.Incoming.TopSlot;
                stop.IsOrphan = false;
                continue;
            }

            _suspects.Add(stop);
            foreach (int slot in SlotsAt(stop.Caught, now))
            {
                if (timetable[slot].IsInstant)
                {
                    DetachIfParent(slot);
                }
            }
        }
    }

    /// <summary>
    /// Gives a parent to each suspect that can still be reached now. The search starts from stops that are not orphans,
    /// so that a cycle of instant connections cannot keep itself reachable.
    /// </summary>
    private void Reattach(TTime now)
    {
        foreach (Stop<TTime> suspect in _suspects)
        {
            foreach (int slot in SlotsAt(suspect.Incoming, now))
            {
                if (suspect.IsOrphan && !timetable.From(slot).IsOrphan)
                {
                    Attach(slot);
                }
            }

            while (_attached.TryPop(out Stop<TTime>? stop))
            {
                foreach (int slot in SlotsAt(stop.Caught, now))
                {
                    if (timetable[slot].IsInstant && timetable.To(slot).IsOrphan)
                    {
                        Attach(slot);
                    }
                }
            }
        }

        _suspects.RemoveAll(static stop => !stop.IsOrphan);
    }

    /// <summary>
    /// Moves each remaining suspect on to its next incoming connection. It stays an orphan until that time is handled,
    /// as that connection may be missed too.
    /// </summary>
    private void Postpone(TTime now)
    {
        foreach (Stop<TTime> stop in _suspects)
        {
            while (stop.Caught.StartsAt(now))
            {
                Miss(stop.Caught.TopSlot);
            }
        }

        foreach (Stop<TTime> stop in _suspects)
        {
            stop.Arrival = stop.Incoming.IsEmpty ? null : stop.Incoming.TopTime;
            stop.IsOrphan = stop.Arrival is not null;
            if (stop.Arrival is TTime next)
            {
                _orphans.Enqueue(stop, next);
            }

            while (!stop.Caught.IsEmpty && !stop.IsReachedBy(stop.Caught.TopTime))
            {
                Miss(stop.Caught.TopSlot);
            }
        }

        _suspects.Clear();
    }

    /// <summary>The connections of a heap at its first time; valid until the next call.</summary>
    private List<int> SlotsAt(in TimeHeap<TTime> heap, TTime now)
    {
        heap.Collect(now, _slots);
        Scanned += _slots.Count;
        return _slots;
    }
}
