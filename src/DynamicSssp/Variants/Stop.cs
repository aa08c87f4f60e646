namespace DynamicSssp.Variants;

internal sealed record Connection<TTime>(int Id, Stop<TTime> From, Stop<TTime> To, TTime Departure, TTime Arrival)
    where TTime : struct, IComparable<TTime>
{
    public bool IsInstant { get; } = Departure.CompareTo(Arrival) == 0;
}

/// <summary>A stop of a timetable, with its connections in order of time. It stands for the stop's chain in Lemma 5.2.</summary>
internal sealed class Stop<TTime>
    where TTime : struct, IComparable<TTime>
{
    private static readonly Comparer<Connection<TTime>> ByDeparture =
        Comparer<Connection<TTime>>.Create(static (one, other) => one.Departure.CompareTo(other.Departure) is var order and not 0 ? order : one.Id - other.Id);

    // One that takes time goes first, as it cannot depend on this very arrival.
    private static readonly Comparer<Connection<TTime>> ByArrival = Comparer<Connection<TTime>>.Create(static (one, other) =>
        one.Arrival.CompareTo(other.Arrival) is var order and not 0 ? order : one.IsInstant != other.IsInstant ? (one.IsInstant ? 1 : -1) : one.Id - other.Id);

    /// <summary>The earliest arrival; null if there is none. While the stop is loose, a time before which there is none.</summary>
    public TTime? Arrival { get; set; }

    /// <summary>The last connection of the itinerary; null at the source, and at a stop that is loose or not reached.</summary>
    public Connection<TTime>? Parent { get; set; }

    /// <summary>Whether it has lost its itinerary during the present update, and has not been given a new one.</summary>
    public bool IsLoose { get; set; }

    /// <summary>The departures that are not before <see cref="Arrival"/>.</summary>
    public SortedSet<Connection<TTime>> Caught { get; } = new(ByDeparture);

    /// <summary>The other departures.</summary>
    public SortedSet<Connection<TTime>> Missed { get; } = new(ByDeparture);

    /// <summary>The connections to this stop that are caught where they leave.</summary>
    public SortedSet<Connection<TTime>> Coming { get; } = new(ByArrival);

    public bool IsReachedBy(TTime time) => Arrival?.CompareTo(time) <= 0;
}
