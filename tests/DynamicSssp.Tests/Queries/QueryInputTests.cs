using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Queries;

public sealed class QueryInputTests
{
    private readonly Network<char, string, int> _roads = Streets.Of("ab bd ac cd de");
    private readonly NetworkRouter<char, string, int> _router;

    public QueryInputTests() => _router = _roads.CreateRouter();

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void BadFraction_IsRefusedByName(double fraction)
    {
        ArgumentException refusal = Refusal(() => _router.TryGetRouteBetween(new("ab", 0), new("de", fraction), out _));
        Assert.Equal("to", refusal.ParamName);
        Assert.Contains("edge de", refusal.Message);
        Assert.Equal("from", Refusal(() => _router.GetDistancesBetween([new("de", fraction)], [])).ParamName);
    }

    [Fact]
    public void OtherBadArguments_AreRefusedByName()
    {
        Assert.Contains("zz", Refusal(() => _router.TryGetRouteBetween(new("zz", 0), new("de", 0), out _)).Message);
        Refusal(() => _router.TryGetRouteBetween(new("ab", 0, (Heading)7), new("de", 0), out _));
        Assert.Contains("de cannot cost -1", Refusal(() => _router.TryGetRoute('e', 'a', (_, _) => -1, out _)).Message);
        Assert.Equal("target", Refusal(() => _router.GetShortestRoutes('a', 'z')).ParamName);
        Assert.Equal("count", Refusal(() => _router.GetAlternatives('a', 'e', count: 0)).ParamName);
        Assert.Equal("maxStretch", Refusal(() => _router.GetAlternatives('a', 'e', maxStretch: double.NaN)).ParamName);
        Assert.Equal("maxShared", Refusal(() => _router.GetAlternatives('a', 'e', maxShared: double.NaN)).ParamName);
        Refusal(() => _ = new DynamicRouter<int>(Graph.Directed<int>(1, []), new() { StableTies = true }));
    }

    [Fact]
    public void Function_MayThrowOrQueryTheRouter_ButNotChangeTheNetwork()
    {
        Assert.Throws<IOException>(() => _router.TryGetRoute('a', 'e', (_, _) => throw new IOException(), out _));
        int? Nested(NetworkEdge<char, string, int> edge, int reached) =>
            _router.TryGetRoute(edge.Target, 'b', (_, _) => 1, out var toB) && toB.Edges.IsEmpty ? null : 0;
        Assert.True(_router.TryGetRoute('a', 'e', Nested, out var route));
        Assert.Equal("acde", string.Concat(route.Vertices));
        Assert.Throws<InvalidOperationException>(
            () => _router.TryGetRoute('a', 'e', (_, _) => _roads.CloseEdge("ab") ? 0 : 1, out _));
    }

    [Fact]
    public void Enumeration_StopsAtAChangeOrACancellation()
    {
        using var cancellation = new CancellationTokenSource();
        using var changed = _router.GetShortestRoutes('a', 'e').GetEnumerator();
        using var cancelled = _router.GetShortestRoutes('a', 'e', cancellation.Token).GetEnumerator();
        Assert.True(changed.MoveNext() && cancelled.MoveNext());
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => cancelled.MoveNext());
        _roads.SetWeight("ab", 2);
        Assert.Throws<InvalidOperationException>(() => changed.MoveNext());
    }

    [Fact]
    public void GoalJustBehindTheStart_TakesAWayRound_OnlyIfItMust()
    {
        var roads = new Network<char, string, int>();
        roads.AddEdge("out", 'a', 'b', 10);
        roads.AddEdge("back", 'b', 'a', 7, twoWay: true);
        using var router = roads.CreateRouter();
        Assert.True(router.TryGetRouteBetween(new("out", 0.5), new("out", 0.4), out var round));
        Assert.Equal(("b → a (16)", "out back out"), ($"{round}", string.Join(' ', round.Edges)));
        Assert.Equal([5, 12], round.DistancesSoFar.ToArray());
        Assert.True(router.TryGetRouteBetween(new("back", 0.5), new("back", 0.1), out var direct));
        Assert.Equal("along back (3)", $"{direct}");
        Assert.False(router.TryGetRouteBetween(new("out", 0.5, Heading.Backward), new("back", 0), out _));
    }

    [Fact]
    public void DistanceThatIsTooLarge_Throws_ButOnlyIfItIsTheAnswer()
    {
        Assert.Throws<OverflowException>(() => _router.TryGetRoute('a', 'e', (_, _) => int.MaxValue / 2, out _));
        _roads.SetWeight("de", int.MaxValue);
        Assert.Throws<OverflowException>(() => _router.GetDistancesBetween([new("ab", 0)], [new("de", 1)]));
        Assert.Equal(2, _router.GetDistancesBetween([new("ab", 0)], [new("de", 0)])[0, 0]);
        _roads.SetWeight("ac", int.MaxValue);
        Assert.Single(_router.GetAlternatives('a', 'd', maxStretch: double.PositiveInfinity));
        Assert.Single(_router.GetShortestRoutes('a', 'd').Take(1));
        Assert.Throws<OverflowException>(() => _router.GetShortestRoutes('a', 'd').Count());
    }

    [Fact]
    public void Alternatives_IncludeAParallelEdge_ButNoSideStreet()
    {
        var roads = Streets.Of("ab bc cd de ef fg gh hi ij jk cx xy yd");
        roads.AddEdge("ferry", 'a', 'k', 12);
        var found = roads.CreateRouter().GetAlternatives('a', 'k', count: 5, maxStretch: 2);
        Assert.Equal([10, 1], found.Select(route => route.Edges.Length));
    }

    private static ArgumentException Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call);
}
