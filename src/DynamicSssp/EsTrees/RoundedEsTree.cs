using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.EsTrees;
using DynamicSssp.GraphStorage;

namespace DynamicSssp;

/// <summary>
/// Distances within a factor 1 + ε under removals and weight increases, for any positive weights:
/// an Even–Shiloach tree over rounded weights for each scale of distance.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// Let L be the number of powers of two near which a distance has lain: O(log nW) for weights from 1 to W. All updates
/// together scan O(L · mn / ε) edges, in O(log n) time each, and an update adds O(L). A distance takes constant time,
/// a path time in its length, and the trees O(L · n) memory beyond the graph.
/// </para>
/// <para>
/// Integer distances up to about n / ε are exact. It becomes one exact tree, without the bound on scans, when a
/// distance nears the end of the type's range (never in its first quarter), or if n / ε is above about 10⁸ (2¹⁸ for
/// <see cref="float"/>).
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var paths = new RoundedEsTree&lt;int&gt;(roads, source: 0, epsilon: 0.1);
/// paths.RemoveEdge(0, 1);
/// paths.TryGetDistance(2, out int distance); // 9
/// </code>
/// </example>
public sealed class RoundedEsTree<TWeight> : IDecrementalShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly RoundedLevels<TWeight> _levels;

    /// <summary>Copies a graph and finds its paths, in O(L · (n + m log n)) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is zero, or ε is out of range.
    /// </exception>
    public RoundedEsTree(Graph<TWeight> graph, int source, double epsilon)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        _graph = GraphStore<TWeight>.Of(graph, source, WeightRule.Positive);
        _levels = new RoundedLevels<TWeight>(_graph, source, epsilon);
        Epsilon = epsilon;
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => _levels.ArcsScanned;

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        _levels.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _levels.TryGetPath(_graph.Known(vertex), out path);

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

        _levels.RepairAfterIncrease(source, target);
        return true;
    }
}
