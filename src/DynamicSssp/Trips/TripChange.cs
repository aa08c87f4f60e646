using System.Text.Json.Serialization;

namespace DynamicSssp;

/// <summary>A watched trip whose route or distance has changed.</summary>
/// <typeparam name="TTrip">The type of the keys of trips.</typeparam>
/// <param name="Trip">Its key.</param>
/// <param name="IsRerouted">
/// Whether it has another route, has lost its route, or has got one. Otherwise only the cost of its route differs.
/// </param>
public readonly record struct TripChange<TTrip>(
    [property: JsonConverter(typeof(KeyJsonConverter))] TTrip Trip, bool IsRerouted);
