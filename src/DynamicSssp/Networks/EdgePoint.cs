using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>A point part of the way along an edge, where a route starts or ends.</summary>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <param name="Edge">The key of the edge.</param>
/// <param name="Fraction">How far the point lies from the edge's source, from 0 there to 1 at its target.</param>
/// <param name="Heading">The way in which the vehicle must be travelling there.</param>
public readonly record struct EdgePoint<TEdge>(
    [property: JsonConverter(typeof(KeyJsonConverter))] TEdge Edge, double Fraction, Heading Heading = Heading.Either);
