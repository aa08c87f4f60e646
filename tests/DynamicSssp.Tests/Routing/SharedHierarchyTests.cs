using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;
using DynamicSssp.Tests.Research;

namespace DynamicSssp.Tests.Routing;

public sealed class SharedHierarchyTests
{
    [Fact]
    public void SecondMetric_NeedsNoOrderOfItsOwn_AndFollowsNewEdgesAndRebuilds()
    {
        const int Count = 60;
        var random = new Random(1);
        var network = new Network<int, int, int>();
        for (int vertex = 0; vertex < Count; vertex++)
        {
            network.AddEdge(vertex, vertex, (vertex + 1) % Count, random.Next(1, 9), twoWay: true);
        }

        using var router = network.CreateRouter(new RouterOptions { MinPromotions = 4 });
        LiveHierarchy<int> live = router.Index.Live;
        OwnArcs<int> arcs = network.Graph.Arcs;
        RouteIndex<int> second = RouteIndex<int>.TryShare(arcs, live, progress: null, CancellationToken.None)!;
        Assert.Equal((1, 1), (live.Builder.OrderingCount, live.BuildCount));
        Assert.NotSame(router.Index.Metric, second.Metric);
        for (int edge = Count; edge < 3 * Count; edge++)
        {
            network.AddEdge(edge, random.Next(Count), random.Next(Count), random.Next(1, 30));
            network.SetWeight(random.Next(edge), random.Next(1, 30));
            GraphStore<int> graph = arcs.Stored;
            int source = random.Next(Count);
            int?[,] row = second.GetDistances([source], [.. Enumerable.Range(0, Count)]);
            Assert.Equal(graph.ToGraph().DistancesFrom(source), row.Cast<int?>());
        }

        Assert.InRange(live.BuildCount, 2, Count);
    }
}
