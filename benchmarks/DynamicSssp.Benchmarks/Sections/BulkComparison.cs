using System.Globalization;
using DynamicSssp.Formats;
using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>Work in bulk on New York, in a process with one core and in one with all.</summary>
internal static class BulkComparison
{
    private const int TreeCount = 16;

    private static readonly string[] Parts = ["tables", "weights", "trees"];

    public static void Run(Inputs inputs, string? part)
    {
        if (part is not null)
        {
            PrintTimes(inputs, part);
            return;
        }

        Console.WriteLine("| | one core | runs of Dijkstra | two cores | runs of Dijkstra | two against one |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (string name in Parts)
        {
            // The processes take turns too.
            string[] OnOneCore() => Lines(inputs.RunOnOneCore("bulk", name));
            string[] OnAllCores() => Lines(inputs.RunApart("bulk", name));
            string[][] outputs = [OnOneCore(), OnAllCores(), OnOneCore(), OnAllCores()];
            double[] one = Measure.Least(TimesIn(outputs[0]), TimesIn(outputs[2]));
            double[] two = Measure.Least(TimesIn(outputs[1]), TimesIn(outputs[3]));
            for (int row = 1; row < one.Length; row++)
            {
                string Figures(double[] times) => $"{Milliseconds(times[row])} ms | {times[row] / times[0]:#,0.0#}";
                string label = outputs[0][row].Split('\t')[0];
                Console.WriteLine($"| {label} | {Figures(one)} | {Figures(two)} | {one[row] / two[row]:F2}× |");
            }
        }
    }

    private static string Milliseconds(double time) => time < 1000 ? $"{time / 1000:F3}" : $"{time / 1000:N1}";

    private static string[] Lines(string output) => output.Trim().Split('\n');

    private static double[] TimesIn(string[] lines) =>
        Array.ConvertAll(lines, line => double.Parse(line.Split('\t')[1], CultureInfo.InvariantCulture));

    /// <summary>Prints the best time of a run of Dijkstra, and then that of each task.</summary>
    private static void PrintTimes(Inputs inputs, string part)
    {
        Graph<long> graph = NewYork(inputs);
        var baseline = new RecomputingDijkstra<long>(graph, source: 0);
        (int rounds, Job[] jobs) = part switch
        {
            "tables" => (40, Tables(graph)),
            "weights" => (20, Weights(graph)),
            _ => (6, Trees(graph, inputs)),
        };
        double[] times =
            Measure.RaceAgainst(() => baseline.Recompute(graph.Edges[0]), rounds, [.. jobs.Select(job => job.Run)]);
        Console.WriteLine($"Dijkstra\t{times[0]}");
        foreach ((Job job, double time) in jobs.Zip(times[1..]))
        {
            Console.WriteLine($"{job.Label}\t{time / job.CallCount}");
        }
    }

    private static Job[] Tables(Graph<long> graph)
    {
        var router = new DynamicRouter<long>(graph);
        IEnumerable<Edge<double>> inTenths =
            graph.Edges.Select(edge => new Edge<double>(edge.Source, edge.Target, edge.Weight / 10.0));
        var tenths = new DynamicRouter<double>(
            Graph.Directed(graph.VertexCount, inTenths), new() { Order = router.Order });
        var keyed = Build(graph).CreateRouter(new(), router.Order.Select(KeyOf));
        int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
        long[] keys = Array.ConvertAll(all, KeyOf);
        int[] some = RouterTimes.RandomVertices(graph.VertexCount, 10_000, seed: 1);
        return
        [
            new("a table from one vertex to all", () => router.GetDistances([some[0]], all)),
            new("from all to one", () => router.GetDistances(all, [some[0]])),
            new("from one to all, in a `Network`", () => keyed.GetDistances([keys[some[0]]], keys)),
            new("from one to all, with `double` weights in tenths", () => tenths.GetDistances([some[0]], all)),
            new("from 10 to 10,000", () => router.GetDistances(some.AsSpan(0, 10), some)),
        ];
    }

    private static Job[] Weights(Graph<long> graph)
    {
        var router = new DynamicRouter<long>(graph);
        LongNetwork network = Build(graph);
        network.CreateRouter(new(), router.Order.Select(KeyOf));

        // Each job has a feed of its own, so that it changes nearly every weight that the one before has set.
        GraphUpdate<long>[][] feeds = [FeedOf(graph, seed: 1), FeedOf(graph, seed: 2)];
        new Random(1).Shuffle(feeds[1]);
        return
        [
            new("every weight of a `DynamicRouter`", () => router.Apply(feeds[0])),
            new("the same in random order", () => router.Apply(feeds[1])),
            new("every weight of a `Network` with a router, in a batch", () => SetWeights(network, feeds[0])),
            new("the same in random order", () => SetWeights(network, feeds[1])),
        ];
    }

    private static Job[] Trees(Graph<long> graph, Inputs inputs)
    {
        LongNetwork network = Build(graph);
        foreach (int source in RouterTimes.RandomVertices(graph.VertexCount, TreeCount, seed: 1))
        {
            network.PathsFrom([KeyOf(source)]);
        }

        long[] roads =
        [
            .. inputs.RoadUpdates(GraphFile.Read(inputs.NewYork), "closures").ToUpdates<long>()
                .Take(2000)
                .Select(closure => KeyOf(closure.Source, closure.Target)),
        ];
        void InABatch(Func<long, bool> change)
        {
            using IDisposable batch = network.Batch();
            Array.ForEach(roads, road => change(road));
        }

        void OneByOne() => Array.ForEach(roads, road => _ = network.CloseEdge(road) && network.OpenEdge(road));
        return
        [
            new($"closing 2,000 arcs in a batch, under {TreeCount} trees", () => InABatch(network.CloseEdge)),
            new("opening them in a batch", () => InABatch(network.OpenEdge)),
            new("closing and opening one of them", OneByOne, roads.Length),
        ];
    }

    /// <summary>Scales each weight by a factor from ½ to 2.</summary>
    private static GraphUpdate<long>[] FeedOf(Graph<long> graph, int seed)
    {
        var random = new Random(seed);
        long Scaled(long weight) => 1 + (weight * random.Next(50, 200) / 100);
        return [.. graph.Edges.Select(edge => GraphUpdate.SetWeight(edge.Source, edge.Target, Scaled(edge.Weight)))];
    }

    private static void SetWeights(LongNetwork network, GraphUpdate<long>[] feed)
    {
        using IDisposable batch = network.Batch();
        foreach (GraphUpdate<long> update in feed)
        {
            network.SetWeight(KeyOf(update.Source, update.Target), update.Weight);
        }
    }

    private sealed record Job(string Label, Action Run, int CallCount = 1);
}
