using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>A vertex of a network, as it was when it was read.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <param name="Key">Its key.</param>
/// <param name="IsOpen">Whether routes may start at it, end at it and pass through it.</param>
public readonly record struct NetworkVertex<TVertex>(
    [property: JsonConverter(typeof(KeyJsonConverter))] TVertex Key, bool IsOpen);
