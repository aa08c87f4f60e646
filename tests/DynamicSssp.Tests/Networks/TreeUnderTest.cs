using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Tests.Networks;

/// <summary>A live tree, and a table that only its changes feed.</summary>
internal sealed class TreeUnderTest<TWeight>(
    int name, NetworkPaths<int, string, TWeight> paths, ShortestPathOptions<TWeight> options)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int MostVerticesForAllRoutes = 9;

    private readonly Dictionary<int, Row> _table = [];

    public int Name => name;

    public NetworkPaths<int, string, TWeight> Paths => paths;

    public static NetworkPaths<int, string, TWeight> Create(
        Network<int, string, TWeight> network, IEnumerable<int> sources, ShortestPathOptions<TWeight> options) =>
        options.Reverse ? network.PathsTo(sources, options) : network.PathsFrom(sources, options);

    /// <summary>Asks nothing that would bring the routes up to date.</summary>
    public BruteForceRoutes<TWeight> CheckDistances(PlainNetwork<TWeight> plain)
    {
        Assert.Equal(plain.SourcesOf(name), paths.Sources.ToDictionary());
        var expected = new BruteForceRoutes<TWeight>(plain, plain.SourcesOf(name), options);
        Assert.Equal(expected.Distances.Keys.Order(), paths.Reached.Order());
        foreach ((int vertex, _) in plain.Vertices)
        {
            if (expected.DistanceOf(vertex) == Distances<TWeight>.TooFar)
            {
                Assert.Throws<OverflowException>(() => paths.TryGetDistance(vertex, out _));
            }
            else
            {
                TWeight? found = paths.TryGetDistance(vertex, out TWeight distance) ? distance : null;
                Assert.Equal(expected.DistanceOf(vertex), found);
            }
        }

        return expected;
    }

    public void CheckRoutes(PlainNetwork<TWeight> plain, Network<int, string, TWeight> rebuilt)
    {
        BruteForceRoutes<TWeight> expected = CheckDistances(plain);
        using NetworkPaths<int, string, TWeight> fresh = Create(rebuilt, [], options with { TrackChanges = false });
        foreach ((int source, TWeight startingCost) in paths.Sources)
        {
            fresh.AddSource(source, startingCost);
        }

        // Every other tree takes no steps, as they can make it refresh its routes with each change.
        Dictionary<int, (string? Edge, int Next)> steps = expected.Distances
            .Where(reached => name % 2 == 0 && reached.Value < Distances<TWeight>.TooFar)
            .ToDictionary(reached => reached.Key, reached => StepOf(reached.Key));
        Dictionary<int, Row> rows = RowsOf(paths, expected.Distances.Keys);
        Assert.All(steps, step => Assert.Equal(StepAlong(rows[step.Key].Route), step.Value));
        Assert.Equal(RowsOf(fresh, expected.Distances.Keys), rows);
        if (plain.Vertices.Count <= MostVerticesForAllRoutes)
        {
            CheckAgainstAllRoutes(plain, expected);
        }

        if (options.TrackChanges)
        {
            FeedTable(plain);
            Assert.Equal(rows, _table);
            Assert.Empty(paths.TakeChanges());
        }
    }

    private static Dictionary<int, Row> RowsOf(NetworkPaths<int, string, TWeight> paths, IEnumerable<int> vertices) =>
        vertices.ToDictionary(vertex => vertex, vertex => RowOf(paths, vertex)!);

    private static Row? RowOf(NetworkPaths<int, string, TWeight> paths, int vertex)
    {
        try
        {
            // The first two may be answered without the route tree, which the nearest source always needs.
            bool isReached = paths.TryGetRoute(vertex, out Route<int, string, TWeight> route);
            string firstEdges = string.Join(' ', paths.GetFirstEdges(vertex));
            paths.TryGetNearestSource(vertex, out int source);
            return isReached ? new(route, source, firstEdges) : null;
        }
        catch (OverflowException)
        {
            return new(default, NearestSource: -1, "too far");
        }
    }

    private (string? Edge, int Next) StepOf(int vertex) =>
        paths.TryGetNextStep(vertex, out string? edge, out int next) ? (edge, next) : default;

    private (string? Edge, int Next) StepAlong(Route<int, string, TWeight> route) => route.Edges.IsEmpty
        ? default
        : (route.Edges[options.Reverse ? 0 : ^1], route.Vertices[options.Reverse ? 1 : ^2]);

    private void CheckAgainstAllRoutes(PlainNetwork<TWeight> plain, BruteForceRoutes<TWeight> expected)
    {
        foreach (IGrouping<int, Route<int, string, TWeight>> routes in expected.AllRoutes())
        {
            Assert.True(paths.TryGetRoute(routes.Key, out Route<int, string, TWeight> route));
            Assert.Equal(
                routes
                    .Where(tied => tied.Edges.Index().All(
                        step => IsLightest(plain, step.Item, tied.Vertices[step.Index], tied.Vertices[step.Index + 1])))
                    .MinBy(tied => TieBreakerOf(tied, plain, expected), StringComparer.Ordinal),
                route);
            Assert.True(paths.TryGetNearestSource(routes.Key, out int source));
            Assert.Equal(route.Vertices[options.Reverse ? ^1 : 0], source);

            // Of parallel edges whose sums round alike, only the lightest count.
            IEnumerable<string> firstEdges = routes
                .Where(tied => !tied.Edges.IsEmpty)
                .Where(tied => IsLightest(plain, tied.Edges[0], tied.Vertices[0], tied.Vertices[1]))
                .Select(tied => tied.Edges[0]);
            Assert.Equal(plain.Edges.Select(edge => edge.Key).Intersect(firstEdges), paths.GetFirstEdges(routes.Key));
        }
    }

    /// <summary>For each step towards the source: the zero edges in a row from there, and the edge's index.</summary>
    private string TieBreakerOf(
        Route<int, string, TWeight> route, PlainNetwork<TWeight> plain, BruteForceRoutes<TWeight> expected)
    {
        int[] vertices = options.Reverse ? [.. route.Vertices] : [.. route.Vertices.Reverse()];
        string[] edges = options.Reverse ? [.. route.Edges] : [.. route.Edges.Reverse()];
        int ZerosFrom(int step) => vertices
            .Skip(step + 1)
            .TakeWhile(next => expected.DistanceOf(next) == expected.DistanceOf(vertices[step]))
            .Count();
        return string.Concat(edges.Select(
            (key, step) => $"{ZerosFrom(step):D2}{plain.Edges.FindIndex(edge => edge.Key == key):D3}"));
    }

    private static bool IsLightest(PlainNetwork<TWeight> plain, string edge, int source, int target)
    {
        var parallel = plain.UsableArcs.Where(arc => arc.Source == source && arc.Target == target).ToList();
        return parallel.Single(arc => arc.Key == edge).Weight == parallel.Min(arc => arc.Weight);
    }

    private void FeedTable(PlainNetwork<TWeight> plain)
    {
        ImmutableArray<int> changes = paths.TakeChanges();
        Assert.Distinct(changes);
        foreach (int vertex in changes)
        {
            _table.Remove(vertex);
            if (plain.Has(vertex) && RowOf(paths, vertex) is { } row)
            {
                _table.Add(vertex, row);
            }
        }
    }

    private sealed record Row(Route<int, string, TWeight> Route, int NearestSource, string FirstEdges);
}
