using System.Numerics;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>Creates updates as values, to store or replay. Their arguments are checked when they are applied.</summary>
/// <remarks>Each method takes constant time, on any thread.</remarks>
public static partial class GraphUpdate
{
    /// <summary>Describes a call of <see cref="IIncrementalGraph{TWeight}.AddEdge"/>.</summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The weight that the edge is to have.</param>
    /// <returns>The update.</returns>
    public static GraphUpdate<TWeight> AddEdge<TWeight>(int source, int target, TWeight weight)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.AddEdge, source, target, weight);

    /// <summary>Describes a call of <see cref="IDecrementalGraph{TWeight}.RemoveEdge"/>.</summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <returns>The update.</returns>
    public static GraphUpdate<TWeight> RemoveEdge<TWeight>(int source, int target)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.RemoveEdge, source, target, TWeight.Zero);

    /// <summary>Describes a call of <see cref="IDynamicGraph{TWeight}.SetWeight"/>.</summary>
    /// <inheritdoc cref="AddEdge{TWeight}(int, int, TWeight)"/>
    public static GraphUpdate<TWeight> SetWeight<TWeight>(int source, int target, TWeight weight)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        new(GraphUpdateKind.SetWeight, source, target, weight);

    internal static string Format<TVertex, TWeight>(
        GraphUpdateKind kind, TVertex source, TVertex target, TWeight weight)
    {
        return kind switch
        {
            GraphUpdateKind.AddEdge => Invariant($"add {source} {target} {weight}"),
            GraphUpdateKind.RemoveEdge => Invariant($"remove {source} {target}"),
            _ => Invariant($"set {source} {target} {weight}"),
        };
    }

    /// <summary>Passes on a kind, or refuses it. JSON can hold any number in its place.</summary>
    internal static GraphUpdateKind Known(GraphUpdateKind kind) =>
        kind is GraphUpdateKind.AddEdge or GraphUpdateKind.RemoveEdge or GraphUpdateKind.SetWeight
            ? kind
            : throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of update.");
}

/// <summary>One change to one edge, made by the methods of <see cref="GraphUpdate"/>. Immutable.</summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
public readonly record struct GraphUpdate<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    [JsonConstructor]
    internal GraphUpdate(GraphUpdateKind kind, int source, int target, TWeight weight)
    {
        Kind = GraphUpdate.Known(kind);
        Source = source;
        Target = target;
        Weight = weight;
    }

    /// <summary>What happens to the edge.</summary>
    public GraphUpdateKind Kind { get; }

    /// <summary>The vertex that the edge leaves.</summary>
    public int Source { get; }

    /// <summary>The vertex that the edge enters.</summary>
    public int Target { get; }

    /// <summary>The weight that the edge is to have; zero for a removal.</summary>
    public TWeight Weight { get; }

    /// <summary>Applies the update through whichever update interface the structure has.</summary>
    /// <param name="structure">The structure to update.</param>
    /// <exception cref="NotSupportedException">The structure cannot add edges, or cannot remove them.</exception>
    /// <exception cref="ArgumentException">
    /// The structure refuses the arguments, such as a weight change the wrong way.
    /// </exception>
    public void ApplyTo(IShortestPaths<TWeight> structure)
    {
        ArgumentNullException.ThrowIfNull(structure);
        Dispatch(structure);
    }

    internal void Dispatch(object structure)
    {
        switch (Kind, structure)
        {
            case (GraphUpdateKind.AddEdge, IIncrementalGraph<TWeight> graph):
                graph.AddEdge(Source, Target, Weight);
                break;
            case (GraphUpdateKind.RemoveEdge, IDecrementalGraph<TWeight> graph):
                graph.RemoveEdge(Source, Target);
                break;
            case (GraphUpdateKind.SetWeight, IDynamicGraph<TWeight> graph):
                graph.SetWeight(Source, Target, Weight);
                break;
            case (GraphUpdateKind.SetWeight, IIncrementalGraph<TWeight> graph):
                graph.DecreaseWeight(Source, Target, Weight);
                break;
            case (GraphUpdateKind.SetWeight, IDecrementalGraph<TWeight> graph):
                graph.IncreaseWeight(Source, Target, Weight);
                break;
            default:
                throw Arguments.NotTaken(this);
        }
    }

    /// <summary>Formats the update as <c>add 1 2 7</c>, <c>remove 1 2</c> or <c>set 1 2 7</c>.</summary>
    /// <returns>The text, in the invariant culture.</returns>
    public override string ToString() => GraphUpdate.Format(Kind, Source, Target, Weight);
}
