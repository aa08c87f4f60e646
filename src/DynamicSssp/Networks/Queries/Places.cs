using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>The ways between places on edges and the states of a graph.</summary>
internal readonly struct Places<TWeight>(ArcSource<TWeight> arcs)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The states at the ends of the edge that a vehicle can drive on to.</summary>
    public List<Access<TWeight>> ExitsFrom(Place place)
    {
        List<Access<TWeight>> exits = [];
        foreach (bool isBackward in (ReadOnlySpan<bool>)[false, true])
        {
            if (CostOf(place, isBackward, place.ShareAfter(isBackward)) is { } cost)
            {
                exits.Add(new(arcs.StateAfter(DirectionOf(place, isBackward)), cost, isBackward));
            }
        }

        return exits;
    }

    /// <summary>The states from which a vehicle can drive onto the edge.</summary>
    public List<Access<TWeight>> EntriesTo(Place place, bool isUnderWay = true)
    {
        List<Access<TWeight>> entries = [];
        foreach (bool isBackward in (ReadOnlySpan<bool>)[false, true])
        {
            if (CostOf(place, isBackward, place.ShareAfter(!isBackward)) is { } cost)
            {
                foreach ((int state, TWeight turn) in arcs.ApproachesTo(DirectionOf(place, isBackward), isUnderWay))
                {
                    entries.Add(new(state, Distances<TWeight>.Extend(turn, cost), isBackward));
                }
            }
        }

        return entries;
    }

    /// <summary>The cost of staying on one edge from a place to another; unreachable if that is impossible.</summary>
    public TWeight DirectCost(Place from, Place to)
    {
        double ahead = to.Fraction - from.Fraction;
        TWeight? forward = from.Edge == to.Edge && ahead >= 0 && to.MayGoForward ? CostOf(from, false, ahead) : null;
        TWeight? backward = from.Edge == to.Edge && ahead <= 0 && to.MayGoBackward ? CostOf(from, true, -ahead) : null;
        return forward ?? backward ?? Distances<TWeight>.Unreachable;
    }

    /// <summary>The cost of a path with the parts of edges before and after it. It may be a mark.</summary>
    public static TWeight Total(Access<TWeight> exit, TWeight between, Access<TWeight> entry) =>
        Distances<TWeight>.IsReachable(between)
            ? Distances<TWeight>.Extend(Distances<TWeight>.Extend(exit.Cost, between), entry.Cost)
            : between;

    /// <summary>Finds the best way between two places.</summary>
    public BestWay<TWeight> FindBest(Place from, Place to, IRouteFinder<TWeight> finder) =>
        FindBest(ExitsFrom(from), EntriesTo(to), DirectCost(from, to), finder);

    /// <summary>Finds the best way by some exit and some entry, unless it is no better than a direct one.</summary>
    public static BestWay<TWeight> FindBest(
        List<Access<TWeight>> exits, List<Access<TWeight>> entries, TWeight directCost, IRouteFinder<TWeight> finder)
    {
        var best = new BestWay<TWeight>(directCost, Ends: null);
        foreach (Access<TWeight> exit in exits)
        {
            foreach (Access<TWeight> entry in entries)
            {
                TWeight total = Total(exit, finder.FindDistance(exit.State, entry.State), entry);
                if (Distances<TWeight>.IsReachable(total) && Distances<TWeight>.Improves(total, best.Distance))
                {
                    best = new(total, (exit, entry));
                }
            }
        }

        return best;
    }

    /// <summary>What a share of a place's edge costs one way; null if the vehicle cannot go that way there.</summary>
    public TWeight? CostOf(Place place, bool isBackward, double share)
    {
        bool isTwoWay = arcs.Multigraph.Bundles[place.Edge].IsTwoWay;
        bool mayGo = isBackward ? place.MayGoBackward && isTwoWay : place.MayGoForward;
        if (!mayGo || arcs.CostIfOpen(DirectionOf(place, isBackward)) is not { } whole)
        {
            return null;
        }

        TWeight part = Distances<TWeight>.IsInteger
            ? TWeight.CreateSaturating(Math.Floor((share * double.CreateSaturating(whole)) + 0.5))
            : whole * TWeight.CreateSaturating(share);
        return TWeight.Min(share == 1 ? whole : TWeight.Min(part, whole), Distances<TWeight>.TooFar);
    }

    /// <summary>Both ways round a loop are one directed edge.</summary>
    public DirectedEdge DirectionOf(Place place, bool isBackward) =>
        new(place.Edge, isBackward && arcs.Multigraph.Bundles[place.Edge].DirectionCount == 2);
}
