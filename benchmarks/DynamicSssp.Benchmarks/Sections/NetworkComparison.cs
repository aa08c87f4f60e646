using DynamicSssp.Formats;
using DynamicSssp.Validation;
using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>A network with <c>long</c> keys beside the numbered structures that it is a layer over.</summary>
internal static class NetworkComparison
{
    private const int Rounds = 5;
    private const int ClosuresInATurn = 1000;
    private const int GridSide = 1140;
    private const int CellsClosed = 300_000;

    private static readonly ShortestPathOptions<long> Tracking = new() { TrackChanges = true };

    public static void Run(Inputs inputs, string? part)
    {
        switch (part)
        {
            case null:
                Console.WriteLine("| | time | against |\n|---|--:|---|");
                string[] parts = ["closures", "building", "router", "batch", "parallel", "memory"];
                Array.ForEach(parts, name => Console.Write(inputs.RunApart("network", name)));
                break;
            case "closures":
                CompareClosures(inputs);
                break;
            case "building":
                CompareBuilding(NewYork(inputs));
                break;
            case "router":
                CompareRouters(NewYork(inputs));
                break;
            case "batch":
                CompareBatch();
                break;
            case "parallel":
                CompareParallelEdges();
                break;
            default:
                PrintMemory(NewYork(inputs));
                break;
        }
    }

    private static void CompareClosures(Inputs inputs)
    {
        Graph<long> graph = NewYork(inputs);
        GraphUpdate<long>[] closures =
            [.. inputs.RoadUpdates(GraphFile.Read(inputs.NewYork), "closures").ToUpdates<long>()];
        double[] times =
            Enumerable.Range(0, Rounds).Select(_ => TimeClosures(graph, closures)).Aggregate(Measure.Least);
        string[] names =
        [
            "a closure, with one tree",
            "the same, once many routes have been asked for",
            "the same with `TrackChanges`, and `TakeChanges` after each",
            "a closure, if the edges were added in random order",
        ];
        foreach ((string name, double time) in names.Zip(times.Skip(1)))
        {
            string ratio = name == names[^1]
                ? $"{time / times[1]:F2}× the file's order"
                : $"{time / times[0]:F2}× the exact engine";
            Console.WriteLine($"| {name} | {time / closures.Length:F1} µs | {ratio} |");
        }
    }

    private static double[] TimeClosures(Graph<long> graph, GraphUpdate<long>[] closures)
    {
        var numbered = new DynamicShortestPaths<long>(graph, source: 0);
        Edge<long>[] shuffled = [.. graph.Edges];
        new Random(1).Shuffle(shuffled);
        LongNetwork[] networks =
            [Build(graph), Build(graph), Build(graph), Build(Graph.Directed(graph.VertexCount, shuffled))];
        using var plain = networks[0].PathsFrom([KeyOf(0)]);
        using var asked = networks[1].PathsFrom([KeyOf(0)]);
        using var tracked = networks[2].PathsFrom([KeyOf(0)], Tracking);
        using var scattered = networks[3].PathsFrom([KeyOf(0)]);
        asked.TryGetNearestSource(KeyOf(1), out _);
        tracked.TakeChanges();
        Action<GraphUpdate<long>>[] contestants =
        [
            closure => numbered.RemoveEdge(closure.Source, closure.Target),
            closure => networks[0].CloseEdge(KeyOf(closure.Source, closure.Target)),
            closure => networks[1].CloseEdge(KeyOf(closure.Source, closure.Target)),
            closure =>
            {
                networks[2].CloseEdge(KeyOf(closure.Source, closure.Target));
                tracked.TakeChanges();
            },
            closure => networks[3].CloseEdge(KeyOf(closure.Source, closure.Target)),
        ];
        double[] times = new double[contestants.Length];
        GC.Collect();
        foreach (GraphUpdate<long>[] turn in closures.Chunk(ClosuresInATurn))
        {
            for (int i = 0; i < contestants.Length; i++)
            {
                times[i] += Measure.Microseconds(() => Array.ForEach(turn, contestants[i]));
            }
        }

        bool Agrees(int vertex) => numbered.TryGetDistance(vertex, out long expected)
            == tracked.TryGetDistance(KeyOf(vertex), out long distance) && distance == expected;
        return Enumerable.Range(0, graph.VertexCount).All(Agrees)
            ? times
            : throw new InvalidOperationException("The network differs from the exact engine.");
    }

    private static void CompareBuilding(Graph<long> graph)
    {
        var baseline = new RecomputingDijkstra<long>(graph, source: 0);
        LongNetwork network = null!;
        double[] times = Measure.Race(
            Rounds,
            () => baseline.Recompute(graph.Edges[0]),
            () => network = Build(graph),
            () => network.PathsFrom([KeyOf(0)]));
        string Runs(double time) => $"{time / 1000:F0} ms | {time / times[0]:F0} runs of Dijkstra";
        Console.WriteLine($"| building, edge by edge | {Runs(times[1])} |");
        Console.WriteLine($"| the first tree, which renumbers the network | {Runs(times[2])} |");
    }

    private static void CompareRouters(Graph<long> graph)
    {
        var numbered = new DynamicRouter<long>(graph);
        using var router = Build(graph).CreateRouter(new(), numbered.Order.Select(KeyOf));
        int[] vertices = RouterTimes.RandomVertices(graph.VertexCount, 50_001, seed: 1);
        long[] keys = Array.ConvertAll(vertices, KeyOf);
        static Action Each(int count, Action<int> call) => () =>
        {
            for (int i = 0; i < count; i++)
            {
                call(i);
            }
        };
        double[] times = Measure.Race(
            Rounds,
            Each(50_000, i => router.TryGetDistance(keys[i], keys[i + 1], out _)),
            Each(50_000, i => numbered.TryGetDistance(vertices[i], vertices[i + 1], out _)),
            Each(10_000, i => router.TryGetRoute(keys[i], keys[i + 1], out _)),
            Each(10_000, i => numbered.TryGetPath(vertices[i], vertices[i + 1], out _)));
        Console.WriteLine($"| a router's distance | {times[0] / 50_000:F1} µs | "
            + $"{times[0] / times[1]:F2}× `DynamicRouter` in the same order |");
        Console.WriteLine(
            $"| a router's route, with its edges | {times[2] / 10_000:F1} µs | {times[2] / times[3]:F2}× its path |");
    }

    private static void CompareBatch()
    {
        Graph<long> grid = Workloads.Grid<long>(GridSide, GridSide, updateCount: 0, seed: 1).Graph;
        int source = (GridSide / 2 * GridSide) + (GridSide / 2);
        int[] cells = [.. Enumerable.Range(0, grid.VertexCount).Where(cell => Math.Abs(cell - source) > 1)];
        new Random(1).Shuffle(cells);
        HashSet<int> closed = [.. cells[..CellsClosed]];
        Edge<long>[] left =
            [.. grid.Edges.Where(edge => !closed.Contains(edge.Source) && !closed.Contains(edge.Target))];
        Graph<long> Rest() => Graph.Undirected(grid.VertexCount, left);
        double[] TimeRound(int round)
        {
            LongNetwork network = Build(grid);
            using var paths = network.PathsFrom([KeyOf(source)]);
            GC.Collect();
            return
            [
                Measure.Microseconds(() =>
                {
                    using IDisposable batch = network.Batch();
                    Array.ForEach(cells[..CellsClosed], cell => network.CloseVertex(KeyOf(cell)));
                }),
                Measure.Microseconds(() => Build(Rest()).PathsFrom([KeyOf(source)])),
                Measure.Microseconds(() => _ = new DynamicShortestPaths<long>(Rest(), source)),
            ];
        }

        double[] times = Enumerable.Range(0, 3).Select(TimeRound).Aggregate(Measure.Least);
        Console.WriteLine($"| closing {CellsClosed:N0} of {grid.VertexCount:N0} grid vertices in a batch | "
            + $"{times[0] / 1000:F0} ms | {times[0] / times[1]:F2}× building the rest as a network, "
            + $"{times[0] / times[2]:F1}× as an exact engine |");
    }

    private static void CompareParallelEdges()
    {
        const int UpdateCount = 200_000;
        static Action UpdatesAmong(int edgeCount)
        {
            var network = new LongNetwork();
            var random = new Random(1);
            for (int edge = 0; edge < edgeCount; edge++)
            {
                network.AddEdge(edge, 0, 1, random.Next(1000));
            }

            var paths = network.PathsFrom([0], Tracking);
            return () =>
            {
                // Each round of three takes the best edge away, which is what costs most.
                for (int i = 0; i < UpdateCount; i += 3)
                {
                    paths.TryGetRoute(1, out Route<long, long, long> route);
                    network.CloseEdge(route.Edges[0]);
                    network.SetWeight(route.Edges[0], route.Distance + random.Next(1000));
                    network.OpenEdge(route.Edges[0]);
                }
            };
        }

        double[] times = Measure.Race(Rounds, UpdatesAmong(100), UpdatesAmong(10_000), UpdatesAmong(1_000_000));
        Console.WriteLine($"| an update among 10,000 parallel edges | {times[1] / UpdateCount:F2} µs | "
            + $"{times[0] / UpdateCount:F2} µs among 100, {times[2] / UpdateCount:F2} µs among a million |");
    }

    private static void PrintMemory(Graph<long> graph)
    {
        long BytesWith(params ShortestPathOptions<long>[] trees) => Measure.BytesHeldBy(() =>
        {
            LongNetwork network = Build(graph);
            network.PathsFrom([]).Dispose();
            foreach (ShortestPathOptions<long> options in trees)
            {
                var paths = network.PathsFrom([KeyOf(0)], options);
                _ = options.TrackChanges ? paths.TakeChanges() : [];
            }

            return network;
        });

        double loose = Measure.BytesHeldBy(() => Build(graph));
        double alone = BytesWith();
        Console.WriteLine($"\nNew York takes {loose / graph.Edges.Length:F0} bytes an edge once it is built, and "
            + $"{alone / graph.Edges.Length:F0} after its first tree or router has renumbered it. "
            + $"Each tree adds {(BytesWith([new()]) - alone) / graph.VertexCount:F0} bytes a vertex, "
            + $"or {(BytesWith(Tracking) - alone) / graph.VertexCount:F0} with `TrackChanges`.");
    }
}
