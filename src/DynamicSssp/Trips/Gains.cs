using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Trips;

/// <summary>Finds the trips that may gain from arcs that have fallen or come, however far from their routes.</summary>
/// <remarks>
/// Only a trip with an end below a fallen arc of the hierarchy can gain. Of those, it keeps the ones for which the way
/// through a fallen arc is short enough, which takes one field to that arc and one from it.
/// </remarks>
/// <param name="trips">All trips.</param>
/// <param name="tolerance">How much a trip must gain.</param>
internal sealed class Gains<TWeight>(IReadOnlyCollection<Trip<TWeight>> trips, Tolerance<TWeight> tolerance)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Fields for more fallen arcs would cost more than asking for each trip's distance.</summary>
    private const int MostFields = 12;

    /// <summary>With more, nearly all trips are below one of them.</summary>
    private const int MostFalls = 1024;

    /// <summary>A look at a trip costs at least as much as ranges for so many nodes.</summary>
    private const int NodesPerLook = 16;

    // Since the last pass: a state at each fallen arc, and the router's falls. Null for too many.
    private HashSet<int>? _vias = [];
    private HashSet<Fall>? _falls = [];

    // The trips by the places of their ends in the hierarchy. They mean nothing while there are no ranges.
    private readonly BlockIndex<TWeight> _byStart = new();
    private readonly BlockIndex<TWeight> _byEnd = new();
    private SubtreeRanges? _ranges;
    private readonly List<Trip<TWeight>> _unlisted = [];
    private long _visit;
    private (long Starts, long Ends) _neededEntries;

    // What looking at all trips has cost since the ranges were lost. New ranges wait until that would have paid them.
    private long _lookCost;

    // Scratch space.
    private readonly List<int> _states = [];

    /// <summary>The trips that all passes have looked at: a measure of their work.</summary>
    public long CandidateCount { get; private set; }

    /// <summary>Gives a trip the states where it can start and end. One that goes has none.</summary>
    public void SetEnds(Trip<TWeight> trip, int[] starts, int[] ends)
    {
        _neededEntries.Starts += starts.Length - trip.Starts.Length;
        _neededEntries.Ends += ends.Length - trip.Ends.Length;
        (trip.Starts, trip.Ends) = (starts, ends);
        if (_ranges is not null)
        {
            _unlisted.Add(trip);
        }

        if (_unlisted.Count > 2L * trips.Count
            || _byStart.IsWasteful(_neededEntries.Starts)
            || _byEnd.IsWasteful(_neededEntries.Ends))
        {
            ListAllAgain();
        }
    }

    /// <summary>Follows a renumbering, which makes every trip stale.</summary>
    public void Reset()
    {
        (_vias, _falls, _ranges, _neededEntries) = ([], [], null, default);
        ListAllAgain();
    }

    /// <summary>Takes note of the falls of one repair.</summary>
    public void Record(RouteIndex<TWeight> router)
    {
        IArcSource<TWeight> arcs = router.Arcs;
        _vias = arcs.HasUnlistedEdits ? null : _vias;
        foreach (GraphEdit<TWeight> edit in _vias is null ? [] : arcs.Edits)
        {
            // A path along an arc passes both its ends, so one state serves both ways of an edge.
            if (arcs.TryGetWeight(edit.Source, edit.Target, out TWeight weight)
                && (edit.IsInsertion || weight < edit.Weight)
                && !_vias!.Contains(edit.Source)
                && _vias.Add(edit.Target)
                && _vias.Count > MostFields)
            {
                _vias = null;
                break;
            }
        }

        _falls?.UnionWith(router.Falls ?? []);
        _falls = router.Falls is null || _falls?.Count > MostFalls ? null : _falls;
    }

    /// <summary>Reports each trip that may have gained since the last call.</summary>
    public void Flush(RouteIndex<TWeight> router, Action<Trip<TWeight>> onGain)
    {
        if (_vias is not { Count: 0 })
        {
            List<Trip<TWeight>> candidates = ListCandidates(router.Live.Hierarchy);
            CandidateCount += candidates.Count;
            if (_vias is null || candidates.Count <= 2 * _vias.Count)
            {
                candidates.ForEach(onGain);
            }
            else
            {
                foreach (int via in _vias)
                {
                    FindGains(router.Finder, via, candidates, onGain);
                }
            }
        }

        (_vias ??= []).Clear();
        (_falls ??= []).Clear();
    }

    private void FindGains(
        IRouteFinder<TWeight> finder, int via, List<Trip<TWeight>> candidates, Action<Trip<TWeight>> onGain)
    {
        using IDistanceField<TWeight> toVia = finder.OpenField(via, isToRoot: true);
        using IDistanceField<TWeight> fromVia = finder.OpenField(via, isToRoot: false);

        // The parts of edges at a trip's ends are left out, which errs towards yes.
        TWeight[] before = NearestOf(toVia, candidates, static trip => trip.Starts);
        List<Trip<TWeight>> nearEnough = [];
        for (int i = 0; i < candidates.Count; i++)
        {
            if (CouldGain(candidates[i], before[i]))
            {
                before[nearEnough.Count] = before[i];
                nearEnough.Add(candidates[i]);
            }
        }

        TWeight[] after = NearestOf(fromVia, nearEnough, static trip => trip.Ends);
        for (int i = 0; i < nearEnough.Count; i++)
        {
            if (Distances<TWeight>.IsReachable(after[i])
                && CouldGain(nearEnough[i], Distances<TWeight>.Extend(before[i], after[i])))
            {
                onGain(nearEnough[i]);
            }
        }
    }

    /// <summary>For each trip, the least distance of the states at one of its ends.</summary>
    private TWeight[] NearestOf(
        IDistanceField<TWeight> field, List<Trip<TWeight>> some, Func<Trip<TWeight>, int[]> statesOf)
    {
        int[] ends = new int[some.Count];
        for (int i = 0; i < some.Count; i++)
        {
            _states.AddRange(statesOf(some[i]).AsSpan());
            ends[i] = _states.Count;
        }

        var distances = new TWeight[_states.Count];
        field.FindDistances(CollectionsMarshal.AsSpan(_states), distances);
        Arrays.ClearAndTrim(_states);
        var nearest = new TWeight[some.Count];
        for (int i = 0, next = 0; i < nearest.Length; i++)
        {
            for (nearest[i] = Distances<TWeight>.Unreachable; next < ends[i]; next++)
            {
                nearest[i] = Distances<TWeight>.Min(distances[next], nearest[i]);
            }
        }

        return nearest;
    }

    private bool CouldGain(Trip<TWeight> trip, TWeight distance) =>
        tolerance.IsExceeded(trip.Distance, distance, edgeCount: 0);

    private bool IsCandidate(Trip<TWeight> trip) =>
        !trip.IsRemoved && trip.Staleness != Staleness.Choice && tolerance.CanBeExceededBy(trip.Distance);

    private List<Trip<TWeight>> ListCandidates(Hierarchy? hierarchy)
    {
        if (hierarchy is null || _falls is null)
        {
            return [.. trips.Where(IsCandidate)];
        }

        // If the tree has changed, the nodes may be of the old one.
        if (_ranges?.AreOf(hierarchy) != true)
        {
            _lookCost = (_ranges is null ? _lookCost : 0) + ((long)NodesPerLook * trips.Count);
            _ranges = _lookCost < hierarchy.NodeCount ? null : new SubtreeRanges(hierarchy);
            ListAllAgain();
            return [.. trips.Where(IsCandidate)];
        }

        IndexUnlisted(_ranges);
        List<Trip<TWeight>> candidates = [];
        _visit++;
        foreach (IGrouping<bool, Fall> falls in _falls.GroupBy(fall => fall.IsUpward))
        {
            int next = 0;
            foreach ((int first, int last) in falls.Select(fall => _ranges[fall.Node]).Order())
            {
                next = Math.Max(next, BlockIndex<TWeight>.BlockOf(first));
                for (; next <= BlockIndex<TWeight>.BlockOf(last); next++)
                {
                    AddUnvisited((falls.Key ? _byStart : _byEnd)[next], candidates);
                }
            }
        }

        return candidates;
    }

    private void AddUnvisited(ReadOnlySpan<Trip<TWeight>> listed, List<Trip<TWeight>> candidates)
    {
        foreach (Trip<TWeight> trip in listed)
        {
            if (trip.Visit != _visit && IsCandidate(trip))
            {
                trip.Visit = _visit;
                candidates.Add(trip);
            }
        }
    }

    private void IndexUnlisted(SubtreeRanges ranges)
    {
        foreach (Trip<TWeight> trip in _unlisted)
        {
            Array.ForEach(trip.Starts, state => _byStart.Add(BlockIndex<TWeight>.BlockOf(ranges.PlaceOf(state)), trip));
            Array.ForEach(trip.Ends, state => _byEnd.Add(BlockIndex<TWeight>.BlockOf(ranges.PlaceOf(state)), trip));
        }

        Arrays.ClearAndTrim(_unlisted);
    }

    private void ListAllAgain()
    {
        _byStart.Clear();
        _byEnd.Clear();
        Arrays.ClearAndTrim(_unlisted);
        _unlisted.AddRange(_ranges is null ? [] : trips);
    }
}
