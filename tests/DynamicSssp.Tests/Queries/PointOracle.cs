using System.Collections.Immutable;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Queries;

/// <summary>Plain searches for a vehicle that is under way, over the edges behind it. It rounds nothing.</summary>
internal sealed class PointOracle(Network<int, string, int> network, Vehicle<int> vehicle)
{
    /// <summary>No forbidden sequence of these tests looks further back.</summary>
    private const int Memory = 4;

    private readonly AllRoutes<int> _all = new(network, vehicle);

    public int? Distance(EdgePoint<string> from, EdgePoint<string> to) => WaysThrough(from)
        .SelectMany(_ => WaysThrough(to), (exit, entry) => (Exit: exit, Entry: entry))
        .Min(ends => Min(
            Direct(ends.Exit, ends.Entry),
            ends.Exit.CostAfter + Search([ends.Exit.Edge], (behind, at) => Finish(behind, at, ends.Entry))));

    /// <summary>The distance from a vertex, after some edges, to a point.</summary>
    public int? Distance(ImmutableList<NetworkEdge<int, string, int>> behind, int at, EdgePoint<string> to) =>
        WaysThrough(to).Min(entry => Search(behind, (edges, end) => Finish(edges, end, entry), at));

    /// <summary>The least that it can cost to go on by some edges, the last of them up to a point.</summary>
    public int? CostOf(
        ImmutableList<NetworkEdge<int, string, int>> behind, int at, ImmutableArray<string> edges, EdgePoint<string> to)
    {
        int? cost = Follow(ref behind, at, edges[..^1]);
        int end = edges.Length > 1 && cost is not null ? behind[^1].Target : at;
        return cost + WaysThrough(to).Min(entry => Finish(behind, end, entry));
    }

    /// <summary>The least that a route between two points can cost with these edges and vertices.</summary>
    public int? CostOf(
        EdgePoint<string> from, EdgePoint<string> to, ImmutableArray<string> edges, ImmutableArray<int> vertices) =>
        WaysThrough(from).SelectMany(_ => WaysThrough(to), (exit, entry) => (Exit: exit, Entry: entry)).Min(ends =>
        {
            if (vertices.IsEmpty || ends.Exit.Edge.Target != vertices[0])
            {
                return vertices.IsEmpty ? Direct(ends.Exit, ends.Entry) : null;
            }

            ImmutableList<NetworkEdge<int, string, int>> behind = [ends.Exit.Edge];
            int? between = Follow(ref behind, vertices[0], edges[1..^1]);
            return ends.Exit.CostAfter + between + Finish(behind, vertices[^1], ends.Entry);
        });

    /// <summary>The least cost from the end of some edges on, with what a function adds for stopping.</summary>
    public int? Search(
        ImmutableList<NetworkEdge<int, string, int>> start,
        Func<ImmutableList<NetworkEdge<int, string, int>>, int, int?> finish,
        int? source = null)
    {
        int? best = null;
        HashSet<string> settled = [];
        PriorityQueue<ImmutableList<NetworkEdge<int, string, int>>, int> queue = new([(start, 0)]);
        while (queue.TryDequeue(out var behind, out int distance) && !(distance >= best))
        {
            int at = behind.IsEmpty ? source!.Value : behind[^1].Target;
            int memory = vehicle.Forbidden.Select(sequence => sequence.Length - 1).DefaultIfEmpty(1).Max();
            if (settled.Add($"{at}{string.Concat(behind.TakeLast(Math.Min(memory, Memory)).Select(edge => edge.Key))}"))
            {
                best = Min(best, distance + finish(behind, at));
                foreach (NetworkEdge<int, string, int> edge in _all.Leaving(at))
                {
                    if (TurnInto(behind, edge) + CostOf(edge) is int cost)
                    {
                        queue.Enqueue(behind.Add(edge), distance + cost);
                    }
                }
            }
        }

        return best;
    }

    /// <summary>What it costs to go on by some edges, which are added to those behind.</summary>
    public int? Follow(ref ImmutableList<NetworkEdge<int, string, int>> behind, int at, IEnumerable<string> edges)
    {
        int? cost = 0;
        foreach (string key in edges)
        {
            if (!network.ContainsVertex(at)
                || _all.Leaving(at).Where(edge => edge.Key == key).ToArray() is not [var edge])
            {
                return null;
            }

            cost += TurnInto(behind, edge) + CostOf(edge);
            (behind, at) = (behind.Add(edge), edge.Target);
        }

        return cost;
    }

    private static int? Min(int? one, int? other) => one is null || other < one ? other : one;

    private static int? Direct(Way exit, Way entry) =>
        exit.Edge.Key == entry.Edge.Key && exit.IsBackward == entry.IsBackward && entry.Share >= exit.Share
            ? entry.CostBefore - exit.CostBefore
            : null;

    private int? Finish(ImmutableList<NetworkEdge<int, string, int>> behind, int at, Way entry) =>
        at == entry.Edge.Source ? TurnInto(behind, entry.Edge) + entry.CostBefore : null;

    private int? CostOf(NetworkEdge<int, string, int> edge) =>
        edge.IsOpen && network.GetVertex(edge.Source).IsOpen && network.GetVertex(edge.Target).IsOpen
            ? vehicle.EdgeCost(edge)
            : null;

    private int? TurnInto(ImmutableList<NetworkEdge<int, string, int>> behind, NetworkEdge<int, string, int> edge)
    {
        string[] keys = [.. behind.TakeLast(Memory).Select(earlier => earlier.Key), edge.Key];
        if (vehicle.Forbidden.Any(sequence => keys.TakeLast(sequence.Length).SequenceEqual(sequence)))
        {
            return null;
        }

        return behind.IsEmpty || vehicle.TurnCost is null ? 0 : vehicle.TurnCost(behind[^1].Key, edge.Source, edge.Key);
    }

    private IEnumerable<Way> WaysThrough(EdgePoint<string> point)
    {
        NetworkEdge<int, string, int> edge = network.GetEdge(point.Edge);
        if (point.Heading != Heading.Backward && CostOf(edge) is int forward)
        {
            yield return new(edge, IsBackward: false, point.Fraction, forward);
        }

        edge = edge with { Source = edge.Target, Target = edge.Source };
        if (point.Heading != Heading.Forward && edge.IsTwoWay && CostOf(edge) is int backward)
        {
            yield return new(edge, IsBackward: true, 1 - point.Fraction, backward);
        }
    }

    /// <summary>One way through a point, with the share of the edge that lies before it.</summary>
    private sealed record Way(NetworkEdge<int, string, int> Edge, bool IsBackward, double Share, int Cost)
    {
        public int CostBefore => (int)(Share * Cost);

        public int CostAfter => Cost - CostBefore;
    }
}
