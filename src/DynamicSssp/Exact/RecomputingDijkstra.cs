using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp;

/// <summary>The baseline: runs Dijkstra's algorithm from scratch at the first query after a change.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes amortised expected constant time, and the first query after it O(n + m log n). So this wins where
/// much of the graph changes between two queries. Memory is O(n + m).
/// </para>
/// <para>One thread may update; between updates any number may query, and one of them recomputes under a lock.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var paths = new RecomputingDijkstra&lt;int&gt;(roads, source: 0);
/// paths.RemoveEdge(0, 1);
/// paths.TryGetDistance(2, out int distance); // 9
/// </code>
/// </example>
public sealed class RecomputingDijkstra<TWeight> : IDynamicShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly PathTree<TWeight> _tree;
    private readonly Dijkstra<TWeight> _dijkstra = new();
    private readonly Lock _recomputing = new();
    private readonly int _source;
    private volatile bool _isStale = true;
    private long _edgesScanned;

    /// <summary>Copies a graph in linear time. The first query finds its shortest paths.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public RecomputingDijkstra(Graph<TWeight> graph, int source)
    {
        _graph = GraphStore<TWeight>.Of(graph, source);
        _tree = new PathTree<TWeight>(_graph.VertexCount);
        _source = source;
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon => 0;

    /// <inheritdoc/>
    public long EdgesScanned => Volatile.Read(ref _edgesScanned);

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        TreeFor(vertex).TryGetDistance(vertex, out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) => TreeFor(vertex).TryGetPath(vertex, out path);

    /// <inheritdoc/>
    public int AddVertex()
    {
        _tree.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        MarkStale(_graph.AddEdge(source, target, weight)) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        MarkStale(_graph.RemoveEdge(source, target)) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        MarkStale(_graph.SetWeight(source, target, weight));

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        MarkStale(_graph.DecreaseWeight(source, target, weight));

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        MarkStale(_graph.IncreaseWeight(source, target, weight));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private EdgeChange MarkStale(EdgeChange change)
    {
        _isStale |= change != EdgeChange.None;
        return change;
    }

    private PathTree<TWeight> TreeFor(int vertex)
    {
        Arguments.ThrowIfUnknownVertex(vertex, _graph.VertexCount);
        if (_isStale)
        {
            Recompute();
        }

        return _tree;
    }

    private void Recompute()
    {
        lock (_recomputing)
        {
            if (_isStale)
            {
                long scanned = _dijkstra.Run(_graph.Out, [_source], _tree.Labels.AsSpan(0, _graph.VertexCount));
                Volatile.Write(ref _edgesScanned, _edgesScanned + scanned);
                _isStale = false;
            }
        }
    }
}
