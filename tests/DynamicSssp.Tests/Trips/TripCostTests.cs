namespace DynamicSssp.Tests.Trips;

/// <summary>A watch on a city that is large enough for its indices to matter.</summary>
public sealed class TripCostTests
{
    private const int TripCount = 1000;

    private readonly Network<int, int, long> _city = new();
    private readonly Random _random = new(1);

    public TripCostTests()
    {
        foreach ((int source, int target, long weight) in Workloads.City<long>(100, 0, seed: 1).Graph.Edges)
        {
            _city.AddEdge(_city.EdgeCount, source, target, weight, twoWay: true);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Changes_KeepEveryTripShortest_AndLookAtFew(bool hasTurns)
    {
        const int ChangeCount = 120;
        using var router = hasTurns
            ? _city.CreateProfile(edge => edge.Weight, (from, _, to) => (from + to) % 7).CreateRouter()
            : _city.CreateRouter();
        using var watch = router.Watch<int>();
        int[] vertices = [.. _city.Vertices.Select(vertex => vertex.Key)];
        (int[] sources, int[] targets) = (_random.GetItems(vertices, TripCount), _random.GetItems(vertices, TripCount));
        Assert.All(Enumerable.Range(0, TripCount), trip => watch.Set(trip, sources[trip], targets[trip]));
        int listedCount = 0;
        for (int change = 1; change <= ChangeCount; change++)
        {
            int edge = _random.Next(_city.EdgeCount);
            _city.SetWeight(edge, _city.GetEdge(edge).Weight * (change % 2 == 0 ? 30 : 1) / 10);
            listedCount += watch.TakeChanges().Length;
            Assert.All(Enumerable.Range(0, change % 20 == 0 ? TripCount : 0), trip => Assert.Equal(
                (router.TryGetDistance(sources[trip], targets[trip], out long shortest), shortest),
                (watch.TryGetDistance(trip, out long distance), distance)));
        }

        Assert.InRange(watch.Live.Planner.SearchCount - TripCount, listedCount / 2, 2 * listedCount);
        Assert.InRange(watch.Live.Touches.ReadCount / ChangeCount, 1, TripCount / 4);
        Assert.InRange(watch.Live.Gains.CandidateCount / (ChangeCount / 2), 1, TripCount * 3 / 4);
    }

    [Fact]
    public void NewVertices_WithFewTrips_CostNothingForTheWholeNetwork()
    {
        const int RoundCount = 50;
        using var watch = _city.CreateRouter().Watch<int>();
        watch.Set(1, _city.GetEdge(0).Source, _city.GetEdge(5000).Source);
        long allocated = 0;
        for (int round = 1; round <= RoundCount; round++)
        {
            _city.AddEdge(-round, _city.GetEdge(round).Source, -round, 1, twoWay: true);
            long before = GC.GetAllocatedBytesForCurrentThread();
            watch.TakeChanges();
            allocated += GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(allocated / RoundCount, 0, _city.VertexCount);
    }

    [Fact]
    public void TripsThatComeAndGo_LeaveNothingBehind()
    {
        using var watch = _city.CreateRouter().Watch<object>();
        int[] vertices = [.. _city.Vertices.Select(vertex => vertex.Key)];
        watch.Set("stays", vertices[0], vertices[^1]);
        WeakReference[] keys = ComeAndGo(watch, vertices, count: 20_000);
        GC.Collect();
        Assert.InRange(keys.Count(key => key.IsAlive), 0, 200);
        Assert.Equal(1, watch.Count);
    }

    private WeakReference[] ComeAndGo(TripWatch<object, int, int, long> watch, int[] vertices, int count)
    {
        object[] keys = [.. Enumerable.Range(0, count).Select(_ => new object())];
        Array.ForEach(keys, key => watch.Set(key, vertices[_random.Next(vertices.Length)], vertices[count % 97]));
        Assert.True(_city.CloseEdge(5) && _city.OpenEdge(5));
        watch.TakeChanges();
        Assert.All(keys, key => Assert.True(watch.Remove(key)));
        return Array.ConvertAll(keys, key => new WeakReference(key));
    }
}
