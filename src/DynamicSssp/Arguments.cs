using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>The argument checks that every structure shares, so that all refuse the same input in the same words.</summary>
internal static class Arguments
{
    public static void ThrowIfUnknownVertex(
        int vertex, int vertexCount, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        if ((uint)vertex >= (uint)vertexCount)
        {
            ThrowUnknownVertex(vertex, vertexCount, name);
        }
    }

    public static void ThrowIfBadWeight<TWeight>(
        int source, int target, TWeight weight, [CallerArgumentExpression(nameof(weight))] string? name = null)
        where TWeight : INumber<TWeight>
    {
        // Not IsNegative: that would refuse -0.0.
        if (weight < TWeight.Zero || !TWeight.IsFinite(weight))
        {
            ThrowBadWeight(source, target, weight, "finite and not negative", name);
        }
    }

    public static ArgumentException MissingEdge(int source, int target) =>
        new(Invariant($"There is no edge from {source} to {target}, so its weight cannot change."), nameof(target));

    public static ArgumentException WrongWay<TWeight>(int source, int target, TWeight current, TWeight weight, string change) =>
        new(Invariant($"The edge from {source} to {target} weighs {current}, so {weight} is not {change}."), nameof(weight));

    [DoesNotReturn]
    private static void ThrowUnknownVertex(int vertex, int vertexCount, string? name) =>
        throw new ArgumentOutOfRangeException(name, vertex, vertexCount == 0
            ? Invariant($"There is no vertex {vertex}: the graph has no vertices.")
            : Invariant($"There is no vertex {vertex}: the vertices are 0 to {vertexCount - 1}."));

    [DoesNotReturn]
    private static void ThrowBadWeight<TWeight>(int source, int target, TWeight weight, string rule, string? name) =>
        throw new ArgumentOutOfRangeException(
            name, weight, Invariant($"The edge from {source} to {target} cannot weigh {weight}: a weight must be {rule}."));
}
