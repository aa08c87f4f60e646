using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Validation;

/// <summary>A wrong answer, and when it was seen. Immutable.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
public sealed class Violation<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    internal Violation(string reason) => Reason = reason;

    /// <summary>Which guarantee was broken.</summary>
    public ViolationKind Kind { get; internal init; }

    /// <summary>What is wrong, with the values, in words that name no vertex.</summary>
    public string Reason { get; }

    /// <summary>How many edge updates had been applied.</summary>
    public long UpdateCount { get; internal init; }

    /// <summary>The last of those updates, or <see langword="null"/> before the first.</summary>
    public GraphUpdate<TWeight>? LastUpdate { get; internal init; }

    /// <summary>The vertex whose answer is wrong; the source for <see cref="ViolationKind.WrongGraph"/>.</summary>
    public int Vertex { get; internal init; }

    /// <summary>
    /// Where the path to <see cref="Vertex"/> starts, if a <see cref="PairChecker{TWeight}"/> found the violation.
    /// </summary>
    public int? Source { get; internal init; }

    /// <summary>
    /// The true distance, or <see langword="null"/> if the vertex is unreachable or too far for the type.
    /// </summary>
    public TWeight? Expected { get; internal init; }

    /// <summary>The structure's answer, or <see langword="null"/> if it gave no distance.</summary>
    public TWeight? Actual { get; internal init; }

    /// <summary>Describes the violation in one line.</summary>
    /// <returns>The update, the vertex and the reason.</returns>
    public override string ToString()
    {
        string when = LastUpdate is { } update
            ? Invariant($"After update {UpdateCount} ({update})")
            : "Before any update";
        string where = Source is { } source
            ? Invariant($"from vertex {source} to {Vertex}")
            : Invariant($"at vertex {Vertex}");
        return $"{when}, {where}: {Reason}.";
    }
}
