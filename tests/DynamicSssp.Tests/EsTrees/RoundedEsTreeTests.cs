using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.EsTrees;

public sealed class RoundedEsTreeTests : AnyWeightContract
{
    protected override IShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source, double epsilon) =>
        new RoundedEsTree<TWeight>(graph, source, epsilon);

    [Fact]
    public void SmallIncreases_OfALargeWeight_CostFarLessThanInAnExactTree()
    {
        Graph<long> path = Graph.Directed(
            50, Enumerable.Range(0, 49).Select(v => new Edge<long>(v, v + 1, v == 0 ? 1_000_000 : 1)));
        var increases = new Workload<long>(
            path, 0, Enumerable.Range(1, 2000).Select(step => GraphUpdate.SetWeight(0, 1, 1_000_000L + step)));
        long exactWork = increases.WorkOf(new DecrementalEsTree<long>(path, 0));
        Assert.InRange(increases.WorkOf(new RoundedEsTree<long>(path, 0, 0.5)), 1, exactWork / 20);
    }
}
