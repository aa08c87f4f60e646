using System.Collections.Immutable;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>A way through a network. It is a copy, which later changes leave as it is.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// Two routes are equal if their distances, vertices and edges are. The default value has no vertices and no edges,
/// and stands for no route.
/// </remarks>
public readonly record struct Route<TVertex, TEdge, TWeight>
    where TWeight : struct
{
    /// <summary>Creates a route from its parts, as a serializer does. They are not checked.</summary>
    /// <param name="distance">What it costs.</param>
    /// <param name="vertices">Its vertices.</param>
    /// <param name="edges">Its edges.</param>
    /// <param name="distancesSoFar">What it has cost at each vertex.</param>
    [JsonConstructor]
    public Route(
        TWeight distance,
        ImmutableArray<TVertex> vertices,
        ImmutableArray<TEdge> edges,
        ImmutableArray<TWeight> distancesSoFar)
    {
        Distance = distance;
        Vertices = vertices;
        Edges = edges;
        DistancesSoFar = distancesSoFar;
    }

    /// <summary>The sum of the edges and the turns, and of the source's starting cost if it has one.</summary>
    public TWeight Distance { get; }

    /// <summary>The vertices in the order of travel. Only with turns can one come twice.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    public ImmutableArray<TVertex> Vertices => field.IsDefault ? [] : field;

    /// <summary>The edges in the order of travel: one fewer than the vertices, or between points one more.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    public ImmutableArray<TEdge> Edges => field.IsDefault ? [] : field;

    /// <summary>For each of the <see cref="Vertices"/>, what the route has cost on arriving there.</summary>
    /// <remarks>
    /// It counts the starting cost of a source, but not that of a target, and a turn only after its vertex. It plays no
    /// part in equality.
    /// </remarks>
    public ImmutableArray<TWeight> DistancesSoFar => field.IsDefault ? [] : field;

    /// <inheritdoc/>
    public bool Equals(Route<TVertex, TEdge, TWeight> other) =>
        EqualityComparer<TWeight>.Default.Equals(Distance, other.Distance)
        && Vertices.SequenceEqual(other.Vertices)
        && Edges.SequenceEqual(other.Edges);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        HashCode.Combine(Distance, Edges.Length, Vertices.FirstOrDefault(), Vertices.LastOrDefault());

    /// <summary>The vertices and the distance, such as <c>Depot → Mill → Harbour (12)</c>.</summary>
    /// <returns>Text for people, whose form may change.</returns>
    public override string ToString() => (Vertices, Edges) switch
    {
        ([], []) => "no route",
        ([], [TEdge edge, ..]) => Invariant($"along {edge} ({Distance})"),
        _ => Invariant($"{string.Join(" → ", Vertices.Select(vertex => Invariant($"{vertex}")))} ({Distance})"),
    };
}
