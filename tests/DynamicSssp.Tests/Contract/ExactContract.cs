using System.Numerics;

namespace DynamicSssp.Tests.Contract;

/// <summary>What every exact, fully dynamic structure must do: right answers under mixed updates and on odd input.</summary>
public abstract partial class ExactContract
{
    protected abstract IDynamicShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source = 0)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

    [SeededProperty(MaxTest = 1000)]
    public void MixedUpdates_Int(Script script) => Assert.Null(script.Play(Palettes.Integers<int>(), Create));

    [SeededProperty(MaxTest = 1000)]
    public void MixedUpdates_Long(Script script) => Assert.Null(script.Play(Palettes.Integers<long>(), Create));

    [SeededProperty(MaxTest = 1000)]
    public void MixedUpdates_Double(Script script) => Assert.Null(script.Play(Palettes.Double, Create));

    [SeededProperty]
    public void MixedUpdates_Float(Script script) => Assert.Null(script.Play(Palettes.Single, Create));

    [SeededProperty]
    public void MixedUpdates_Decimal(Script script) => Assert.Null(script.Play(Palettes.Decimal, Create));

    [SeededProperty]
    public void MixedUpdates_Unsigned(Script script) => Assert.Null(script.Play(Palettes.Integers<byte>(), Create));

    [Theory]
    [InlineData("city")]
    [InlineData("grid")]
    [InlineData("sparse")]
    [InlineData("dense")]
    public void Workload_IsRightAfterEveryUpdate(string shape)
    {
        Workload<long> workload = shape switch
        {
            "city" => Workloads.City<long>(side: 20, closureCount: 250, seed: 1),
            "grid" => Workloads.Grid<long>(width: 20, height: 15, updateCount: 600, seed: 2),
            "sparse" => Workloads.RandomGraph<long>(300, 700, 600, seed: 3),
            _ => Workloads.RandomGraph<long>(100, 5000, 600, seed: 4, isDirected: false),
        };
        var checker = new ShortestPathChecker<long>(Create(workload.Graph, workload.Source), workload.Graph, workload.Source);
        Assert.Null(checker.Follow(workload.Updates));
        Assert.Equal(1, checker.WorstStretch);
    }

    [Fact]
    public void Queries_OnManyThreadsBetweenUpdates_Agree()
    {
        Workload<long> city = Workloads.City<long>(side: 40, closureCount: 20, seed: 5);
        Threads.AssertQueriesAgree(Create(city.Graph, city.Source), city);
    }
}
