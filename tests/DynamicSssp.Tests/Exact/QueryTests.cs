namespace DynamicSssp.Tests.Exact;

/// <summary>The queries that copy, and those that snapshots and the keyed engine share with the engine.</summary>
public sealed class QueryTests
{
    // 0 → 1 → 2, 3 → 2 → 4, and 5 alone.
    private static readonly Graph<int> Roads =
        Graph.Directed<int>(6, [new(0, 1, 4), new(1, 2, 1), new(3, 2, 9), new(2, 4, 1)]);

    [Fact]
    public void Sources_AreListedInOrder()
    {
        var paths = new DynamicShortestPaths<int>(Roads, source: 3, new() { MaxDistance = 9 });
        Assert.Equal([null, null, 9, 0, null, null], paths.Distances());
        paths.AddSource(0);
        Assert.Equal([0, 3], paths.Sources.AsEnumerable());
    }

    [Fact]
    public void CopyDistances_WritesAllOrNothing()
    {
        var paths = new DynamicShortestPaths<int>(Roads, source: 0);
        ShortestPathSnapshot<int> before = paths.Snapshot();
        int?[] distances = [7, 7, 7, 7, 7, 7, 7];
        paths.CopyDistances(distances);
        Assert.Equal([0, 4, 5, null, 6, null, 7], distances);
        Assert.Contains("6 vertices", Assert.Throws<ArgumentException>(() => paths.CopyDistances(new int?[5])).Message);

        paths.SetWeight(0, 1, int.MaxValue - 3);
        Assert.Throws<OverflowException>(() => paths.CopyDistances(distances));
        Assert.Equal(4, distances[1]);
        Array.Clear(distances);
        before.CopyDistances(distances);
        Assert.Equal([0, 4, 5, null, 6, null, null], distances);
    }

    [Theory]
    [InlineData(false, 0, 4)]
    [InlineData(true, 4, 0)]
    public void CopyPath_WritesOnlyWhatFits_AndAllocatesNothing(bool isReversed, int source, int vertex)
    {
        var paths = new DynamicShortestPaths<int>(Roads, source, new() { Reverse = isReversed });
        int[] path = [7, 7, 7, 7, 7];
        Assert.Equal((4, 0), (paths.CopyPath(vertex, path.AsSpan(0, 3)), paths.CopyPath(5, path)));
        Assert.Equal([7, 7, 7, 7, 7], path);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int length = paths.CopyPath(vertex, path);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal([0, 1, 2, 4], path[..length]);
        Assert.Equal(4, paths.Snapshot().CopyPath(vertex, path.AsSpan(1)));
        Assert.Equal([0, 0, 1, 2, 4], path);
    }

    [Fact]
    public void Snapshot_KeepsParentsAndNearestSources()
    {
        var paths = new DynamicShortestPaths<int>(Roads, [0, 3]);
        ShortestPathSnapshot<int> snapshot = paths.Snapshot();
        paths.RemoveEdge(0, 1);
        Assert.Equal((true, 1), (snapshot.TryGetParent(2, out int parent), parent));
        Assert.Equal((true, 0), (snapshot.TryGetNearestSource(4, out int source), source));
        Assert.Equal((true, 3), (snapshot.TryGetNearestSource(3, out source), source));
        Assert.False(snapshot.TryGetParent(3, out _) || snapshot.TryGetParent(5, out _)
            || snapshot.TryGetNearestSource(5, out _));
    }

    [Fact]
    public void KeyedEngine_HasTheSameQueries()
    {
        var paths = new DynamicShortestPaths<string, int>("depot", new() { TrackChanges = true });
        paths.Apply(GraphUpdate.AddEdge("depot", "mill", 5));
        paths.Apply(GraphUpdate.AddEdge("lake", "mill", 1));
        paths.Apply(GraphUpdate.SetWeight("depot", "mill", 4));
        Assert.Equal(new("mill", 5, 4), paths.LastChanges[0]);
        Assert.Equal([("depot", "mill", 4), ("lake", "mill", 1)], paths.Edges.Order());
        Assert.Equal(["depot"], paths.Sources.AsEnumerable());

        int?[] distances = new int?[3];
        paths.CopyDistances(distances);
        Assert.Equal([0, 4, null], distances);
        string[] path = new string[2];
        Assert.Equal(
            (2, 0, 2), (paths.CopyPath("mill", []), paths.CopyPath("lake", path), paths.CopyPath("mill", path)));
        Assert.Equal(["depot", "mill"], path);

        ShortestPathSnapshot<string, int> snapshot = paths.Snapshot();
        paths.Apply(GraphUpdate.RemoveEdge<string, int>("depot", "mill"));
        paths.AddVertex("farm");
        Assert.Equal((3, 2, 0), (snapshot.VertexCount, snapshot.CopyPath("mill", path), paths.CopyPath("mill", path)));
        Assert.Equal((true, "depot"), (snapshot.TryGetParent("mill", out string? parent), parent));
        Assert.Equal((true, "depot"), (snapshot.TryGetNearestSource("mill", out string? source), source));
        Assert.False(snapshot.TryGetNearestSource("lake", out _));
    }
}
