using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests.Networks;

/// <summary>What only a large network does: it renumbers for locality, and repairs its followers side by side.</summary>
public sealed class LargeNetworkTests
{
    private const int Side = 80;

    private static readonly int[] Cells = [.. Enumerable.Range(0, Side * Side)];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EdgesInRandomOrder_EndUpNearInMemory_AndKeepTheirTies(bool isTreeFirst)
    {
        NetworkEdge<int, (int, int), int>[] edges = [.. GridOf(Side).Edges];
        new Random(1).Shuffle(edges);
        NetworkPaths<int, (int, int), int> Fill(Grid network)
        {
            network.AddVertex(0);
            NetworkPaths<int, (int, int), int>? early = isTreeFirst ? network.PathsFrom([0]) : null;
            using (network.Batch())
            {
                Array.ForEach(edges, edge => network.AddEdge(edge.Key, edge.Source, edge.Target, 1, twoWay: true));
            }

            return early ?? network.PathsFrom([0]);
        }

        var renumbered = new Grid();
        var untouched = new Grid(null, null, smallChange: int.MaxValue);
        Assert.Equal(Cells.Select(Fill(untouched).Route), Cells.Select(Fill(renumbered).Route));
        Assert.Equal(untouched.CreateRouter().Order.AsEnumerable(), renumbered.CreateRouter().Order);
        Assert.Equal(untouched.Vertices.AsEnumerable(), renumbered.Vertices);

        static int Gap(Grid network, NetworkEdge<int, (int, int), int> edge) =>
            Math.Abs(network.VertexKeys.View.Find(edge.Source) - network.VertexKeys.View.Find(edge.Target));
        double ShareOfNearEnds(Grid network) => edges.Average(edge => Gap(network, edge) < 64 ? 1 : 0);
        Assert.InRange(ShareOfNearEnds(untouched), 0, 0.5);
        Assert.InRange(ShareOfNearEnds(renumbered), 0.75, 1);
    }

    [Fact]
    public void NewTreeOrClosure_NeverRebuildsARouter()
    {
        var network = new Grid();
        using var router = network.CreateRouter();
        Assert.All(GridOf(Side).Edges, edge => network.AddEdge(edge.Key, edge.Source, edge.Target, 1, twoWay: true));
        object? hierarchy = router.Index.Live.Hierarchy;
        Assert.Throws<ArgumentOutOfRangeException>(() => network.PathsFrom([-1]));
        using var paths = network.PathsFrom([0]);
        network.CloseVertex(1);
        Assert.Same(hierarchy, router.Index.Live.Hierarchy);
    }

    [Fact]
    public void TreeThatSettlesItsTiesForNextSteps_GoesOnAfterARenumbering()
    {
        var network = new Grid();
        network.AddEdge((-1, 0), -1, 0, weight: 0);
        using var field = network.PathsTo([0]);
        Assert.True(field.TryGetNextStep(-1, out _, out _));
        using (network.Batch())
        {
            Assert.All(GridOf(Side).Edges, edge => network.AddEdge(edge.Key, edge.Source, edge.Target, 1));
        }

        Assert.Equal((false, true), (network.Graph.HasDoubled, field.RepairedTree.Routes.Tree is not null));
    }

    [Fact]
    public void LargeChange_IsRepairedSideBySide_AndASmallOneIsNot()
    {
        Grid grid = GridOf(Side);
        int[] sources = [.. Cells.Where(cell => cell % 401 == 0)];
        var trees = Array.ConvertAll(sources, source => grid.PathsFrom([source], Tracking));
        using var router = grid.CreateRouter();
        grid.AddEdge((-1, 0), Side - 1, -1, 1);
        Assert.Equal(0, grid.Followers.SharedRepairCount);

        using (grid.Batch())
        {
            Assert.All(Cells.Where(cell => cell % 7 == 3 && cell % 401 != 0), cell => grid.CloseVertex(cell));
        }

        Assert.Equal(Environment.ProcessorCount > 1 ? 1 : 0, grid.Followers.SharedRepairCount);
        foreach ((int source, NetworkPaths<int, (int, int), int> tree) in sources.Zip(trees))
        {
            using var fresh = grid.PathsFrom([source]);
            Assert.Equal(Cells.Select(fresh.Distance), Cells.Select(tree.Distance));
            Assert.Equal(Cells.Select(fresh.Distance), router.GetDistances([source], Cells).Cast<int?>());
            Assert.Equal(fresh.Route(Cells[^1]), tree.Route(Cells[^1]));
        }
    }

    [Fact]
    public void HopsThatMeetAtAHub_AreUnitedWithoutASetOfThem()
    {
        const int Relays = 20_000;
        var network = new Network<int, int, int>();
        int[] relays = [.. Enumerable.Range(1, Relays)];
        foreach (int relay in relays)
        {
            network.AddEdge(relay, 0, relay, 1, twoWay: true);
            network.AddEdge(-relay, relay, -1, 1, twoWay: true);
        }

        using var paths = network.PathsFrom([0], Tracking);
        paths.TakeChanges();
        long before = GC.GetAllocatedBytesForCurrentThread();
        network.CloseEdge(-1);
        Assert.Equal([-1], paths.TakeChanges().AsEnumerable());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 * Relays);
        Assert.Equal(relays[1..], paths.GetFirstEdges(-1));
    }

    [Fact]
    public void SequenceThatAddsEachVertexAsItGoes_IsReadToItsEndFirst()
    {
        Grid grid = GridOf(side: 2);
        IEnumerable<int> Added(int first) => Enumerable.Range(first, 100).Where(grid.AddVertex);
        Assert.Equal(100, grid.PathsFrom(Added(100)).Sources.Length);
        Assert.Equal(100, grid.PathsTo(Added(200)).Sources.Length);
        Assert.Equal(304, grid.CreateRouter(new(), Added(300)).Order.Length);
    }
}
