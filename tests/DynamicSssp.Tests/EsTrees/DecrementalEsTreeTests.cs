using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.EsTrees;

public sealed class DecrementalEsTreeTests : OneWayContract
{
    private const long Billion = 1_000_000_000;

    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) =>
        new DecrementalEsTree<int>(graph, source);

    [SeededProperty]
    public void DepthBound_HidesJustTheFartherVertices(Script script)
    {
        long bound = script.Palette / 7 % 40;
        Assert.Null(script.Play(
            Palettes.Integers<long>().WithoutZero(),
            (graph, source) => new DecrementalEsTree<long>(graph, source, bound),
            maxDistance: bound));
    }

    [Fact]
    public void CutOffCycle_IsRecognisedRatherThanCountedUp()
    {
        Edge<long>[] cycle = [.. Enumerable.Range(1, 100).Select(v => new Edge<long>(v, (v % 100) + 1, 1))];
        Graph<long> graph = Graph.Directed(101, [new(0, 1, 1), new(0, 50, Billion), .. cycle]);
        var tree = new DecrementalEsTree<long>(graph, 0, 1000 * Billion);
        tree.RemoveEdge(0, 1);
        Assert.Equal(Billion + 51, tree.Distance(1));
        tree.RemoveEdge(0, 50);
        Assert.Null(tree.Distance(1));
        Assert.InRange(tree.EdgesScanned, 200, 1000);
    }

    // A tree that searched all in-arcs again for each lost parent would scan about 2,000² / 2 of them.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SearchForAWitness_GoesOnWhereItStopped(bool removesTheParent)
    {
        const int Hub = 2001;
        IEnumerable<Edge<int>> edges = Enumerable.Range(1, Hub - 1)
            .SelectMany(v => new Edge<int>[] { new(0, v, 1), new(v, Hub, 1) });
        var tree = new DecrementalEsTree<int>(Graph.Directed(Hub + 1, edges), 0);
        while (tree.Path(Hub) is [_, int parent, _])
        {
            Assert.True(removesTheParent ? tree.RemoveEdge(0, parent) : tree.RemoveEdge(parent, Hub));
        }

        Assert.InRange(tree.EdgesScanned, Hub, 10 * Hub);
    }

    [Fact]
    public void WeightChange_TheWrongWay_IsRefused() => AssertRefusesTheWrongWay();
}
