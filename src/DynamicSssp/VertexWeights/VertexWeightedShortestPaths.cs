using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Repair;
using DynamicSssp.VertexWeights;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>
/// Exact shortest paths when the costs sit on the vertices, repaired at each update. A path counts both of its ends.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes O(k log n) amortised expected time, with k as for <see cref="DynamicShortestPaths{TWeight}"/>. A new
/// weight for a reachable vertex counts as a change to each edge into it. One for the source moves every vertex, and
/// takes O(n + m log n). A distance takes constant time, a path time in its length, and the structure O(n + m) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --- 1 --- 2
/// var chain = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 0), new(1, 2, 0)]);
/// var tolls = new VertexWeightedShortestPaths&lt;int&gt;(chain, vertexWeights: [1, 2, 5], source: 0);
/// tolls.SetVertexWeight(1, 3);
/// tolls.TryGetDistance(2, out int toll); // 9
/// </code>
/// </example>
public sealed class VertexWeightedShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly List<TWeight> _weights;
    private readonly int _source;
    private readonly CostTree<TWeight, VertexSums<TWeight>, Unobserved<TWeight>> _tree;

    /// <summary>Copies a graph and finds its shortest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from. The weights of its edges are ignored.</param>
    /// <param name="vertexWeights">A weight for each vertex, in order.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, or a weight is negative, NaN or infinite.
    /// </exception>
    /// <exception cref="ArgumentException">There are more or fewer weights than vertices.</exception>
    public VertexWeightedShortestPaths(Graph<TWeight> graph, IEnumerable<TWeight> vertexWeights, int source)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(vertexWeights);
        _weights = [.. vertexWeights.Select((weight, vertex) => Checked(vertex, weight, nameof(vertexWeights)))];
        if (_weights.Count != graph.VertexCount)
        {
            throw new ArgumentException(
                Invariant($"There are {_weights.Count} weights for {graph.VertexCount} vertices."),
                nameof(vertexWeights));
        }

        ImmutableArray<Edge<TWeight>> edges =
            ImmutableArray.CreateRange(graph.Edges, static edge => edge with { Weight = TWeight.Zero });
        _graph = GraphStore<TWeight>.Of(new Graph<TWeight>(graph.VertexCount, edges, graph.IsDirected), source);
        _source = source;
        _tree = new(_graph, new(graph.VertexCount), source, SourceLabel, new(_weights), observer: default);
    }

    /// <summary>A live, read-only view of the graph. Every edge weighs zero.</summary>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _tree.ArcsScanned;

    private TWeight SourceLabel => Distances<TWeight>.Extend(TWeight.Zero, _weights[_source]);

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetDistance"/>
    /// <remarks>The distance of the source is its own weight.</remarks>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        _tree.Paths.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetPath"/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _tree.Paths.TryGetPath(_graph.Known(vertex), out path);

    /// <summary>Gets what it costs to visit a vertex.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns>Its weight.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    public TWeight GetVertexWeight(int vertex) => _weights[_graph.Known(vertex)];

    /// <summary>Changes what it costs to visit a vertex, either way.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="weight">Its new weight.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The vertex is unknown, or the weight is negative, NaN or infinite.
    /// </exception>
    public void SetVertexWeight(int vertex, TWeight weight)
    {
        TWeight before = GetVertexWeight(vertex);
        _weights[vertex] = Checked(vertex, weight, nameof(weight));
        if (weight == before)
        {
            return;
        }

        if (vertex == _source)
        {
            _tree.Recompute(SourceLabel);
        }
        else
        {
            _tree.RepairAfterVertexChange(vertex);
        }
    }

    /// <summary>Adds a vertex without edges.</summary>
    /// <param name="weight">What it costs to visit it.</param>
    /// <returns>The new vertex.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative, NaN or infinite.</exception>
    public int AddVertex(TWeight weight)
    {
        Checked(_weights.Count, weight, nameof(weight));
        _weights.EnsureCapacity(_weights.Count + 1);
        int vertex = _tree.AddVertex();
        _weights.Add(weight);
        return vertex;
    }

    /// <summary>Adds an edge.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <returns><see langword="false"/> if the pair had an edge.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool AddEdge(int source, int target) =>
        _tree.RepairAfterEdgeChange(_graph.AddEdge(source, target, TWeight.Zero), source, target) == EdgeChange.Added;

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target) =>
        _tree.RepairAfterEdgeChange(_graph.RemoveEdge(source, target), source, target) == EdgeChange.Removed;

    private static TWeight Checked(int vertex, TWeight weight, string name)
    {
        if (weight >= TWeight.Zero && TWeight.IsFinite(weight))
        {
            return weight;
        }

        throw new ArgumentOutOfRangeException(
            name,
            weight,
            Invariant($"Vertex {vertex} cannot weigh {weight}: a weight must be finite and not negative."));
    }
}
