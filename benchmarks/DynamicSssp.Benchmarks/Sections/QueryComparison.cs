using DynamicSssp.Formats;
using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;
using LongRouter = DynamicSssp.NetworkRouter<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>The router's further queries, between random pairs on New York.</summary>
internal sealed class QueryComparison(Inputs inputs)
{
    private const int PairCount = 1000;

    public void Run()
    {
        Graph<long> graph = NewYork(inputs);
        var baseline = new RecomputingDijkstra<long>(graph, source: 0);
        LongNetwork network = Build(graph);
        using LongRouter router = network.CreateRouter();
        using LongRouter stable = network.CreateRouter(new() { StableTies = true }, router.Order);
        (long[] sources, long[] targets) = (RandomVertices(graph, PairCount, 1), RandomVertices(graph, PairCount, 2));
        long[] middles = [.. sources.Zip(targets, (source, target) => MiddleEdge(router, source, target))];
        EdgePoint<long>[] PointsAt(long[] vertices) =>
            Array.ConvertAll(vertices, vertex => new EdgePoint<long>(network.GetEdgesOf(vertex)[0].Key, 0.3));
        (EdgePoint<long>[] from, EdgePoint<long>[] to) = (PointsAt(sources), PointsAt(targets));
        LongNetwork twoWay = BuildTwoWay(graph);
        using LongRouter twoWayRouter = twoWay.CreateRouter(new(), router.Order);
        EdgePoint<long>[] Undirected(EdgePoint<long>[] points) =>
            Array.ConvertAll(points, point => point with { Edge = UndirectedKey(point.Edge) });
        (EdgePoint<long>[] starts, EdgePoint<long>[] ends) = (Undirected(from), Undirected(to));
        int[] counts = new int[PairCount];
        (string Label, Action<int> Query)[] queries =
        [
            ("a route", i => router.TryGetRoute(sources[i], targets[i], out _)),
            ("with `StableTies`", i => stable.TryGetRoute(sources[i], targets[i], out _)),
            ("between points on one-way edges", i => router.TryGetRouteBetween(from[i], to[i], out _)),
            ("between points on two-way edges", i => twoWayRouter.TryGetRouteBetween(starts[i], ends[i], out _)),
            ("avoiding the middle edge", i => router.TryGetRoute(sources[i], targets[i], Avoiding(middles[i]), out _)),
            ("the ten shortest routes", i => _ = router.GetShortestRoutes(sources[i], targets[i]).Take(10).Count()),
            ("alternatives", i => counts[i] = router.GetAlternatives(sources[i], targets[i]).Length),
        ];
        double[] times = Measure.RaceAgainst(
            () => baseline.Recompute(graph.Edges[0]), rounds: 5, [.. queries.Select(query => ForAll(query.Query))]);
        Console.WriteLine("| | mean | against a route | in one run of Dijkstra |");
        Console.WriteLine("|---|--:|--:|--:|");
        foreach (((string label, _), double time) in queries.Zip(times[1..]))
        {
            double each = time / PairCount;
            Console.WriteLine($"| {label} | {each:N0} µs | {time / times[1]:F2}× | {times[0] / each:N1} |");
        }

        double ShareWith(int count) => (double)counts.Count(found => found >= count) / PairCount;
        Console.WriteLine($"\n{ShareWith(2):P0} of the pairs get an alternative, and {ShareWith(3):P0} get two.");
        PrintStableTiesOnBerlin();
    }

    private static Action ForAll(Action<int> query) => () =>
    {
        for (int i = 0; i < PairCount; i++)
        {
            query(i);
        }
    };

    private static long MiddleEdge(LongRouter router, long source, long target) =>
        router.TryGetRoute(source, target, out var route) ? route.Edges.ElementAtOrDefault(route.Edges.Length / 2) : 0;

    private static Func<NetworkEdge<long, long, long>, long, long?> Avoiding(long key) =>
        (edge, _) => edge.Key == key ? null : 0;

    private static long UndirectedKey(long key) => Math.Min(key, long.RotateLeft(key, 32));

    /// <summary>Each road of New York has the same length both ways.</summary>
    private static LongNetwork BuildTwoWay(Graph<long> graph) =>
        Build(Graph.Undirected(graph.VertexCount, graph.Edges.Where(edge => edge.Source < edge.Target)));

    private void PrintStableTiesOnBerlin()
    {
        Graph<double> grid = GraphFile.Read(inputs.Berlin).ToGraph<double>();
        Graph<long> graph = Graph.Undirected(
            grid.VertexCount,
            grid.Edges.Select(edge => new Edge<long>(edge.Source, edge.Target, (long)(edge.Weight * 10))));
        LongNetwork network = Build(graph);
        using LongRouter router = network.CreateRouter();
        using LongRouter stable = network.CreateRouter(new() { StableTies = true }, router.Order);
        long[] cells = new Random(1).GetItems([.. network.Vertices.Select(cell => cell.Key)], 2 * PairCount);
        double[] times = Measure.Race(
            rounds: 5,
            ForAll(i => router.TryGetRoute(cells[i], cells[^(i + 1)], out _)),
            ForAll(i => stable.TryGetRoute(cells[i], cells[^(i + 1)], out _)));
        Console.WriteLine($"On the Berlin grid a route takes {times[0] / PairCount:N0} µs, "
            + $"and {times[1] / times[0]:F2}× that with `StableTies`.");
    }
}
