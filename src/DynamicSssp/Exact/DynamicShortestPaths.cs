using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp;

/// <summary>Exact shortest paths from a source, repaired at each update. The default choice.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes O(k log n) amortised expected time, where k counts the edges at the vertices that it affects: those
/// that get nearer, or those below an edge of the tree that got worse. At worst that is a few runs of Dijkstra's
/// algorithm. A distance takes constant time, a path time in its length, and the structure O(n + m) memory.
/// </para>
/// <para>
/// Floating-point distances are bit for bit those of a fresh Dijkstra, however many updates went before.
/// Integer weights are repaired faster.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var paths = new DynamicShortestPaths&lt;int&gt;(roads, source: 0);
/// paths.RemoveEdge(0, 1);
/// paths.TryGetDistance(1, out int distance); // 10
/// </code>
/// </example>
public sealed class DynamicShortestPaths<TWeight> : IDynamicShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly PathTree<TWeight> _tree;
    private readonly TreeRepair<TWeight> _repair;
    private readonly long _scannedToBuild;

    /// <summary>Copies a graph and finds its shortest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public DynamicShortestPaths(Graph<TWeight> graph, int source)
    {
        _graph = GraphStore<TWeight>.Of(graph, source);
        _tree = new PathTree<TWeight>(_graph.VertexCount);
        _repair = new TreeRepair<TWeight>(_graph.Out, _graph.In);
        _repair.Reserve(_graph.VertexCount);
        _scannedToBuild = new Dijkstra<TWeight>().Run(_graph.Out, source, _tree.Labels);
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon => 0;

    /// <inheritdoc/>
    public long EdgesScanned => _scannedToBuild + _repair.ArcsScanned;

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) => _tree.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) => _tree.TryGetPath(_graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex()
    {
        _tree.Reserve(_graph.VertexCount + 1L);
        _repair.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        Repair(_graph.AddEdge(source, target, weight), source, target, weight) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        Repair(_graph.RemoveEdge(source, target), source, target, TWeight.Zero) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        Repair(_graph.SetWeight(source, target, weight), source, target, weight);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.DecreaseWeight(source, target, weight), source, target, weight);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.IncreaseWeight(source, target, weight), source, target, weight);

    private EdgeChange Repair(EdgeChange change, int source, int target, TWeight weight)
    {
        Label<TWeight>[] labels = _tree.Labels;

        // An undirected edge can matter in one direction only: away from its nearer end, or from the parent.
        if (change is EdgeChange.Added or EdgeChange.Lowered)
        {
            TWeight atTarget = labels[target].Distance;
            bool backwards = !_graph.IsDirected
                && Distances<TWeight>.IsReachable(atTarget)
                && Distances<TWeight>.Improves(atTarget, labels[source].Distance);
            _repair.Shortened(labels, backwards ? target : source, backwards ? source : target, weight);
        }
        else if (change is EdgeChange.Removed or EdgeChange.Raised)
        {
            bool backwards = !_graph.IsDirected && labels[source].Parent == target;
            _repair.Lengthened(labels, backwards ? target : source, backwards ? source : target);
        }

        return change;
    }
}
