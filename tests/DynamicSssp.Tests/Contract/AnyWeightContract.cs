using System.Numerics;

namespace DynamicSssp.Tests.Contract;

/// <summary>What an approximation must do in addition, if it takes weights of any type and size.</summary>
public abstract class AnyWeightContract : OneWayContract
{
    protected abstract IShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source, double epsilon)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

    protected sealed override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) => Create<int>(graph, source, epsilon);

    [SeededProperty]
    public void SmallGraphs_Long(Script script) => Play(script, Allowed(Palettes.Integers<long>()), Create);

    [SeededProperty(MaxTest = 500)]
    public void SmallGraphs_Double(Script script) => Play(script, Allowed(Palettes.Double), Create);

    [SeededProperty]
    public void SmallGraphs_Float(Script script) => Play(script, Allowed(Palettes.Single), Create);

    [SeededProperty]
    public void SmallGraphs_Decimal(Script script) => Play(script, Allowed(Palettes.Decimal), Create);

    [SeededProperty]
    public void SmallGraphs_Unsigned(Script script) => Play(script, Allowed(Palettes.Integers<byte>()), Create);

    [SeededProperty(MaxTest = 60)]
    public void LongPathsAndDenseParts_Long(Cascade cascade) =>
        Play<long>(cascade, [.. Palettes.Spread<long>(), [1, 1_000_000_000_000], [(1L << 53) + 1, (1L << 53) + 3]], Create);

    [SeededProperty(MaxTest = 100)]
    public void LongPathsAndDenseParts_Double(Cascade cascade) => Play(cascade, Allowed(Palettes.Double), Create);

    [Fact]
    public void LongPathsAndDenseParts_GetApproximateAnswers()
    {
        AssertSometimesApproximates<long>([[1000, 1001, 1777]], Create);
        AssertSometimesApproximates<double>([[1, Math.Sqrt(2)]], Create);
    }

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-300)]
    [InlineData(double.Epsilon)]
    public void TinyEpsilon_IsKept(double epsilon) =>
        Play(new Cascade(Seed: 0, Length: 30, Width: 10, UpdateCount: 40, IsDirected: true, epsilon), [[0.1, 0.7, 1e5]], Create);

    [Fact]
    public void BadEpsilon_IsRefusedWithItsValue() => AssertRefusesBadEpsilon();

    [Fact]
    public void WeightChange_TheWrongWay_IsRefused() => AssertRefusesTheWrongWay();
}
