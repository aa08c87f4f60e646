namespace DynamicSssp.Tests.Lazy;

// The real thresholds, at a size where they matter.
public sealed class FunnelTests
{
    [Fact]
    public void Unweighted_DoesLessWorkThanTheExactTree_AndGrowsMoreSlowly() =>
        AssertGrowsSlowly(maxWeight: 1, funnel => new LazyEsTree(funnel.Graph, funnel.Source, epsilon: 1));

    [Fact]
    public void MixedWeights_DoesLessWorkThanTheExactTree_AndGrowsMoreSlowly() =>
        AssertGrowsSlowly(
            maxWeight: 10, funnel => new WeightedLazyEsTree<int>(funnel.Graph, funnel.Source, epsilon: 1));

    private static void AssertGrowsSlowly(int maxWeight, Func<Workload<int>, IShortestPaths<int>> create)
    {
        Run small = SideBySide(HardInstances.Funnel<int>(1024, seed: 7, maxWeight), create);
        Run large = SideBySide(HardInstances.Funnel<int>(4096, seed: 7, maxWeight), create);
        Assert.InRange(Math.Log((double)large.ExactWork / small.ExactWork, 4), 2.9, 3.1);
        Assert.InRange(Math.Log((double)large.LazyWork / small.LazyWork, 4), 2, 2.5);
        Assert.True(large.LazyWork < large.ExactWork);
        Assert.True(large.WorstStretch is > 1 and <= 2);
    }

    private static Run SideBySide(Workload<int> funnel, Func<Workload<int>, IShortestPaths<int>> create)
    {
        IShortestPaths<int> lazy = create(funnel);
        var exact = new IncrementalEsTree<int>(funnel.Graph, funnel.Source);
        double worstStretch = 1;
        foreach (GraphUpdate<int> update in funnel.Updates)
        {
            update.ApplyTo(lazy);
            update.ApplyTo(exact);
            double[] stretches = [.. lazy.Distances().Zip(exact.Distances(), Stretch)];
            Assert.Equal(1, stretches.Min());
            worstStretch = Math.Max(worstStretch, stretches.Max());
        }

        return new Run(lazy.EdgesScanned, exact.EdgesScanned, worstStretch);
    }

    private static double Stretch(int? answer, int? truth) => answer == truth ? 1 : (double)answer! / (double)truth!;

    private sealed record Run(long LazyWork, long ExactWork, double WorstStretch);
}
