using DynamicSssp.Benchmarks;
using DynamicSssp.Research;
using DynamicSssp.Research.Closures;

namespace DynamicSssp.Tests.Research;

public sealed class KingClosureTests : ClosureContract
{
    protected override Closure Create(Graph<int> graph, long maxBytes = 1L << 31) =>
        Wrap(KingClosure.Of(graph, maxBytes));

    [SeededProperty(MaxTest = 40, EndSize = 40)]
    public void EachLayer_CountsItsCentres_AndJoinsPathsTwiceAsLongAsTheOneBefore(Script script)
    {
        Graph<int> graph = script.ToGraph([1]);
        var closure = KingClosure.Of(graph);
        Play(graph, Wrap(closure), script.Updates, hops =>
        {
            foreach ((int index, ClosureLayer layer) in closure.Layers.Index())
            {
                foreach ((int source, int target) in BruteForce.Pairs(graph.VertexCount))
                {
                    int count = graph.Vertices().Count(
                        centre => layer.InTrees[centre].Contains(source) && layer.OutTrees[centre].Contains(target));
                    Assert.True(count == layer.CountOf(source, target));
                    Assert.True(count > 0 || !(hops[source][target] <= 2 << index));
                    Assert.True(count == 0 || hops[source][target] <= 4 << (2 * index));
                }
            }
        });
    }

    // Each insertion rebuilds only the first vertex's trees, so a layer gets no farther than it must.
    [Theory]
    [InlineData(33)]
    [InlineData(34)]
    public void PathBuiltFromItsEnd_NeedsEveryLayer(int vertexCount)
    {
        var closure = KingClosure.Of(Graph.Directed<int>(vertexCount, []));
        for (int vertex = vertexCount - 2; vertex >= 0; vertex--)
        {
            closure.AddEdge(vertex, vertex + 1);
        }

        Assert.True(closure.CanReach(0, vertexCount - 1));
        Assert.Equal(0, closure.Layers[^2].CountOf(0, vertexCount - 1));
    }

    // Each removal parts n² / 2 pairs in the upper layers. Telling all n trees of each would cost n³.
    [Fact]
    public void TogglingABridge_CostsAFewLooksAtEachPairInEachLayer()
    {
        const int Count = 160;
        var closure = KingClosure.Of(ResearchInputs.Barbell(Count, maxWeight: 1, seed: 1).Graph);
        closure.RemoveEdge(Count / 2, (Count / 2) + 1);
        long before = closure.EdgesScanned;
        closure.AddEdge(Count / 2, (Count / 2) + 1);
        closure.RemoveEdge(Count / 2, (Count / 2) + 1);
        Assert.InRange(closure.EdgesScanned - before, 1, 4L * Count * Count * closure.Layers.Length);
    }

    [Fact]
    public void Building_LooksAtAWordOfPairsAtATime_AndReportsItsProgress()
    {
        const int Count = 128;
        List<double> reports = [];
        Graph<int> barbell = ResearchInputs.Barbell(Count, maxWeight: 1, seed: 1).Graph;
        var closure = KingClosure.Of(barbell, long.MaxValue, new Listener(reports.Add), CancellationToken.None);
        Assert.InRange(closure.EdgesScanned, 1, Math.Pow(Count, 3) * closure.Layers.Length / 16);
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.Equal((true, 1), (reports.Count > 50, reports[^1]));
    }

    [Fact]
    public void Cancellation_StopsTheBuild()
    {
        using var cancellation = new CancellationTokenSource();
        double last = 0;
        var listener = new Listener(share =>
        {
            last = share;
            if (share >= 0.3)
            {
                cancellation.Cancel();
            }
        });
        Graph<int> barbell = ResearchInputs.Barbell(64, maxWeight: 1, seed: 1).Graph;
        Assert.Throws<OperationCanceledException>(
            () => KingClosure.Of(barbell, long.MaxValue, listener, cancellation.Token));
        Assert.Equal(0.3, last);
    }

    private static Closure Wrap(KingClosure closure) =>
        new(closure, closure.AddEdge, closure.RemoveEdge, closure.CanReach);
}
