using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.EsTrees;

public sealed class IncrementalEsTreeTests : OneWayContract
{
    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) =>
        new IncrementalEsTree<int>(graph, source);

    [SeededProperty]
    public void DepthBound_HidesJustTheFartherVertices(Script script)
    {
        long bound = script.Palette / 7 % 40;
        Assert.Null(script.Play(
            Palettes.Integers<long>().WithoutZero(),
            (graph, source) => new IncrementalEsTree<long>(graph, source, bound),
            maxDistance: bound));
    }

    [Fact]
    public void DepthBound_BoundsTheWork()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(400, seed: 1);
        var tree = new IncrementalEsTree<int>(funnel.Graph, funnel.Source, maxDistance: 5);
        Assert.InRange(funnel.WorkOf(tree), funnel.Graph.Edges.Length / 2, 5 * tree.CurrentGraph.EdgeCount);
    }

    // Each vertex in turn improves all later ones, so a queue that kept its stale entries would hold n² / 2.
    [Fact]
    public void Queue_StaysInProportionToTheVertices()
    {
        const int Count = 1000;
        IEnumerable<Edge<int>> edges =
            from tail in Enumerable.Range(1, Count - 1)
            from head in Enumerable.Range(tail + 1, Count - 1 - tail)
            select new Edge<int>(tail, head, (2 * (head - tail)) - 1);
        Graph<int> graph = Graph.Directed(Count, edges.Append(new(0, 1, 9999)));
        var tree = new IncrementalEsTree<int>(graph, 0, maxDistance: 9998);
        long before = GC.GetAllocatedBytesForCurrentThread();
        tree.DecreaseWeight(0, 1, 1);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 * Count);
        Assert.Equal(Enumerable.Range(0, Count), tree.Distances().Select(distance => distance ?? -1));
    }

    [Fact]
    public void DepthBound_Negative_IsRefused()
    {
        Graph<int> graph = Graph.Directed<int>(1, []);
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => new IncrementalEsTree<int>(graph, 0, -1));
        Assert.Contains("not -1", refusal.Message);
    }

    [Fact]
    public void WeightChange_TheWrongWay_IsRefused() => AssertRefusesTheWrongWay();
}
