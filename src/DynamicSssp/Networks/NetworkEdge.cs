using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>An edge of a network, as it was when it was read.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <param name="Key">Its key.</param>
/// <param name="Source">The vertex that it leaves.</param>
/// <param name="Target">The vertex that it enters.</param>
/// <param name="Weight">What it weighs, open or closed.</param>
/// <param name="IsTwoWay">Whether it also leads from the target to the source.</param>
/// <param name="IsOpen">Whether the edge itself is open. To be used, it needs both its ends open too.</param>
public readonly record struct NetworkEdge<TVertex, TEdge, TWeight>(
    [property: JsonConverter(typeof(KeyJsonConverter))] TEdge Key,
    [property: JsonConverter(typeof(KeyJsonConverter))] TVertex Source,
    [property: JsonConverter(typeof(KeyJsonConverter))] TVertex Target,
    TWeight Weight,
    bool IsTwoWay,
    bool IsOpen);
