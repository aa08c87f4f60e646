using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Applies updates to a <see cref="VertexWeightedShortestPaths{TWeight}"/>, and checks it against a
/// <see cref="ReferenceDijkstra{TWeight}"/>.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// Make every update through the checker. One that the structure refuses changes nothing. A check costs one search. For
/// one thread at a time.
/// </remarks>
public sealed class VertexWeightedChecker<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly VertexWeightedShortestPaths<TWeight> _structure;
    private readonly ReferenceGraph<TWeight> _graph;
    private readonly List<TWeight> _weights;
    private readonly int _source;

    /// <summary>Creates a checker for a structure.</summary>
    /// <param name="structure">The structure to check.</param>
    /// <param name="graph">The graph that it should hold now.</param>
    /// <param name="vertexWeights">The weights that its vertices should have.</param>
    /// <param name="source">The vertex where its paths should start.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, or the number of weights is not that of the vertices.
    /// </exception>
    public VertexWeightedChecker(
        VertexWeightedShortestPaths<TWeight> structure,
        Graph<TWeight> graph,
        IEnumerable<TWeight> vertexWeights,
        int source)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(vertexWeights);
        _structure = structure;
        _graph = new ReferenceGraph<TWeight>(graph);
        _weights = [.. vertexWeights];
        _source = source;
        ArgumentOutOfRangeException.ThrowIfNotEqual(_weights.Count, graph.VertexCount, nameof(vertexWeights));
        _graph.ThrowIfUnknown(source, nameof(source));
    }

    /// <inheritdoc cref="VertexWeightedShortestPaths{TWeight}.AddVertex"/>
    public int AddVertex(TWeight weight)
    {
        _structure.AddVertex(weight);
        _weights.Add(weight);
        return _graph.AddVertex();
    }

    /// <inheritdoc cref="VertexWeightedShortestPaths{TWeight}.SetVertexWeight"/>
    public void SetVertexWeight(int vertex, TWeight weight)
    {
        _structure.SetVertexWeight(vertex, weight);
        _weights[vertex] = weight;
    }

    /// <inheritdoc cref="VertexWeightedShortestPaths{TWeight}.AddEdge"/>
    public bool AddEdge(int source, int target)
    {
        bool isNew = _structure.AddEdge(source, target);
        _graph.Apply(GraphUpdate.AddEdge(source, target, TWeight.Zero));
        return isNew;
    }

    /// <inheritdoc cref="VertexWeightedShortestPaths{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        bool wasThere = _structure.RemoveEdge(source, target);
        _graph.Apply(GraphUpdate.RemoveEdge<TWeight>(source, target));
        return wasThere;
    }

    /// <summary>
    /// Checks every distance, and that each path weighs as much, at the cost of one search plus the length of the
    /// paths.
    /// </summary>
    /// <returns>The first mismatch, or <see langword="null"/> if all is right.</returns>
    public Mismatch? Check()
    {
        // Each arc gets the weight of its head, and one more vertex leads into the source.
        int outside = _graph.VertexCount;
        IEnumerable<Edge<TWeight>> arcs = _graph.GroupBySource(isReversed: false).Edges
            .Append(new(outside, _source, default))
            .Select(arc => arc with { Weight = _weights[arc.Target] });
        var reference = new ReferenceDijkstra<TWeight>(Graph.Directed(outside + 1, arcs), outside);
        return Mismatch.First(outside, vertex => Judge(vertex, reference.AnswerFor(vertex)));
    }

    private Mismatch? Judge(int vertex, Answer<TWeight> truth)
    {
        object? expected = truth.Reach == Reach.TooFar ? "too large for the type" : truth.DistanceOrNull;
        try
        {
            Answer<TWeight> answer = _structure.TryGetDistance(vertex, out TWeight distance)
                ? new(Reach.Reached, distance)
                : new(Reach.Unreachable);
            bool hasPath = _structure.TryGetPath(vertex, out ImmutableArray<int> path);
            if (answer != truth)
            {
                return Mismatch.OfValues(vertex, answer.DistanceOrNull, expected);
            }

            if (hasPath != (answer.Reach == Reach.Reached) || (hasPath && !IsPathOfWeight(path, vertex, answer)))
            {
                return new Mismatch(vertex, $"the path {string.Join(' ', path)} is not one of weight {expected}");
            }

            return null;
        }
        catch (OverflowException)
        {
            bool mayOverflow = truth.Reach == Reach.TooFar || Rules<TWeight>.IsReserved(truth.Distance);
            return mayOverflow ? null : Mismatch.OfValues(vertex, "too large for the type", expected);
        }
    }

    private bool IsPathOfWeight(ImmutableArray<int> path, int vertex, Answer<TWeight> weight) =>
        _graph.IsPath(path, _source, vertex)
        && path.Aggregate(new Answer<TWeight>(Reach.Reached), (sum, step) => sum.Plus(_weights[step])) == weight;
}
