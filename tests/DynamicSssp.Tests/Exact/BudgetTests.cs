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

    // Without the bypass the city is raised, its in-arcs are scanned, and all of it is lowered again.
    [Theory]
    [InlineData("grid")]
    [InlineData("city")]
    public void ClosureWithABypass_PassesItsSubtreeTwice(string shape)
    {
        (Graph<long> inner, int gate, _) = BehindOneEdge(shape);
        (int source, int before, int beside, int after) = (gate + 1, gate + 2, gate + 3, gate + 4);
        Edge<long>[] block =
        [
            new(source, before, 1), new(before, after, 1), new(after, gate, 1),
            new(source, beside, 1), new(beside, after, 2),
        ];
        Graph<long> graph = Graph.Undirected(gate + 5, [.. inner.Edges, .. block]);
        var paths = new DynamicShortestPaths<long>(graph, source);
        var checker = new ShortestPathChecker<long>(paths, graph, source);
        long fromScratch = paths.EdgesScanned;
        checker.Apply(GraphUpdate.RemoveEdge<long>(source, before));
        Assert.InRange(paths.EdgesScanned - fromScratch, 1.9 * fromScratch, 2.2 * fromScratch);
        Assert.Null(checker.Check(maxPaths: 100));
    }

    [Fact]
    public void CutNextToTheSource_GivesUpEarly_EvenIfItsProvisionalDistanceIsSmall()
    {
        (Graph<long> city, int source, int entry) = BehindOneEdge("city");
        IEnumerable<Edge<double>> edges = city.Edges.Select(
            edge => new Edge<double>(edge.Source, edge.Target, edge.Source == source ? 0.1 : edge.Weight));
        var paths = new DynamicShortestPaths<double>(Graph.Undirected(city.VertexCount, edges), source);
        long fromScratch = paths.EdgesScanned;
        paths.RemoveEdge(source, entry);
        Assert.InRange(paths.EdgesScanned - fromScratch, 1, fromScratch / 2);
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

    // A dense part that no search from the source scans points into the subtree that moves.
    [Theory]
    [InlineData(null, false)]
    [InlineData(null, true)]
    [InlineData(100L, false)]
    [InlineData(100L, true)]
    public void InArcsFromUnreachableVertices_CountAgainstTheBudget(long? cutoff, bool isBatch)
    {
        const int Side = 300;
        List<Edge<long>> edges = [new(0, 1, 1)];
        for (int inner = 2; inner < 2 + Side; inner++)
        {
            edges.Add(new(1, inner, 1));
            edges.AddRange(cutoff is null ? [] : [new(0, Side + inner, 1000)]);
            edges.AddRange(Enumerable.Range(2 + Side, Side).Select(outer => new Edge<long>(outer, inner, 1)));
        }

        // With the isolated vertices, the subtree alone is well within its budget.
        Graph<long> graph = Graph.Directed(10 * Side, edges);
        var paths = new DynamicShortestPaths<long>(graph, source: 0, new() { MaxDistance = cutoff });
        long fromScratch = paths.EdgesScanned;
        GraphUpdate<long> raise = GraphUpdate.SetWeight(0, 1, 2L);
        if (isBatch)
        {
            paths.Apply([raise]);
        }
        else
        {
            paths.Apply(raise);
        }

        Assert.InRange(paths.EdgesScanned - fromScratch, 1, 2 * (fromScratch + graph.VertexCount));
        Assert.Equal(3, paths.Distance(2));
    }

    [Fact]
    public void SmallSubtreeWithManyInArcs_IsRepairedInADenseGraph()
    {
        const int Side = 300;
        IEnumerable<int> left = Enumerable.Range(2, Side);
        Edge<int>[] edges =
        [
            new(0, 1, 1),
            .. left.Select(tail => new Edge<int>(0, tail, 5)),
            .. left.SelectMany(tail => left.Select(head => new Edge<int>(tail, Side + head, 5))),
            .. left.Take(4).Select(head => new Edge<int>(1, Side + head, 1)),
        ];
        var paths = new DynamicShortestPaths<int>(Graph.Directed(2 + (2 * Side), edges), source: 0);
        long before = paths.EdgesScanned;
        paths.RemoveEdge(0, 1);
        Assert.InRange(paths.EdgesScanned - before, 4 * Side, 10 * Side);
    }

    [SeededProperty(MaxTest = 60)]
    public void AnyUpdate_CostsAtMostThreeRecomputations_AndAnyBatchFive(int seed, bool isDirected, bool hasCutoff)
    {
        var random = new Random(seed);
        Workload<double> workload = Workloads.RandomGraph<double>(400, random.Next(300, 4000), 600, seed, isDirected);
        var paths = new DynamicShortestPaths<double>(workload.Graph, source: 0, new() { MaxDistance = hasCutoff ? 80 : null });
        long Size() => workload.Graph.VertexCount + paths.Tree.ReachedArcCount;
        for (int next = 0; next < workload.Updates.Length;)
        {
            int count = Math.Min(random.Next(3) == 0 ? random.Next(2, 30) : 1, workload.Updates.Length - next);
            long sizeBefore = Size();
            long before = paths.EdgesScanned;
            paths.Apply(workload.Updates.AsSpan(next, count));
            Assert.InRange(paths.EdgesScanned - before, 0, 5 * Math.Max(sizeBefore, Size()));
            next += count;

            // The edges of the source move the most.
            foreach ((int source, int target, double weight) in next % 16 == 0 ? paths.CurrentGraph.OutEdges(0) : [])
            {
                foreach (double changed in new[] { weight + 50.1, weight })
                {
                    sizeBefore = Size();
                    before = paths.EdgesScanned;
                    paths.SetWeight(source, target, changed);
                    Assert.InRange(paths.EdgesScanned - before, 0, 3 * Math.Max(sizeBefore, Size()));
                }
            }
        }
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
