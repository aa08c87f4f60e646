using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>The router on New York, on one core, in runs of Dijkstra's algorithm with <c>long</c> weights.</summary>
internal static class RouterComparison
{
    private const int Rounds = 5;
    private const int NewEdgeCount = 200;
    private static readonly string[] Phases = ["closures", "openings", "traffic"];

    public static void Run(Inputs inputs, string? weights)
    {
        if (weights is not null)
        {
            (string Name, string Figure)[] figures = weights == "long" ? Survey<long>(inputs) : Survey<double>(inputs);
            Array.ForEach(figures, row => Console.WriteLine($"{row.Name}\t{row.Figure}"));
            return;
        }

        string[][] Figures(string type) =>
            [.. inputs.RunOnOneCore("router", type).Trim().Split('\n').Select(row => row.Split('\t'))];
        Console.WriteLine("| | `long` | against Dijkstra | `double` | against Dijkstra |\n|---|--:|--:|--:|--:|");
        foreach ((string[] forLong, string[] forDouble) in Figures("long").Zip(Figures("double")))
        {
            Console.WriteLine($"| {forLong[0]} | {forLong[1]} | {forDouble[1]} |");
        }
    }

    private static (string Name, string Figure)[] Survey<TWeight>(Inputs inputs)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        GraphFile file = GraphFile.Read(inputs.NewYork);
        Graph<TWeight> graph = file.ToGraph<TWeight>();
        ImmutableArray<GraphUpdate<TWeight>>[] workloads =
            [.. Phases.Select(phase => inputs.RoadUpdates(file, phase).ToUpdates<TWeight>())];
        Graph<long> forBaseline = file.ToGraph<long>();
        var baseline = new RecomputingDijkstra<long>(forBaseline, source: 0);
        double TimeDijkstra() =>
            Enumerable.Range(0, 5).Min(_ => Measure.Microseconds(() => baseline.Recompute(forBaseline.Edges[0])));

        Dictionary<string, double> least = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach ((string name, double time) in Round(graph, workloads, TimeDijkstra))
            {
                least[name] = Math.Min(time, least.GetValueOrDefault(name, double.MaxValue));
            }
        }

        double dijkstra = least["Dijkstra"];
        string Many(double time) => $"{time:F1} µs | 1/{dijkstra / time:N0}";
        string Few(string name) => $"{least[name] / 1000:N1} ms | {least[name] / dijkstra:0.0#}";
        long bytes = Measure.BytesHeldBy(() => new DynamicRouter<TWeight>(graph));
        return
        [
            ("one run of Dijkstra", Few("Dijkstra")),
            ("a distance", Many(least["distance"])),
            ("a path", Many(least["path"])),
            ("a closure", Many(least["closures"])),
            ("an opening", Many(least["openings"])),
            ("a scaled weight", Many(least["traffic"])),
            ("an update, over all three", Many(Phases.Average(phase => least[phase]))),
            ("a table of 1,000 × 1,000", Few("table")),
            ("building", Few("build")),
            ("building from a stored order", Few("stored")),
            ("a new edge", Few("new edge")),
            ($"a distance after {NewEdgeCount} new edges", Many(least["distance after"])),
            ("memory, with the graph",
                $"{bytes / 1e6:F0} MB | {(double)bytes / baseline.CurrentGraph.EdgeCount:F0} bytes an edge"),
        ];
    }

    private static IEnumerable<(string Name, double Time)> Round<TWeight>(
        Graph<TWeight> graph, ImmutableArray<GraphUpdate<TWeight>>[] workloads, Func<double> timeDijkstra)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        int[] ends = RouterTimes.RandomVertices(graph.VertexCount, 20_001, seed: 1);
        DynamicRouter<TWeight> router = null!;
        yield return ("build", Measure.Microseconds(() => router = new(graph)));
        var stored = new RouterOptions { Order = router.Order };
        yield return ("stored", Measure.Microseconds(() => router = new(graph, stored)));
        yield return ("Dijkstra", timeDijkstra());
        yield return ("distance", router.TimeDistances(ends));
        yield return ("path", router.TimePaths(ends));
        yield return ("table", Measure.Microseconds(() => router.GetDistances(ends.AsSpan(0, 1000), ends.AsSpan(1000, 1000))));
        foreach ((string phase, ImmutableArray<GraphUpdate<TWeight>> updates) in Phases.Zip(workloads))
        {
            yield return (phase, router.TimeUpdates(updates));
            router.Verify(ends);
        }

        // Each weighs as much as some road, so it is a shortcut across the map that many routes take.
        int[] newEnds = RouterTimes.RandomVertices(graph.VertexCount, 2 * NewEdgeCount, seed: 2);
        yield return ("new edge", router.TimeNewEdges(
            [.. newEnds.Chunk(2).Select(pair => new Edge<TWeight>(pair[0], pair[1], graph.Edges[pair[0]].Weight))]));
        router.Verify(ends);
        yield return ("distance after", router.TimeDistances(ends));
        yield return ("Dijkstra", timeDijkstra());
    }
}
