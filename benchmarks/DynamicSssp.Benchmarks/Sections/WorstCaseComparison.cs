using System.Numerics;
using DynamicSssp.Formats;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>The most expensive single updates, against one run of the baseline over the whole graph.</summary>
internal static class WorstCaseComparison
{
    private const int Rounds = 5;
    private const int EdgesTried = 12;

    private static readonly (string Name, Func<Inputs, (Graph<long> Graph, int Entry)> Create)[] Shapes =
    [
        ("New York", inputs => (GraphFile.Read(inputs.NewYork).ToGraph<long>(), 0)),
        ("funnel", _ => Start(HardInstances.Funnel<long>(4096, seed: 1))),
        ("funnel, weights to 10", _ => Start(HardInstances.Funnel<long>(4096, seed: 1, maxWeight: 10))),
        ("hub", _ => (Hub(1_000_000), 0)),
        ("open grid", _ => Start(Workloads.Grid<long>(1000, 1000, 0, seed: 1))),
        ("open grid, from its middle", _ => (Workloads.Grid<long>(1000, 1000, 0, seed: 1).Graph, 500_500)),
        ("random", _ => Start(Workloads.RandomGraph<long>(250_000, 2_000_000, 0, seed: 1))),
    ];

    public static void Run(Inputs inputs, string? shape)
    {
        if (shape is null)
        {
            Console.WriteLine("| graph | weights | recomputing | cut | restore | raise | lower | worst other |\n|---|---|--:|--:|--:|--:|--:|--:|");
            Array.ForEach(Shapes, one => Console.Write(inputs.RunApart("worst", one.Name)));
            return;
        }

        (Graph<long> graph, int entry) = Shapes.Single(one => one.Name == shape).Create(inputs);
        Console.WriteLine($"| {shape} | `long` | {Compare(graph, entry, weight => weight)} |");
        Console.WriteLine($"| | `double` | {Compare(graph, entry, weight => weight / 10.0)} |");
    }

    private static (Graph<long>, int) Start(Workload<long> workload) => (workload.Graph, workload.Source);

    private static Graph<long> Hub(int size)
    {
        var random = new Random(1);
        return Graph.Undirected(size, Enumerable.Range(1, size - 1).Select(leaf => new Edge<long>(0, leaf, random.Next(1, 1000))));
    }

    /// <summary>Puts a source with one edge in front of the graph, so that this edge moves every distance.</summary>
    private static string Compare<TWeight>(Graph<long> inner, int entry, Func<long, TWeight> convert)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var only = new Edge<TWeight>(inner.VertexCount, entry, convert(7));
        Edge<TWeight>[] edges = [.. inner.Edges.Select(edge => new Edge<TWeight>(edge.Source, edge.Target, convert(edge.Weight))), only];
        Graph<TWeight> graph = inner.IsDirected ? Graph.Directed(only.Source + 1, edges) : Graph.Undirected(only.Source + 1, edges);
        var baseline = new RecomputingDijkstra<TWeight>(graph, only.Source);
        GraphUpdate<TWeight>[] updates = [.. Disturb(only), .. Others(baseline, only)];

        double recomputing = double.MaxValue;
        double[] best = [.. updates.Select(_ => double.MaxValue)];
        for (int round = 0; round < Rounds; round++)
        {
            var engine = new DynamicShortestPaths<TWeight>(graph, only.Source);
            GC.Collect();
            foreach ((int i, GraphUpdate<TWeight> update) in updates.Index())
            {
                best[i] = Math.Min(best[i], Measure.Microseconds(() => update.ApplyTo(engine)));
                recomputing = i % 8 == 0 ? Math.Min(recomputing, Measure.Microseconds(() => baseline.Recompute(only))) : recomputing;
            }
        }

        return $"{recomputing / 1000:F1} ms | {string.Join(" | ", best[..4].Append(best[4..].Max()).Select(time => $"{time / recomputing:F2}×"))}";
    }

    private static GraphUpdate<TWeight>[] Disturb<TWeight>(Edge<TWeight> edge)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
    [
        GraphUpdate.RemoveEdge<TWeight>(edge.Source, edge.Target),
        GraphUpdate.AddEdge(edge.Source, edge.Target, edge.Weight),
        GraphUpdate.SetWeight(edge.Source, edge.Target, edge.Weight * TWeight.CreateChecked(1000)),
        GraphUpdate.SetWeight(edge.Source, edge.Target, edge.Weight),
    ];

    /// <summary>Along the path to the farthest vertex, disturbs edges and adds shortcuts from the source. Last, it gives the entry a new edge.</summary>
    private static IEnumerable<GraphUpdate<TWeight>> Others<TWeight>(RecomputingDijkstra<TWeight> paths, Edge<TWeight> only)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        int farthest = Enumerable.Range(0, only.Source).MaxBy(vertex => paths.TryGetDistance(vertex, out TWeight distance) ? distance : TWeight.Zero);
        paths.TryGetPath(farthest, out var path);

        // Denser near the source, where the branches are large.
        foreach (int step in Enumerable.Range(1, EdgesTried).Select(i => 2 + ((path.Length - 3) * i * i / (EdgesTried * EdgesTried))).Distinct())
        {
            paths.CurrentGraph.TryGetWeight(path[step - 1], path[step], out TWeight weight);
            GraphUpdate<TWeight>[] shortcut = [GraphUpdate.AddEdge(only.Source, path[step], only.Weight), GraphUpdate.RemoveEdge<TWeight>(only.Source, path[step])];
            foreach (GraphUpdate<TWeight> update in Disturb(new Edge<TWeight>(path[step - 1], path[step], weight)).Concat(shortcut))
            {
                yield return update;
            }
        }

        yield return GraphUpdate.AddEdge(only.Target, only.Target, only.Weight);
    }
}
