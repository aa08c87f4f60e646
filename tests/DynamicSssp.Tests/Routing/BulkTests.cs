using System.Numerics;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Tests.Routing;

/// <summary>Tables with one long side, and batches that set most weights.</summary>
public sealed class BulkTests
{
    private const int Side = 36;
    private const int Count = Side * Side;

    private static readonly int[] All = [.. Enumerable.Range(0, Count)];

    private readonly Random _random = new(1);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sweeps_GiveTheBitsOfSingleQueries(bool isDirected)
    {
        AssertSweepsAgree<int>(isDirected, [0, 1, 5, 40]);
        AssertSweepsAgree<long>(isDirected, [1, 1L << 40]);
        AssertSweepsAgree<UInt128>(isDirected, [1, UInt128.One << 100]);
        AssertSweepsAgree<double>(isDirected, [1, 2, 7]);
        AssertSweepsAgree<double>(isDirected, [0, 0.1, 0.2, 0.3, Math.Sqrt(2)]);
        AssertSweepsAgree<double>(isDirected, [1, 3, 1e17]);
        AssertSweepsAgree<float>(isDirected, [0.001f, 0.7f, 100_000]);
        AssertSweepsAgree<decimal>(isDirected, [1m / 3, 2m / 7, 1000m / 11]);
    }

    [Fact]
    public void SquareTable_TakesBuckets_AndASweepNamesThePairThatOverflows()
    {
        DynamicRouter<int> router = RouterOf<int>(isDirected: true, [1, 2]);
        router.GetDistances(All.AsSpan(0, 600), All.AsSpan(600, 600));
        Assert.Equal(1200, SearchCountOf(router));

        int far = router.AddVertex();
        router.AddEdge(Count / 2, far, int.MaxValue - 2);
        var overflow = Assert.Throws<OverflowException>(() => router.GetDistances([0], [.. All, far]));
        Assert.Contains($"{far}", overflow.Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void FeedOfEveryWeight_AllocatesLittle_AndItsLastWeightForAnEdgeStays(bool isDirected)
    {
        DynamicRouter<long> router = RouterOf<long>(isDirected, [5]);
        GraphUpdate<long>[] feed = [.. FeedFor(router), .. FeedFor(router)];
        _random.Shuffle(feed);
        var expected = new RecomputingDijkstra<long>(router.CurrentGraph.ToGraph(), source: 0);
        Array.ForEach(feed, expected.Apply);
        router.Apply([.. feed.Reverse()]);

        long before = GC.GetAllocatedBytesForCurrentThread();
        router.Apply(feed);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8L * feed.Length);
        Assert.All(All, vertex => Assert.Equal(
            expected.CurrentGraph.InEdges(vertex).ToHashSet(), router.CurrentGraph.InEdges(vertex).ToHashSet()));
        router.AssertSampleIsRight();
    }

    [Fact]
    public void FeedWithOneBadUpdate_ChangesNothing()
    {
        DynamicRouter<long> router = RouterOf<long>(isDirected: true, [5]);
        Edge<long>[] before = [.. router.CurrentGraph.ToGraph().Edges];
        GraphUpdate<long>[] feed = [.. FeedFor(router), .. FeedFor(router)];
        GraphUpdate<long>[] faults =
        [
            GraphUpdate.SetWeight(before[0].Source, before[0].Target, -1L),
            GraphUpdate.SetWeight(0, Count - 1, 1L),
            GraphUpdate.SetWeight(-1, 0, 1L),
            GraphUpdate.SetWeight(0, Count, 1L),
        ];
        Assert.All(faults, fault => Assert.Contains(
            $"{feed.Length}", Assert.ThrowsAny<ArgumentException>(() => router.Apply([.. feed, fault])).Message));
        Assert.Equal(before, router.CurrentGraph.ToGraph().Edges);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void FeedThatRepeatsMostWeights_NeedsNoCustomization()
    {
        DynamicRouter<long> router = RouterOf<long>(isDirected: true, [5]);
        static GraphUpdate<long> Repeat(GraphUpdate<long> update) =>
            GraphUpdate.SetWeight(update.Source, update.Target, 5L);
        router.Apply([.. FeedFor(router).Select((update, i) => i < 3 ? update : Repeat(update))]);
        Assert.Equal(1, router.Index.CustomizationCount);
        router.AssertSampleIsRight();
    }

    private static long SearchCountOf<TWeight>(DynamicRouter<TWeight> router)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        ((IHierarchyFinder<TWeight>)router.Index.Finder).TableSearchCount;

    private void AssertSweepsAgree<TWeight>(bool isDirected, TWeight[] weights)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        DynamicRouter<TWeight> router = RouterOf(isDirected, weights);
        for (int round = 0; round < 3; round++)
        {
            int[] many = round == 1 ? _random.GetItems(All, Count / 3) : [.. All, router.AddVertex()];
            int[] few = _random.GetItems(All, 1 + (round % 2));
            long searchesBefore = SearchCountOf(router);
            Assert.Equal(
                few.SelectMany(source => many.Select(target => router.Distance(source, target))),
                router.GetDistances(few, many).Cast<TWeight?>());
            Assert.Equal(
                many.SelectMany(source => few.Select(target => router.Distance(source, target))),
                router.GetDistances(many, few).Cast<TWeight?>());
            Assert.Equal(2 * few.Length, SearchCountOf(router) - searchesBefore);

            // A promotion and a new leaf, after which the nodes are no longer in postorder.
            router.AddEdge(_random.Next(Count), _random.Next(Count), weights[^1]);
            router.AddEdge(_random.Next(Count), router.AddVertex(), weights[0]);
        }
    }

    /// <summary>A grid with gaps, so that some pairs have no path.</summary>
    private DynamicRouter<TWeight> RouterOf<TWeight>(bool isDirected, TWeight[] weights)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        IEnumerable<Edge<TWeight>> edges = Workloads.Grid<int>(Side, Side, 0, seed: 1).Graph.Edges
            .SelectMany(edge => new[] { (edge.Source, edge.Target), (Source: edge.Target, Target: edge.Source) })
            .Where(_ => _random.Next(5) > 0)
            .Select(pair => new Edge<TWeight>(pair.Source, pair.Target, weights[_random.Next(weights.Length)]));
        return new(isDirected ? Graph.Directed(Count, edges) : Graph.Undirected(Count, edges));
    }

    private IEnumerable<GraphUpdate<long>> FeedFor(DynamicRouter<long> router) => router.CurrentGraph.ToGraph().Edges
        .Select(edge => GraphUpdate.SetWeight(edge.Source, edge.Target, _random.NextInt64(10, 1000)));
}
