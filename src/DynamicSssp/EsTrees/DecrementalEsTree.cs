using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.EsTrees;
using DynamicSssp.GraphStorage;
using DynamicSssp.Rounding;

namespace DynamicSssp;

/// <summary>The Even–Shiloach tree under removals and weight increases: exact, for positive integer weights.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// With D the greatest distance that it ever holds, all updates together scan O(m · D) edges and take O(m · D · log n)
/// time. Each update adds a constant number of scans and constant expected time. Here m includes the edges that lead
/// into the tree from vertices that are unreachable or beyond the depth bound. The total holds as long as no distance
/// is too large for the type.
/// </para>
/// <para>
/// A label jumps straight to its new value, and a region that is cut off is recognised at once. So no update costs more
/// than O(m log n), however large the weights. A distance takes constant time, a path time in its length, and the tree
/// O(n) memory beyond the graph, as in King and Thorup.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var paths = new DecrementalEsTree&lt;int&gt;(roads, source: 0);
/// paths.RemoveEdge(0, 1);
/// paths.TryGetDistance(2, out int distance); // 9
/// </code>
/// </example>
public sealed class DecrementalEsTree<TWeight> : IDecrementalShortestPaths<TWeight>
    where TWeight : struct, IBinaryInteger<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly WitnessTree<TWeight, TWeight, Unrounded<TWeight>> _tree;

    /// <inheritdoc cref="IncrementalEsTree{TWeight}(Graph{TWeight}, int, TWeight?)"/>
    public DecrementalEsTree(Graph<TWeight> graph, int source, TWeight? maxDistance = null)
    {
        Arguments.ThrowIfBadMaxDistance(maxDistance);
        _graph = GraphStore<TWeight>.Of(graph, source, WeightRule.Positive);
        _tree = new(_graph, source, default, maxDistance);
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
    public bool RemoveEdge(int source, int target) => Repair(_graph.RemoveEdge(source, target), source, target);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.IncreaseWeight(source, target, weight), source, target);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It adds an edge.</exception>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update adds an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private bool Repair(EdgeChange change, int source, int target)
    {
        if (change == EdgeChange.None)
        {
            return false;
        }

        _tree.RepairAfterIncrease(source, target);
        return true;
    }
}
