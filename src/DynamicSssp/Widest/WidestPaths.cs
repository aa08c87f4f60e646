using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Widest;

namespace DynamicSssp;

/// <summary>
/// The widest path from a source to each vertex, repaired at each update. A weight is a capacity, and a path is as wide
/// as its narrowest edge. Of parallel edges the wider stays.
/// </summary>
/// <typeparam name="TWeight">The type of the capacities. One without a sign cannot hold its top two values.</typeparam>
/// <remarks>
/// <para>
/// An update takes O(m log n) amortised expected time at worst. An insertion or a raise takes O(k log n) for the k
/// edges at the vertices whose capacity grows. A removal or a cut visits the vertices whose capacity falls, and below
/// them only those that find no other parent as wide. If those are a good part of the subtree, it repairs all of it.
/// </para>
/// <para>
/// In a directed graph without cycles, any run of removals and cuts that changes no vertex's capacity takes O(m log n)
/// time in all. So do all its removals if the edges have one capacity. With cycles, and so in undirected graphs, only
/// the bound for each update is proven. A capacity takes constant time, a path time in its length, and the structure
/// O(n + m) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var widest = new WidestPaths&lt;int&gt;(roads, source: 0);
/// widest.RemoveEdge(0, 2);
/// widest.TryGetCapacity(2, out int capacity); // 1
/// </code>
/// </example>
public sealed class WidestPaths<TWeight> : IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly CostTree<TWeight, Bottlenecks<TWeight>, Narrowing<TWeight>.ParentObserver> _tree;
    private readonly Narrowing<TWeight> _narrowing;

    /// <summary>Copies a graph and finds its widest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public WidestPaths(Graph<TWeight> graph, int source)
    {
        _graph = GraphStore<TWeight>.Of(graph, source, WeightRule.Capacity);
        var paths = new PathTree<TWeight>(graph.VertexCount);
        TWeight sourceLabel = Bottlenecks<TWeight>.Flip(Bottlenecks<TWeight>.Widest);
        _narrowing = new(_graph, paths, source);
        _tree = new(_graph, paths, source, sourceLabel, cost: default, _narrowing.Observer);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _tree.ArcsScanned + _narrowing.ArcsScanned;

    internal long ArcsScannedAmongTies => _narrowing.ArcsScannedAmongTies;

    /// <summary>
    /// Gets the width of the widest path to a vertex. For the source, which no edge narrows, that is the largest
    /// capacity.
    /// </summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="capacity">
    /// The width, or zero if the vertex is unreachable. An edge of capacity zero still reaches.
    /// </param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    public bool TryGetCapacity(int vertex, out TWeight capacity)
    {
        bool isReachable = _tree.Paths.TryGetDistance(_graph.Known(vertex), out TWeight label);
        capacity = isReachable ? Bottlenecks<TWeight>.Flip(label) : TWeight.Zero;
        return isReachable;
    }

    /// <summary>Gets a widest path to a vertex. It need not be the shortest of them.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="path">The vertices, the source first; empty if the vertex is unreachable.</param>
    /// <inheritdoc cref="TryGetCapacity"/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _tree.Paths.TryGetPath(_graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex()
    {
        _narrowing.Reserve(_graph.VertexCount + 1L);
        return _tree.AddVertex();
    }

    /// <summary>Adds an edge. If the pair has one, the larger capacity stays.</summary>
    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        Repair(_graph.AddEdge(source, target, weight), source, target) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        Repair(_graph.RemoveEdge(source, target), source, target) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        Repair(_graph.SetWeight(source, target, weight), source, target);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.DecreaseWeight(source, target, weight), source, target);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.IncreaseWeight(source, target, weight), source, target);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private EdgeChange Repair(EdgeChange change, int source, int target)
    {
        bool isRepaired = _narrowing.TryRepair(source, target)
            || (!_graph.IsDirected && _narrowing.TryRepair(target, source));
        if (!isRepaired)
        {
            return _tree.RepairAfterEdgeChange(change, source, target);
        }

        _tree.CheckOptimality();
        return change;
    }
}
