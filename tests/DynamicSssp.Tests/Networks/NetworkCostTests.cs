using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests.Networks;

public sealed class NetworkCostTests
{
    private const int Side = 40;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void OnAGridOfTies_OnlyWhatDiffersIsListedOrLookedAt(bool isReversed)
    {
        Grid grid = GridOf(Side);
        using var paths = isReversed ? grid.PathsTo([0], Tracking) : grid.PathsFrom([0], Tracking);
        string[] Answers() => [.. Enumerable.Range(0, Side * Side).Select(cell =>
            $"{paths.Route(cell)} {string.Join(' ', paths.GetFirstEdges(cell))}")];
        string[] before = Answers();
        paths.TakeChanges();
        foreach ((int, int) edge in new Random(1).GetItems([.. grid.Edges.Select(edge => edge.Key)], 60))
        {
            long suspectsBefore = paths.RepairedTree.RefreshRoutes().SuspectCount;
            grid.CloseEdge(edge);
            string[] after = Answers();
            int[] differing = [.. Enumerable.Range(0, Side * Side).Where(cell => before[cell] != after[cell])];
            Assert.Equal(differing, paths.TakeChanges().Order());
            Assert.InRange(
                paths.RepairedTree.RefreshRoutes().SuspectCount - suspectsBefore, 0, 2 + (4 * differing.Length));
            before = after;
        }
    }

    [Fact]
    public void TiedParallelEdgeThatNoRouteTakes_ListsNothingBeyondIt()
    {
        Roads roads = RoadsOf(("AB", 1), ("BC1", 1), ("BC2", 1), ("CD", 1));
        using var paths = roads.PathsFrom(["A"], Tracking);
        paths.TakeChanges();
        roads.CloseEdge("BC2");
        Assert.Empty(paths.TakeChanges());
    }

    [Fact]
    public void LargeChangeFarFromAllRoutes_ListsNothing()
    {
        Grid grid = GridOf(Side);
        Assert.All(Enumerable.Range(0, 2000), spoke => grid.AddEdge((-1, spoke), -1, spoke % (Side * Side), 1));
        using var paths = grid.PathsFrom([0], Tracking);
        paths.TakeChanges();
        grid.CloseVertex(-1);
        using (grid.Batch())
        {
            Assert.All(Enumerable.Range(0, 2000), spoke => grid.SetWeight((-1, spoke), 2));
            grid.OpenVertex(-1);
        }

        Assert.Empty(paths.TakeChanges());
    }

    [Fact]
    public void ClosingAndOpening_NeverChangesTheHierarchy()
    {
        Grid grid = GridOf(Side);
        (int, int)[] edges = [.. grid.Edges.Select(edge => edge.Key)];
        Array.ForEach(edges, edge => grid.CloseEdge(edge));
        using var router = grid.CreateRouter(new() { MinPromotions = 2 });
        void AssertOpeningAndClosingKeepIt()
        {
            (int builds, long arcs) = (router.Index.Live.BuildCount, router.Index.Live.Hierarchy!.ArcCount);
            Array.ForEach(edges, edge => grid.OpenEdge(edge));
            Assert.Equal(Side - 1, router.Route(0, Side - 1).Distance);
            Assert.True(grid.CloseVertex(Side + 1) && grid.OpenVertex(Side + 1));
            Array.ForEach(edges, edge => grid.CloseEdge(edge));
            Assert.Equal((builds, arcs), (router.Index.Live.BuildCount, router.Index.Live.Hierarchy!.ArcCount));
        }

        AssertOpeningAndClosingKeepIt();

        // New edges move vertices and then force a rebuild, while all the old ones are closed.
        var random = new Random(1);
        for (int added = 0; router.Index.Live.BuildCount == 1; added++)
        {
            grid.AddEdge((-1, added), random.Next(Side * Side), random.Next(Side * Side), 1000);
        }

        AssertOpeningAndClosingKeepIt();
    }

    [Fact]
    public void RouterWithoutAHierarchy_DoesNotRetryForClosures()
    {
        Grid grid = GridOf(side: 10);
        using var router = grid.CreateRouter(new() { MaxBytes = 0 });
        Assert.All(grid.Edges, edge => Assert.True(grid.CloseEdge(edge.Key) && grid.OpenEdge(edge.Key)));
        Assert.Equal(1, router.Index.Live.BuildCount);
    }

    [Fact]
    public void StoredOrder_SkipsTheOrdering()
    {
        Grid grid = GridOf(Side);
        grid.RemoveVertex(Side);
        using var first = grid.CreateRouter();
        using var second = grid.CreateRouter(new(), first.Order);
        Assert.Equal((1, 0), (first.Index.Live.Builder.OrderingCount, second.Index.Live.Builder.OrderingCount));
        Assert.Equal(first.Order.AsEnumerable(), second.Order);
    }

    [Fact]
    public void HugeBatch_CostsAboutOneRecomputation()
    {
        Grid grid = GridOf(side: 100);
        using var paths = grid.PathsFrom([0]);
        long fromScratch = paths.RepairedTree.Distances.ArcsScanned;
        using (grid.Batch())
        {
            Array.ForEach(
                new Random(1).GetItems([.. Enumerable.Range(300, 9700)], 2500), cell => grid.CloseVertex(cell));
        }

        Assert.InRange(paths.RepairedTree.Distances.ArcsScanned - fromScratch, 1, fromScratch);
    }

    [Fact]
    public void ManySourcesInOneBatch_CostAboutOneRecomputation()
    {
        const int Length = 3000;
        var chain = new Network<int, int, int>();
        Assert.All(Enumerable.Range(0, Length), i => chain.AddEdge(i, i, i + 1, 1));
        using var paths = chain.PathsFrom([]);
        using (chain.Batch())
        {
            // One by one, each would lower all that lies beyond it.
            Assert.All(Enumerable.Range(0, Length), i => paths.AddSource(Length - i, startingCost: 2 * (Length - i)));
        }

        Assert.InRange(paths.RepairedTree.Distances.ArcsScanned, 1, 2 * Length);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ManyHopsThatMeetOverZeroEdges_AreUnitedOnce(bool isTwoWay)
    {
        const int HopCount = 300;
        const int Meeting = -1;
        var network = new Network<int, int, int>();
        int[] hops = [.. Enumerable.Range(1, HopCount)];
        foreach (int hop in hops)
        {
            network.AddEdge(hop, 0, hop, 1);
            network.AddEdge(-hop, hop, Meeting, 0, isTwoWay);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        using var paths = network.PathsFrom([0], Tracking);
        network.CloseEdge(1);
        paths.TakeChanges();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3000 * HopCount);
        Assert.Equal(hops[1..], paths.GetFirstEdges(Meeting));
        Assert.Equal(isTwoWay ? hops[1..] : [2], paths.GetFirstEdges(2));
    }

    [Fact]
    public void SourcesThatComeAndGo_LeaveNoGapsToScan()
    {
        Grid grid = GridOf(Side);
        using var paths = grid.PathsFrom(Enumerable.Range(0, Side * Side));
        Assert.All(Enumerable.Range(1, (Side * Side) - 1), cell => paths.RemoveSource(cell));
        Assert.InRange(Assert.IsType<Dictionary<int, int>>(paths.RepairedTree.Sources).Capacity, 1, 100);
        Assert.Equal(Side - 1, paths.Distance(Side - 1));
    }

    /// <summary>A search through the open transactions would make this quadratic.</summary>
    [Fact]
    public void DeeplyNestedTransactions_AreCommittedAndDisposed()
    {
        const int Depth = 300_000;
        Roads roads = RoadsOf(("AB", 1));
        NetworkTransaction[] nested = [.. Enumerable.Range(0, Depth).Select(_ => roads.BeginTransaction())];
        roads.CloseEdge("AB");
        for (int depth = Depth - 1; depth > 0; depth--)
        {
            nested[depth].Commit();
            nested[depth].Dispose();
        }

        Assert.False(roads.GetEdge("AB").IsOpen);
        nested[0].Dispose();
        Assert.True(roads.GetEdge("AB").IsOpen);
    }

    [Fact]
    public void UpdatesWithoutAQuery_DoNotPileUp()
    {
        Roads roads = RoadsOf(("AB", 1), ("BC", 1));
        using var paths = roads.PathsFrom(["A"], Tracking);
        long before = Footprint.Of(roads);
        Assert.All(Enumerable.Range(0, 10_000), weight => roads.SetWeight("AB", weight));
        Assert.InRange(Footprint.Of(roads), 0, before + 10_000);
    }

    [Fact]
    public void ClosuresAndDistances_AllocateNothing()
    {
        Grid grid = GridOf(Side);
        using var paths = grid.PathsFrom([0]);
        long AllocatedByARound()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int cell = 1; cell < Side - 1; cell++)
            {
                grid.CloseEdge((cell, cell + 1));
                paths.TryGetDistance(cell + 1, out _);
                grid.OpenEdge((cell, cell + 1));
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first round warms up, and the runtime may charge the thread a few bytes of its own in another.
        Assert.Equal(0, Enumerable.Range(0, 4).Min(_ => AllocatedByARound()));
    }
}
