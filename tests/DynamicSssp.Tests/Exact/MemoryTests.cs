namespace DynamicSssp.Tests.Exact;

/// <summary>Memory goes by the graph as it is, not by the largest call so far.</summary>
public sealed class MemoryTests
{
    private const long Small = 200_000;
    private static readonly Graph<long> OneEdge = Graph.Directed<long>(2, [new(0, 1, 1)]);

    private static GraphUpdate<long>[] LongBatch =>
        [.. Enumerable.Range(0, 200_000).Select(i => GraphUpdate.SetWeight(0, 1, 1L + (i % 2)))];

    [Fact]
    public void LongBatch_LeavesNothingBehind_AppliedOrRefusedOrUndone()
    {
        var paths = new DynamicShortestPaths<long>(OneEdge, source: 0, new() { TrackChanges = true });
        paths.Apply(LongBatch);
        Assert.InRange(Footprint.Of(paths), 1, Small);
        Assert.Throws<ArgumentException>(() => paths.Apply([.. LongBatch, GraphUpdate.SetWeight(1, 0, 1L)]));
        Assert.InRange(Footprint.Of(paths), 1, Small);
        paths.WhatIf(LongBatch).Dispose();
        Assert.InRange(Footprint.Of(paths), 1, Small);
    }

    [Fact]
    public void LongBatch_LeavesNothingBehindInTheRouter()
    {
        var router = new DynamicRouter<long>(OneEdge);
        GraphUpdate<long>[] toggle = [GraphUpdate.RemoveEdge<long>(0, 1), GraphUpdate.AddEdge(0, 1, 2L)];
        router.Apply([.. Enumerable.Repeat(toggle, 100_000).SelectMany(pair => pair)]);
        Assert.InRange(Footprint.Of(router), 1, Small);
        Assert.True(router.TryGetDistance(0, 1, out long distance));
        Assert.Equal(2, distance);
    }

    [Fact]
    public void DenseGraph_ThatHasLostItsEdges_IsSmallAgain()
    {
        const int Count = 500;
        IEnumerable<int> all = Enumerable.Range(0, Count);

        // Each vertex improves all later ones, which fills the queues too.
        Edge<long>[] edges = [.. all.SelectMany(tail => all.Skip(tail + 1)
            .Select(head => new Edge<long>(tail, head, (2L * (head - tail)) - 1)))];
        var paths = new DynamicShortestPaths<long>(Graph.Directed<long>(Count, []), source: 0);
        paths.Apply([.. edges.Select(Workloads.Insertion)]);
        Assert.True(Footprint.Of(paths) > 10 * Small);
        paths.Apply([.. edges.Select(Workloads.Removal)]);
        Assert.InRange(Footprint.Of(paths), 1, 2 * Small);
    }

    [Fact]
    public void Snapshot_AfterASmallChange_CopiesOneBlock()
    {
        const int Count = 100_000;
        Graph<long> star =
            Graph.Directed(Count, Enumerable.Range(1, Count - 1).Select(leaf => new Edge<long>(0, leaf, 1)));
        var paths = new DynamicShortestPaths<long>(star, source: 0);
        ShortestPathSnapshot<long> first = paths.Snapshot();
        paths.SetWeight(0, 777, 2);
        Assert.InRange(Footprint.Of(new[] { first, paths.Snapshot() }) - Footprint.Of(first), 64 * 12, 2000);
    }
}
