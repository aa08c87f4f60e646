using System.Numerics;

namespace DynamicSssp;

/// <summary>The optional features of <see cref="DynamicShortestPaths{TWeight}"/>. Immutable.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
public sealed record ShortestPathOptions<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// The cutoff, inclusive: a vertex that is farther reads as unreachable, and its edges are not scanned.
    /// </summary>
    /// <remarks>The top two values of an integer type or <see cref="decimal"/> mean no cutoff.</remarks>
    public TWeight? MaxDistance { get; init; }

    /// <summary>Whether to keep <see cref="DynamicShortestPaths{TWeight}.LastChanges"/>.</summary>
    public bool TrackChanges { get; init; }

    /// <summary>
    /// Whether distances lead to the sources rather than from them. A path then runs from its vertex to its source.
    /// </summary>
    public bool Reverse { get; init; }
}
