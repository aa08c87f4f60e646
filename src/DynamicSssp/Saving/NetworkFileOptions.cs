namespace DynamicSssp;

/// <summary>What <see cref="NetworkFile"/> needs for keys of your own types, and for comparers of your own.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
public sealed record NetworkFileOptions<TVertex, TEdge>
{
    /// <summary>Needed unless the keys are numbers, strings, GUIDs, enums or tuples of those.</summary>
    public KeyConverter<TVertex>? VertexConverter { get; init; }

    /// <inheritdoc cref="VertexConverter"/>
    public KeyConverter<TEdge>? EdgeConverter { get; init; }

    /// <summary>
    /// For loading a network that had a comparer. The ordinal and invariant comparers of strings come back without it.
    /// </summary>
    public IEqualityComparer<TVertex>? VertexComparer { get; init; }

    /// <inheritdoc cref="VertexComparer"/>
    public IEqualityComparer<TEdge>? EdgeComparer { get; init; }
}
