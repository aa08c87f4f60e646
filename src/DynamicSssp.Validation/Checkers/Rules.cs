using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Validation;

internal sealed record Fault(ViolationKind Kind, string Reason);

/// <summary>What the interfaces promise, as checks that give <see langword="null"/> when the promise holds.</summary>
internal sealed class Rules<TWeight>(IShortestPaths<TWeight> structure, ReferenceDijkstra<TWeight> reference)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Read once, so that a structure cannot loosen its guarantee along the way.
    private readonly double _epsilon = structure.Epsilon;

    private static bool HasInfinity => TWeight.IsInfinity(TWeight.CreateSaturating(double.PositiveInfinity));

    /// <summary>
    /// Whether a structure may reserve a value as a marker: infinity, or in a type without one its two largest values.
    /// </summary>
    public static bool IsReserved(TWeight value) =>
        HasInfinity ? TWeight.IsInfinity(value) : value >= TWeight.MaxValue - TWeight.One;

    public Fault? JudgeGraph(GraphUpdate<TWeight>? lastUpdate)
    {
        IGraphView<TWeight> view = structure.CurrentGraph;
        if (view.VertexCount != reference.Graph.VertexCount || view.EdgeCount != reference.Graph.EdgeCount)
        {
            string has = Invariant($"{view.VertexCount} vertices and {view.EdgeCount} edges");
            string shouldHave = Invariant($"{reference.Graph.VertexCount} and {reference.Graph.EdgeCount}");
            return new(ViolationKind.WrongGraph, $"the graph has {has}, not {shouldHave}");
        }

        if (lastUpdate is not { Source: var tail, Target: var head })
        {
            return null;
        }

        TWeight? expected = reference.Graph.TryGetWeight(tail, head, out TWeight weight) ? weight : null;
        TWeight? actual = view.TryGetWeight(tail, head, out weight) ? weight : null;
        return actual == expected ? null : new(ViolationKind.WrongGraph, "the graph does not show the last update");
    }

    public Fault? JudgeDistance(Answer<TWeight> truth, Answer<TWeight> answer)
    {
        ViolationKind? kind = (truth.Reach, answer.Reach) switch
        {
            _ when truth == answer => null,
            (Reach.Unreachable, _) or (_, Reach.Unreachable) => ViolationKind.WrongReachability,
            (_, Reach.TooFar) => MayOverflow(truth.Distance) ? null : ViolationKind.TooHigh,
            _ when truth.Reach == Reach.TooFar || answer.Distance < truth.Distance => ViolationKind.TooLow,
            _ => IsWithinStretch(truth.Distance, answer.Distance) ? null : ViolationKind.TooHigh,
        };
        return kind is null ? null : new(kind.Value, $"the answer is {answer}, but the truth is {truth}");
    }

    public Fault? JudgePath(int vertex, Answer<TWeight> answer)
    {
        Reach reach;
        ImmutableArray<int> path = default;
        try
        {
            reach = structure.TryGetPath(vertex, out path) ? Reach.Reached : Reach.Unreachable;
        }
        catch (OverflowException)
        {
            reach = Reach.TooFar;
        }

        string? flaw = null;
        if (reach != answer.Reach)
        {
            flaw = "the query for the path disagrees";
        }
        else if (reach == Reach.Reached)
        {
            ImmutableArray<int> fromSource = reference.IsReversed && !path.IsDefault ? [.. path.Reverse()] : path;
            flaw = FlawOf(fromSource, vertex, answer);
        }

        return flaw is null ? null : new(ViolationKind.WrongPath, $"the answer is {answer}, but {flaw}");
    }

    /// <summary>Reads a path from its source, as distances are summed that way.</summary>
    private string? FlawOf(ImmutableArray<int> path, int vertex, Answer<TWeight> answer)
    {
        if (path.IsDefaultOrEmpty || !reference.Sources.Contains(path[0]))
        {
            return "the path does not start at the source";
        }

        if (path[^1] != vertex)
        {
            return "the path ends elsewhere";
        }

        var weight = new Answer<TWeight>(Reach.Reached, TWeight.Zero);
        for (int i = 1; i < path.Length; i++)
        {
            if (path[i] == path[0] || path[i] == path[i - 1])
            {
                return Invariant($"step {i} of the path is a loop or returns to the source");
            }

            (int tail, int head) = reference.IsReversed ? (path[i], path[i - 1]) : (path[i - 1], path[i]);
            if (!reference.Graph.TryGetWeight(tail, head, out TWeight step))
            {
                return Invariant($"step {i} of the path is not an edge");
            }

            weight = weight.Plus(step);
        }

        return weight.CompareTo(answer) <= 0 ? null : $"the path weighs {weight}";
    }

    // The excess is taken in TWeight, where it is exact even if the distances are beyond a double's precision.
    private bool IsWithinStretch(TWeight truth, TWeight answer) =>
        double.CreateSaturating(answer - truth) <= _epsilon * double.CreateSaturating(truth);

    private bool MayOverflow(TWeight truth) => HasInfinity
        ? _epsilon > 0 && IsWithinStretch(truth, TWeight.MaxValue)
        : IsReserved(truth) || IsWithinStretch(truth, TWeight.MaxValue - TWeight.One);
}
