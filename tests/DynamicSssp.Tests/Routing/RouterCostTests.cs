using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Tests.Routing;

/// <summary>What the router's calls cost, in counts of builds, customizations, triangles and bytes.</summary>
public sealed class RouterCostTests
{
    private readonly Workload<long> _city = Workloads.City<long>(side: 80, closureCount: 300, seed: 1);
    private readonly DynamicRouter<long> _router;
    private readonly Random _random = new(1);

    public RouterCostTests() => _router = new DynamicRouter<long>(_city.Graph);

    private (int Builds, int Customizations) Counts => (_router.Index.Live.BuildCount, _router.Index.CustomizationCount);

    [Fact]
    public void ClosingAndReopening_TouchesLittleAndAddsNoArc()
    {
        int arcCount = _router.Index.Live.Hierarchy!.ArcCount;
        foreach (GraphUpdate<long> update in _city.Updates)
        {
            _router.Apply(update);
        }

        Assert.Equal(((1, 1), arcCount), (Counts, _router.Index.Live.Hierarchy.ArcCount));
        Assert.InRange(_router.Index.Metric!.UpdateWork / _city.Updates.Length, 1, arcCount / 4);
    }

    [Fact]
    public void BatchOfAllWeights_IsOneCustomization()
    {
        _router.Apply([.. _city.Graph.Edges
            .Select(edge => GraphUpdate.SetWeight(edge.Source, edge.Target, _random.NextInt64(1L << 40)))]);
        Assert.Equal((1, 2), Counts);
        _router.AssertSampleIsRight();
    }

    [Fact]
    public void BatchOfCostlyUpdates_GivesWayToACustomization()
    {
        _router.Apply([.. _random.GetItems(_city.Graph.Edges.AsSpan(), 500)
            .Select(edge => GraphUpdate.SetWeight(edge.Source, edge.Target, 0L))]);
        Assert.Equal((1, 2), Counts);
        _router.AssertSampleIsRight();
    }

    [Fact]
    public void BatchOfNewEdges_IsOneRebuild()
    {
        _router.Apply([.. Enumerable.Range(0, 100).Select(_ => GraphUpdate.AddEdge(AnyVertex(), AnyVertex(), 500L))]);
        Assert.Equal(((2, 2), true), (Counts, _router.HasHierarchy));
        _router.AssertSampleIsRight();
    }

    [Fact]
    public void NewDeadEnds_NeedNoRebuild()
    {
        for (int i = 0; i < 1000; i++)
        {
            _router.AddEdge(AnyVertex(), _router.AddVertex(), 5);
        }

        Assert.Equal((1, 1), Counts);
        _router.AssertSampleIsRight();
    }

    [Fact]
    public void ManyDeadEndsAtOneVertex_CostLittleEach()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 5000; i++)
        {
            _router.AddEdge(3000, _router.AddVertex(), 1);
        }

        // Listing the neighbours of that vertex for each edge would allocate far more.
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / 5000, 0, 10_000);
        _router.AssertSampleIsRight();
    }

    [Fact]
    public void HugeWeight_SlowsQueriesOnlyWhileItIsThere()
    {
        (int source, int target, long weight) = _city.Graph.Edges[0];
        _router.SetWeight(source, target, long.MaxValue);
        Assert.IsType<Metric<long, Saturating<long>>>(_router.Index.Metric);
        _router.SetWeight(source, target, weight);
        Assert.IsType<Metric<long, uint>>(_router.Index.Metric);
    }

    [Fact]
    public void NewLocalRoads_LeaveTheTreeLow()
    {
        Hierarchy before = _router.Index.Live.Hierarchy!;
        int height = before.MaxDepth - before.MinDepth;
        for (int i = 0; i < 400; i++)
        {
            int vertex = _random.Next(78 * 80);
            _router.AddEdge(vertex, vertex + 81, 50);
        }

        Hierarchy after = _router.Index.Live.Hierarchy!;
        Assert.InRange(Counts.Builds, 2, 400 / 32);
        Assert.Equal(1, _router.Index.Live.Builder.OrderingCount);
        Assert.InRange(after.MaxDepth - after.MinDepth, 1, height + 64);
        _router.AssertSampleIsRight();
    }

    [Theory]
    [InlineData(long.MaxValue)]
    [InlineData(0)]
    public void Distance_AllocatesNothing(long maxBytes)
    {
        var router = new DynamicRouter<long>(_city.Graph, new() { MaxBytes = maxBytes });
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int vertex = 0; vertex < 6400; vertex += 97)
            {
                router.TryGetDistance(vertex, 6399 - vertex, out _);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The search from both ends sizes its labels in the first round.
        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Theory]
    [InlineData(long.MaxValue)]
    [InlineData(0)]
    public void Queries_OnManyThreads_Agree(long maxBytes)
    {
        var router = new DynamicRouter<long>(_city.Graph, new() { MaxBytes = maxBytes });
        int[] ends = [.. Enumerable.Range(0, 200).Select(_ => AnyVertex())];
        string Answer(int i) =>
            $"{router.Distance(ends[i], ends[^(i + 1)])} {string.Join(' ', router.Path(ends[i], ends[0]))} "
            + $"{router.GetDistances([ends[i]], [7])[0, 0]}";
        string[] expected = [.. Enumerable.Range(0, ends.Length).Select(Answer)];
        Assert.Equal(expected,
            Enumerable.Range(0, ends.Length).AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(Answer));
    }

    [Fact]
    public void TableWiderThanItsBuckets_EqualsTheDistances()
    {
        int[] all = [.. Enumerable.Range(0, _city.Graph.VertexCount)];
        long?[,] table = _router.GetDistances([17, 4000], all);
        Assert.Equal([.. all.Select(to => _router.Distance(17, to)), .. all.Select(to => _router.Distance(4000, to))],
            table.Cast<long?>());
    }

    [Fact]
    public void TreeTooHighForTheStack_Works()
    {
        Graph<int> path = Graph.Undirected(3000, Enumerable.Range(1, 2999).Select(i => new Edge<int>(i - 1, i, 2)));
        var router = new DynamicRouter<int>(path, new() { Order = [.. Enumerable.Range(0, 3000)] });
        Assert.Equal((true, 5998), (router.HasHierarchy, router.Distance(2999, 0)));
    }

    private int AnyVertex() => _random.Next(_city.Graph.VertexCount);
}
