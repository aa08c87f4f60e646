using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.Lazy;

public sealed class WeightedLazyEsTreeTests : AnyWeightContract
{
    protected override IShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source, double epsilon) =>
        new WeightedLazyEsTree<TWeight>(graph, source, epsilon);

    // Lemma 4.13: an edge of weight w that is not forward is scanned once in about εw decrements, not at each.
    [Fact]
    public void LongEdges_AreScannedRarely()
    {
        const int Count = 300;
        Graph<int> star = Graph.Directed<int>(
            Count, [new(0, 1, 2000), .. Enumerable.Range(2, Count - 2).Select(v => new Edge<int>(1, v, 5000))]);
        var decreases = new Workload<int>(
            star, 0, Enumerable.Range(1, 1000).Select(step => GraphUpdate.SetWeight(0, 1, 2000 - step)));
        long exactWork = decreases.WorkOf(new IncrementalEsTree<int>(star, 0));
        Assert.InRange(decreases.WorkOf(new WeightedLazyEsTree<int>(star, 0, 1)), Count, exactWork / 10);
    }
}
