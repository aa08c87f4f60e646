using System.Numerics;

namespace DynamicSssp.Tests.Widest;

public sealed class AllPairsWidestPathsTests
{
    [SeededProperty(MaxTest = 100)]
    public void MixedUpdates_Int(Script script) => Play(script, Palettes.Integers<int>());

    [SeededProperty(MaxTest = 25)]
    public void MixedUpdates_Double(Script script) => Play(script, Palettes.Double);

    [SeededProperty(MaxTest = 25)]
    public void MixedUpdates_Unsigned(Script script) => Play<byte>(script, [[0, 1, 2], [0, 100, 252, 253]]);

    [Fact]
    public void OddInput_IsTreatedAsByWidestPaths()
    {
        Graph<int> graph = Graph.Undirected<int>(3, [new(0, 1, 4), new(1, 0, 7), new(1, 1, 9)]);
        var pairs = new AllPairsWidestPaths<int>(graph);
        Assert.Equal((false, 7), (pairs.AddEdge(0, 1, 6), Capacity(pairs, 0, 1)));
        Assert.Equal((int.MaxValue, null), (Capacity(pairs, 1, 1), Capacity(pairs, 1, 2)));
        Assert.Equal((true, 0), (pairs.AddEdge(2, 1, 0), Capacity(pairs, 0, 2)));
        Assert.Equal((true, false, null), (pairs.RemoveEdge(1, 0), pairs.RemoveEdge(0, 1), Capacity(pairs, 0, 1)));
        Assert.Equal(0, new AllPairsWidestPaths<int>(Graph.Undirected<int>(0, [])).AddVertex());
    }

    [Fact]
    public void BadInput_IsRefusedAndChangesNothing()
    {
        var pairs = new AllPairsWidestPaths<int>(Graph.Undirected<int>(3, [new(0, 1, 5)]));
        Assert.Contains("-3", Assert.Throws<ArgumentOutOfRangeException>(() => pairs.AddEdge(0, 2, -3)).Message);
        Assert.Throws<ArgumentOutOfRangeException>("source", () => pairs.TryGetCapacity(3, 0, out _));
        Assert.Throws<ArgumentOutOfRangeException>("target", () => pairs.TryGetPath(0, -1, out _));
        Assert.Throws<ArgumentException>(() => pairs.SetWeight(0, 2, 1));
        Assert.Throws<ArgumentException>(() => pairs.IncreaseWeight(0, 1, 4));
        Assert.Throws<ArgumentException>(() => pairs.DecreaseWeight(0, 1, 6));
        Assert.Equal((5, null), (Capacity(pairs, 0, 1), Capacity(pairs, 0, 2)));
        Assert.Throws<ArgumentNullException>("graph", () => new AllPairsWidestPaths<int>(null!));
        Assert.Throws<ArgumentException>("graph", () => new AllPairsWidestPaths<int>(Graph.Directed<int>(1, [])));
        Assert.Throws<ArgumentOutOfRangeException>(
            "graph", () => new AllPairsWidestPaths<byte>(Graph.Undirected<byte>(2, [new(0, 1, 254)])));
    }

    [Fact]
    public void RingOfAMillion_NeedsNoRecursion()
    {
        const int Count = 1_000_000;
        var ring = Enumerable.Range(0, Count).Select(v => new Edge<int>(v, (v + 1) % Count, v + 1));
        var pairs = new AllPairsWidestPaths<int>(Graph.Undirected(Count, ring));
        Assert.Equal((2, true, Count), (Capacity(pairs, 0, 1), pairs.TryGetPath(0, 1, out var path), path.Length));
        pairs.RemoveEdge(Count / 2, (Count / 2) + 1);
        Assert.Equal((1, 6), (Capacity(pairs, 5, Count - 5), Capacity(pairs, 5, Count / 2)));
    }

    [Fact]
    public void Queries_OnManyThreads_Agree()
    {
        const int Count = 2000;
        var line = Enumerable.Range(1, Count).Select(v => new Edge<int>(v - 1, v, v));
        var pairs = new AllPairsWidestPaths<int>(Graph.Undirected(Count + 1, line));
        Parallel.For(0, 20 * Count, i => Assert.Equal(1 + (i % Count), Capacity(pairs, i % Count, Count)));
    }

    private static int? Capacity(AllPairsWidestPaths<int> pairs, int source, int target) =>
        pairs.TryGetCapacity(source, target, out int capacity) ? capacity : null;

    private static void Play<TWeight>(Script script, TWeight[][] palettes)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight[] weights = palettes[script.Palette % palettes.Length];
        var pairs = new AllPairsWidestPaths<TWeight>((script with { IsDirected = false }).ToGraph(weights));
        AssertRight(pairs);
        foreach (Move move in script.Updates)
        {
            if (move.Kind % 23 == 0)
            {
                Assert.Equal(pairs.CurrentGraph.VertexCount, pairs.AddVertex());
            }

            pairs.Apply(ScriptPlayer.UpdateOf(move, pairs.CurrentGraph, weights));
            AssertRight(pairs);
        }
    }

    /// <summary>Compares all pairs with Floyd and Warshall's algorithm, and follows each path.</summary>
    private static void AssertRight<TWeight>(AllPairsWidestPaths<TWeight> pairs)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight?[,] truth = BruteForce(pairs.CurrentGraph.ToGraph());
        for (int source = 0; source < truth.GetLength(0); source++)
        {
            for (int target = 0; target < truth.GetLength(0); target++)
            {
                bool isConnected = pairs.TryGetCapacity(source, target, out TWeight capacity);
                Assert.True(source == target ? isConnected : truth[source, target] == (isConnected ? capacity : null));
                Assert.True(isConnected == pairs.TryGetPath(source, target, out var path));
                Assert.True(isConnected ? path[0] == source && path[^1] == target : path.IsEmpty);
                for (int i = 1; i < path.Length; i++)
                {
                    bool isEdge = pairs.CurrentGraph.TryGetWeight(path[i - 1], path[i], out TWeight width);
                    Assert.True(isEdge && width >= capacity);
                }
            }
        }
    }

    private static TWeight?[,] BruteForce<TWeight>(Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var widths = new TWeight?[graph.VertexCount, graph.VertexCount];
        foreach ((int one, int other, TWeight capacity) in graph.Edges)
        {
            widths[one, other] = widths[other, one] = capacity;
        }

        for (int via = 0; via < graph.VertexCount; via++)
        {
            for (int from = 0; from < graph.VertexCount; from++)
            {
                for (int to = 0; to < graph.VertexCount; to++)
                {
                    if (widths[from, via] is { } first && widths[via, to] is { } second)
                    {
                        widths[from, to] = TWeight.Max(widths[from, to] ?? TWeight.Zero, TWeight.Min(first, second));
                    }
                }
            }
        }

        return widths;
    }
}
