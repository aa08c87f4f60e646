using System.Collections.Immutable;

namespace DynamicSssp.Tests.Validation;

public sealed class PairCheckerTests
{
    private static readonly Graph<int> Roads =
        Graph.Directed<int>(4, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9), new(1, 0, 0)]);
    private readonly DynamicAllPairs<int> _pairs = new(Roads);

    [Theory]
    [InlineData(2, 4, 1, ViolationKind.TooLow)]
    [InlineData(2, 6, 1, ViolationKind.TooHigh)]
    [InlineData(2, 11, 2, ViolationKind.TooHigh)]
    [InlineData(2, 10, 2, null)]
    [InlineData(2, null, 1, ViolationKind.WrongReachability)]
    [InlineData(3, 1, 1, ViolationKind.WrongReachability)]
    [InlineData(2, int.MaxValue, 1, ViolationKind.TooHigh)]
    public void WrongDistance_IsCaught(int wrongTarget, int? answer, double stretch, ViolationKind? kind)
    {
        bool Faulty(int source, int target, out int distance)
        {
            if ((source, target) != (0, wrongTarget))
            {
                return _pairs.TryGetDistance(source, target, out distance);
            }

            distance = answer == int.MaxValue ? throw new OverflowException() : answer.GetValueOrDefault();
            return answer.HasValue;
        }

        Assert.Equal(kind, new PairChecker<int>(Roads, Faulty, null, stretch).Check()?.Kind);
    }

    [Theory]
    [InlineData(new int[0])]
    [InlineData(new[] { 0, 2 })]
    [InlineData(new[] { 1, 2 })]
    [InlineData(new[] { 0, 3, 2 })]
    [InlineData(new[] { 0, 1, 0, 1, 2 })]
    public void WrongPath_IsCaught(int[] wrong)
    {
        bool Faulty(int source, int target, out ImmutableArray<int> path)
        {
            path = [.. wrong];
            return true;
        }

        Assert.Equal(
            ViolationKind.WrongPath, new PairChecker<int>(Roads, _pairs.TryGetDistance, Faulty).Check([0], [2])?.Kind);
    }

    [Fact]
    public void Rounding_GoesByThePathsAndNotByTheSizeOfTheGraph()
    {
        static bool Query(int source, int target, out float distance) => (distance = 100.01f) > 0;
        var checker = new PairChecker<float>(Graph.Directed<float>(100_000, [new(0, 1, 100)]), Query, null);
        Assert.Equal(ViolationKind.TooHigh, checker.Check([0], [1])?.Kind);
    }

    [Fact]
    public void MissedUpdate_IsNamedWithItsPair()
    {
        var checker = new PairChecker<int>(Roads, _pairs.TryGetDistance, _pairs.TryGetPath);
        Assert.Null(checker.Check());
        checker.Record(GraphUpdate.RemoveEdge<int>(1, 2));
        Assert.Equal("After update 1 (remove 1 2), from vertex 0 to 2: the answer is 5, but the truth is 9.",
            $"{checker.Check()}");
    }

    [Theory]
    [InlineData(0.6, true)]
    [InlineData(0.600000000001, false)]
    public void Rounding_IsAllowedInTheLastBitsAlone(double answer, bool isRight)
    {
        bool Query(int source, int target, out double distance) => (distance = answer) > 0;
        Graph<double> chain = Graph.Directed<double>(4, [new(0, 1, 0.1), new(1, 2, 0.2), new(2, 3, 0.3)]);
        Assert.Equal(isRight, new PairChecker<double>(chain, Query, null).Check([0], [3]) is null);
    }
}
