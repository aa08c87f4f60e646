namespace DynamicSssp.Tests.Profiles;

/// <summary>The cases that routers with turns are known to get wrong.</summary>
public sealed class TurnTests
{
    private static int? NoTurningRound(string from, char via, string to) => from == to ? null : 0;

    [Fact]
    public void Ban_IsDodgedByTurningRoundJustAfterIt_OnlyIfTurningRoundIsAllowed()
    {
        var roads = Streets.Of("ab bc bd ce ef fg gd");
        Assert.Equal("abcbd", roads.CreateProfile(Streets.Weight, forbidden: [["ab", "bd"]]).Route('a', 'd'));
        Assert.Equal("abcefgd", roads.CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bd"]]).Route('a', 'd'));
    }

    [Fact]
    public void LongBan_IsNotForgottenByACopyOfItsMiddleEdge()
    {
        var roads = Streets.Of("ab bc cd ce");
        var car = roads.CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bc", "cd"]]);
        Assert.Equal(("", "abce", "dcba"), (car.Route('a', 'd'), car.Route('a', 'e'), car.Route('d', 'a')));
    }

    [Fact]
    public void DeadEnd_CanBeLeftAndReached_WhenTurningRoundIsBanned()
    {
        var roads = Streets.Of("ab bc bd");
        var strict = roads.CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bd"]]);
        Assert.Equal(("abc", "cbd", ""), (strict.Route('a', 'c'), strict.Route('c', 'd'), strict.Route('a', 'd')));

        int? OnlyAtDeadEnds(string from, char via, string to) =>
            from == to && roads.GetEdgesOf(via).Length > 1 ? null : 0;
        Assert.Equal("abcbd", roads.CreateProfile(Streets.Weight, OnlyAtDeadEnds, [["ab", "bd"]]).Route('a', 'd'));
    }

    [Fact]
    public void BansThatOverlap_BothHold()
    {
        var roads = Streets.Of("ab bc cd de df dg");
        var car = roads.CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bc", "cd", "de"], ["bc", "cd", "df"]]);
        Assert.Equal(("", "", "abcdg"), (car.Route('a', 'e'), car.Route('a', 'f'), car.Route('a', 'g')));
    }

    [Fact]
    public void TripThatStartsInTheMiddleOfABan_IsNotBoundByIt()
    {
        var car = Streets.Of("ab bc cd").CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bc", "cd"]]);
        Assert.Equal(("bcd", "abc"), (car.Route('b', 'd'), car.Route('a', 'c')));
        using var field = car.PathsTo(['d']);
        Assert.True(field.TryGetNextStep('c', cameBy: ["bc"], out _, out _));
        Assert.False(field.TryGetNextStep('c', cameBy: ["ab", "bc"], out _, out _));
    }

    [Fact]
    public void Ban_HoldsAgainWhenItsEdgeComesBack()
    {
        var roads = Streets.Of("ab bc");
        using var router = roads.CreateProfile(Streets.Weight, NoTurningRound, [["ab", "bc"]]).CreateRouter();
        roads.RemoveEdge("bc");
        roads.AddEdge("other", 'b', 'c', 5);
        roads.AddEdge("bc", 'b', 'c', 1);
        Assert.Equal((true, 6), (router.TryGetDistance('a', 'c', out int distance), distance));
    }

    [Fact]
    public void Turn_IsPaidAfterItsVertex_AndNotAtTheEnds()
    {
        using var router = Streets.Of("ab bc cd").CreateProfile(Streets.Weight, (_, _, _) => 10).CreateRouter();
        Assert.True(router.TryGetRoute('a', 'd', out var route));
        Assert.Equal([0, 1, 12, 23], route.DistancesSoFar.ToArray());
        Assert.Equal("a → b → c → d (23)", route.ToString());
    }

    [Fact]
    public void AgentOnAClosedEdge_StillGetsItsNextStep()
    {
        var roads = Streets.Of("ab bc");
        using var field = roads.CreateProfile(Streets.Weight, NoTurningRound).PathsTo(['c']);
        roads.CloseEdge("ab");
        Assert.Equal((true, "bc"), (field.TryGetNextStep('b', ["ab"], out string? edge, out _), edge));
    }

    [Fact]
    public void NextStep_RefusesAnEdgeThatLeadsElsewhere_AndATreeFromSources()
    {
        var car = Streets.Of("ab bc cd").CreateProfile(Streets.Weight, NoTurningRound);
        using var field = car.PathsTo(['d']);
        var refusal = Assert.Throws<ArgumentException>(() => field.TryGetNextStep('c', ["ab"], out _, out _));
        Assert.StartsWith("The edge ab does not lead to c.", refusal.Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => field.TryGetNextStep('c', ["zz"], out _, out _));
        Assert.Throws<InvalidOperationException>(() => car.PathsFrom(['a']).TryGetNextStep('c', ["bc"], out _, out _));
    }

    [Fact]
    public void SumOfATurnAndAnEdge_OverflowsInsteadOfWrapping()
    {
        var car = Streets.Of("ab bc").CreateProfile(_ => int.MaxValue / 3, (_, _, _) => int.MaxValue);
        Assert.Contains("a to c", Assert.Throws<OverflowException>(() => car.Route('a', 'c')).Message);
        Assert.Throws<OverflowException>(() => car.PathsFrom(['a']).TryGetDistance('c', out _));
    }
}
