using DynamicSssp.Formats;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>
/// The router on generated cities of two sizes, and on social graphs, which have no small separators.
/// </summary>
internal static class RouterGraphComparison
{
    private const int Rounds = 5;
    private const int Closures = 1000;
    private static readonly string[] Graphs = ["city", "large city", "wiki-Vote", "mathoverflow"];

    public static void Run(Inputs inputs, string? name)
    {
        if (name is not null)
        {
            Survey(name, Load(inputs, name));
            return;
        }

        Console.WriteLine(
            "| graph | vertices | hierarchy | building | memory | Dijkstra | a distance | a path | an update |");
        Console.WriteLine("|---|--:|---|--:|--:|--:|--:|--:|--:|");
        Array.ForEach(Graphs, graph => Console.Write(inputs.RunApart("router-graphs", graph)));
    }

    private static Graph<long> Load(Inputs inputs, string name) => name switch
    {
        "city" => Workloads.City<long>(side: 500, closureCount: 0, seed: 1).Graph,
        "large city" => Workloads.City<long>(side: 1582, closureCount: 0, seed: 1).Graph,
        _ => GraphFile.Read(name == "wiki-Vote" ? inputs.WikiVote : inputs.MathOverflow, new() { IgnoreWeights = true })
            .ToGraph<long>(),
    };

    private static void Survey(string name, Graph<long> graph)
    {
        DynamicRouter<long> router = null!;
        long without = Measure.BytesInUse();
        double build = Measure.Microseconds(() => router = new(graph));
        long bytes = Measure.BytesInUse() - without;

        // In a directed graph many random pairs have no path, and a search soon finds that out. They would flatter it.
        int[] ends = RouterTimes.RandomVertices(graph.VertexCount, 100_000, seed: 1);
        int hub = graph.Edges.CountBy(edge => edge.Source).MaxBy(count => count.Value).Key;
        ends = [.. ends.Where(end => router.TryGetDistance(hub, end, out _) && router.TryGetDistance(end, hub, out _))
            .Take(5001)];

        var baseline = new RecomputingDijkstra<long>(graph, ends[0]);
        Edge<long> anyEdge = graph.Edges.First(edge => edge.Source != edge.Target);
        Edge<long>[] closed =
            [.. RouterTimes.RandomVertices(graph.Edges.Length, Closures, seed: 2).Select(index => graph.Edges[index])];
        GraphUpdate<long>[] updates =
        [
            .. closed.Select(edge => GraphUpdate.RemoveEdge<long>(edge.Source, edge.Target)),
            .. closed.Select(edge => GraphUpdate.AddEdge(edge.Source, edge.Target, edge.Weight)),
        ];
        double[] Round(int round) =>
        [
            Measure.Microseconds(() => baseline.Recompute(anyEdge)),
            router.TimeDistances(ends),
            router.TimePaths(ends),
            router.TimeUpdates(updates),
        ];
        double[] times =
            Enumerable.Range(0, router.HasHierarchy ? Rounds : 20 * Rounds).Select(Round).Aggregate(Measure.Least);
        router.Verify(ends);
        Console.WriteLine(
            $"| {name} | {graph.VertexCount:N0} | {(router.HasHierarchy ? "yes" : "no")} | {build / 1e6:F1} s | {bytes / 1e6:N0} MB "
            + $"| {times[0]:N0} µs | {times[1]:N1} µs | {times[2]:N1} µs | {times[3]:N1} µs |");
    }
}
