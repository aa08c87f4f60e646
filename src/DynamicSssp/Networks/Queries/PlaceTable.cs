using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>The distances between places, from one table between the states at the ends of their edges.</summary>
internal sealed class PlaceTable<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Places<TWeight> _places;
    private readonly IRouteFinder<TWeight> _finder;
    private readonly Place[] _starts;
    private readonly Place[] _ends;

    // In place of its state, each access has a row or a column of the table.
    private readonly Access<TWeight>[][] _exits;
    private readonly Access<TWeight>[][] _entries;

    // Null if some states are too far apart. That need not hold for any two places, so they are then asked one by one.
    private readonly TWeight?[,]? _between;

    public PlaceTable(ArcSource<TWeight> arcs, RouteIndex<TWeight> index, Place[] starts, Place[] ends)
    {
        _places = new(arcs);
        _finder = index.Finder;
        _starts = starts;
        _ends = ends;
        _exits = Number(starts.Select(_places.ExitsFrom), out int[] sources);
        _entries = Number(ends.Select(end => _places.EntriesTo(end)), out int[] targets);
        try
        {
            _between = index.GetDistances(sources, targets);
        }
        catch (OverflowException)
        {
            _between = null;
        }
    }

    /// <summary>The distance from a start to an end. It may be a mark.</summary>
    public TWeight this[int start, int end]
    {
        get
        {
            if (_between is null)
            {
                return _places.FindBest(_starts[start], _ends[end], _finder).Distance;
            }

            TWeight best = _places.DirectCost(_starts[start], _ends[end]);
            foreach (Access<TWeight> exit in _exits[start])
            {
                foreach (Access<TWeight> entry in _entries[end])
                {
                    TWeight between = _between[exit.State, entry.State] ?? Distances<TWeight>.Unreachable;
                    best = Distances<TWeight>.Min(Places<TWeight>.Total(exit, between, entry), best);
                }
            }

            return best;
        }
    }

    private static Access<TWeight>[][] Number(IEnumerable<List<Access<TWeight>>> lists, out int[] states)
    {
        OrderedDictionary<int, int> lines = [];
        Access<TWeight> Renumbered(Access<TWeight> access)
        {
            lines.TryAdd(access.State, lines.Count);
            return access with { State = lines[access.State] };
        }

        Access<TWeight>[][] renumbered = [.. lists.Select(list => list.Select(Renumbered).ToArray())];
        states = [.. lines.Keys];
        return renumbered;
    }
}
