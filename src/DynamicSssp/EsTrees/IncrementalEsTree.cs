using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.EsTrees;
using DynamicSssp.GraphStorage;
using DynamicSssp.Rounding;

namespace DynamicSssp;

/// <summary>
/// The Even–Shiloach tree under insertions and weight decreases: exact, for positive integer weights.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// With D the greatest distance that it ever holds, all updates together scan O(m · D) edges and take O(m · D · log n)
/// time. Each update adds a constant number of scans and constant expected time. A label jumps straight to its new
/// value, so no update costs more than one run of Dijkstra's algorithm, however large the weights. A distance takes
/// constant time, a path time in its length, and the tree O(n) memory beyond the graph.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4--> 1 --1--> 2
/// var chain = Graph.Directed&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1)]);
/// var paths = new IncrementalEsTree&lt;int&gt;(chain, source: 0);
/// paths.AddEdge(0, 2, 3);
/// paths.TryGetDistance(2, out int distance); // 3
/// </code>
/// </example>
public sealed class IncrementalEsTree<TWeight> : IIncrementalShortestPaths<TWeight>
    where TWeight : struct, IBinaryInteger<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly BoundedTree<TWeight, TWeight, Unrounded<TWeight>> _tree;

    /// <summary>Copies a graph and finds its shortest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="maxDistance">
    /// The depth bound, inclusive: a vertex that is farther reads as unreachable, and edges between such vertices are
    /// not searched. The type's top two values mean no bound.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is zero, or the bound is negative.
    /// </exception>
    public IncrementalEsTree(Graph<TWeight> graph, int source, TWeight? maxDistance = null)
    {
        Arguments.ThrowIfBadMaxDistance(maxDistance);
        _graph = GraphStore<TWeight>.Of(graph, source, WeightRule.Positive);
        _tree = new(_graph.Out, _graph.VertexCount, source, default, maxDistance);
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon => 0;

    /// <inheritdoc/>
    public long EdgesScanned => _tree.ArcsScanned;

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        _tree.Paths.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _tree.Paths.TryGetPath(_graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex()
    {
        _tree.Paths.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        Repair(_graph.AddEdge(source, target, weight), source, target, weight) == EdgeChange.Added;

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.DecreaseWeight(source, target, weight), source, target, weight);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It removes an edge.</exception>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update removes an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private EdgeChange Repair(EdgeChange change, int source, int target, TWeight weight)
    {
        if (change != EdgeChange.None)
        {
            _tree.RelaxArc(source, target, weight);
            if (!_graph.IsDirected)
            {
                _tree.RelaxArc(target, source, weight);
            }

            _tree.Settle();
        }

        return change;
    }
}
