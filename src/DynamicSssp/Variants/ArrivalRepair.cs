namespace DynamicSssp.Variants;

/// <summary>Keeps each connection on the right side of its stop's arrival, and each arrival the first of those coming.</summary>
/// <remarks>
/// A connection is caught exactly if its events are reachable in the graph of Lemma 5.2. Under insertions alone, or removals
/// alone, it changes sides once. Only instant connections can form a cycle there, and only they cause any to be scanned again.
/// </remarks>
internal sealed class ArrivalRepair<TTime>(Timetable<TTime> timetable)
    where TTime : struct, IComparable<TTime>
{
    private readonly Stack<Stop<TTime>> _waiting = [];
    private readonly PriorityQueue<Stop<TTime>, TTime> _loose = new();
    private readonly List<int> _slots = [];

    // The loose stops that may still be reached at the time in hand.
    private readonly List<Stop<TTime>> _doubtful = [];

    public long Scanned { get; private set; }

    public void Add(int slot)
    {
        Scanned++;
        if (!IsCaught(slot))
        {
            timetable.File(slot, isCaught: false);
            return;
        }

        Catch(slot);
        while (_waiting.TryPop(out Stop<TTime>? stop))
        {
            while (stop.Missed.Top is var (departure, latest) && stop.IsReachedBy(departure))
            {
                Scanned++;
                timetable.Unfile(latest, wasCaught: false);
                Catch(latest);
            }
        }
    }

    public void Remove(int slot)
    {
        Scanned++;
        timetable.Unfile(slot, IsCaught(slot));
        LoosenIfParent(slot);

        // In order of time, so that all arrivals before the one in hand are final.
        while (_loose.TryPeek(out _, out TTime now))
        {
            FindDoubtful(now);
            Reattach(now);
            Postpone(now);
        }
    }

    private static bool IsAt(TTime time, TTime now) => time.CompareTo(now) == 0;

    private bool IsCaught(int slot) => timetable.From(slot).IsReachedBy(timetable[slot].Departure);

    private void Catch(int slot)
    {
        timetable.File(slot, isCaught: true);
        if (!timetable.To(slot).IsReachedBy(timetable[slot].Arrival))
        {
            timetable.To(slot).Arrival = timetable[slot].Arrival;
            Attach(slot);
        }
    }

    private void Miss(int slot)
    {
        Scanned++;
        timetable.Unfile(slot, wasCaught: true);
        timetable.File(slot, isCaught: false);
        LoosenIfParent(slot);
    }

    private void Attach(int slot)
    {
        Stop<TTime> stop = timetable.To(slot);
        (stop.Parent, stop.IsLoose) = (slot, false);
        _waiting.Push(stop);
    }

    private void LoosenIfParent(int slot)
    {
        if (timetable.To(slot) is var stop && stop.Parent == slot)
        {
            (stop.Parent, stop.IsLoose) = (Stop<TTime>.NoParent, true);
            _loose.Enqueue(stop, timetable[slot].Arrival);
        }
    }

    /// <summary>Takes the loose stops of one time, and those that hang on them by instant connections.</summary>
    private void FindDoubtful(TTime now)
    {
        while (_loose.TryPeek(out Stop<TTime>? stop, out TTime time) && IsAt(time, now))
        {
            Scanned++;
            _loose.Dequeue();

            // A connection that takes time cannot depend on this very arrival.
            if (stop.Coming.Top is var (arrival, first) && IsAt(arrival, now) && !timetable[first].IsInstant)
            {
                (stop.Parent, stop.IsLoose) = (first, false);
                continue;
            }

            _doubtful.Add(stop);
            foreach (int slot in At(stop.Caught, now))
            {
                if (timetable[slot].IsInstant)
                {
                    LoosenIfParent(slot);
                }
            }
        }
    }

    /// <summary>Hangs doubtful stops on the sound ones. So a cycle cannot hold itself up.</summary>
    private void Reattach(TTime now)
    {
        foreach (Stop<TTime> doubtful in _doubtful)
        {
            foreach (int slot in At(doubtful.Coming, now))
            {
                if (doubtful.IsLoose && !timetable.From(slot).IsLoose)
                {
                    Attach(slot);
                }
            }

            while (_waiting.TryPop(out Stop<TTime>? stop))
            {
                foreach (int slot in At(stop.Caught, now))
                {
                    if (timetable[slot].IsInstant && timetable.To(slot).IsLoose)
                    {
                        Attach(slot);
                    }
                }
            }
        }

        _doubtful.RemoveAll(static stop => !stop.IsLoose);
    }

    /// <summary>Moves the stops that cannot be reached now on to their next chance, which may fail too when its time comes.</summary>
    private void Postpone(TTime now)
    {
        foreach (Stop<TTime> stop in _doubtful)
        {
            while (stop.Caught.Top is var (departure, first) && IsAt(departure, now))
            {
                Miss(first);
            }
        }

        foreach (Stop<TTime> stop in _doubtful)
        {
            stop.Arrival = stop.Coming.Top?.Time;
            stop.IsLoose = stop.Arrival is not null;
            if (stop.Arrival is TTime next)
            {
                _loose.Enqueue(stop, next);
            }

            while (stop.Caught.Top is var (departure, first) && !stop.IsReachedBy(departure))
            {
                Miss(first);
            }
        }

        _doubtful.Clear();
    }

    /// <summary>The connections of a heap at its first time; valid until the next call.</summary>
    private List<int> At(in TimeHeap<TTime> heap, TTime now)
    {
        heap.Collect(now, _slots);
        Scanned += _slots.Count;
        return _slots;
    }
}
