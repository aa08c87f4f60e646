namespace DynamicSssp.Tests.Validation;

public sealed class HardInstancesTests
{
    private static readonly Func<int, Workload<int>>[] Generators =
    [
        seed => HardInstances.Funnel<int>(41, seed),
        seed => HardInstances.Funnel<int>(40, seed, maxWeight: 9),
        seed => HardInstances.FunnelWithDecoys<int>(64, seed),
        seed => HardInstances.KCycle<int>(size: 10, k: 4, degree: 2, seed),
        seed => HardInstances.Omv3<int>(size: 4, seed),
        seed => HardInstances.FourClique<int>(size: 4, seed),
    ];

    [Fact]
    public void Seed_AloneSelectsTheInstance() => Assert.All(Generators, generate =>
    {
        Assert.Equal(generate(1).Graph.Edges.AsEnumerable(), generate(1).Graph.Edges);
        Assert.Equal(generate(1).Updates.AsEnumerable(), generate(1).Updates);
        Assert.NotEqual(generate(1).Graph.Edges.AsEnumerable(), generate(2).Graph.Edges);
    });

    [Fact]
    public void Each_IsIncremental_AndDecrementalWhenReversed() => Assert.All(Generators, generate =>
    {
        (Workload<int> forwards, Workload<int> backwards) = (generate(3), generate(3).Reversed());
        var lazy = new WeightedLazyEsTree<int>(forwards.Graph, forwards.Source, 0.5);
        var rounded = new RoundedEsTree<int>(backwards.Graph, backwards.Source, 0.5);
        Assert.Null(new ShortestPathChecker<int>(lazy, forwards.Graph, forwards.Source).Follow(forwards.Updates));
        Assert.Null(new ShortestPathChecker<int>(rounded, backwards.Graph, backwards.Source).Follow(backwards.Updates));
    });

    [Fact]
    public void ImpossibleSizes_AreRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("vertexCount", () => HardInstances.Funnel<int>(3, 1));
        Assert.Throws<ArgumentOutOfRangeException>("maxWeight", () => HardInstances.Funnel<int>(8, 1, maxWeight: 0));
        Assert.Throws<ArgumentOutOfRangeException>("k", () => HardInstances.KCycle<int>(5, k: 1, degree: 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("size", () => HardInstances.Omv3<int>(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("size", () => HardInstances.FourClique<int>(2001, 1));
    }
}
