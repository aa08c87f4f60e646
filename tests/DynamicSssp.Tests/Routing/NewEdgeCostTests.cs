using DynamicSssp.GraphStorage;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Ordering;
using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests.Routing;

/// <summary>What a router pays for changes to the shape of its graph, on inputs built to make that dear.</summary>
public sealed class NewEdgeCostTests
{
    private const int Side = 40;

    private readonly Random _random = new(1);

    // The more edges, the more the router has done for them: promotions, mended orders, a new order, and none at all.
    [Theory]
    [InlineData(20, true)]
    [InlineData(200, true)]
    [InlineData(700, true)]
    [InlineData(700, false)]
    [InlineData(2500, true)]
    [InlineData(12_000, false)]
    public void UndoneEdges_LeaveTheSearchSpaceAsItWas(int count, bool queriesMeanwhile)
    {
        Grid grid = GridOf(Side);
        using var router = grid.CreateRouter();
        double before = SearchSpaceOf(router.Index);
        using (grid.BeginTransaction())
        {
            foreach ((int key, (int source, int target)) in FarPairs(count).Index())
            {
                grid.AddEdge((-1, key), source, target, 50, twoWay: true);
                _ = queriesMeanwhile && router.TryGetDistance(0, 1, out _);
            }

            Assert.True(router.TryGetDistance(0, 1, out _));
        }

        Assert.InRange(SearchSpaceOf(router.Index), 1, 1.1 * before);
        Assert.Equal(2 * (Side - 1), router.Route(0, (Side * Side) - 1).Distance);
    }

    [Fact]
    public void EdgesThatAreRemovedOneByOne_DoToo_InFewRebuilds()
    {
        DynamicRouter<int> router = GridRouter(Side);
        double before = SearchSpaceOf(router.Index);
        (int Source, int Target)[] pairs = FarPairs(400);
        router.Apply([.. pairs.Select(pair => GraphUpdate.AddEdge(pair.Source, pair.Target, 50))]);
        Assert.InRange(SearchSpaceOf(router.Index), 3 * before, double.MaxValue);
        Array.ForEach(pairs, pair => router.RemoveEdge(pair.Source, pair.Target));
        Assert.InRange(SearchSpaceOf(router.Index), 1, 1.5 * before);
        Assert.InRange(router.Index.Live.BuildCount, 3, 8);
        Assert.Equal(1, router.Index.Live.Builder.OrderingCount);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void OneEdgeThatComesAndGoes_CausesNoRebuild()
    {
        DynamicRouter<int> router = GridRouter(Side);
        for (int round = 0; round < 200; round++)
        {
            Assert.True(router.AddEdge(0, (Side * Side) - 1, 1) && router.RemoveEdge(0, (Side * Side) - 1));
        }

        Assert.Equal(1, router.Index.Live.BuildCount);
    }

    [Fact]
    public void RouterThatHasOutgrownItsMemory_DoesNotTryToRebuildAtEachUpdate()
    {
        Graph<int> ring = Graph.Undirected(20, Enumerable.Range(0, 20).Select(v => new Edge<int>(v, (v + 1) % 20, 1)));
        var router = new DynamicRouter<int>(ring, new() { MaxBytes = 10_000 });
        Assert.All(Enumerable.Range(20, 300), vertex => Assert.Equal(vertex, router.AddVertex()));
        Assert.False(router.HasHierarchy);
        Assert.All(Enumerable.Range(2, 17), end => Assert.True(router.AddEdge(0, end, 1) && router.RemoveEdge(0, end)));
        int builds = router.Index.Live.BuildCount;
        Assert.All(Enumerable.Range(2, 50), weight => router.SetWeight(0, 1, weight));
        Assert.Equal(builds, router.Index.Live.BuildCount);
    }

    [Fact]
    public void FarEdges_LookAtFewerTrianglesThanTheHierarchyHasEntries_AndTheFirstCopiesNoArray()
    {
        const int Count = 30;
        DynamicRouter<int> router = GridRouter(side: 150);
        Hierarchy hierarchy = router.Index.Live.Hierarchy!;
        ushort[] entries = hierarchy.EntryDepths;
        foreach ((int index, (int source, int target)) in FarPairs(Count, side: 150).Index())
        {
            router.AddEdge(source, target, 50);
            Assert.True(index > 0 || entries == hierarchy.EntryDepths);
        }

        Assert.InRange(router.Index.Metric!.UpdateWork / Count, 1, hierarchy.EntryCount / 4);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void LeavesOfAHub_CopyNothingOfItsSize()
    {
        const int Spokes = 50_000;
        var star = new Network<int, int, long>();
        Assert.All(Enumerable.Range(1, Spokes), leaf => star.AddEdge(leaf, 0, leaf, 1, twoWay: true));
        using var router = star.CreateRouter();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.All(Enumerable.Range(Spokes + 1, 200), leaf => star.AddEdge(leaf, 0, leaf, 1, twoWay: true));

        // Only the hub's list of lower neighbours moves, once.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (8 * Spokes) + (200 * 2000));
        Assert.Equal((true, 2), (router.TryGetDistance(1, Spokes + 200, out long distance), distance));
    }

    [Fact]
    public void GridThatGrowsUnderARouter_CostsOneMoreBuild_WhichAnyThreadMayFinish()
    {
        var network = new Grid();
        using var router = network.CreateRouter();
        Grid whole = GridOf(Side);
        Assert.All(whole.Edges, edge => network.AddEdge(edge.Key, edge.Source, edge.Target, 1, twoWay: true));
        Parallel.For(0, Side, column => Assert.Equal(column, router.Route(0, column).Distance));
        Assert.Equal(2, router.Index.Live.BuildCount);
        Assert.Equal(whole.CreateRouter().Order.AsEnumerable(), router.Order);
    }

    [Fact]
    public void RouterThatIsQueried_RebuildsDuringTheUpdate()
    {
        DynamicRouter<int> router = GridRouter(Side);
        foreach ((int source, int target) in FarPairs(200))
        {
            router.AddEdge(source, target, 50);
            int builds = router.Index.Live.BuildCount;
            Assert.Equal((true, builds), (router.Distance(source, target) <= 50, router.Index.Live.BuildCount));
        }

        Assert.InRange(router.Index.Live.BuildCount, 2, 8);
    }

    [Fact]
    public void RandomGraph_IsGivenUpAtTheFirstPathTooMany()
    {
        const int MaxPathCount = 100;
        var graph = SimpleGraph.Of(new GraphStore<int>(Workloads.RandomGraph<int>(8000, 24_000, 0, seed: 1).Graph));
        int[] vertices = [.. Enumerable.Range(0, 8000)];
        var flow = new VertexFlow();
        Assert.Equal(-1, flow.Maximize(graph, vertices.AsSpan(..2000), vertices.AsSpan(^2000..), MaxPathCount, default));
        Assert.Equal(MaxPathCount + 1, flow.PathCount);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(20, 0)]
    [InlineData(300, 1)]
    public void StoredOrder_OutlivesVerticesThatComeAndGo(int newCount, int orderingCount)
    {
        Grid grid = GridOf(Side);
        int[] stored = [.. grid.CreateRouter().Order];
        double before = SearchSpaceOf(grid.CreateRouter().Index);
        grid.RemoveVertex(Side + 1);
        for (int added = 1; added <= newCount; added++)
        {
            int cell = (2 * Side) + _random.Next(Side * (Side - 3));
            grid.AddEdge((-added, 0), -added, cell, 1, twoWay: true);
            grid.AddEdge((-added, 1), -added, cell + Side, 1, twoWay: true);
        }

        using var router = grid.CreateRouter(new(), stored);
        Assert.Equal(orderingCount, router.Index.Live.Builder.OrderingCount);
        Assert.InRange(SearchSpaceOf(router.Index), 1, 1.5 * before);
        Assert.Equal(grid.PathsFrom([0]).Distance(-1), router.Route(0, -1).Distance);
    }

    [Fact]
    public void StoredOrder_OfANumberedGraph_OutlivesNewVertices()
    {
        DynamicRouter<int> first = GridRouter(Side);
        var options = new RouterOptions { Order = first.Order };
        first.AddEdge(7, first.AddVertex(), 3);
        first.AddEdge(900, Side * Side, 3);
        var second = new DynamicRouter<int>(first.CurrentGraph.ToGraph(), options);
        Assert.Equal((true, 0, 6), (second.HasHierarchy, second.Index.Live.Builder.OrderingCount, second.Distance(7, 900)));
    }

    private static DynamicRouter<int> GridRouter(int side) => new(Workloads.Grid<int>(side, side, 0, seed: 1).Graph);

    /// <summary>The entries above a vertex, on average. The time of a query goes with it.</summary>
    private static double SearchSpaceOf(RouteIndex<int> index)
    {
        Hierarchy hierarchy = Assert.IsType<Hierarchy>(index.Live.Hierarchy);
        int EntriesAbove(int node) =>
            node == Hierarchy.NoNode ? 0 : hierarchy.Nodes[node].Length + EntriesAbove(hierarchy.Nodes[node].Parent);
        return hierarchy.Order().Select(hierarchy.NodeOf).Select(EntriesAbove).Where(count => count > 0).Average();
    }

    private (int Source, int Target)[] FarPairs(int count, int side = Side) =>
    [
        .. Enumerable.Range(0, int.MaxValue)
            .Select(_ => (Source: _random.Next(side * side), Target: _random.Next(side * side)))
            .Where(pair => Math.Abs(pair.Source - pair.Target) > side * side / 4)
            .Take(count),
    ];
}
