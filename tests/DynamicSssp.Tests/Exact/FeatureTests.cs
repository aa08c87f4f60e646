namespace DynamicSssp.Tests.Exact;

public sealed class FeatureTests
{
    private static readonly Graph<int> Chain = Graph.Directed(1000, Enumerable.Range(0, 999).Select(v => new Edge<int>(v, v + 1, 1)));

    [SeededProperty(MaxTest = 600, EndSize = 60)]
    public void AllTogether_Int(Script script) => FeatureModel<int>.Play(script, Palettes.Integers<int>());

    [SeededProperty(MaxTest = 300, EndSize = 60)]
    public void AllTogether_Double(Script script) => FeatureModel<double>.Play(script, Palettes.Double);

    [SeededProperty(MaxTest = 100, EndSize = 40)]
    public void AllTogether_Unsigned(Script script) => FeatureModel<byte>.Play(script, Palettes.Integers<byte>());

    [SeededProperty(MaxTest = 40)]
    public void Batches_OnLargerGraphs_AreRight(int seed, byte size, bool isDirected)
    {
        Workload<long> workload = seed % 2 == 0 ? Workloads.RandomGraph<long>(2000, 6000, 1200, seed, isDirected) : Workloads.Grid<long>(50, 40, 1200, seed);
        var paths = new DynamicShortestPaths<long>(workload.Graph, [0, 1999]);
        foreach (GraphUpdate<long>[] batch in workload.Updates.Chunk(40 + size))
        {
            paths.Apply(batch);
            Assert.Null(new ShortestPathChecker<long>(paths, paths.CurrentGraph.ToGraph(), [0, 1999]).Check(maxPaths: 100));
        }
    }

    [Fact]
    public void Batch_WhoseUpdatesCancel_RepairsNothing() =>
        Assert.InRange(Work(new(Chain, 0), paths => paths.Apply([GraphUpdate.RemoveEdge<int>(0, 1), GraphUpdate.AddEdge(0, 1, 1)])), 0, 4);

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Batch_OnOnePath_CostsAFewPassesHoweverLarge(int weight) => Assert.All([2, 20, 999], count => Assert.InRange(
        Work(new(Chain, 0), paths => paths.Apply([.. Enumerable.Range(0, count).Select(v => GraphUpdate.SetWeight(v, v + 1, weight))])), 999, 8000));

    // Each shortcut gains less than those after it on the path, so a search by gain takes them last to first.
    [Fact]
    public void Batch_WhoseImprovementsOvertakeEachOther_IsRecomputed()
    {
        Graph<int> graph = Graph.Directed(1000, Chain.Edges.Select(edge => edge with { Weight = 100 }));
        var paths = new DynamicShortestPaths<int>(graph, [0], new() { TrackChanges = true });
        Assert.InRange(Work(paths, _ => paths.Apply([.. Enumerable.Range(0, 30).Select(v => GraphUpdate.SetWeight(v, v + 1, 99 - v))])), 999, 7000);
        Assert.Null(new ShortestPathChecker<int>(paths, paths.CurrentGraph.ToGraph(), 0).Check());
        Assert.Equal(999, paths.LastChanges.Length);
    }

    [Fact]
    public void Batch_OfManyCheapChangesInADenseGraph_IsNotRecomputed()
    {
        IEnumerable<Edge<int>> clique = Enumerable.Range(0, 200 * 200).Select(pair => new Edge<int>(pair / 200, pair % 200, 1));
        var paths = new DynamicShortestPaths<int>(Graph.Directed(300, clique.Concat(Enumerable.Range(200, 100).Select(leaf => new Edge<int>(0, leaf, 9)))), 0);
        Assert.InRange(Work(paths, _ => paths.Apply([.. Enumerable.Range(200, 100).Select(leaf => GraphUpdate.SetWeight(0, leaf, 1))])), 100, 400);
    }

    // All distances tie, and the vertices are numbered from the bottom of the path up.
    [Fact]
    public void NearestSources_AlongAPathOfZeros_ChangeInOnePass()
    {
        const int Count = 1000;
        IEnumerable<Edge<int>> edges = Enumerable.Range(0, Count).SelectMany(v => new Edge<int>[] { new(Count + v, v, v + 1), new(v, Math.Max(v - 1, 0), 0) });
        var paths = new DynamicShortestPaths<int>(Graph.Directed(2 * Count, edges), Enumerable.Range(Count, Count));
        Assert.InRange(Work(paths, _ => paths.SetWeight((2 * Count) - 1, Count - 1, 0)), Count, 10 * Count);
        Assert.Equal((true, (2 * Count) - 1), (paths.TryGetNearestSource(0, out int source), source));
    }

    [Fact]
    public void Batch_Refused_NamesTheUpdateAndTheCause()
    {
        var paths = new DynamicShortestPaths<int>(Chain, 0);
        GraphUpdate<int> good = GraphUpdate.RemoveEdge<int>(0, 1);
        Assert.StartsWith(
            "Nothing was applied, because of updates[1]. The edge from 5 to 6 cannot weigh -2",
            Assert.Throws<ArgumentOutOfRangeException>("updates", () => paths.Apply([good, GraphUpdate.AddEdge(5, 6, -2)])).Message);
        Assert.Contains("no vertex 1000", Assert.Throws<ArgumentOutOfRangeException>(() => paths.WhatIf([good, GraphUpdate.RemoveEdge<int>(1000, 0)])).Message);
        Assert.Equal(999, paths.Distance(999));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Batch_Large_KeepsTheOrderOnEachEdgeAndBlamesTheFirstFault(bool isDirected)
    {
        Workload<long> workload = Workloads.RandomGraph<long>(600, 1000, 20_000, seed: 1, isDirected);
        var paths = new DynamicShortestPaths<long>(workload.Graph, 0);
        Graph<long> before = paths.CurrentGraph.ToGraph();
        GraphUpdate<long>[] faults = [GraphUpdate.AddEdge(599, 599, -1L), GraphUpdate.AddEdge(-1, 0, 1L), GraphUpdate.AddEdge(0, 0, -1L)];
        Assert.Contains("updates[20000]", Assert.Throws<ArgumentOutOfRangeException>(() => paths.Apply([.. workload.Updates, .. faults])).Message);
        paths.WhatIf(workload.Updates.AsSpan()).Dispose();
        Assert.Equal(before.Edges.AsEnumerable(), paths.CurrentGraph.ToGraph().Edges);

        paths.Apply(workload.Updates.AsSpan());
        Graph<long> after = workload.Reversed().Graph;
        Assert.Equal(after.Edges.ToHashSet(), [.. paths.CurrentGraph.ToGraph().Edges]);
        Assert.Null(new ShortestPathChecker<long>(paths, after, 0).Check());
    }

    [Fact]
    public void WhatIf_OnAHub_RestoresTheOrderOfItsEdges()
    {
        var paths = new DynamicShortestPaths<int>(Graph.Undirected(300, Enumerable.Range(0, 200).Select(v => new Edge<int>(0, v, v))), 0);
        Edge<int>[] before = [.. paths.CurrentGraph.OutEdges(0)];
        IEnumerable<GraphUpdate<int>> updates = new Random(1).GetItems([.. Enumerable.Range(0, 300)], 600)
            .Select((v, step) => step % 3 == 0 ? GraphUpdate.AddEdge(v, 0, 1) : GraphUpdate.RemoveEdge<int>(0, v));
        paths.WhatIf([.. updates]).Dispose();
        Assert.Equal(before, paths.CurrentGraph.OutEdges(0));
        Assert.All(Enumerable.Range(0, 300), v => Assert.Equal(v < 200 ? v : null, paths.Weight(0, v)));
    }

    [Fact]
    public void Cutoff_BoundsTheWork()
    {
        var paths = new DynamicShortestPaths<int>(Chain, [0], new() { MaxDistance = 10 });
        paths.RemoveEdge(0, 1);
        paths.AddEdge(0, 1, 1);
        paths.AddSource(500);
        paths.Apply([GraphUpdate.SetWeight(0, 1, 2), GraphUpdate.SetWeight(700, 701, 2)]);
        Assert.Equal((10, null), (paths.Distance(9), paths.Distance(10)));
        Assert.InRange(paths.EdgesScanned, 20, 200);
    }

    [Fact]
    public void BadArguments_AreRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("sources", () => new DynamicShortestPaths<int>(Chain, [0, 1000]));
        Assert.Throws<ArgumentNullException>("sources", () => new DynamicShortestPaths<int>(Chain, null!));
        Assert.Throws<ArgumentOutOfRangeException>("maxDistance", () => new DynamicShortestPaths<double>(Graph.Directed<double>(1, []), [0], new() { MaxDistance = double.NaN }));
        var paths = new DynamicShortestPaths<int>(Chain, 0);
        Assert.Contains("TrackChanges", Assert.Throws<InvalidOperationException>(() => paths.LastChanges.Length).Message);
        Assert.All(
            new Action[] { () => paths.AddSource(-1), () => paths.RemoveSource(-1), () => paths.IsolateVertex(-1), () => paths.TryGetParent(-1, out _), () => paths.Snapshot().TryGetPath(1000, out _) },
            call => Assert.Throws<ArgumentOutOfRangeException>("vertex", call));
    }

    private static long Work(DynamicShortestPaths<int> paths, Action<DynamicShortestPaths<int>> update)
    {
        long before = paths.EdgesScanned;
        update(paths);
        return paths.EdgesScanned - before;
    }
}
