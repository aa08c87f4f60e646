using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Ordering;

namespace DynamicSssp.Tests.Routing;

public sealed class RouterBuildTests
{
    private static readonly Graph<long> City = Workloads.City<long>(side: 100, closureCount: 0, seed: 1).Graph;

    [Fact]
    public void Progress_RisesToOne()
    {
        List<double> reports = [];
        _ = new DynamicRouter<long>(City, new() { Progress = new Listener(reports.Add) });
        Assert.InRange(reports.Count, 4, 101);
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.Equal(1, reports[^1]);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.9)]
    public void Cancellation_StopsOrderingAndCustomization(double after)
    {
        using var source = new CancellationTokenSource();
        var progress = new Listener(share =>
        {
            if (share > after)
            {
                source.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(
            () => new DynamicRouter<long>(City, new() { Progress = progress }, source.Token));
    }

    [Fact]
    public void LackOfMemory_LeavesARouterThatSearches()
    {
        // The listener runs on the workers, where an allocation would fail too.
        var progress = new Listener(share => _ = share < 1 ? throw new InsufficientMemoryException() : 0);
        var router = new DynamicRouter<long>(City, new() { Progress = progress });
        Assert.False(router.HasHierarchy);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void StoredOrder_IsKeptAndSkipsOrdering()
    {
        var first = new DynamicRouter<long>(City);
        var second = new DynamicRouter<long>(City, new() { Order = first.Order });
        Assert.Equal(first.Order.AsEnumerable(), second.Order);
        Assert.Equal((1, 0), (first.Index.Live.Builder.OrderingCount, second.Index.Live.Builder.OrderingCount));
        Assert.Equal(first.Order.AsEnumerable(), new DynamicRouter<long>(City).Order);
        second.AssertSampleIsRight();
    }

    [Theory]
    [InlineData(30)]
    [InlineData(90)]
    public void Separator_IsTheSameOnOneCoreAndOnAll(int side)
    {
        // A grid has many separators of equal merit.
        var grid = SimpleGraph.Of(new GraphStore<int>(Workloads.Grid<int>(side, side, 0, seed: 1).Graph));
        var search = new SeparatorSearch(int.MaxValue, CancellationToken.None);
        int[] alone = search.Find(grid, usesAllCores: false)!;
        Assert.InRange(alone.Length, 1, side);
        Assert.All(Enumerable.Range(0, 10), _ => Assert.Equal(alone, search.Find(grid, usesAllCores: true)));
    }

    [SeededProperty]
    public void VertexFlow_HasAsManyPathsAsItsSeparatorHasVertices(Script script)
    {
        var graph = SimpleGraph.Of(new GraphStore<int>(script.ToGraph([1])));
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        int[] sources = vertices[..(vertices.Length / 4)];
        int[] sinks = vertices[^(vertices.Length / 4)..];
        var flow = new VertexFlow();
        flow.Maximize(graph, sources, sinks, int.MaxValue, CancellationToken.None);
        int[] nearSinks = flow.SeparatorAround(sinks);
        flow.FindSourceSide(sources);

        Assert.All([nearSinks, flow.SeparatorAround(sources)], separator =>
        {
            Assert.Equal(flow.PathCount, separator.Length);
            List<Part> parts = new Part(graph, vertices, FirstRank: 0, Depth: 0).Split(separator);
            Assert.DoesNotContain(
                parts, part => part.Vertices.Intersect(sources).Any() && part.Vertices.Intersect(sinks).Any());
        });
    }

    [Theory]
    [InlineData("grid", 3 * 60)]
    [InlineData("grid with a hub", 3 * 60)]
    [InlineData("ladder", 40)]
    [InlineData("path", 24)]
    [InlineData("star", 2)]
    public void EliminationTree_IsLow(string shape, int maxHeight)
    {
        const int Count = 3600;
        IEnumerable<int> all = Enumerable.Range(1, Count - 1);
        IEnumerable<Edge<int>> edges = shape switch
        {
            "grid" => Workloads.Grid<int>(60, 60, 0, seed: 1).Graph.Edges,
            "grid with a hub" =>
                [.. Workloads.Grid<int>(60, 60, 0, seed: 1).Graph.Edges, .. all.Select(i => new Edge<int>(0, i, 99))],
            "ladder" => Workloads.Grid<int>(2, Count / 2, 0, seed: 1).Graph.Edges,
            "path" => all.Select(i => new Edge<int>(i - 1, i, 1)),
            _ => all.Select(i => new Edge<int>(0, i, 1)),
        };
        var router = new DynamicRouter<int>(Graph.Undirected(Count, edges));
        Assert.InRange(router.Index.Live.Hierarchy!.MaxDepth - router.Index.Live.Hierarchy.MinDepth, 1, maxHeight);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void GraphWithoutSmallSeparators_IsSearchedUntilItHasThinnedOut()
    {
        Graph<int> random = Workloads.RandomGraph<int>(6000, 24_000, updateCount: 0, seed: 1).Graph;
        var router = new DynamicRouter<int>(random);
        Assert.False(router.HasHierarchy);
        Assert.Equal(Enumerable.Range(0, 6000), router.Order.Order());
        router.AssertSampleIsRight();

        router.Apply([.. random.Edges.Skip(3500).Select(Workloads.Removal)]);
        Assert.True(router.HasHierarchy);
        router.AssertSampleIsRight();
    }

    [Fact]
    public void PoorOrder_IsRefusedBeforeItsArcsAreAllocated()
    {
        // With its centre first, a star becomes a clique of 50 million arcs.
        Graph<int> star = Graph.Undirected(10_000, Enumerable.Range(1, 9999).Select(i => new Edge<int>(0, i, 1)));
        long before = GC.GetAllocatedBytesForCurrentThread();
        var router = new DynamicRouter<int>(star, new() { Order = [.. Enumerable.Range(0, 10_000)] });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
        Assert.Equal((false, 2), (router.HasHierarchy, router.Distance(1, 2)));
    }

    [Fact]
    public void MaxBytes_HoldsWhileEdgesAreAdded()
    {
        Assert.False(new DynamicRouter<long>(City, new() { MaxBytes = 1_000_000 }).HasHierarchy);
        var router = new DynamicRouter<long>(City, new() { MaxBytes = 2_000_000 });
        Assert.True(router.HasHierarchy);
        var random = new Random(1);
        for (int i = 0; i < 1000 && router.Index.Live.Hierarchy is { } hierarchy; i++)
        {
            // An entry has a depth, a 32-bit weight and a middle.
            Assert.InRange((hierarchy.EntryDepths.Length * 10L) + (hierarchy.Nodes.Length * 36L), 0, 2_000_000);
            router.AddEdge(random.Next(City.VertexCount), random.Next(City.VertexCount), 100);
        }

        Assert.False(router.HasHierarchy);
        router.AssertSampleIsRight();
    }
}
