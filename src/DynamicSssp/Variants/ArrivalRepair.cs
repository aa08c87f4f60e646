namespace DynamicSssp.Variants;

/// <summary>Keeps each connection on the right side of its stop's arrival, and each arrival the first of those coming.</summary>
/// <remarks>
/// A connection is caught exactly if its events are reachable in the graph of Lemma 5.2. Under insertions alone, or removals
/// alone, it changes sides once. Only instant connections can form a cycle there, and only they are ever scanned again.
/// </remarks>
internal sealed class ArrivalRepair<TTime>
    where TTime : struct, IComparable<TTime>
{
    private readonly Stack<Stop<TTime>> _waiting = [];
    private readonly PriorityQueue<Stop<TTime>, TTime> _loose = new();

    // The loose stops that may still be reached at the time in hand.
    private readonly List<Stop<TTime>> _doubtful = [];

    public long Scanned { get; private set; }

    public void Add(Connection<TTime> connection)
    {
        Scanned++;
        if (!connection.From.IsReachedBy(connection.Departure))
        {
            connection.From.Missed.Add(connection);
            return;
        }

        Catch(connection);
        while (_waiting.TryPop(out Stop<TTime>? stop))
        {
            while (stop.Missed.Max is { } latest && stop.IsReachedBy(latest.Departure))
            {
                Scanned++;
                stop.Missed.Remove(latest);
                Catch(latest);
            }
        }
    }

    public void Remove(Connection<TTime> connection)
    {
        if (!connection.From.Missed.Remove(connection))
        {
            Drop(connection);
        }

        // In order of time, so that all arrivals before the one in hand are final.
        Scanned++;
        while (_loose.TryPeek(out _, out TTime now))
        {
            FindDoubtful(now);
            Reattach(now);
            Postpone(now);
        }
    }

    private static bool IsAt(TTime time, TTime now) => time.CompareTo(now) == 0;

    private void Catch(Connection<TTime> connection)
    {
        connection.From.Caught.Add(connection);
        connection.To.Coming.Add(connection);
        if (!connection.To.IsReachedBy(connection.Arrival))
        {
            (connection.To.Arrival, connection.To.Parent) = (connection.Arrival, connection);
            _waiting.Push(connection.To);
        }
    }

    private void Drop(Connection<TTime> connection)
    {
        connection.From.Caught.Remove(connection);
        connection.To.Coming.Remove(connection);
        LoosenIfParent(connection);
    }

    private void LoosenIfParent(Connection<TTime> connection)
    {
        if (ReferenceEquals(connection.To.Parent, connection))
        {
            (connection.To.Parent, connection.To.IsLoose) = (null, true);
            _loose.Enqueue(connection.To, connection.Arrival);
        }
    }

    /// <summary>Takes the loose stops of one time, and those that hang on them by instant connections.</summary>
    private void FindDoubtful(TTime now)
    {
        while (_loose.TryPeek(out Stop<TTime>? stop, out TTime time) && IsAt(time, now))
        {
            Scanned++;
            _loose.Dequeue();
            if (stop.Coming.Min is { IsInstant: false } first && IsAt(first.Arrival, now))
            {
                (stop.Parent, stop.IsLoose) = (first, false);
                continue;
            }

            _doubtful.Add(stop);
            foreach (Connection<TTime> instant in InstantsFrom(stop, now))
            {
                LoosenIfParent(instant);
            }
        }
    }

    /// <summary>Hangs doubtful stops on the sound ones by instant connections. So a cycle cannot hold itself up.</summary>
    private void Reattach(TTime now)
    {
        foreach (Stop<TTime> doubtful in _doubtful)
        {
            if (doubtful.IsLoose && doubtful.Coming.TakeWhile(coming => Count(IsAt(coming.Arrival, now))).FirstOrDefault(coming => !coming.From.IsLoose) is { } way)
            {
                Attach(way);
            }

            while (_waiting.TryPop(out Stop<TTime>? stop))
            {
                foreach (Connection<TTime> instant in InstantsFrom(stop, now).Where(instant => instant.To.IsLoose))
                {
                    Attach(instant);
                }
            }
        }

        _doubtful.RemoveAll(stop => !stop.IsLoose);
    }

    private void Attach(Connection<TTime> connection)
    {
        (connection.To.Parent, connection.To.IsLoose) = (connection, false);
        _waiting.Push(connection.To);
    }

    /// <summary>Moves the stops that cannot be reached now on to their next chance, which may fail too when its time comes.</summary>
    private void Postpone(TTime now)
    {
        foreach (Stop<TTime> stop in _doubtful)
        {
            while (stop.Caught.Min is { } first && IsAt(first.Departure, now))
            {
                Miss(first);
            }
        }

        foreach (Stop<TTime> stop in _doubtful)
        {
            stop.Arrival = stop.Coming.Min?.Arrival;
            stop.IsLoose = stop.Arrival is not null;
            if (stop.Arrival is TTime next)
            {
                _loose.Enqueue(stop, next);
            }

            while (stop.Caught.Min is { } first && !stop.IsReachedBy(first.Departure))
            {
                Miss(first);
            }
        }

        _doubtful.Clear();
    }

    private void Miss(Connection<TTime> connection)
    {
        Scanned++;
        Drop(connection);
        connection.From.Missed.Add(connection);
    }

    private IEnumerable<Connection<TTime>> InstantsFrom(Stop<TTime> stop, TTime now) =>
        stop.Caught.TakeWhile(caught => Count(IsAt(caught.Departure, now))).Where(caught => caught.IsInstant);

    private bool Count(bool isScanned)
    {
        Scanned += isScanned ? 1 : 0;
        return isScanned;
    }
}
