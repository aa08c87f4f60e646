using System.Numerics;
using System.Text.Json.Serialization;

namespace DynamicSssp;

public static partial class GraphUpdate
{
    /// <summary>Describes a call of <see cref="DynamicShortestPaths{TVertex, TWeight}.AddEdge"/>.</summary>
    /// <typeparam name="TVertex">
    /// The type of the keys. If it is <see cref="int"/>, write the type arguments out.
    /// </typeparam>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The weight that the edge is to have.</param>
    /// <returns>The update.</returns>
    public static GraphUpdate<TVertex, TWeight> AddEdge<TVertex, TWeight>(
        TVertex source, TVertex target, TWeight weight)
        where TVertex : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.AddEdge, source, target, weight);

    /// <summary>Describes a call of <see cref="DynamicShortestPaths{TVertex, TWeight}.RemoveEdge"/>.</summary>
    /// <typeparam name="TVertex">The type of the keys.</typeparam>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <returns>The update.</returns>
    public static GraphUpdate<TVertex, TWeight> RemoveEdge<TVertex, TWeight>(TVertex source, TVertex target)
        where TVertex : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.RemoveEdge, source, target, TWeight.Zero);

    /// <summary>Describes a call of <see cref="DynamicShortestPaths{TVertex, TWeight}.SetWeight"/>.</summary>
    /// <inheritdoc cref="AddEdge{TVertex, TWeight}(TVertex, TVertex, TWeight)"/>
    public static GraphUpdate<TVertex, TWeight> SetWeight<TVertex, TWeight>(
        TVertex source, TVertex target, TWeight weight)
        where TVertex : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.SetWeight, source, target, weight);
}

/// <summary>A <see cref="GraphUpdate{TWeight}"/> between vertices with keys of your own. Immutable.</summary>
/// <typeparam name="TVertex">The type of the keys.</typeparam>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
public readonly record struct GraphUpdate<TVertex, TWeight>
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    [JsonConstructor]
    internal GraphUpdate(GraphUpdateKind kind, TVertex source, TVertex target, TWeight weight)
    {
        Kind = GraphUpdate.Known(kind);
        Source = source;
        Target = target;
        Weight = weight;
    }

    /// <inheritdoc cref="GraphUpdate{TWeight}.Kind"/>
    public GraphUpdateKind Kind { get; }

    /// <inheritdoc cref="GraphUpdate{TWeight}.Source"/>
    [JsonConverter(typeof(KeyJsonConverter))]
    public TVertex Source { get; }

    /// <inheritdoc cref="GraphUpdate{TWeight}.Target"/>
    [JsonConverter(typeof(KeyJsonConverter))]
    public TVertex Target { get; }

    /// <inheritdoc cref="GraphUpdate{TWeight}.Weight"/>
    public TWeight Weight { get; }

    /// <inheritdoc cref="GraphUpdate{TWeight}.ToString"/>
    public override string ToString() => GraphUpdate.Format(Kind, Source, Target, Weight);
}
