using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.Exact;

public sealed class DynamicShortestPathsTests : ExactContract
{
    [Fact]
    public void Update_OffTheTree_ScansAtMostItsOwnEdge()
    {
        var paths = Create(Graph.Directed<int>(3, [new(0, 1, 1), new(1, 2, 1), new(0, 2, 5)]));
        long before = paths.EdgesScanned;
        paths.IncreaseWeight(0, 2, 6);
        paths.RemoveEdge(0, 2);
        paths.AddEdge(0, 2, 2);
        Assert.Equal(1, paths.EdgesScanned - before);
    }

    [Fact]
    public void RemoveEdge_WithAnEqualDetour_LeavesTheBranchAlone()
    {
        IEnumerable<Edge<int>> tail = Enumerable.Range(2, 997).Select(v => new Edge<int>(v, v + 1, 1));
        var paths = Create(Graph.Directed<int>(1000, [new(0, 2, 2), new(0, 1, 1), new(1, 2, 1), .. tail]));
        long before = paths.EdgesScanned;
        paths.RemoveEdge(0, 2);
        Assert.Equal((999, 1), (paths.Distance(999), paths.EdgesScanned - before));
    }

    [Fact]
    public void Updates_InACity_ScanATinyPartOfIt()
    {
        Workload<long> city = Workloads.City<long>(side: 200, closureCount: 1000, seed: 1);
        var paths = Create(city.Graph, city.Source);
        long fromScratch = paths.EdgesScanned;
        city.Updates.ToList().ForEach(update => update.ApplyTo(paths));
        Assert.InRange((paths.EdgesScanned - fromScratch) / city.Updates.Length, 1, fromScratch / 50);
    }

    [Fact]
    public void Updates_OnceWarm_AllocateNothing()
    {
        Workload<long> city = Workloads.City<long>(side: 60, closureCount: 500, seed: 2);
        var paths = Create(city.Graph, city.Source);
        long AllocatedByOnePass()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (GraphUpdate<long> update in city.Updates)
            {
                update.ApplyTo(paths);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedByOnePass();

        // The runtime may allocate on this thread when it swaps in optimised code.
        Assert.Equal(0, Math.Min(AllocatedByOnePass(), AllocatedByOnePass()));
    }

    [Fact]
    public void AddEdge_ThatMakesThousandsOfOffers_KeepsThemAll()
    {
        IEnumerable<Edge<int>> fan = Enumerable.Range(2, 3000).Select(v => new Edge<int>(1, v, v));
        Graph<int> graph = Graph.Directed(3002, fan);
        Assert.Null(new ShortestPathChecker<int>(Create(graph), graph, 0).Follow([GraphUpdate.AddEdge(0, 1, 1)]));
    }

    protected override IDynamicShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source = 0) =>
        new DynamicShortestPaths<TWeight>(graph, source);
}
