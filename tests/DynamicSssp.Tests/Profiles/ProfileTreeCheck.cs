using System.Numerics;

namespace DynamicSssp.Tests.Profiles;

/// <summary>A tree of a profile, with the answers that it gave last.</summary>
internal sealed class ProfileTreeCheck<TWeight>(
    NetworkProfile<int, string, TWeight> profile, int[] sources, ShortestPathOptions<TWeight> options)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // A user's table, which only TakeChanges updates.
    private readonly Dictionary<int, string> _table = [];

    public NetworkPaths<int, string, TWeight> Paths { get; } = Create(profile, sources, options);

    public void Check(Network<int, string, TWeight> network, ProfileChecker<int, string, TWeight> checker)
    {
        int[] vertices = [.. network.Vertices.Select(vertex => vertex.Key)];
        Dictionary<int, TWeight> startingCosts = Paths.Sources.ToDictionary();
        int[] starts = options.Reverse ? vertices : [.. startingCosts.Keys];
        var distances = starts.ToDictionary(start => start, checker.DistancesFrom);
        foreach (int vertex in vertices)
        {
            TWeight? truth = startingCosts.Min(source => source.Value + Between(source.Key, vertex));
            truth = truth > options.MaxDistance ? null : truth;
            Assert.Equal(truth, Paths.TryGetRoute(vertex, out var route) ? route.Distance : null);
            Assert.Equal(truth is not null, Paths.Reached.Contains(vertex));
            if (truth is not null)
            {
                CheckRoute(vertex, route, startingCosts, checker);
                CheckSteps(vertex, route, network.EdgeCount);
            }
        }

        CheckChanges(network, vertices);

        TWeight? Between(int source, int vertex) => options.Reverse ? From(vertex, source) : From(source, vertex);
        TWeight? From(int start, int end) => distances[start].TryGetValue(end, out TWeight found) ? found : null;
    }

    /// <summary>Checks that a new tree on a copy of the network has the very same routes.</summary>
    public void CheckAgainst(NetworkProfile<int, string, TWeight> fresh, Network<int, string, TWeight> network)
    {
        NetworkPaths<int, string, TWeight> other = Create(fresh, [], options);
        Assert.All(Paths.Sources, source => Assert.True(other.AddSource(source.Key, source.Value)));
        Assert.All(network.Vertices, vertex => Assert.Equal(Describe(other, vertex.Key), Describe(Paths, vertex.Key)));
    }

    private static NetworkPaths<int, string, TWeight> Create(
        NetworkProfile<int, string, TWeight> profile, int[] sources, ShortestPathOptions<TWeight> options) =>
        options.Reverse ? profile.PathsTo(sources, options) : profile.PathsFrom(sources, options);

    private static string Describe(NetworkPaths<int, string, TWeight> paths, int vertex) =>
        paths.TryGetRoute(vertex, out var route)
            ? $"{route} by {string.Concat(route.Edges)}, first {string.Concat(paths.GetFirstEdges(vertex))}"
            : "";

    private void CheckRoute(
        int vertex,
        Route<int, string, TWeight> route,
        Dictionary<int, TWeight> startingCosts,
        ProfileChecker<int, string, TWeight> checker)
    {
        (int first, int last) = (route.Vertices[0], route.Vertices[^1]);
        Assert.True(Paths.TryGetNearestSource(vertex, out int source));
        Assert.Equal(options.Reverse ? (vertex, source) : (source, vertex), (first, last));
        Assert.Equal(route.Distance, checker.CostOf(first, route.Edges) + startingCosts[source]);
        TWeight before = options.Reverse ? TWeight.Zero : startingCosts[source];
        Assert.Equal(
            route.Vertices.Select((_, count) => before + checker.CostOf(first, route.Edges[..count])!.Value),
            route.DistancesSoFar);
        Assert.Equal(route.Edges.IsEmpty, Paths.GetFirstEdges(vertex).IsEmpty);
        Assert.All(route.Edges.Take(1), edge => Assert.Contains(edge, Paths.GetFirstEdges(vertex)));
    }

    private void CheckSteps(int vertex, Route<int, string, TWeight> route, int edgeCount)
    {
        Assert.Equal(
            options.Reverse ? route.Edges.FirstOrDefault() : route.Edges.LastOrDefault(),
            Paths.TryGetNextStep(vertex, out string? edge, out _) ? edge : null);

        // Even an agent that forgets where it came from arrives.
        int stepCount = 0;
        for (int at = vertex; Paths.TryGetNextStep(at, out _, out at);)
        {
            Assert.InRange(++stepCount, 1, edgeCount);
        }

        List<string> behind = [];
        for (int at = vertex; options.Reverse && Paths.TryGetNextStep(at, [.. behind.TakeLast(4)], out edge, out at);)
        {
            behind.Add(edge);
            Assert.Equal(route.Edges.Take(behind.Count), behind);
        }

        Assert.Equal(options.Reverse ? route.Edges.Length : 0, behind.Count);
    }

    private void CheckChanges(Network<int, string, TWeight> network, int[] vertices)
    {
        if (!options.TrackChanges)
        {
            return;
        }

        foreach (int vertex in Paths.TakeChanges())
        {
            _table[vertex] = network.ContainsVertex(vertex) ? Describe(Paths, vertex) : "";
        }

        Assert.All(vertices, vertex => Assert.Equal(Describe(Paths, vertex), _table.GetValueOrDefault(vertex, "")));
        Assert.All(_table.Keys.Except(vertices), gone => Assert.Empty(_table[gone]));
    }
}
