using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>Chooses alternatives to a shortest walk, each by way of one edge, the shortest first.</summary>
/// <remarks>
/// The rules on stretch, sharing and local optimality are those of Abraham, Delling, Goldberg and Werneck.
/// </remarks>
internal sealed class Alternatives<TWeight>(
    ArcSource<TWeight> arcs, RouteIndex<TWeight> index, Step<TWeight>[] shortest, double maxStretch, double maxShared)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Every part of a walk that is shorter than this share of its detour must be a shortest walk.</summary>
    private const double LeastCoreShare = 0.25;

    /// <summary>On a grid, thousands of tied walks could each be built only to be found too similar.</summary>
    private const int MostTriesForEach = 48;

    private readonly double _distance = double.CreateSaturating(shortest[^1].Distance);
    private readonly HashSet<int> _shortestEdges = [.. shortest.Select(step => step.Edge)];
    private readonly HashSet<int> _chosenEdges = [.. shortest.Select(step => step.Edge)];

    // The edges of all walks that were built, each with the state that it leaves.
    private readonly HashSet<(int Tail, int Edge)> _tried = [];

    public List<Step<TWeight>[]> Find(int count)
    {
        using IDistanceField<TWeight> fromStart = index.Finder.OpenField(shortest[0].State, isToRoot: false);
        using IDistanceField<TWeight> toEnd = index.Finder.OpenField(shortest[^1].State, isToRoot: true);
        var edges = new ViaEdges<TWeight>(arcs, fromStart, toEnd);
        double limit = _distance == 0 ? 0 : Math.Min(maxStretch * _distance, double.MaxValue);
        List<Step<TWeight>[]> chosen = [];
        RecordTried(shortest);
        int tryCount = 0;
        foreach (ViaEdge<TWeight> via in edges.Within(limit, shortest, index.Live.Hierarchy))
        {
            if (chosen.Count == count || tryCount == MostTriesForEach)
            {
                break;
            }

            double leastCore = LeastCoreShare * (via.Total - (maxShared * _distance));
            if (_tried.Contains((via.Tail, via.Move.Edge)) || !edges.MayHaveCoreOf(leastCore, via))
            {
                continue;
            }

            tryCount++;
            Step<TWeight>[] walk = Build(via, out int position);
            RecordTried(walk);
            if (IsWithin(limit, walk)
                && CostOn(_chosenEdges, walk) <= maxShared * _distance
                && edges.CoreOf(walk, position, via) >= LeastCoreShare * (via.Total - CostOn(_shortestEdges, walk))
                && !ComesBack(walk, position))
            {
                chosen.Add(walk);
                _chosenEdges.UnionWith(walk.Select(step => step.Edge));
                tryCount = 0;
            }
        }

        return chosen;
    }

    private static bool IsWithin(double limit, Step<TWeight>[] walk) =>
        walk[^1].Distance < Distances<TWeight>.TooFar && double.CreateSaturating(walk[^1].Distance) <= limit;

    /// <summary>What a walk pays for some edges, with the turns into them.</summary>
    private static double CostOn(HashSet<int> edges, Step<TWeight>[] walk)
    {
        double cost = 0;
        for (int i = 1; i < walk.Length; i++)
        {
            cost += edges.Contains(walk[i].Edge) ? double.CreateSaturating(walk[i].Distance - walk[i - 1].Distance) : 0;
        }

        return cost;
    }

    private Step<TWeight>[] Build(ViaEdge<TWeight> via, out int position)
    {
        index.TryGetPath(shortest[0].State, via.Tail, out var before, out _);
        index.TryGetPath(via.Move.Head, shortest[^1].State, out var after, out _);
        Step<TWeight>[] first = Walks.Along(arcs, before.AsSpan());
        TWeight distance = Distances<TWeight>.Extend(first[^1].Distance, via.Move.Weight);
        position = first.Length;
        return [.. first, .. Walks.Along(arcs, after.AsSpan(), via.Move.Edge, distance)];
    }

    private void RecordTried(Step<TWeight>[] walk)
    {
        for (int i = 1; i < walk.Length; i++)
        {
            _tried.Add((walk[i - 1].State, walk[i].Edge));
        }
    }

    /// <summary>Whether the walk passes a vertex both before the edge and after it: a spur, or a loop.</summary>
    private bool ComesBack(Step<TWeight>[] walk, int position)
    {
        HashSet<int> before = [.. walk.Take(position).Select(step => arcs.VertexOf(step.State))];
        return walk.Skip(position).Any(step => before.Contains(arcs.VertexOf(step.State)));
    }
}
