using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>How one call changed the distance of a vertex. Immutable.</summary>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
/// <param name="Vertex">The vertex.</param>
/// <param name="Before">Its distance before the call; <see langword="null"/> if it was unreachable.</param>
/// <param name="After">Its distance now; <see langword="null"/> if it is unreachable.</param>
/// <remarks>A distance that is too large for the type shows as infinity, or else as the type's largest value.</remarks>
public readonly record struct DistanceChange<TWeight>(int Vertex, TWeight? Before, TWeight? After)
    where TWeight : struct;

/// <summary>A <see cref="DistanceChange{TWeight}"/> for a vertex with a key of your own. Immutable.</summary>
/// <typeparam name="TVertex">The type of the keys.</typeparam>
/// <typeparam name="TWeight">The type of the distances.</typeparam>
/// <inheritdoc cref="DistanceChange{TWeight}" path="/param"/>
public readonly record struct DistanceChange<TVertex, TWeight>(
    [property: JsonConverter(typeof(KeyJsonConverter))] TVertex Vertex, TWeight? Before, TWeight? After)
    where TWeight : struct;
