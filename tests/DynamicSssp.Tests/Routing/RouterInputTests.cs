using System.Numerics;

namespace DynamicSssp.Tests.Routing;

/// <summary>The table of odd input, with and without a hierarchy.</summary>
public sealed class RouterInputTests
{
    public static TheoryData<long> Limits => [long.MaxValue, 0];

    [Theory]
    [MemberData(nameof(Limits))]
    public void ParallelEdgesAndLoops_AreOneLightestEdgeAndNoStep(long maxBytes)
    {
        DynamicRouter<int> router = Create<int>(maxBytes, new(0, 1, 9), new(0, 1, 4), new(1, 1, 0), new(1, 2, 1));
        Assert.False(router.AddEdge(0, 1, 6));
        Assert.Equal(5, router.Distance(0, 2));
        Assert.Equal([0, 1, 2], router.Path(0, 2));
        Assert.Equal([1], router.Path(1, 1));

        Assert.True(router.RemoveEdge(0, 1));
        Assert.False(router.RemoveEdge(0, 1));
        Assert.Null(router.Distance(0, 2));
        Assert.Empty(router.Path(0, 2));
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void RefusedCalls_ChangeNothing(long maxBytes)
    {
        DynamicRouter<double> router = Create<double>(maxBytes, new(0, 1, 4), new(1, 2, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => router.AddEdge(0, 2, -1));
        Assert.Throws<ArgumentOutOfRangeException>(() => router.SetWeight(0, 1, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("target", () => router.RemoveEdge(0, 4));
        Assert.Throws<ArgumentOutOfRangeException>("source", () => router.Distance(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("target", () => router.Path(0, 4));
        Assert.Throws<ArgumentOutOfRangeException>("targets", () => router.GetDistances([0], [4]));
        Assert.Throws<ArgumentException>(() => router.SetWeight(0, 2, 1));
        Assert.Throws<ArgumentException>(() => router.DecreaseWeight(0, 1, 5));
        Assert.Throws<ArgumentException>(() => router.IncreaseWeight(0, 1, 3));
        ArgumentException refusal = Assert.Throws<ArgumentException>(() => router.Apply(
            [GraphUpdate.AddEdge(0, 2, 1.0), GraphUpdate.RemoveEdge<double>(0, 1), GraphUpdate.SetWeight(0, 1, 2.0)]));

        Assert.Contains("updates[2]", refusal.Message);
        Assert.Equal((2, 5.0), (router.CurrentGraph.EdgeCount, router.Distance(0, 2)));
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void DistanceTooLarge_ThrowsForThatPairAlone(long maxBytes)
    {
        DynamicRouter<int> router = Create<int>(maxBytes, new(0, 1, int.MaxValue - 2), new(1, 2, 1));
        Assert.Contains("from vertex 0 to 2", Assert.Throws<OverflowException>(() => router.Distance(0, 2)).Message);
        Assert.Throws<OverflowException>(() => router.Path(0, 2));
        Assert.Throws<OverflowException>(() => router.GetDistances([0], [1, 2]));
        Assert.Equal((int.MaxValue - 2, null), (router.Distance(0, 1), router.Distance(0, 3)));

        router.DecreaseWeight(0, 1, 1);
        Assert.Equal(2, router.Distance(0, 2));
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void WeightsThatOutgrowTheirLane_StayExact(long maxBytes)
    {
        DynamicRouter<long> router = Create<long>(maxBytes, new(0, 1, 1), new(1, 2, 1), new(2, 3, 1));
        foreach (long weight in new[] { int.MaxValue - 3, int.MaxValue - 2, uint.MaxValue, long.MaxValue - 4, 7 })
        {
            router.SetWeight(1, 2, weight);
            Assert.Equal(weight + 2, router.Distance(0, 3));
        }
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void EmptyGraphAndEmptyLists_Work(long maxBytes)
    {
        var router = new DynamicRouter<int>(Graph.Directed<int>(0, []), new() { MaxBytes = maxBytes });
        Assert.Empty(router.Order);
        router.AddEdge(router.AddVertex(), router.AddVertex(), 3);
        router.Apply([]);

        Assert.Equal(new int?[,] { { 0, 3, 3 }, { null, 0, 0 } }, router.GetDistances([0, 1], [0, 1, 1]));
        Assert.Equal(2, router.GetDistances([], [0, 1]).GetLength(1));
        Assert.Equal([0, 1], router.Order.Order());
    }

    [Theory]
    [InlineData(new[] { 0, 2 }, "lacks 1, but lists a later vertex")]
    [InlineData(new[] { 0, 1, 2, 3 }, "lists 4 vertices, but the graph has 3")]
    [InlineData(new[] { 0, 1, 1 }, "lists 1 twice")]
    [InlineData(new[] { 0, 1, 3 }, "lists 3 though the graph has no such vertex")]
    public void BadOrder_IsRefusedByItsFault(int[] order, string cause)
    {
        ArgumentException refusal = Assert.Throws<ArgumentException>(
            () => new DynamicRouter<int>(Graph.Directed<int>(3, []), new() { Order = [.. order] }));
        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void PathOfAMillionVertices_Works()
    {
        const int Count = 1_000_000;
        var router = new DynamicRouter<int>(
            Graph.Directed(Count, Enumerable.Range(1, Count - 1).Select(i => new Edge<int>(i - 1, i, 1))));
        Assert.True(router.HasHierarchy);
        Assert.True(router.Path(0, Count - 1).SequenceEqual(Enumerable.Range(0, Count)));
    }

    [Fact]
    public void GridOfZeroWeights_UnpacksNoMoreVerticesThanItHas()
    {
        Graph<int> grid = Workloads.Grid<int>(40, 40, updateCount: 0, seed: 1).Graph;
        var router = new DynamicRouter<int>(grid);
        foreach (Edge<int> edge in grid.Edges)
        {
            router.SetWeight(edge.Source, edge.Target, 0);
        }

        Assert.InRange(router.Index.Finder.FindPath(0, grid.VertexCount - 1, out _).Length, 79, grid.VertexCount);
        router.AssertSampleIsRight();
    }

    private static DynamicRouter<TWeight> Create<TWeight>(long maxBytes, params Edge<TWeight>[] edges)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var router = new DynamicRouter<TWeight>(Graph.Directed(4, edges), new() { MaxBytes = maxBytes });
        Assert.Equal(maxBytes > 0, router.HasHierarchy);
        return router;
    }
}
