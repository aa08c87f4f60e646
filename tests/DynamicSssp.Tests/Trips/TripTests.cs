using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Trips;

public sealed class TripTests
{
    private readonly Network<char, string, int> _roads = Streets.Of("ab bc cd ae ef fg gd");
    private readonly NetworkRouter<char, string, int> _router;
    private readonly TripWatch<string, char, string, int> _vans;

    public TripTests()
    {
        _router = _roads.CreateRouter();
        _vans = _router.Watch<string>();
        _vans.Set("van", 'a', 'd');
    }

    private string Route => _vans.TryGetRoute("van", out var route) ? string.Concat(route.Vertices) : "none";

    [Fact]
    public void ChangeThatIsUndoneBeforeAnybodyAsks_ListsNothing()
    {
        using (_roads.BeginTransaction())
        {
            _roads.RemoveVertex('b');
            _roads.AddEdge("short cut", 'a', 'd', 0);
        }

        _roads.RemoveEdge("bc");
        _roads.AddEdge("other", 'f', 'f', 1);
        _roads.AddEdge("bc", 'c', 'b', 1, twoWay: true);
        Assert.Empty(_vans.TakeChanges());
        Assert.Equal("abcd", Route);
    }

    [Fact]
    public void TripWhoseTargetIsClosedOrRemoved_HasNoRouteUntilThatIsBack()
    {
        _roads.CloseVertex('d');
        Assert.Equal(("none", new("van", IsRerouted: true)), (Route, _vans.TakeChanges().Single()));
        _roads.RemoveVertex('d');
        Assert.Empty(_vans.TakeChanges());
        _roads.AddEdge("new", 'g', 'd', 1);
        Assert.Equal((new("van", IsRerouted: true), "aefgd"), (_vans.TakeChanges().Single(), Route));
    }

    [Fact]
    public void GainThatRoundingHidesOnALongRoute_CountsOnceTheTripIsNear()
    {
        const int Length = 1000;
        var line = new Network<int, int, float>();
        Assert.All(Enumerable.Range(0, Length), edge => line.AddEdge(edge, edge, edge + 1, 1000));
        line.AddEdge(-1, Length, Length + 1, 300);
        line.AddEdge(-2, Length, Length + 1, 400);
        using var watch = line.CreateRouter().Watch<int>();
        watch.Set(1, 0, Length + 1);
        line.SetWeight(-2, 100);
        watch.TakeChanges();
        watch.Advance(1, Length);
        Assert.Equal((true, 100), (watch.TryGetDistance(1, out float distance), distance));
    }

    [Fact]
    public void TripThatIsTooFarForTheType_HasNoRouteOnceItIsCutOff()
    {
        var far = new Network<char, string, int>();
        far.AddEdge("ab", 'a', 'b', 1_500_000_000);
        far.AddEdge("bc", 'b', 'c', 1_500_000_000);
        using var watch = far.CreateRouter().Watch<int>();
        watch.Set(1, 'a', 'c');
        Assert.Throws<OverflowException>(() => watch.TryGetDistance(1, out _));
        far.CloseEdge("bc");
        Assert.False(watch.TryGetDistance(1, out _));
    }

    [Fact]
    public void Watches_ComeAndGoOnManyThreads()
    {
        Parallel.For(0, 20_000, new() { MaxDegreeOfParallelism = 4 }, _ => _router.Watch<int>().Dispose());
        Assert.Single(_roads.Followers.Watchers);
    }

    [Fact]
    public void Advancing_IsNoChange_AndATripThatHasArrivedStays()
    {
        _vans.Advance("van", 2);
        Assert.Empty(_vans.TakeChanges());
        _vans.Advance("van", 1);
        Assert.Equal((true, 0, "d", 1), (_vans.TryGetDistance("van", out int distance), distance, Route, _vans.Count));
    }

    [Fact]
    public void TripToAPoint_ArrivesThere()
    {
        _vans.SetBetween("van", new("ab", 0), new("cd", 1));
        _vans.Advance("van", 3);
        Assert.Empty(_vans.TakeChanges());
        Assert.Equal((true, "along cd (0)"), (_vans.TryGetRoute("van", out var route), $"{route}"));
    }

    [Fact]
    public void BadCalls_AreRefusedByName_AndChangeNothing()
    {
        static ArgumentException Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call);
        Assert.Contains("lorry", Refusal(() => _vans.Advance("lorry", 0)).Message);
        Assert.Contains("lorry", Refusal(() => _vans.TryGetRoute("lorry", out _)).Message);
        Assert.StartsWith("The trip van cannot advance 4 edges", Refusal(() => _vans.Advance("van", 4)).Message);
        Assert.Equal("edgeCount", Refusal(() => _vans.Advance("van", -1)).ParamName);
        Assert.Equal("target", Refusal(() => _vans.Set("van", 'a', 'z')).ParamName);
        Assert.Equal("from", Refusal(() => _vans.SetBetween("van", new("ab", 2), new("cd", 0))).ParamName);
        Assert.Equal("trip", Refusal(() => _vans.Set(null!, 'a', 'b')).ParamName);
        Assert.Equal("tolerance", Refusal(() => _router.Watch<int>(double.NaN)).ParamName);
        using (_roads.Batch())
        {
            Assert.Throws<InvalidOperationException>(() => _vans.Set("van", 'b', 'c'));
            Assert.Throws<InvalidOperationException>(() => _vans.TakeChanges());
        }

        Assert.Equal("abcd", Route);
    }

    [Fact]
    public void DistanceThatIsTooLarge_Throws_UntilItFits()
    {
        _roads.CloseEdge("ae");
        _roads.SetWeight("ab", int.MaxValue);
        Assert.Single(_vans.TakeChanges());
        Assert.Throws<OverflowException>(() => Route);
        _roads.OpenEdge("ae");
        Assert.Equal("aefgd", Route);
    }

    [Fact]
    public void RoundedSums_DoNotMoveATripBetweenTiedRoutes()
    {
        var roads = new Network<int, int, double>();
        double[] weights = [0.1, 0.2, 0.3, 0.7, 1e-3];
        for (int i = 0; i < 40; i++)
        {
            roads.AddEdge(i, i, i + 1, weights[i % 5]);
            roads.AddEdge(100 + i, i == 0 ? 0 : 100 + i, i == 39 ? 40 : 101 + i, weights[^(1 + (i % 5))]);
        }

        using var trips = roads.CreateRouter().Watch<int>();
        trips.Set(1, 0, 40);
        Assert.All(roads.Edges, edge =>
        {
            Assert.True(roads.CloseEdge(edge.Key) && roads.OpenEdge(edge.Key));
            Assert.Empty(trips.TakeChanges());
        });
    }

    [Fact]
    public void DisposedRouter_EndsItsWatches()
    {
        _router.Dispose();
        Assert.Empty(_roads.Followers.Watchers);
        Assert.Throws<ObjectDisposedException>(() => _vans.Count);
        _vans.Dispose();
    }
}
