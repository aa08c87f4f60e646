using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Widest;

namespace DynamicSssp;

/// <summary>
/// The widest path between any two vertices of an undirected graph, under any updates. A weight is a capacity, and a
/// path is as wide as its narrowest edge. Of parallel edges the wider stays.
/// </summary>
/// <typeparam name="TWeight">The type of the capacities. One without a sign cannot hold its top two values.</typeparam>
/// <remarks>
/// <para>
/// It keeps a maximum spanning forest (Saha, Vassilevska Williams, Xu and Ye, Remark 4.12), in O(n + m) memory. A
/// capacity takes O(log n) time, and a path that plus its length. An update that leaves the forest as it is takes
/// O(log n) amortised expected time. Any other also scans the edges at one subtree, which is O(n + m) at worst: it
/// does not have the remark's polylogarithmic bound.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var widest = new AllPairsWidestPaths&lt;int&gt;(roads);
/// widest.TryGetCapacity(1, 2, out int capacity); // 4: by way of 0
/// </code>
/// </example>
public sealed class AllPairsWidestPaths<TWeight> : IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly MaximumSpanningForest<TWeight> _forest;

    /// <summary>Copies a graph and finds its widest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <exception cref="ArgumentException">The graph is directed, or a capacity is too large for its type.</exception>
    public AllPairsWidestPaths(Graph<TWeight> graph)
    {
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        _graph = new GraphStore<TWeight>(graph, WeightRule.Capacity);
        _forest = new MaximumSpanningForest<TWeight>(_graph);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _forest.ArcsScanned;

    /// <summary>
    /// Gets the width of the widest path between two vertices. From a vertex to itself that is the largest capacity.
    /// </summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="capacity">The width, or zero if there is no path. An edge of capacity zero still connects.</param>
    /// <returns><see langword="false"/> if there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool TryGetCapacity(int source, int target, out TWeight capacity)
    {
        var meeting = Meet(source, target);
        capacity = meeting is { } found ? TWeight.Min(found.FromSource, found.FromTarget) : TWeight.Zero;
        return meeting is not null;
    }

    /// <summary>Gets a widest path between two vertices. It may be much longer than the shortest of them.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the source first; empty if there is no path.</param>
    /// <inheritdoc cref="TryGetCapacity"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path)
    {
        var meeting = Meet(source, target);
        path = meeting is { } found ? _forest.Trees.PathBetween(source, target, found.Ancestor) : [];
        return meeting is not null;
    }

    /// <inheritdoc/>
    public int AddVertex() => _forest.AddVertex();

    /// <summary>Adds an edge. If the pair has one, the larger capacity stays.</summary>
    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        _forest.RepairAfterEdgeChange(_graph.AddEdge(source, target, weight), source, target) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        _forest.RepairAfterEdgeChange(_graph.RemoveEdge(source, target), source, target) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        _forest.RepairAfterEdgeChange(_graph.SetWeight(source, target, weight), source, target);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        _forest.RepairAfterEdgeChange(_graph.DecreaseWeight(source, target, weight), source, target);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        _forest.RepairAfterEdgeChange(_graph.IncreaseWeight(source, target, weight), source, target);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private (int Ancestor, TWeight FromSource, TWeight FromTarget)? Meet(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        return _forest.Trees.Meet(source, target);
    }
}
