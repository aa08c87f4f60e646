using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>
/// The argument checks that every structure shares, so that all refuse the same input in the same words.
/// </summary>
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

    public static void ThrowIfUnknownVertices(
        ReadOnlySpan<int> vertices, int vertexCount, [CallerArgumentExpression(nameof(vertices))] string? name = null)
    {
        foreach (int vertex in vertices)
        {
            ThrowIfUnknownVertex(vertex, vertexCount, name);
        }
    }

    /// <summary>Refuses an order that does not list each vertex once. An empty one counts as not given.</summary>
    public static void ThrowIfBadOrder(ImmutableArray<int> order, int vertexCount, string name)
    {
        if (order.IsDefaultOrEmpty)
        {
            return;
        }

        if (order.Length > vertexCount)
        {
            throw new ArgumentException(
                Invariant($"The order lists {order.Length} vertices, but the graph has {vertexCount}."), name);
        }

        bool[] isListed = new bool[vertexCount];
        foreach (int vertex in order)
        {
            if ((uint)vertex >= (uint)vertexCount || isListed[vertex])
            {
                string fault = (uint)vertex < (uint)vertexCount ? "twice" : "though the graph has no such vertex";
                throw new ArgumentException(Invariant($"The order lists {vertex} {fault}."), name);
            }

            isListed[vertex] = true;
        }

        // A stored order lacks only the vertices that were added later.
        if (isListed.AsSpan(0, order.Length).IndexOf(false) is var missing and >= 0)
        {
            throw new ArgumentException(Invariant($"The order lacks {missing}, but lists a later vertex."), name);
        }
    }

    public static HashSet<int> KnownVertices(
        IEnumerable<int> vertices, int vertexCount, [CallerArgumentExpression(nameof(vertices))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(vertices, name);
        HashSet<int> known = [.. vertices];
        foreach (int vertex in known)
        {
            ThrowIfUnknownVertex(vertex, vertexCount, name);
        }

        return known;
    }

    public static void ThrowIfBadWeight<TVertex, TWeight>(
        TVertex source,
        TVertex target,
        TWeight weight,
        WeightRule rule,
        [CallerArgumentExpression(nameof(weight))] string? name = null)
        where TWeight : INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (IsBadWeight(weight, rule))
        {
            ThrowBadWeight(source, target, weight, rule, name);
        }
    }

    // Not IsNegative: that would refuse -0.0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBadWeight<TWeight>(TWeight weight, WeightRule rule)
        where TWeight : INumber<TWeight>, IMinMaxValue<TWeight> =>
        weight < TWeight.Zero
        || !TWeight.IsFinite(weight)
        || (rule == WeightRule.Positive && weight == TWeight.Zero)
        || (rule == WeightRule.One && weight != TWeight.One)
        || (rule == WeightRule.Capacity
            && TWeight.MinValue == TWeight.Zero
            && weight >= TWeight.MaxValue - TWeight.One);

    public static void ThrowIfWrongDirection<TWeight>(Graph<TWeight> graph, bool mustBeDirected)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (graph.IsDirected != mustBeDirected)
        {
            string message = mustBeDirected
                ? "This structure needs a directed graph. For an undirected one use DecrementalConnectivity."
                : "This structure needs an undirected graph.";
            throw new ArgumentException(message, nameof(graph));
        }
    }

    public static void ThrowIfTooShort(int length, int vertexCount, string name)
    {
        if (length < vertexCount)
        {
            throw new ArgumentException(
                Invariant($"The span holds {length} items, but there are {vertexCount} vertices."), name);
        }
    }

    public static void ThrowIfBadEpsilon(double epsilon)
    {
        if (epsilon is not (> 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(epsilon), epsilon, Invariant($"Epsilon must be above 0 and at most 1, not {epsilon}."));
        }
    }

    public static void ThrowIfBadMaxDistance<TWeight>(TWeight? maxDistance)
        where TWeight : struct, INumber<TWeight>
    {
        if (maxDistance is { } value && !(value >= TWeight.Zero))
        {
            throw new ArgumentOutOfRangeException(
                nameof(maxDistance), value, Invariant($"The greatest distance must be zero or more, not {value}."));
        }
    }

    public static ArgumentOutOfRangeException UnknownKey(string noun, object key, string? name) =>
        new(name, key, Invariant($"There is no {noun} {key}."));

    public static ArgumentException MissingEdge(
        object source, object target, string name = "target", string verb = "change") =>
        new(Invariant($"There is no edge from {source} to {target}, so it cannot {verb}."), name);

    public static ArgumentException WrongWay<TWeight>(
        object source, object target, TWeight current, TWeight weight, string change) =>
        new(
            Invariant($"The edge from {source} to {target} weighs {current}, so {weight} is not {change}."),
            nameof(weight));

    public static NotSupportedException NotTaken(object update) =>
        new($"This structure does not take updates such as '{update}'.");

    public static InvalidOperationException NotTracked() =>
        new("Changes are not tracked. Set TrackChanges in the options.");

    public static OverflowException TooFar<TWeight>(object vertex) => new(Invariant(
        $"The distance to vertex {vertex} is too large for {typeof(TWeight).Name}. Use a wider weight type."));

    public static OverflowException TooFar<TWeight>(object source, object target) => new(
        Invariant($"The distance from vertex {source} to {target} is too large for {typeof(TWeight).Name}. ")
        + "Use a wider weight type.");

    /// <summary>Turns the exception for one update into the exception for its whole batch.</summary>
    [SuppressMessage("Usage", "CA2208", Justification = "Every method that takes a batch calls it so.")]
    public static ArgumentException InBatch(int index, ArgumentException refusal)
    {
        string message = BatchMessage(index, refusal);
        return refusal switch
        {
            ArgumentOutOfRangeException range => new ArgumentOutOfRangeException("updates", range.ActualValue, message),
            _ => new ArgumentException(message, "updates", refusal),
        };
    }

    /// <inheritdoc cref="InBatch(int, ArgumentException)"/>
    public static NotSupportedException InBatch(int index, NotSupportedException refusal) =>
        new(BatchMessage(index, refusal), refusal);

    // The framework appends the parameter's name and value to a message. They are cut off, or they would appear twice.
    private static string BatchMessage(int index, Exception refusal) =>
        Invariant($"Nothing was applied, because of updates[{index}]. {refusal.Message.Split(" (Parameter '")[0]}");

    [DoesNotReturn]
    private static void ThrowUnknownVertex(int vertex, int vertexCount, string? name) =>
        throw new ArgumentOutOfRangeException(name, vertex, vertexCount == 0
            ? Invariant($"There is no vertex {vertex}: the graph has no vertices.")
            : Invariant($"There is no vertex {vertex}: the vertices are 0 to {vertexCount - 1}."));

    [DoesNotReturn]
    private static void ThrowBadWeight<TVertex, TWeight>(
        TVertex source, TVertex target, TWeight weight, WeightRule rule, string? name)
    {
        string reason = rule switch
        {
            WeightRule.NotNegative => "a weight must be finite and not negative",
            WeightRule.Positive => "this structure needs finite weights above zero",
            WeightRule.Capacity =>
                "a capacity must be finite and not negative, and in a type without a sign below the top two values",
            _ => "this structure needs every weight to be 1",
        };
        throw new ArgumentOutOfRangeException(
            name, weight, Invariant($"The edge from {source} to {target} cannot weigh {weight}: {reason}."));
    }
}
