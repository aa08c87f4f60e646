using System.Globalization;
using System.Text.RegularExpressions;
using DynamicSssp.DistanceOracles;

namespace DynamicSssp.Tests.DistanceOracles;

/// <summary>The oracle's limit on memory, its progress and its cancellation.</summary>
public sealed partial class DistanceOracleLimitTests
{
    private static readonly Graph<long> Grid = Workloads.Grid<long>(30, 30, 0, seed: 1).Graph;

    [SeededProperty(MaxTest = 200, EndSize = 80)]
    public void TheLimit_IsExact_AndTheSuggestedKFits(Script script)
    {
        long[][] palettes = Palettes.Spread<long>();
        Graph<long> graph = (script with { IsDirected = false }).ToGraph(palettes[script.Palette % palettes.Length]);
        int k = 1 + (script.Updates[0].Kind % 5);
        long bytes = BytesOf(Build(graph, k, long.MaxValue));
        Assert.Equal(bytes, BytesOf(Build(graph, k, bytes)));
        if (Suggestion().Match(Refusal(graph, k, bytes - 1)) is { Success: true } match)
        {
            Assert.Equal(NumberIn(match, 2), BytesOf(Build(graph, (int)NumberIn(match, 1), bytes - 1)));
        }
        else
        {
            int largest = (int)Math.Log(graph.VertexCount) + 1;
            Assert.All(Enumerable.Range(1, largest).Skip(k), other => Refusal(graph, other, bytes - 1));
        }
    }

    [Fact]
    public void Refusal_NamesTheNextKThatFits_OrSaysThatNoneDoes()
    {
        long bytes = BytesOf(Build(Grid, 3, long.MaxValue));
        Assert.Contains("would fit with k = 3", Refusal(Grid, 1, bytes));
        Assert.Contains("More levels would save little", Refusal(Grid, 32, 200_000));
        Assert.Contains("each k up to 7", Refusal(Grid, 2, 200_000));
        Assert.Contains("DynamicRouter", Refusal(Grid, 2, 0));
        Assert.Throws<ArgumentOutOfRangeException>("maxBytes", () => Build(Grid, 2, -1));
    }

    // All pairs would take 3 GB.
    [Fact]
    public void WithOptions_TwoGibibytesAreTheLimit_AndNoClusterIsStoredFirst()
    {
        Graph<int> star = Graph.Undirected(10_000, Enumerable.Range(1, 9999).Select(v => new Edge<int>(0, v, 1)));
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<InvalidOperationException>(
            () => new DecrementalDistanceOracle<int>(star, k: 1, epsilon: 1, seed: 1, progress: null));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
        Assert.Contains("2,147,483,648 bytes. They would fit with k = 2", refusal.Message);
    }

    // The clusters of all pairs take a little over 2 GiB, and the first release built them.
    [Fact]
    public void WithoutOptions_ThereIsNoLimit()
    {
        const int Count = 8400;
        Graph<long> path =
            Graph.Undirected(Count, Enumerable.Range(1, Count - 1).Select(v => new Edge<long>(v - 1, v, 1)));
        Assert.Throws<InvalidOperationException>(
            () => new DecrementalDistanceOracle<long>(path, k: 1, epsilon: 1, seed: 1, progress: null));
        var oracle = new DecrementalDistanceOracle<long>(path, k: 1, epsilon: 1, seed: 1);
        Assert.Equal((true, Count - 1), (oracle.TryGetDistance(0, Count - 1, out long distance), distance));
    }

    [Fact]
    public void Building_AllocatesLittleBeyondWhatTheLimitCovers()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        DecrementalDistanceOracle<long> oracle = Build(Grid, 2, long.MaxValue);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.InRange(allocated - BytesOf(oracle), 0, 400 * Grid.VertexCount);
    }

    [Fact]
    public void DownToTheEmptyGraph_MemoryFollowsTheClusters()
    {
        DecrementalDistanceOracle<long> oracle = Build(Grid, 3, long.MaxValue);
        long built = BytesOf(oracle);
        Edge<long>[] edges = [.. Grid.Edges];
        new Random(1).Shuffle(edges);
        foreach (Edge<long>[] chunk in edges.Chunk(100))
        {
            Array.ForEach(chunk, edge => oracle.RemoveEdge(edge.Source, edge.Target));
            Assert.InRange(BytesOf(oracle), 0, 1.3 * built);
        }

        Assert.InRange(BytesOf(oracle), 0, 0.25 * built);
    }

    [Fact]
    public void AFullTable_GrowsByFarLessThanDouble()
    {
        DecrementalDistanceOracle<long> oracle = Build(Grid, 2, long.MaxValue);
        Dictionary<Cluster, Membership<long>>[] bunches = BunchesOf(oracle);
        int grownCount = 0;
        foreach (Edge<long> edge in Grid.Edges[..200])
        {
            int[] before = Array.ConvertAll(bunches, bunch => bunch.Capacity);
            oracle.RemoveEdge(edge.Source, edge.Target);
            foreach (var bunch in bunches.Where((bunch, vertex) => bunch.Capacity > before[vertex]))
            {
                grownCount++;
                Assert.InRange(bunch.Capacity, 0, (1.5 * bunch.Count) + 4);
            }
        }

        Assert.NotEqual(0, grownCount);
    }

    [Fact]
    public void Progress_RisesToOne()
    {
        List<double> reports = [];
        Build(Grid, 3, long.MaxValue, new Listener(reports.Add));
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.InRange(reports.Count, 20, 100);
        Assert.Equal(1, reports[^1]);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.5)]
    public void Cancellation_StopsTheCountAndTheBuild(double share)
    {
        using var cancellation = new CancellationTokenSource();
        double last = 0;
        var listener = new Listener(reported =>
        {
            last = reported;
            if (reported >= share)
            {
                cancellation.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(() => Build(Grid, 3, long.MaxValue, listener, cancellation.Token));
        Assert.InRange(last, share, share + 0.05);
    }

    private static DecrementalDistanceOracle<long> Build(
        Graph<long> graph, int k, long maxBytes, IProgress<double>? progress = null, CancellationToken token = default)
        => new(graph, k, epsilon: 0.5, seed: 1, progress, maxBytes, token);

    private static string Refusal(Graph<long> graph, int k, long maxBytes) =>
        Assert.Throws<InvalidOperationException>(() => Build(graph, k, maxBytes)).Message;

    /// <summary>The tables that the oracle really holds, at 36 bytes a slot and 144 for the rest of each.</summary>
    private static long BytesOf(DecrementalDistanceOracle<long> oracle) =>
        BunchesOf(oracle).Sum(bunch => 144 + (36L * bunch.Capacity));

    private static Dictionary<Cluster, Membership<long>>[] BunchesOf(DecrementalDistanceOracle<long> oracle) =>
    [
        .. Enumerable.Range(0, oracle.CurrentGraph.VertexCount)
            .Select(vertex => (Dictionary<Cluster, Membership<long>>)oracle.Clusters.BunchOf(vertex)),
    ];

    private static long NumberIn(Match match, int group) =>
        long.Parse(match.Groups[group].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"would fit with k = (\d+), in ([\d,]+) bytes")]
    private static partial Regex Suggestion();
}
