using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.EsTrees;

public sealed class IncrementalEsTreeTests : OneWayContract
{
    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) => new IncrementalEsTree<int>(graph, source);

    [SeededProperty]
    public void DepthBound_HidesJustTheFartherVertices(Script script)
    {
        long bound = script.Palette / 7 % 40;
        Assert.Null(script.Play(Palettes.Integers<long>().WithoutZero(), (graph, source) => new IncrementalEsTree<long>(graph, source, bound), maxDistance: bound));
    }

    [Fact]
    public void DepthBound_BoundsTheWork()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(400, seed: 1);
        var tree = new IncrementalEsTree<int>(funnel.Graph, funnel.Source, maxDistance: 5);
        Assert.InRange(funnel.WorkOf(tree), funnel.Graph.Edges.Length / 2, 5 * tree.CurrentGraph.EdgeCount);
    }

    [Fact]
    public void DepthBound_Negative_IsRefused() => Assert.Contains(
        "not -1", Assert.Throws<ArgumentOutOfRangeException>(() => new IncrementalEsTree<int>(Graph.Directed<int>(1, []), 0, -1)).Message);

    [Fact]
    public void WeightChange_TheWrongWay_IsRefused() => AssertRefusesTheWrongWay();
}
