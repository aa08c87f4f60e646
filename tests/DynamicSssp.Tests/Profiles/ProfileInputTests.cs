namespace DynamicSssp.Tests.Profiles;

public sealed class ProfileInputTests
{
    private readonly Network<char, string, int> _roads = Streets.Of("ab bc cd ad");

    // What the last profile's functions do.
    private Func<int?> _answer = () => 1;

    public static IEnumerable<object[]> Failures =>
        from change in (string[])["add", "add loop", "add parallel", "weigh", "refresh edge", "refresh vertex"]
        from throws in (bool[])[false, true]
        select new object[] { change, throws };

    [Theory]
    [MemberData(nameof(Failures))]
    public void FunctionThatFails_LeavesTheNetworkAndEveryProfileAsTheyWere(string change, bool throws)
    {
        int factor = 1;
        var tracked = new ShortestPathOptions<int> { TrackChanges = true };
        NetworkProfile<char, string, int>[] profiles =
        [
            _roads.CreateProfile(edge => factor * edge.Weight),
            _roads.CreateProfile(edge => factor * edge.Weight, (_, _, _) => factor),
            _roads.CreateProfile(_ => _answer(), (_, _, _) => _answer()),
        ];
        var trees = profiles.Select(p => p.PathsTo(['a'], tracked)).Append(_roads.PathsTo(['a'], tracked)).ToArray();
        var routers = Array.ConvertAll(profiles, profile => profile.CreateRouter());
        Assert.All(trees, tree => Assert.NotEmpty(tree.TakeChanges()));
        string before = Describe(trees, routers);

        factor = 7;
        _answer = () => throws ? throw new IOException() : -1;
        Assert.Throws(throws ? typeof(IOException) : typeof(ArgumentException), () => Make(change));
        Assert.Equal(before, Describe(trees, routers));
        Assert.All(trees, tree => Assert.Empty(tree.TakeChanges()));

        // The answers that were given before the failure must not turn up with the next change.
        (factor, _answer) = (1, () => 1);
        _roads.RefreshEdge("ad");
        Assert.Equal(before, Describe(trees, routers));
    }

    [Fact]
    public void BadCost_IsRefusedByName()
    {
        var roads = new Network<char, string, double>();
        roads.AddEdge("ab", 'a', 'b', 1, twoWay: true);
        Assert.StartsWith(
            "The edge ab from b to a cannot cost NaN",
            Assert.Throws<ArgumentException>(() => roads.CreateProfile(e => e.Source == 'b' ? double.NaN : 1)).Message);
        Assert.StartsWith(
            "The turn from ab into ab at a cannot cost -2",
            Assert.Throws<ArgumentException>(() => roads.CreateProfile(_ => 1, (_, _, _) => -2)).Message);
        Assert.Single(roads.Followers.Views);
    }

    [Fact]
    public void BadSequenceOrKey_IsRefusedByName()
    {
        Assert.Equal("forbidden", Refusal(() => _roads.CreateProfile(Streets.Weight, null, [["ab"]])).ParamName);
        Assert.Contains("zz", Refusal(() => _roads.CreateProfile(Streets.Weight, null, [["ab", "zz"]])).Message);
        Assert.Contains("zz", Refusal(() => _roads.RefreshEdge("zz")).Message);
        Assert.Contains("z", Refusal(() => _roads.RefreshVertex('z')).Message);
        Assert.Equal("edgeCost", Refusal(() => _roads.CreateProfile(null!)).ParamName);
    }

    [Fact]
    public void Function_MayReadTheNetwork_ButNeitherChangeNorQueryIt()
    {
        using var router = _roads.CreateRouter();
        using var paths = _roads.PathsFrom(['a']);
        using var transaction = _roads.BeginTransaction();
        using var profile = _roads.CreateProfile(edge => _answer() * _roads.GetEdge(edge.Key).Weight);
        Action[] misuses =
        [
            () => _roads.CloseEdge("ab"), () => _roads.AddVertex('z'), () => _roads.RemoveVertex('d'),
            () => _roads.SetWeight("ab", 9), () => _roads.Batch(), () => _roads.CreateProfile(Streets.Weight),
            () => router.TryGetDistance('a', 'b', out _), () => paths.AddSource('b'), router.Dispose, paths.Dispose,
            profile.Dispose, transaction.Commit, transaction.Dispose,
        ];
        Assert.All(misuses, misuse =>
        {
            _answer = () =>
            {
                misuse();
                return 1;
            };
            Assert.Throws<InvalidOperationException>(() => _roads.SetWeight("bc", 5));
        });
        Assert.Equal(Streets.Of("ab bc cd ad").Edges, _roads.Edges.AsEnumerable());

        _answer = () => 2;
        _roads.CloseEdge("cd");
        _roads.SetWeight("ab", 3);
        Assert.Equal((true, 6), (profile.PathsFrom(['a']).TryGetDistance('b', out int distance), distance));
    }

    [Fact]
    public void Functions_AreNotAskedByClosuresQueriesRemovalsOrAnUndo()
    {
        using var profile = _roads.CreateProfile(_ => _answer(), (_, _, _) => _answer());
        using (_roads.BeginTransaction())
        {
            _answer = () => 5;
            _roads.RefreshEdge("ab");
            _roads.RefreshVertex('b');
            _answer = () => throw new IOException();
            Assert.True(_roads.CloseEdge("ad") && _roads.CloseVertex('d') && _roads.RemoveVertex('c'));
        }

        _roads.CloseEdge("ad");
        Assert.Equal((true, 5), (profile.CreateRouter().TryGetDistance('a', 'd', out int distance), distance));
    }

    [Fact]
    public void ProfileMadeInATransaction_AsksForTheOldWeightsWhenThatIsUndone()
    {
        var transaction = _roads.BeginTransaction();
        _roads.SetWeight("ab", 7);
        _roads.RemoveEdge("ad");
        using var profile = _roads.CreateProfile(edge => edge.Key == "ad" ? throw new IOException() : edge.Weight);
        using var paths = profile.PathsFrom(['a']);
        Assert.Throws<IOException>(transaction.Dispose);
        Assert.Equal((true, 3, 4), (paths.TryGetDistance('d', out int distance), distance, _roads.EdgeCount));
    }

    [Fact]
    public void DisposedProfile_IsNeverAskedAgain_AndTakesItsTreesAndRoutersWithIt()
    {
        var profile = _roads.CreateProfile(_ => _answer());
        var (paths, router) = (profile.PathsFrom(['a']), profile.CreateRouter());
        using (_roads.BeginTransaction())
        {
            _roads.SetWeight("ab", 2);
            profile.Dispose();
            profile.Dispose();
        }

        _answer = () => throw new IOException();
        _roads.SetWeight("ab", 3);
        Assert.False(_roads.Followers.Exist);
        Assert.Throws<ObjectDisposedException>(() => profile.PathsFrom(['a']));
        Assert.Throws<ObjectDisposedException>(() => paths.TryGetDistance('b', out _));
        Assert.Throws<ObjectDisposedException>(() => router.TryGetDistance('a', 'b', out _));
        paths.Dispose();
        router.Dispose();
    }

    [Fact]
    public void Checker_AllowsForTheRoundingOfDecimals()
    {
        var line = new Network<int, int, decimal>();
        Assert.All(Enumerable.Range(0, 60), edge => line.AddEdge(edge, edge, edge + 1, 1 + (edge * edge)));
        using var router = line.CreateProfile(edge => edge.Weight / 3).CreateRouter();
        Assert.Null(new ProfileChecker<int, int, decimal>(line, edge => edge.Weight / 3).Check(router, 0));
    }

    [Fact]
    public void Checker_FindsAMissingRefresh()
    {
        using var router = _roads.CreateProfile(_ => _answer()).CreateRouter();
        var checker = new ProfileChecker<char, string, int>(_roads, _ => _answer());
        Assert.Null(checker.Check(router, 'a'));
        _answer = () => 2;
        Assert.Equal("From a to b the answer is 1, and not 2.", checker.Check(router, 'a'));
        Assert.Null(checker.CostOf('a', ["ab", "cd"]));
    }

    private static ArgumentException Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call);

    private void Make(string change) => (change switch
    {
        "add" => () => _roads.AddEdge("new", 'y', 'z', 1),
        "add loop" => () => _roads.AddEdge("new", 'z', 'z', 1),
        "add parallel" => () => _roads.AddEdge("new", 'c', 'b', 0, twoWay: true),
        "weigh" => () => _roads.SetWeight("bc", 0),
        "refresh edge" => () => _roads.RefreshEdge("bc"),
        _ => (Action)(() => _roads.RefreshVertex('b')),
    })();

    private string Describe(NetworkPaths<char, string, int>[] trees, NetworkRouter<char, string, int>[] routers) =>
        string.Join('\n', (object[])
        [
            .. _roads.Vertices,
            .. _roads.Edges,
            .. trees.Select(tree => (tree.TryGetRoute('c', out var route), route)),
            .. routers.SelectMany(router => router.GetDistances("abcd", "abcd").Cast<int?>()).Select(cell => $"{cell}"),
        ]);
}
