using System.Collections.Concurrent;
using System.Numerics;

namespace DynamicSssp.Tests.Failures;

public sealed class OracleTests
{
    private static readonly Graph<long> Grid = Workloads.Grid<long>(15, 15, 0, seed: 1).Graph;

    private static readonly Func<IProgress<double>?, long, CancellationToken, object>[] Builders =
    [
        (progress, maxBytes, token) => new EdgeFailureOracle<long>(Grid, 0, progress, maxBytes, token),
        (progress, maxBytes, token) => new DiameterFailureOracle<long>(Grid, progress, maxBytes, token),
    ];

    [SeededProperty(MaxTest = 200, EndSize = 24)]
    public void EveryEdge_MatchesBruteForce_Int(Script script) => AssertMatchesBruteForce(script, Palettes.Integers<int>());

    [SeededProperty(MaxTest = 100, EndSize = 24)]
    public void EveryEdge_MatchesBruteForce_Double(Script script) => AssertMatchesBruteForce(script, Palettes.Double);

    [Fact]
    public void Progress_RisesToOne() => Assert.All(Builders, build =>
    {
        ConcurrentQueue<double> reports = [];
        build(new Listener(reports.Enqueue), long.MaxValue, default);
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.InRange(reports.Count, 20, 100);
        Assert.Equal(1, reports.Last());
    });

    [Fact]
    public void Cancellation_StopsTheWork() => Assert.All(Builders, build =>
    {
        using var cancellation = new CancellationTokenSource();
        double last = 0;
        var listener = new Listener(share =>
        {
            last = share;
            cancellation.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => build(listener, long.MaxValue, cancellation.Token));
        Assert.InRange(last, 0.001, 0.9);
    });

    [Fact]
    public void TableTooLarge_IsRefusedBeforeTheWork()
    {
        Graph<int> path = Graph.Directed(100_000, Enumerable.Range(1, 99_999).Select(v => new Edge<int>(v - 1, v, 1)));
        Assert.Contains("WhatIf", Assert.Throws<InvalidOperationException>(() => new EdgeFailureOracle<int>(path, 0)).Message);
        Assert.Contains("2,147,483,648", Assert.Throws<InvalidOperationException>(() => new DiameterFailureOracle<int>(path)).Message);
        Assert.All(Builders, build => Assert.Throws<InvalidOperationException>(() => build(new Listener(_ => Assert.Fail("It began.")), 1000, default)));
    }

    [Fact]
    public void UnknownEdgeOrVertex_IsRefused()
    {
        (var edges, var diameters) = (new EdgeFailureOracle<long>(Grid, 0), new DiameterFailureOracle<long>(Grid));
        Assert.Contains("no edge from 0 to 2", Assert.Throws<ArgumentException>(() => edges.TryGetDistance(5, 0, 2, out _)).Message);
        Assert.Throws<ArgumentException>(() => diameters.TryGetRadius(0, 2, out _));
        Assert.Throws<ArgumentOutOfRangeException>("vertex", () => edges.TryGetDistance(225, 0, 1, out _));
        Assert.Throws<ArgumentOutOfRangeException>("vertex", () => diameters.TryGetEccentricity(-1, 0, 1, out _));
        Assert.Throws<ArgumentOutOfRangeException>("failedSource", () => diameters.TryGetDiameter(-1, 1, out _));
        Assert.Throws<ArgumentOutOfRangeException>("failedSource", () => new DiameterFailureOracle<int>(Graph.Directed<int>(0, [])).TryGetDiameter(0, 0, out _));
    }

    private static void AssertMatchesBruteForce<TWeight>(Script script, TWeight[][] palettes)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        // Two scripts in three get a cycle through all vertices, or most answers would be infinite.
        TWeight[] weights = palettes[script.Palette % palettes.Length];
        int[] vertices = [.. Enumerable.Range(0, script.VertexCount)];
        IEnumerable<Edge<TWeight>> cycle = vertices.Where(_ => script.Palette / 100 % 3 > 0).Select(v => new Edge<TWeight>(v, (v + 1) % vertices.Length, weights[^1]));
        Edge<TWeight>[] edges = [.. cycle, .. script.Edges.Select(move => ScriptPlayer.EdgeOf(move, vertices.Length, weights))];
        Graph<TWeight> graph = script.IsDirected ? Graph.Directed(vertices.Length, edges) : Graph.Undirected(vertices.Length, edges);
        (var fromLast, var diameters) = (new EdgeFailureOracle<TWeight>(graph, vertices[^1]), new DiameterFailureOracle<TWeight>(graph));
        foreach ((int tail, int head, _) in edges)
        {
            (int, TWeight)[][] truth = [.. vertices.Select(source =>
            {
                var reference = new ReferenceDijkstra<TWeight>(graph, source);
                reference.Apply(GraphUpdate.RemoveEdge<TWeight>(tail, head));
                return vertices.Select(v => Rank((out TWeight d) => reference.TryGetDistance(v, out d))).ToArray();
            })];
            Assert.Equal(truth[^1], vertices.Select(v => Rank((out TWeight d) => fromLast.TryGetDistance(v, tail, head, out d))));
            Assert.Equal(truth.Select(row => row.Max()), vertices.Select(v => Rank((out TWeight d) => diameters.TryGetEccentricity(v, tail, head, out d))));
            Assert.Equal(truth.Max(row => row.Max()), Rank((out TWeight d) => diameters.TryGetDiameter(tail, head, out d)));
            Assert.Equal(truth.Min(row => row.Max()), Rank((out TWeight d) => diameters.TryGetRadius(tail, head, out d)));
        }
    }

    /// <summary>An answer that sorts as distances do: real ones, then too far, then unreachable.</summary>
    private static (int, TWeight) Rank<TWeight>(Query<TWeight> query)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        try
        {
            return !query(out TWeight distance) ? (2, distance) : Rules<TWeight>.IsReserved(distance) ? (1, default) : (0, distance);
        }
        catch (OverflowException)
        {
            return (1, default);
        }
    }
}
