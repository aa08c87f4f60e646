using DynamicSssp.Collections;

namespace DynamicSssp.Timetables;

internal readonly record struct Connection<TTime>(int Id, int From, int To, TTime Departure, TTime Arrival)
    where TTime : struct, IComparable<TTime>
{
    public bool IsInstant => Departure.CompareTo(Arrival) == 0;
}

/// <summary>A stop with its connections in order of time. It stands for the stop's chain in Lemma 5.2.</summary>
internal sealed class Stop<TTime>(int index)
    where TTime : struct, IComparable<TTime>
{
    public const int NoParent = -1;

    private TimeHeap<TTime> _caught = new(isLatestFirst: false);
    private TimeHeap<TTime> _missed = new(isLatestFirst: true);
    private TimeHeap<TTime> _incoming = new(isLatestFirst: false);

    /// <summary>How many stops were named before this one.</summary>
    public int Index => index;

    /// <summary>The earliest arrival; null if there is none. For an orphan it is only a lower bound.</summary>
    public TTime? Arrival { get; set; }

    /// <summary>
    /// The slot of the itinerary's last connection. The source, orphans and unreachable stops have none.
    /// </summary>
    public int Parent { get; set; } = NoParent;

    /// <summary>The position in <see cref="Incoming"/> where it last found a parent.</summary>
    public int Cursor { get; set; }

    /// <summary>The departures that are not before <see cref="Arrival"/>.</summary>
    public ref TimeHeap<TTime> Caught => ref _caught;

    /// <summary>The other departures.</summary>
    public ref TimeHeap<TTime> Missed => ref _missed;

    /// <summary>The connections to this stop that are caught where they leave, by arrival.</summary>
    public ref TimeHeap<TTime> Incoming => ref _incoming;

    public bool IsReachedBy(TTime time) => Arrival?.CompareTo(time) <= 0;
}

/// <summary>
/// Holds the stops and the connections. Each connection has a slot, which is reused once it is removed.
/// </summary>
internal sealed class Timetable<TTime>(int stopCount)
    where TTime : struct, IComparable<TTime>
{
    // A stop is made when it is first named, so that those without connections cost next to nothing.
    private Stop<TTime>?[] _stops = new Stop<TTime>?[stopCount];
    private readonly List<Stop<TTime>> _named = [];
    private readonly Stack<int> _freeSlots = [];
    private Connection<TTime>[] _connections = [];
    private int _slotCount;

    // Where each connection stands in the heaps of its two stops.
    private int[] _positionsAtFrom = [];
    private int[] _positionsAtTo = [];

    public int StopCount { get; private set; } = stopCount;

    public int NamedCount => _named.Count;

    public ref readonly Connection<TTime> this[int slot] => ref _connections[slot];

    public Stop<TTime>? Find(int stop) => _stops[stop];

    /// <summary>The stop with this <see cref="Stop{TTime}.Index"/>.</summary>
    public Stop<TTime> StopAt(int index) => _named[index];

    public Stop<TTime> GetOrCreate(int stop) => _stops[stop] ??= Create();

    public int AddStop()
    {
        Arrays.Reserve(ref _stops, StopCount + 1L);
        return StopCount++;
    }

    public Stop<TTime> From(int slot) => GetOrCreate(_connections[slot].From);

    public Stop<TTime> To(int slot) => GetOrCreate(_connections[slot].To);

    /// <summary>Gives a connection a slot, but does not add it to the heaps.</summary>
    public int Store(Connection<TTime> connection)
    {
        Arrays.Reserve(ref _connections, _slotCount + 1L);
        Arrays.Reserve(ref _positionsAtFrom, _slotCount + 1L);
        Arrays.Reserve(ref _positionsAtTo, _slotCount + 1L);
        int slot = _freeSlots.Count > 0 ? _freeSlots.Pop() : _slotCount++;
        _connections[slot] = connection;
        return slot;
    }

    public void Free(int slot) => _freeSlots.Push(slot);

    public void AddToHeaps(int slot, bool isCaught)
    {
        if (isCaught)
        {
            From(slot).Caught.Add(this[slot].Departure, slot, _positionsAtFrom);
            To(slot).Incoming.Add(this[slot].Arrival, slot, _positionsAtTo);
        }
        else
        {
            From(slot).Missed.Add(this[slot].Departure, slot, _positionsAtFrom);
        }
    }

    public void RemoveFromHeaps(int slot, bool wasCaught)
    {
        if (wasCaught)
        {
            From(slot).Caught.Remove(slot, _positionsAtFrom);
            To(slot).Incoming.Remove(slot, _positionsAtTo);
        }
        else
        {
            From(slot).Missed.Remove(slot, _positionsAtFrom);
        }
    }

    private Stop<TTime> Create()
    {
        _named.Add(new Stop<TTime>(_named.Count));
        return _named[^1];
    }
}
