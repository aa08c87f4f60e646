using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Queries;

/// <summary>Brute force: it tries every way on, and knows the rules only through the checker.</summary>
internal sealed class AllRoutes<TWeight>(Network<int, string, TWeight> network, Vehicle<TWeight> vehicle)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ProfileChecker<int, string, TWeight> _checker = vehicle.CreateChecker(network);

    /// <summary>The edges that leave a vertex, each with its ends in the direction of travel.</summary>
    public IEnumerable<NetworkEdge<int, string, TWeight>> Leaving(int vertex) =>
        from edge in network.GetEdgesOf(vertex)
        where edge.Source == vertex || edge.IsTwoWay
        select edge.Source == vertex ? edge : edge with { Source = edge.Target, Target = edge.Source };

    /// <summary>
    /// The allowed walks from a vertex that have no vertex twice; with turns, no edge twice in one direction.
    /// Null if there are too many.
    /// </summary>
    public List<ImmutableList<NetworkEdge<int, string, TWeight>>>? From(int source, int maxCount = 1500)
    {
        List<ImmutableList<NetworkEdge<int, string, TWeight>>> walks = network.GetVertex(source).IsOpen ? [[]] : [];
        for (int next = 0; next < walks.Count && walks.Count <= maxCount; next++)
        {
            ImmutableList<NetworkEdge<int, string, TWeight>> walk = walks[next];
            walks.AddRange(
                from edge in Leaving(EndOf(source, walk))
                where vehicle.HasTurns
                    ? !walk.Contains(edge)
                    : edge.Target != source && walk.All(earlier => earlier.Target != edge.Target)
                where CostOf(source, walk.Add(edge)) is not null
                select walk.Add(edge));
        }

        return walks.Count <= maxCount ? walks : null;
    }

    public static int EndOf(int source, ImmutableList<NetworkEdge<int, string, TWeight>> walk) =>
        walk.IsEmpty ? source : walk[^1].Target;

    public TWeight? CostOf(int source, IEnumerable<NetworkEdge<int, string, TWeight>> walk) =>
        _checker.CostOf(source, walk.Select(edge => edge.Key));

    /// <summary>What a walk costs with extra costs; null if one avoids an edge.</summary>
    public TWeight? CostOf(
        IEnumerable<NetworkEdge<int, string, TWeight>> walk,
        Func<NetworkEdge<int, string, TWeight>, TWeight, TWeight?> extra)
    {
        TWeight? cost = TWeight.Zero;
        string? last = null;
        foreach (NetworkEdge<int, string, TWeight> edge in walk)
        {
            cost += last is null ? TWeight.Zero : vehicle.TurnCost?.Invoke(last, edge.Source, edge.Key) ?? TWeight.Zero;
            cost += cost is { } reached ? vehicle.EdgeCost(edge) + extra(edge, reached) : null;
            last = edge.Key;
        }

        return cost;
    }

    /// <summary>The edges of a route between vertices, in the direction of travel.</summary>
    public IEnumerable<NetworkEdge<int, string, TWeight>> EdgesOf(Route<int, string, TWeight> route) =>
        route.Edges.Select((key, i) => Leaving(route.Vertices[i]).Single(edge => edge.Key == key));
}
