namespace DynamicSssp.Tests.Exact;

/// <summary>Updates that move most of the graph, where a repair gives way to a recomputation.</summary>
public sealed class BudgetTests
{
    public static TheoryData<string> Shapes => ["funnel", "hub", "grid", "city"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void TheSourcesOnlyEdge_CostsAtMostThreeRecomputations(string shape)
    {
        (Graph<long> graph, int source, int entry) = BehindOneEdge(shape);
        var paths = new DynamicShortestPaths<long>(graph, [source], new() { TrackChanges = true });
        var checker = new ShortestPathChecker<long>(paths, graph, source);
        long fromScratch = paths.EdgesScanned;
        foreach (GraphUpdate<long> update in (GraphUpdate<long>[])[
            GraphUpdate.SetWeight(source, entry, 5000L), GraphUpdate.SetWeight(source, entry, 1L),
            GraphUpdate.RemoveEdge<long>(source, entry), GraphUpdate.AddEdge(source, entry, 9L)])
        {
            long before = paths.EdgesScanned;
            checker.Apply(update);
            Assert.InRange(paths.EdgesScanned - before, 1, 3 * fromScratch);
            Assert.Equal(graph.VertexCount - 1, paths.LastChanges.Length);
            Assert.Null(checker.Check(maxPaths: 100));
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Sources_ThatOwnTheWholeGraph_ComeAndGo(string shape)
    {
        (Graph<long> graph, int source, int entry) = BehindOneEdge(shape);
        var paths = new DynamicShortestPaths<long>(graph, []);
        foreach ((int vertex, int[] sources) in (ReadOnlySpan<(int, int[])>)[(source, [source]), (entry, [source, entry]), (entry, [source]), (source, [])])
        {
            Assert.True(sources.Contains(vertex) ? paths.AddSource(vertex) : paths.RemoveSource(vertex));
            Assert.Null(new ShortestPathChecker<long>(paths, graph, sources).Check(maxPaths: 100));
            Assert.Equal(sources.LastOrDefault(-1), paths.TryGetNearestSource(entry == 1 ? 2 : 1, out int nearest) ? nearest : -1);
        }
    }

    // The hub and the grid pass their budget of offers on the way; the funnel moves as one branch.
    [Theory]
    [InlineData("funnel")]
    [InlineData("hub")]
    [InlineData("grid")]
    public void Improvement_OfTheWholeGraph_LosesNoneOfItsWork(string shape)
    {
        (Graph<long> graph, int source, int entry) = BehindOneEdge(shape);
        var paths = new DynamicShortestPaths<long>(graph, source);
        long fromScratch = paths.EdgesScanned;
        Assert.InRange(Work(GraphUpdate.SetWeight(source, entry, 1L)), fromScratch - 2, fromScratch + 2);
        paths.RemoveEdge(source, entry);
        Assert.InRange(Work(GraphUpdate.AddEdge(source, entry, 9L)), fromScratch - 2, fromScratch * 11 / 10);

        long Work(GraphUpdate<long> update)
        {
            long before = paths.EdgesScanned;
            update.ApplyTo(paths);
            return paths.EdgesScanned - before;
        }
    }

    // The batch offers the hub one gain after another, all of one size, so it joins one walk again and again.
    // Each vertex of a tail is scanned once, so its gain is lost unless the walk follows what it has found before it stops.
    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void Batch_ThatLowersAHubManyTimesInOneWalk_StaysInBudget(int tailLength)
    {
        const int K = 100, Root = 1, Hub = 2, Leaves = 3 + (2 * K), Tail = Leaves + (K * K);
        static int X(int j) => 3 + j;
        static int Y(int j) => 3 + K + j;
        IEnumerable<int> links = Enumerable.Range(0, K - 1);
        Edge<int>[] edges =
        [
            new(0, Root, 10),
            .. Enumerable.Range(0, K).Reverse().SelectMany(j => (Edge<int>[])[new(Root, Y(j), 1), new(Y(j), X(j), (2 * j) + 1)]),
            .. links.Select(j => new Edge<int>(X(j), X(j + 1), 2)),
            new(X(K - 1), Hub, 1),
            .. Enumerable.Range(Leaves, K * K).SelectMany(leaf => (Edge<int>[])[new(0, leaf, 1), new(Hub, leaf, 1)]),
            .. Enumerable.Range(Tail, tailLength).Select(vertex => new Edge<int>(vertex == Tail ? Root : vertex - 1, vertex, 1)),
        ];
        var paths = new DynamicShortestPaths<int>(Graph.Directed(Tail + tailLength, edges), source: 0);
        long fromScratch = paths.EdgesScanned;
        paths.Apply([GraphUpdate.SetWeight(0, Root, 9), .. links.Select(j => GraphUpdate.SetWeight(X(j), X(j + 1), 1))]);
        Assert.InRange(paths.EdgesScanned - fromScratch, K * K, 4 * fromScratch);
        Assert.Null(new ShortestPathChecker<int>(paths, paths.CurrentGraph.ToGraph(), 0).Check(maxPaths: 100));
    }

    private static (Graph<long> Graph, int Source, int Entry) BehindOneEdge(string shape)
    {
        Workload<long>? inner = shape switch
        {
            "funnel" => HardInstances.Funnel<long>(200, seed: 1),
            "grid" => Workloads.Grid<long>(50, 40, 0, seed: 1),
            "city" => Workloads.City<long>(45, 0, seed: 1),
            _ => null,
        };
        Graph<long> graph = inner?.Graph ?? Graph.Undirected(2000, Enumerable.Range(1, 1999).Select(leaf => new Edge<long>(0, leaf, leaf * 7919 % 1000)));
        (int source, int entry) = (graph.VertexCount, inner?.Source ?? 0);
        Edge<long>[] edges = [.. graph.Edges, new(source, entry, 9)];
        return (graph.IsDirected ? Graph.Directed(source + 1, edges) : Graph.Undirected(source + 1, edges), source, entry);
    }
}
