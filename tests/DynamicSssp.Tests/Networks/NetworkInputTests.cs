using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests.Networks;

public sealed class NetworkInputTests
{
    private readonly Roads _roads = RoadsOf(("AB", 1), ("BC", 1));

    [Fact]
    public void BadCall_IsRefusedByItsCauseAndChangesNothing()
    {
        using var paths = _roads.PathsFrom(["A"], Tracking);
        using var router = _roads.CreateRouter();
        paths.TakeChanges();
        var edgesBefore = _roads.Edges;
        (string Cause, Action Call)[] calls =
        [
            ("an edge AB already", () => _roads.AddEdge("AB", "X", "Y", 1)),
            ("from X to Y cannot weigh -1", () => _roads.AddEdge("XY", "X", "Y", -1)),
            ("'target'", () => _roads.AddEdge("XY", "X", null!, 1)),
            ("'edge'", () => _roads.RemoveEdge(null!)),
            ("from A to B cannot weigh -1", () => _roads.SetWeight("AB", -1)),
            ("no edge XY", () => _roads.SetWeight("XY", 1)),
            ("no edge XY", () => _roads.CloseEdge("XY")),
            ("no edge XY", () => _roads.OpenEdge("XY")),
            ("no edge XY", () => _roads.GetEdge("XY")),
            ("no vertex X", () => _roads.CloseVertex("X")),
            ("no vertex X", () => _roads.OpenVertex("X")),
            ("no vertex X", () => _roads.GetVertex("X")),
            ("no vertex X", () => _roads.GetEdgesOf("X")),
            ("'targets'", () => _roads.PathsTo(["A", "X"])),
            ("'sources'", () => _roads.PathsFrom(null!)),
            ("PathsTo", () => _roads.PathsFrom(["A"], new() { Reverse = true })),
            ("zero or more", () => _roads.PathsFrom(["A"], new() { MaxDistance = -1 })),
            ("no vertex X", () => paths.TryGetRoute("X", out _)),
            ("no vertex X", () => paths.AddSource("X")),
            ("no vertex X", () => paths.RemoveSource("X")),
            ("C cannot start at -1", () => paths.AddSource("C", -1)),
            ("C cannot start at 2147483647", () => paths.AddSource("C", int.MaxValue)),
            ("no vertex X", () => router.TryGetDistance("A", "X", out _)),
            ("'targets'", () => router.GetDistances(["A"], ["X"])),
            ("lists A 2 times", () => _roads.CreateRouter(new(), ["A", "B", "A", "C"])),
            ("no vertex X", () => _roads.CreateRouter(new(), ["X", "Y"])),
            ("as keys", () => _roads.CreateRouter(new() { Order = [0, 1, 2] })),
        ];
        Assert.All(calls, bad => Assert.Contains(bad.Cause, Assert.ThrowsAny<ArgumentException>(bad.Call).Message));
        Assert.Equal(edgesBefore.AsEnumerable(), _roads.Edges);
        Assert.Equal(3, _roads.VertexCount);
        Assert.Empty(paths.TakeChanges());
    }

    [Fact]
    public void UntrackedTree_RefusesToListChanges() =>
        Assert.Contains(
            "TrackChanges", Assert.Throws<InvalidOperationException>(() => _roads.PathsTo([]).TakeChanges()).Message);

    [Fact]
    public void DistanceTooLarge_IsRefusedByKey()
    {
        _roads.SetWeight("BC", int.MaxValue);
        using var paths = _roads.PathsFrom(["A"]);
        using var router = _roads.CreateRouter();
        Assert.Contains("vertex C", Assert.Throws<OverflowException>(() => paths.GetFirstEdges("C")).Message);
        Assert.Contains("A to C", Assert.Throws<OverflowException>(() => router.TryGetRoute("A", "C", out _)).Message);
        Assert.Contains("A to C", Assert.Throws<OverflowException>(() => router.GetDistances(["A"], ["C"])).Message);
        Assert.Equal(1, paths.Route("B").Distance);
    }

    [Fact]
    public void Comparers_DecideWhichKeysAreTheSame()
    {
        var roads = new Roads(StringComparer.OrdinalIgnoreCase, StringComparer.OrdinalIgnoreCase);
        roads.AddEdge("Loop", "Mill", "MILL", 1);
        Assert.Equal([new("Mill", IsOpen: true)], roads.Vertices.AsEnumerable());
        Assert.True(roads.ContainsVertex("mill") && roads.RemoveEdge("LOOP") && !roads.ContainsEdge("Loop"));
    }

    /// <summary>The comparer fails at each of its calls in turn, and goes on failing while the undo runs.</summary>
    [Fact]
    public void ThrowingComparer_LeavesNothingHalfDone()
    {
        int callsLeft = 0;
        T Count<T>(T result) => callsLeft-- > 0 ? result : throw new OperationCanceledException();
        var comparer = EqualityComparer<string>.Create((x, y) => Count(x == y), _ => Count(0));
        Exception? failure = null;
        for (int allowed = 0; allowed == 0 || failure is not null; allowed++)
        {
            callsLeft = int.MaxValue;
            var roads = new Roads(comparer, comparer);
            roads.AddEdge("AB", "A", "B", 1);
            using var paths = roads.PathsFrom(["A"], Tracking);
            callsLeft = allowed;
            failure = Record.Exception(() =>
            {
                using NetworkTransaction transaction = roads.BeginTransaction();
                roads.AddEdge("XY", "X", "Y", 1);
                roads.RemoveVertex("A");
                paths.TakeChanges();
            });
            callsLeft = int.MaxValue;
            Assert.True(failure is null or OperationCanceledException);
            Assert.Equal(["A", "B"], roads.Vertices.Select(vertex => vertex.Key));
            Assert.Equal("A → B (1)", paths.Route("B").ToString());
            Assert.Superset(new HashSet<string> { "A", "B" }, paths.TakeChanges().ToHashSet());
        }
    }

    [Fact]
    public void CancelledRouter_DoesNotFollowTheNetwork()
    {
        long before = Footprint.Of(_roads);
        Assert.Throws<OperationCanceledException>(() => _roads.CreateRouter(new(), null, new(canceled: true)));
        Assert.Equal(before, Footprint.Of(_roads));
    }

    [Fact]
    public void MissingRoute_IsEmpty()
    {
        _roads.CloseEdge("AB");
        Route<string, string, int> route = _roads.PathsFrom(["A"]).Route("C");
        Assert.Equal((0, 0, "no route"), (route.Vertices.Length, route.Edges.Length, route.ToString()));
        Assert.Equal(default(Route<string, string, int>).GetHashCode(), route.GetHashCode());
    }

    [Fact]
    public void RouteOfAMillionZeroEdges_NeedsNoRecursion()
    {
        const int Length = 1_000_000;
        var chain = new Network<int, int, int>();
        for (int i = 0; i < Length; i++)
        {
            chain.AddEdge(i, i, i + 1, 0);
        }

        using var paths = chain.PathsFrom([0]);
        Assert.Equal(Length, paths.Route(Length).Edges.Length);
        Assert.Equal([0], paths.GetFirstEdges(Length).AsEnumerable());
    }
}
