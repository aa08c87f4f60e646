using System.Numerics;

namespace DynamicSssp.Tests.VertexWeights;

public sealed class VertexWeightedBoundsTests
{
    private const int Spokes = 100;
    private const int FunnelEdges = 2 + (3 * Spokes) + (2 * Spokes * Spokes);

    [Fact]
    public void Update_ScansADenseBlockAFewTimesAndNothingElse_Int() => AssertUpdatesAreLocal(unit: 1);

    [Fact]
    public void Update_ScansADenseBlockAFewTimesAndNothingElse_RoundedSums() => AssertUpdatesAreLocal(unit: 0.1);

    [Fact]
    public void ConstructionAndANewWeightAtTheSource_ScanEachEdgeOnce()
    {
        VertexWeightedShortestPaths<double> paths = Funnel(unit: 0.1, bystanders: 0);
        Assert.InRange(paths.EdgesScanned, 1, FunnelEdges);
        Assert.InRange(Scans(paths, () => paths.SetVertexWeight(0, 7)), 1, FunnelEdges);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 2)]
    public void SetVertexWeight_ThatAffectsNoVertex_ScansNothing(bool isReachable, int weight)
    {
        const int Count = 10_000;
        List<Edge<int>> edges = [.. Enumerable.Range(2, Count - 2).Select(vertex => new Edge<int>(vertex, 1, 0))];
        edges.Add(isReachable ? new(0, 1, 0) : new(1, 0, 0));
        var paths = new VertexWeightedShortestPaths<int>(Graph.Directed(Count, edges), Enumerable.Repeat(1, Count), 0);
        Assert.Equal(0, Scans(paths, () => paths.SetVertexWeight(1, weight)));
    }

    [Fact]
    public void Memory_StaysLinearOverManyRepairs()
    {
        VertexWeightedShortestPaths<int> paths = Funnel(unit: 1, bystanders: 0);
        for (int round = 0; round < 50; round++)
        {
            paths.SetVertexWeight(1, 100_000);
            paths.SetVertexWeight(1, round);
        }

        Assert.InRange(Footprint.ArrayElements(paths), FunnelEdges, 12 * FunnelEdges);
    }

    [Fact]
    public void Queries_InALargeGraph_ScanNothingAndAllocateOnlyThePath()
    {
        VertexWeightedShortestPaths<int> paths = Funnel(unit: 1, bystanders: 100_000);
        long before = paths.EdgesScanned;
        Assert.Equal(0, Costs.Allocated(() => paths.TryGetDistance(Spokes, out _)));
        Assert.InRange(Costs.Allocated(() => paths.TryGetPath(Spokes, out _)), 1, 500);
        Assert.Equal(before, paths.EdgesScanned);
    }

    private static void AssertUpdatesAreLocal<TWeight>(TWeight unit)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        VertexWeightedShortestPaths<TWeight> paths = Funnel(unit, bystanders: 10 * FunnelEdges);
        Action[] updates =
        [
            () => paths.SetVertexWeight(1, unit * TWeight.CreateChecked(100_000)),
            () => paths.SetVertexWeight(1, unit),
            () => paths.SetVertexWeight(1, TWeight.MaxValue),
            () => paths.SetVertexWeight(1, TWeight.Zero),
            () => paths.RemoveEdge(0, 1),
            () => paths.RemoveEdge(0, 2),
            () => paths.AddEdge(0, 1),
        ];
        Assert.All(updates, update => Assert.InRange(Scans(paths, update), 1, 5 * FunnelEdges));
    }

    private static long Scans<TWeight>(VertexWeightedShortestPaths<TWeight> paths, Action update)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Costs.Growth(() => paths.EdgesScanned, update);

    /// <summary>
    /// The cheap vertex 1 and the expensive vertex 2 lead through spokes into a complete block. Each spoke weighs less
    /// than the one before, and so improves the whole block. The bystanders are neighbours of the source alone.
    /// </summary>
    private static VertexWeightedShortestPaths<TWeight> Funnel<TWeight>(TWeight unit, int bystanders)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        const int Block = 3 + Spokes;
        int[] weights = [.. Enumerable.Repeat(1, Block + Spokes + bystanders)];
        weights[2] = 10_000;
        List<(int Source, int Target)> pairs = [(0, 1), (0, 2)];
        for (int i = 0; i < Spokes; i++)
        {
            weights[3 + i] = 10 * (Spokes - i);
            pairs.AddRange((1, 3 + i), (2, 3 + i), (Block + i, 3 + i));
            for (int j = 0; j < Spokes; j++)
            {
                pairs.AddRange((3 + i, Block + j), (Block + i, Block + j));
            }
        }

        pairs.AddRange(Enumerable.Range(Block + Spokes, bystanders).Select(vertex => (0, vertex)));
        var graph = Graph.Directed(
            weights.Length, pairs.Select(pair => new Edge<TWeight>(pair.Source, pair.Target, TWeight.Zero)));
        return new(graph, weights.Select(weight => unit * TWeight.CreateChecked(weight)), 0);
    }
}
