using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>The rules for the answer for a pair. Each check returns <see langword="null"/> if its rule holds.</summary>
/// <param name="graph">The true graph.</param>
/// <param name="stretch">How many times the true distance an answer may be.</param>
/// <param name="hops">The most edges on the paths that are compared.</param>
internal sealed class PairRules<TWeight>(ReferenceGraph<TWeight> graph, double stretch, int hops)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The gap between 1 and the next larger value of the type; zero for an integer type.</summary>
    private static readonly double Epsilon = FindEpsilon();

    // Each of two sums along a path is off by at most half an epsilon for each edge.
    private readonly double _rounding = 2 * Epsilon * hops;

    public Fault? JudgeDistance(Answer<TWeight> truth, Answer<TWeight> answer)
    {
        ViolationKind kind;
        if ((truth.Reach == Reach.Unreachable) != (answer.Reach == Reach.Unreachable))
        {
            kind = ViolationKind.WrongReachability;
        }
        else if (Exceeds(truth, answer, _rounding))
        {
            kind = ViolationKind.TooLow;
        }
        else if (Exceeds(answer, truth, (stretch - 1) + (stretch * _rounding)))
        {
            kind = ViolationKind.TooHigh;
        }
        else
        {
            return null;
        }

        return new Fault(kind, $"the answer is {answer}, but the truth is {truth}");
    }

    public string? FlawOf(ImmutableArray<int> path, int source, int target, Answer<TWeight> answer)
    {
        if (answer.Reach != Reach.Reached)
        {
            return null;
        }

        if (!graph.IsPath(path, source, target))
        {
            return "the path has the wrong ends, visits a vertex twice, or takes a step that is not an edge";
        }

        var weight = new Answer<TWeight>(Reach.Reached, TWeight.Zero);
        for (int i = 1; i < path.Length; i++)
        {
            graph.TryGetWeight(path[i - 1], path[i], out TWeight step);
            weight = weight.Plus(step);
        }

        return Exceeds(weight, answer, _rounding) ? $"the path weighs {weight}" : null;
    }

    /// <summary>Whether one distance is above another by more than a share of that other.</summary>
    private static bool Exceeds(Answer<TWeight> one, Answer<TWeight> other, double share)
    {
        if (one.CompareTo(other) <= 0)
        {
            return false;
        }

        // "Too far" counts as the least distance that a structure may report as an overflow.
        // The excess is computed in TWeight, where it is exact.
        bool isTooFar = one.Reach == Reach.TooFar;
        if (isTooFar && Rules<TWeight>.IsReserved(other.Distance))
        {
            return false;
        }

        TWeight excess = (isTooFar ? TWeight.MaxValue - TWeight.One : one.Distance) - other.Distance;
        return double.CreateSaturating(excess) > share * double.CreateSaturating(other.Distance);
    }

    private static double FindEpsilon()
    {
        TWeight two = TWeight.One + TWeight.One;
        TWeight gap = TWeight.One / two;
        while (gap / two < gap && TWeight.One + (gap / two) > TWeight.One)
        {
            gap /= two;
        }

        return double.CreateSaturating(gap);
    }
}
