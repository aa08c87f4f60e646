using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.Exact;

public sealed class RecomputingDijkstraTests : ExactContract
{
    [Fact]
    public void Query_RecomputesOnlyAfterAChange()
    {
        var paths = Create(Graph.Directed<int>(3, [new(0, 1, 1), new(1, 2, 1)]));
        paths.SetWeight(0, 1, 2);
        paths.SetWeight(0, 1, 3);
        Assert.Equal(0, paths.EdgesScanned);
        Assert.Equal([0, 3, 4], paths.Distances());
        paths.RemoveEdge(2, 0);
        Assert.Equal((4, 2), (paths.Distance(2), paths.EdgesScanned));
    }

    [Fact]
    public void Query_WithAllDistancesInOneBucket_ScansEachEdgeAtMostTwice()
    {
        // Each vertex ends with a huge arc, which misleads the choice of bucket width.
        Graph<long> dense = Workloads.RandomGraph<long>(200, 8000, 0, seed: 1).Graph;
        IEnumerable<Edge<long>> decoys = Enumerable.Range(0, 200).Select(v => new Edge<long>(v, 200, 1_000_000));
        IEnumerable<Edge<long>> entries = Enumerable.Range(0, 200).Select(v => new Edge<long>(201, v, 1_000_000 + (v * 50)));
        Graph<long> graph = Graph.Directed<long>(202, [.. dense.Edges, .. decoys, .. entries]);
        var paths = Create(graph, source: 201);
        Assert.Null(new ShortestPathChecker<long>(paths, graph, 201).Check());
        Assert.InRange(paths.EdgesScanned, paths.CurrentGraph.EdgeCount + 1, 2 * paths.CurrentGraph.EdgeCount);
    }

    protected override IDynamicShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source = 0) =>
        new RecomputingDijkstra<TWeight>(graph, source);
}
