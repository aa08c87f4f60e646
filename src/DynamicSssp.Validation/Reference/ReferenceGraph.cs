using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Validation;

/// <summary>The plainest graph there is: one dictionary from a pair of vertices to its weight.</summary>
internal sealed class ReferenceGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Dictionary<(int Source, int Target), TWeight> _weights;
    private readonly bool _isDirected;
    private readonly bool _keepsHeavier;

    public ReferenceGraph(Graph<TWeight> graph, bool keepsHeavier = false)
    {
        _keepsHeavier = keepsHeavier;
        VertexCount = graph.VertexCount;
        _isDirected = graph.IsDirected;
        _weights = new(graph.Edges.Length);
        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            Apply(GraphUpdate.AddEdge(source, target, weight));
        }
    }

    public int VertexCount { get; private set; }

    public int EdgeCount => _weights.Count;

    public int AddVertex() => VertexCount++;

    public bool TryGetWeight(int source, int target, out TWeight weight) =>
        _weights.TryGetValue(Pair(source, target), out weight);

    public void Apply(GraphUpdate<TWeight> update)
    {
        ThrowIfUnknown(update.Source, nameof(update));
        ThrowIfUnknown(update.Target, nameof(update));
        if (update.Weight < TWeight.Zero || !TWeight.IsFinite(update.Weight))
        {
            throw new ArgumentOutOfRangeException(
                nameof(update),
                $"The weight in '{update}' must be finite and not negative.");
        }

        (int, int) pair = Pair(update.Source, update.Target);
        bool exists = _weights.TryGetValue(pair, out TWeight current);
        switch (update.Kind)
        {
            case GraphUpdateKind.RemoveEdge:
                _weights.Remove(pair);
                break;
            case GraphUpdateKind.SetWeight when !exists:
                throw new ArgumentException($"There is no edge for '{update}'.", nameof(update));
            case GraphUpdateKind.AddEdge
                when exists && (_keepsHeavier ? current >= update.Weight : current <= update.Weight):
                break;
            default:
                _weights[pair] = update.Weight;
                break;
        }
    }

    public Graph<TWeight> ToGraph()
    {
        IEnumerable<Edge<TWeight>> edges = _weights
            .OrderBy(edge => edge.Key)
            .Select(edge => new Edge<TWeight>(edge.Key.Source, edge.Key.Target, edge.Value));
        return _isDirected ? Graph.Directed(VertexCount, edges) : Graph.Undirected(VertexCount, edges);
    }

    /// <summary>The edges out of v are those from <c>First[v]</c> up to <c>First[v + 1]</c>.</summary>
    public (int[] First, Edge<TWeight>[] Edges) GroupBySource(bool isReversed)
    {
        int[] first = new int[VertexCount + 1];
        foreach (Edge<TWeight> edge in DirectedEdges(isReversed))
        {
            first[edge.Source]++;
        }

        for (int vertex = 1; vertex <= VertexCount; vertex++)
        {
            first[vertex] += first[vertex - 1];
        }

        var edges = new Edge<TWeight>[first[VertexCount]];
        foreach (Edge<TWeight> edge in DirectedEdges(isReversed))
        {
            first[edge.Source]--;
            edges[first[edge.Source]] = edge;
        }

        return (first, edges);
    }

    /// <summary>Whether vertices lead from one to another along edges, with none visited twice.</summary>
    public bool IsPath(ImmutableArray<int> path, int first, int last) =>
        !path.IsDefaultOrEmpty
        && path[0] == first
        && path[^1] == last
        && path.Distinct().Count() == path.Length
        && path.Zip(path.Skip(1)).All(step => TryGetWeight(step.First, step.Second, out _));

    public void ThrowIfUnknown(int vertex, string name)
    {
        if (vertex < 0 || vertex >= VertexCount)
        {
            throw new ArgumentOutOfRangeException(
                name,
                vertex,
                Invariant($"There is no vertex {vertex} among the {VertexCount}."));
        }
    }

    private (int, int) Pair(int source, int target) =>
        _isDirected || source <= target ? (source, target) : (target, source);

    private IEnumerable<Edge<TWeight>> DirectedEdges(bool isReversed)
    {
        foreach (((int source, int target), TWeight weight) in _weights)
        {
            if (!_isDirected || !isReversed)
            {
                yield return new(source, target, weight);
            }

            if (!_isDirected || isReversed)
            {
                yield return new(target, source, weight);
            }
        }
    }
}
