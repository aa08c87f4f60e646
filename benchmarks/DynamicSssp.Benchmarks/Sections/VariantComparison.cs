using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Widest and vertex-weighted paths beside recomputing them, and the growth of the work for earliest arrivals.</summary>
internal static class VariantComparison
{
    private const int Rounds = 3;
    private const int Count = 5000;

    public static void Run(string path)
    {
        Graph<long> graph = GraphFile.Read(path).ToGraph<long>();
        var random = new Random(1);
        Edge<long>[] chosen = random.GetItems(graph.Edges.AsSpan(), Count);
        long[] weights = [.. Enumerable.Range(0, graph.VertexCount + 1).Select(_ => (long)random.Next(1, 1000))];
        long Scaled(long weight) => weight * random.Next(50, 201) / 100;

        // The source is one more vertex. Giving it its only edge computes the whole tree, without copying the graph.
        int source = graph.VertexCount;
        Graph<long> apart = Graph.Directed(source + 1, graph.Edges);
        Console.WriteLine("| structure | recomputing | removal | insertion | new weight | against the mean |\n|---|--:|--:|--:|--:|--:|");
        Compare("WidestPaths", () =>
        {
            var paths = new WidestPaths<long>(apart, source);
            return [
                Measure.Microseconds(() => paths.AddEdge(source, 0, long.MaxValue)),
                Mean(chosen, edge => paths.RemoveEdge(edge.Source, edge.Target)),
                Mean(chosen, edge => paths.AddEdge(edge.Source, edge.Target, edge.Weight)),
                Mean(chosen, edge => paths.SetWeight(edge.Source, edge.Target, Scaled(edge.Weight)))];
        });
        Compare("VertexWeightedShortestPaths", () =>
        {
            var paths = new VertexWeightedShortestPaths<long>(apart, weights, source);
            return [
                Measure.Microseconds(() => paths.AddEdge(source, 0)),
                Mean(chosen, edge => paths.RemoveEdge(edge.Source, edge.Target)),
                Mean(chosen, edge => paths.AddEdge(edge.Source, edge.Target)),
                Mean(chosen, edge => paths.SetVertexWeight(edge.Target, Scaled(weights[edge.Target])))];
        });

        Console.WriteLine("\n| connections | scanned inserting | time | scanned removing | time |\n|--:|--:|--:|--:|--:|");
        Timetable(100_000, isShown: false);
        Timetable(100_000);
        Timetable(1_000_000);
    }

    private static double Mean(Edge<long>[] edges, Action<Edge<long>> update) => Measure.Microseconds(() => Array.ForEach(edges, update)) / edges.Length;

    private static void Compare(string name, Func<double[]> round)
    {
        double[] best = Enumerable.Range(0, Rounds).Select(_ => round()).Aggregate(Measure.Least);
        Console.WriteLine($"| `{name}` | {best[0] / 1000:F1} ms | {best[1]:F1} µs | {best[2]:F1} µs | {best[3]:F1} µs | {best[0] / best[1..].Average():N0}× |");
    }

    /// <summary>Random connections of up to an hour among 1,000 stops in one day, then cancelled in random order.</summary>
    private static void Timetable(int count, bool isShown = true)
    {
        const int Stops = 1000;
        var random = new Random(1);
        var arrivals = new EarliestArrivals<int>(Stops, 0, 0);
        int[] ids = new int[count];
        double inserting = Measure.Microseconds(() =>
        {
            for (int i = 0; i < count; i++)
            {
                int departure = random.Next(86_400);
                ids[i] = arrivals.AddConnection(random.Next(Stops), random.Next(Stops), departure, departure + random.Next(1, 3600));
            }
        });
        long scanned = arrivals.EdgesScanned;
        random.Shuffle(ids);
        double removing = Measure.Microseconds(() => Array.ForEach(ids, id => arrivals.RemoveConnection(id)));
        Console.Write(isShown ? $"| {count:N0} | {scanned:N0} | {inserting / 1000:N0} ms | {arrivals.EdgesScanned - scanned:N0} | {removing / 1000:N0} ms |\n" : "");
    }
}
