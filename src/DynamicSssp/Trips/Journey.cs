using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Trips;

/// <summary>The two ends of a trip by numbers, as the network is now. It prices routes between them.</summary>
/// <param name="Arcs">The graph.</param>
/// <param name="From">The place where it starts, if not at a vertex.</param>
/// <param name="To">The place where it ends, if not at a vertex.</param>
/// <param name="Exits">The states where a path for it can start.</param>
/// <param name="Entries">The states where that can end.</param>
internal readonly record struct Journey<TWeight>(
    ArcSource<TWeight> Arcs, Place? From, Place? To, List<Access<TWeight>> Exits, List<Access<TWeight>> Entries)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int Lookahead = 12;

    public BestWay<TWeight> FindBest(IRouteFinder<TWeight> finder) =>
        Places<TWeight>.FindBest(Exits, Entries, DirectCost(), finder);

    /// <summary>The indices of the directed edges of a way, given the path of states between its ends.</summary>
    public int[] EdgesOf(Access<TWeight> exit, ReadOnlySpan<int> path, Access<TWeight> entry)
    {
        path = Arcs.IsEnd(path[^1]) ? path[..^1] : path;
        int first = From is null ? 0 : 1;
        int[] edges = new int[first + path.Length - 1 + (To is null ? 0 : 1)];
        Span<int> between = edges.AsSpan(first, path.Length - 1);
        Arcs.ListSteps(path, between, weights: []);
        for (int i = 0; i < between.Length; i++)
        {
            between[i] = Arcs.Multigraph.Bundles.Leaving(between[i], tail: Arcs.VertexOf(path[i])).Index;
        }

        if (From is { } from)
        {
            edges[0] = new DirectedEdge(from.Edge, exit.IsBackward).Index;
        }

        if (To is { } to)
        {
            edges[^1] = new DirectedEdge(to.Edge, entry.IsBackward).Index;
        }

        return edges;
    }

    /// <summary>The one directed edge of a way that stays on it.</summary>
    public int[] DirectEdge()
    {
        (Place from, Place to) = (From!.Value, To!.Value);
        bool isForward = to.Fraction >= from.Fraction
            && to.MayGoForward
            && new Places<TWeight>(Arcs).CostOf(from, isBackward: false, share: 0) is not null;
        return [new DirectedEdge(from.Edge, !isForward).Index];
    }

    /// <summary>What some edges cost today; unreachable if they cannot be travelled.</summary>
    /// <param name="edges">The indices of the directed edges, which join up.</param>
    /// <param name="soFar">If given, it gets the cost on arriving at each vertex.</param>
    public TWeight Price(ReadOnlySpan<int> edges, List<TWeight>? soFar = null)
    {
        if (From is not null && To is not null && edges.Length == 1)
        {
            return DirectCost();
        }

        Access<TWeight>? start = Exits.Count > 0 && Entries.Count > 0 ? Exits[0] : null;
        if (From is not null)
        {
            bool isBackward = DirectedEdge.At(edges[0]).IsBackward;
            start = Exits.FindIndex(exit => exit.IsBackward == isBackward) is var found and >= 0 ? Exits[found] : null;
            edges = edges[1..];
        }

        if (start is not var (state, cost, _)
            || !TryFollow(To is null ? edges : edges[..^1], ref state, ref cost, soFar))
        {
            return Distances<TWeight>.Unreachable;
        }

        return To is null ? cost : Finish(state, cost, DirectedEdge.At(edges[^1]).IsBackward);
    }

    private TWeight DirectCost() => From is { } from && To is { } to
        ? new Places<TWeight>(Arcs).DirectCost(from, to)
        : Distances<TWeight>.Unreachable;

    private bool TryFollow(ReadOnlySpan<int> edges, ref int state, ref TWeight cost, List<TWeight>? soFar)
    {
        soFar?.Add(cost);
        Bundles<TWeight> bundles = Arcs.Multigraph.Bundles;
        for (int i = 0; i < edges.Length; i++)
        {
            bundles.Prefetch(DirectedEdge.At(edges[Math.Min(i + Lookahead, edges.Length - 1)]).Edge);
            if (Arcs.MoveAlong(state, DirectedEdge.At(edges[i])) is not { } move)
            {
                return false;
            }

            (state, cost) = (move.Head, Distances<TWeight>.Extend(cost, move.Weight));
            soFar?.Add(cost);
        }

        return true;
    }

    private TWeight Finish(int state, TWeight cost, bool isBackward) =>
        Entries.FindIndex(entry => entry.State == state && entry.IsBackward == isBackward) is var found and >= 0
            ? Distances<TWeight>.Extend(cost, Entries[found].Cost)
            : Distances<TWeight>.Unreachable;
}
