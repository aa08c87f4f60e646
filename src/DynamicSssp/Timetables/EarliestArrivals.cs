using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using DynamicSssp.Timetables;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>
/// The earliest arrival at each stop of a timetable, from one stop and time, while connections are added, delayed and
/// cancelled. A connection can be caught by arriving no later than it leaves.
/// </summary>
/// <typeparam name="TTime">
/// The type of the times: a number, or <see cref="TimeSpan"/>, <see cref="DateTime"/> or the like.
/// </typeparam>
/// <remarks>
/// <para>
/// Let m be the most connections held at once. Insertions alone take O(m log m) time in all (Saha, Vassilevska
/// Williams, Xu and Ye, Theorem 5.4). So do removals alone, unless connections that take no time form a cycle at one
/// time. With such cycles, only the bound for any one update is proven, which is O(m log m) amortised. An arrival takes
/// constant time, an itinerary time in its length, and the structure O(stops + m) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// var trains = new EarliestArrivals&lt;int&gt;(stopCount: 2, source: 0, start: 10);
/// trains.AddConnection(0, 1, departure: 5, arrival: 20);
/// trains.AddConnection(0, 1, departure: 15, arrival: 30);
/// trains.TryGetArrival(1, out int time); // 30: the first train has left
/// </code>
/// </example>
public sealed class EarliestArrivals<TTime>
    where TTime : struct, IComparable<TTime>
{
    private readonly Timetable<TTime> _timetable;
    private readonly ArrivalRepair<TTime> _repair;
    private readonly Dictionary<int, int> _slotsById = [];
    private int _nextId;

    /// <summary>Starts a timetable without connections.</summary>
    /// <param name="stopCount">The stops are 0 to this − 1.</param>
    /// <param name="source">The stop where all journeys start.</param>
    /// <param name="start">When the traveller is there.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is unknown, or the time is negative, NaN or infinite.
    /// </exception>
    public EarliestArrivals(int stopCount, int source, TTime start)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(stopCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stopCount, Array.MaxLength);
        Arguments.ThrowIfUnknownVertex(source, stopCount);
        ThrowIfBadTime(start);
        _timetable = new Timetable<TTime>(stopCount);
        Stop<TTime> first = _timetable.GetOrCreate(source);
        first.Arrival = start;
        _repair = new ArrivalRepair<TTime>(_timetable, first);
    }

    /// <summary>The number of stops.</summary>
    public int StopCount => _timetable.StopCount;

    /// <summary>The number of connections that have been added and not removed.</summary>
    public int ConnectionCount => _slotsById.Count;

    /// <summary>The work so far: how often a connection has been looked at.</summary>
    public long EdgesScanned => _repair.Scanned;

    /// <summary>Adds a stop without connections.</summary>
    /// <returns>The new stop, which is <see cref="StopCount"/> before the call.</returns>
    public int AddStop() => _timetable.AddStop();

    /// <summary>Adds a connection. Any number may join the same stops, also at the same times.</summary>
    /// <param name="from">The stop that it leaves.</param>
    /// <param name="to">The stop where it arrives.</param>
    /// <param name="departure">When it leaves.</param>
    /// <param name="arrival">When it arrives, which may be the same time.</param>
    /// <returns>Its id. They count up from 0, and none is given twice.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A stop is unknown, a time is negative, NaN or infinite, or the arrival is before the departure.
    /// </exception>
    public int AddConnection(int from, int to, TTime departure, TTime arrival)
    {
        Arguments.ThrowIfUnknownVertex(from, StopCount);
        Arguments.ThrowIfUnknownVertex(to, StopCount);
        ThrowIfBadTimes(departure, arrival);
        if (_nextId == int.MaxValue)
        {
            throw new InvalidOperationException("All ids for connections have been used.");
        }

        int id = _nextId++;
        int slot = _timetable.Store(new(id, from, to, departure, arrival));
        _slotsById[id] = slot;
        _repair.Add(slot);
        return id;
    }

    /// <summary>Cancels a connection.</summary>
    /// <param name="id">What <see cref="AddConnection"/> returned.</param>
    /// <returns><see langword="false"/> if there is no such connection.</returns>
    public bool RemoveConnection(int id)
    {
        if (!_slotsById.Remove(id, out int slot))
        {
            return false;
        }

        _repair.Remove(slot);
        _timetable.Free(slot);
        return true;
    }

    /// <summary>
    /// Delays a connection, or brings it forward. It keeps its id. This costs an insertion and a removal.
    /// </summary>
    /// <param name="id">What <see cref="AddConnection"/> returned.</param>
    /// <param name="departure">When it now leaves.</param>
    /// <param name="arrival">When it now arrives, which may be the same time.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no such connection, a time is negative, NaN or infinite, or the arrival is before the departure.
    /// </exception>
    public void RescheduleConnection(int id, TTime departure, TTime arrival)
    {
        if (!_slotsById.TryGetValue(id, out int oldSlot))
        {
            throw Arguments.UnknownKey("connection", id, nameof(id));
        }

        ThrowIfBadTimes(departure, arrival);

        // The new times come first, so that the stops beyond are not cut off in between.
        int slot = _timetable.Store(_timetable[oldSlot] with { Departure = departure, Arrival = arrival });
        _slotsById[id] = slot;
        _repair.Add(slot);
        _repair.Remove(oldSlot);
        _timetable.Free(oldSlot);
    }

    /// <summary>Reads a connection back, such as a leg of an itinerary.</summary>
    /// <param name="id">What <see cref="AddConnection"/> returned.</param>
    /// <param name="connection">Its stops and present times, or the default if there is no such connection.</param>
    /// <returns><see langword="false"/> if there is no such connection.</returns>
    public bool TryGetConnection(int id, out (int From, int To, TTime Departure, TTime Arrival) connection)
    {
        bool exists = _slotsById.TryGetValue(id, out int slot);
        Connection<TTime> stored = exists ? _timetable[slot] : default;
        connection = (stored.From, stored.To, stored.Departure, stored.Arrival);
        return exists;
    }

    /// <summary>Gets the earliest time at which a stop can be reached. For the source that is the start.</summary>
    /// <param name="stop">The stop.</param>
    /// <param name="arrival">The time, or the default if there is none.</param>
    /// <returns><see langword="false"/> if the stop cannot be reached.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The stop is unknown.</exception>
    public bool TryGetArrival(int stop, out TTime arrival)
    {
        Arguments.ThrowIfUnknownVertex(stop, StopCount);
        TTime? earliest = _timetable.Find(stop)?.Arrival;
        arrival = earliest ?? default;
        return earliest is not null;
    }

    /// <summary>
    /// Gets the connections that reach a stop earliest. Others may do so with fewer changes, or leave later.
    /// </summary>
    /// <param name="stop">The stop.</param>
    /// <param name="ids">
    /// The connections in the order of travel; none for the source, or if the stop cannot be reached.
    /// </param>
    /// <inheritdoc cref="TryGetArrival"/>
    public bool TryGetItinerary(int stop, out ImmutableArray<int> ids)
    {
        bool isReached = TryGetArrival(stop, out _);
        var legs = new Stack<int>();
        Stop<TTime>? here = _timetable.Find(stop);
        while (here is not null && here.Parent != Stop<TTime>.NoParent)
        {
            legs.Push(_timetable[here.Parent].Id);
            here = _timetable.Find(_timetable[here.Parent].From);
        }

        ids = [.. legs];
        return isReached;
    }

    private static void ThrowIfBadTimes(TTime departure, TTime arrival)
    {
        ThrowIfBadTime(departure);
        ThrowIfBadTime(arrival);
        if (arrival.CompareTo(departure) < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(arrival),
                arrival,
                Invariant($"A connection that leaves at {departure} cannot arrive at {arrival}."));
        }
    }

    // NaN compares as less than every number.
    private static void ThrowIfBadTime(TTime time, [CallerArgumentExpression(nameof(time))] string? name = null)
    {
        bool isInfinite = time is double.PositiveInfinity or float.PositiveInfinity
            || (time is Half half && Half.IsInfinity(half));
        if (time.CompareTo(default) < 0 || isInfinite)
        {
            throw new ArgumentOutOfRangeException(
                name, time, Invariant($"A time must be finite and not negative, not {time}."));
        }
    }
}
