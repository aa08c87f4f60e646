using DynamicSssp.Storage;

namespace DynamicSssp.Variants;

internal readonly record struct Connection<TTime>(int Id, int From, int To, TTime Departure, TTime Arrival)
    where TTime : struct, IComparable<TTime>
{
    public bool IsInstant => Departure.CompareTo(Arrival) == 0;
}

/// <summary>A stop with its connections in order of time. It stands for the stop's chain in Lemma 5.2.</summary>
internal sealed class Stop<TTime>
    where TTime : struct, IComparable<TTime>
{
    public const int NoParent = -1;

    private TimeHeap<TTime> _caught = new(isLatestFirst: false);
    private TimeHeap<TTime> _missed = new(isLatestFirst: true);
    private TimeHeap<TTime> _coming = new(isLatestFirst: false);

    /// <summary>The earliest arrival; null if there is none. While the stop is loose, a time before which there is none.</summary>
    public TTime? Arrival { get; set; }

    /// <summary>The slot of the itinerary's last connection. The source has none, nor a stop that is loose or not reached.</summary>
    public int Parent { get; set; } = NoParent;

    /// <summary>Whether it has lost its itinerary during the present update, and has not been given a new one.</summary>
    public bool IsLoose { get; set; }

    /// <summary>The departures that are not before <see cref="Arrival"/>.</summary>
    public ref TimeHeap<TTime> Caught => ref _caught;

    /// <summary>The other departures.</summary>
    public ref TimeHeap<TTime> Missed => ref _missed;

    /// <summary>The connections to this stop that are caught where they leave, by arrival.</summary>
    public ref TimeHeap<TTime> Coming => ref _coming;

    public bool IsReachedBy(TTime time) => Arrival?.CompareTo(time) <= 0;
}

/// <summary>Holds the stops, and the connections in slots that are used again. A connection is filed as caught or as missed.</summary>
internal sealed class Timetable<TTime>(int stopCount)
    where TTime : struct, IComparable<TTime>
{
    // A stop is made when it is first named, so that those without connections cost next to nothing.
    private readonly Stop<TTime>?[] _stops = new Stop<TTime>?[stopCount];
    private readonly Stack<int> _freeSlots = [];
    private Connection<TTime>[] _connections = [];
    private int _slotCount;

    // Where each connection stands in the heaps of its two stops.
    private int[] _placesAtFrom = [];
    private int[] _placesAtTo = [];

    public int StopCount => _stops.Length;

    public ref readonly Connection<TTime> this[int slot] => ref _connections[slot];

    public Stop<TTime>? Find(int stop) => _stops[stop];

    public Stop<TTime> Open(int stop) => _stops[stop] ??= new();

    public Stop<TTime> From(int slot) => Open(_connections[slot].From);

    public Stop<TTime> To(int slot) => Open(_connections[slot].To);

    /// <summary>Gives a connection a slot, but does not file it.</summary>
    public int Store(Connection<TTime> connection)
    {
        Arrays.Reserve(ref _connections, _slotCount + 1L);
        Arrays.Reserve(ref _placesAtFrom, _slotCount + 1L);
        Arrays.Reserve(ref _placesAtTo, _slotCount + 1L);
        int slot = _freeSlots.Count > 0 ? _freeSlots.Pop() : _slotCount++;
        _connections[slot] = connection;
        return slot;
    }

    public void Free(int slot) => _freeSlots.Push(slot);

    public void File(int slot, bool isCaught)
    {
        (isCaught ? ref From(slot).Caught : ref From(slot).Missed).Add(this[slot].Departure, slot, _placesAtFrom);
        if (isCaught)
        {
            To(slot).Coming.Add(this[slot].Arrival, slot, _placesAtTo);
        }
    }

    public void Unfile(int slot, bool wasCaught)
    {
        (wasCaught ? ref From(slot).Caught : ref From(slot).Missed).Remove(slot, _placesAtFrom);
        if (wasCaught)
        {
            To(slot).Coming.Remove(slot, _placesAtTo);
        }
    }
}
