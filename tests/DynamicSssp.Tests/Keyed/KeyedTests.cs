namespace DynamicSssp.Tests.Keyed;

public sealed class KeyedTests
{
    private static readonly Road[] Roads = [new("Depot", "Mill", 4), new("mill", "Farm", 1), new("Depot", "Farm", 9)];

    private readonly DynamicShortestPaths<string, int> _paths = DynamicShortestPaths.Directed(
        Roads, road => (road.From, road.To, road.Minutes), ["depot"], new() { TrackChanges = true }, StringComparer.OrdinalIgnoreCase);

    [Fact]
    public void Update_IsSpelledAsANumberedOneIs() =>
        Assert.Equal(("set a b 1.5", "remove a b"), (GraphUpdate.SetWeight("a", "b", 1.5).ToString(), GraphUpdate.RemoveEdge<string, int>("a", "b").ToString()));

    [Fact]
    public void FromEdgeObjects_AnswersWithTheKeysAsFirstSpelt()
    {
        Assert.True(_paths.TryGetPath("FARM", out var path));
        Assert.Equal(["Depot", "Mill", "Farm"], path.AsEnumerable());
        Assert.Equal((3, 3, true), (_paths.VertexCount, _paths.EdgeCount, _paths.IsDirected));
        Assert.Equal([("Mill", "Farm", 1)], _paths.OutEdges("mill").AsEnumerable());
        Assert.Equal([("Depot", "Mill", 4)], _paths.InEdges("mill").AsEnumerable());
    }

    [Fact]
    public void FromASourceAlone_IsDirectedAndGrows()
    {
        var paths = new DynamicShortestPaths<(int X, int Y), double>((0, 0));
        Assert.Equal((true, true, false), (paths.AddEdge((0, 0), (0, 1), 1.5), paths.AddEdge((5, 5), (0, 1), 1), paths.AddEdge((0, 0), (0, 1), 2)));
        Assert.Equal((true, false), (paths.AddVertex((7, 7)), paths.AddVertex((5, 5))));
        Assert.Equal((true, 1.5), (paths.TryGetDistance((0, 1), out double distance), distance));
        Assert.False(paths.TryGetDistance((5, 5), out _) || paths.TryGetParent((7, 7), out _) || paths.TryGetNearestSource((7, 7), out _));
    }

    [Fact]
    public void IntegerKeys_NeedNotBeSmall()
    {
        var paths = new DynamicShortestPaths<int, long>([-5], isDirected: false);
        paths.Apply([GraphUpdate.AddEdge<int, long>(int.MaxValue, -5, 3)]);
        Assert.True(paths.TryGetParent(int.MaxValue, out int parent) && parent == -5);
    }

    [SeededProperty(MaxTest = 200)]
    public void EveryCall_MatchesTheNumberedStructure(Script script)
    {
        static string Key(int vertex) => $"v{vertex}";
        int[] weights = [0, 1, 2, 7];
        Edge<int>[] edges = [.. Enumerable.Range(0, script.VertexCount).Select(v => new Edge<int>(v, v, 1)), .. script.Edges.Select(move => ScriptPlayer.EdgeOf(move, script.VertexCount, weights))];
        ShortestPathOptions<int> options = new() { TrackChanges = true, Reverse = script.Palette % 2 == 0, MaxDistance = script.Palette % 3 == 0 ? 9 : null };
        var numbered = new DynamicShortestPaths<int>(script.IsDirected ? Graph.Directed(script.VertexCount, edges) : Graph.Undirected(script.VertexCount, edges), [0], options);
        var keyed = script.IsDirected
            ? DynamicShortestPaths.Directed(edges, edge => (Key(edge.Source), Key(edge.Target), edge.Weight), ["v0"], options)
            : DynamicShortestPaths.Undirected(edges, edge => (Key(edge.Source), Key(edge.Target), edge.Weight), ["v0"], options);
        foreach (Move move in script.Updates)
        {
            (int u, int v, int w) = ScriptPlayer.EdgeOf(move, script.VertexCount, weights);
            (Action ByNumber, Action ByKey) call = (move.Kind % 10) switch
            {
                0 => (() => numbered.RemoveEdge(u, v), () => keyed.RemoveEdge(Key(u), Key(v))),
                1 => (() => numbered.SetWeight(u, v, w), () => keyed.SetWeight(Key(u), Key(v), w)),
                2 => (() => numbered.IncreaseWeight(u, v, w), () => keyed.IncreaseWeight(Key(u), Key(v), w)),
                3 => (() => numbered.DecreaseWeight(u, v, w), () => keyed.DecreaseWeight(Key(u), Key(v), w)),
                4 => (() => numbered.AddSource(u), () => keyed.AddSource(Key(u))),
                5 => (() => numbered.RemoveSource(u), () => keyed.RemoveSource(Key(u))),
                6 => (() => numbered.IsolateVertex(u), () => keyed.IsolateVertex(Key(u))),
                7 => (() => numbered.Apply([GraphUpdate.AddEdge(v, u, w), GraphUpdate.SetWeight(u, v, w)]), () => keyed.Apply([GraphUpdate.AddEdge(Key(v), Key(u), w), GraphUpdate.SetWeight(Key(u), Key(v), w)])),
                _ => (() => numbered.AddEdge(u, v, w), () => keyed.AddEdge(Key(u), Key(v), w)),
            };
            Assert.Equal(Record.Exception(call.ByNumber)?.GetType(), Record.Exception(call.ByKey)?.GetType());
            Assert.Equal(numbered.LastChanges.ToArray().Select(change => new DistanceChange<string, int>(Key(change.Vertex), change.Before, change.After)), keyed.LastChanges.ToArray());
            Assert.Equal(numbered.Distance(v), keyed.TryGetDistance(Key(v), out int distance) ? distance : null);
            Assert.Equal(numbered.Weight(u, v), keyed.TryGetWeight(Key(u), Key(v), out int weight) ? weight : null);
            Assert.Equal(numbered.TryGetNearestSource(v, out int source) ? Key(source) : null, keyed.TryGetNearestSource(Key(v), out string? key) ? key : null);
            keyed.TryGetPath(Key(v), out var path);
            Assert.Equal(numbered.Path(v).Select(Key), path);
        }
    }

    [Fact]
    public void RefusedCall_NamesTheKeysAndAddsNoVertex() => Assert.All(
        new (Action Call, string Cause)[]
        {
            (() => _paths.AddEdge("Lake", "Hill", -1), "from Lake to Hill cannot weigh -1"),
            (() => _paths.AddEdge("Lake", null!, 1), "target"),
            (() => _paths.SetWeight("Farm", "Mill", 1), "no edge from Farm to Mill"),
            (() => _paths.IncreaseWeight("Depot", "Mill", 1), "from Depot to Mill weighs 4"),
            (() => _paths.RemoveEdge("Depot", "Lake"), "no vertex Lake"),
            (() => _paths.TryGetDistance("Lake", out _), "no vertex Lake"),
            (() => _paths.Apply([GraphUpdate.AddEdge("Farm", "Lake", 1), GraphUpdate.SetWeight("Lake", "Farm", 1)]), "updates[1]. There is no edge from Lake to Farm"),
            (() => _paths.WhatIf([GraphUpdate.AddEdge("Farm", "Lake", 1), GraphUpdate.RemoveEdge<string, int>("Lake", "Hill")]), "updates[1]. There is no vertex Hill"),
        },
        refused =>
        {
            Assert.Contains(refused.Cause, Assert.ThrowsAny<ArgumentException>(refused.Call).Message);
            Assert.Equal(["Depot", "Mill", "Farm"], _paths.Vertices.AsEnumerable());
            Assert.Equal(3, _paths.EdgeCount);
        });

    [Fact]
    public void WhatIf_TakesItsNewVerticesBack_ButASnapshotKeepsThem()
    {
        ShortestPathSnapshot<string, int> before = _paths.Snapshot();
        ShortestPathSnapshot<string, int> inside;
        using (_paths.WhatIf([GraphUpdate.AddEdge("Farm", "Lake", 2)]))
        {
            Assert.Equal([new("Lake", null, 7)], _paths.LastChanges.ToArray());
            Assert.Throws<InvalidOperationException>(() => _paths.AddEdge("Lake", "Hill", 1));
            Assert.Throws<InvalidOperationException>(() => _paths.AddVertex("Hill"));
            Assert.False(_paths.ContainsVertex("Hill"));
            inside = _paths.Snapshot();
        }

        Assert.Equal([new("Lake", 7, null)], _paths.LastChanges.ToArray());
        _paths.AddEdge("Depot", "Hill", 1);
        Assert.Equal((false, false, false), (_paths.ContainsVertex("Lake"), before.ContainsVertex("Lake"), inside.ContainsVertex("Hill")));
        Assert.True(inside.TryGetPath("lake", out var path));
        Assert.Equal(["Depot", "Mill", "Farm", "Lake"], path.AsEnumerable());
        Assert.Equal((true, 1), (_paths.Snapshot().TryGetDistance("Hill", out int distance), distance));
    }

    [Fact]
    public void DistanceTooLarge_NamesTheKey()
    {
        _paths.AddEdge("Farm", "Moon", int.MaxValue);
        Assert.Equal([new("Moon", null, int.MaxValue)], _paths.LastChanges.ToArray());
        Assert.Contains("Moon", Assert.Throws<OverflowException>(() => _paths.TryGetPath("Moon", out _)).Message);
        Assert.Contains("Moon", Assert.Throws<OverflowException>(() => _paths.Snapshot().TryGetPath("Moon", out _)).Message);
    }

    private sealed record Road(string From, string To, int Minutes);
}
