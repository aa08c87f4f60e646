using System.Collections.Immutable;

namespace DynamicSssp.Validation;

/// <summary>
/// Applies updates to an <see cref="EarliestArrivals{TTime}"/>, and checks it against a plain connection scan.
/// </summary>
/// <typeparam name="TTime">The type of the times.</typeparam>
/// <remarks>
/// Make every update through the checker. One that the structure refuses changes nothing. A check sorts and scans all
/// connections. For one thread at a time.
/// </remarks>
public sealed class EarliestArrivalChecker<TTime>
    where TTime : struct, IComparable<TTime>
{
    private readonly EarliestArrivals<TTime> _structure;
    private readonly int _source;
    private readonly TTime _start;
    private readonly Dictionary<int, (int From, int To, TTime Departure, TTime Arrival)> _connections = [];

    /// <summary>Creates a checker for a structure that has no connections yet.</summary>
    /// <param name="structure">The structure to check.</param>
    /// <param name="source">The stop where its journeys should start.</param>
    /// <param name="start">The time at which its journeys should start.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is unknown, or the structure has connections.
    /// </exception>
    public EarliestArrivalChecker(EarliestArrivals<TTime> structure, int source, TTime start)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentOutOfRangeException.ThrowIfNotEqual(structure.ConnectionCount, 0);
        ArgumentOutOfRangeException.ThrowIfNegative(source);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(source, structure.StopCount);
        _structure = structure;
        _source = source;
        _start = start;
    }

    /// <inheritdoc cref="EarliestArrivals{TTime}.AddConnection"/>
    public int AddConnection(int from, int to, TTime departure, TTime arrival)
    {
        int id = _structure.AddConnection(from, to, departure, arrival);
        _connections.Add(id, (from, to, departure, arrival));
        return id;
    }

    /// <inheritdoc cref="EarliestArrivals{TTime}.RemoveConnection"/>
    public bool RemoveConnection(int id)
    {
        _connections.Remove(id);
        return _structure.RemoveConnection(id);
    }

    /// <summary>Checks every arrival, and that each itinerary can be travelled and ends then.</summary>
    /// <returns>The first mismatch, or <see langword="null"/> if all is right.</returns>
    public Mismatch? Check()
    {
        TTime?[] truth = Scan();
        return Mismatch.First(truth.Length, stop =>
        {
            TTime? answer = _structure.TryGetArrival(stop, out TTime arrival) ? arrival : null;
            bool hasItinerary = _structure.TryGetItinerary(stop, out ImmutableArray<int> ids);
            if (Nullable.Compare(answer, truth[stop]) != 0)
            {
                return Mismatch.OfValues(stop, answer, truth[stop]);
            }

            if (hasItinerary != answer.HasValue || (hasItinerary && !Reaches(ids, stop, arrival)))
            {
                return new Mismatch(
                    stop,
                    $"the connections {string.Join(' ', ids)} are no itinerary that arrives at {answer}");
            }

            return null;
        });
    }

    /// <summary>
    /// Scans the connections by departure until no arrival improves. One pass is not enough, as connections that take
    /// no time may come in any order.
    /// </summary>
    private TTime?[] Scan()
    {
        var truth = new TTime?[_structure.StopCount];
        truth[_source] = _start;
        var connections = _connections.Values.OrderBy(connection => connection.Departure).ToArray();
        bool hasImproved = true;
        while (hasImproved)
        {
            hasImproved = false;
            foreach ((int from, int to, TTime departure, TTime arrival) in connections)
            {
                if (truth[from]?.CompareTo(departure) <= 0 && !(truth[to]?.CompareTo(arrival) <= 0))
                {
                    truth[to] = arrival;
                    hasImproved = true;
                }
            }
        }

        return truth;
    }

    private bool Reaches(ImmutableArray<int> ids, int stop, TTime arrival)
    {
        int here = _source;
        TTime now = _start;
        foreach (int id in ids)
        {
            if (!_connections.TryGetValue(id, out var leg) || leg.From != here || leg.Departure.CompareTo(now) < 0)
            {
                return false;
            }

            here = leg.To;
            now = leg.Arrival;
        }

        return here == stop && now.CompareTo(arrival) == 0;
    }
}
