using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Deferred;
using DynamicSssp.GraphStorage;

namespace DynamicSssp;

/// <summary>
/// Distances within a factor 1 + ε under insertions and weight decreases, for any weights from zero up. It holds small
/// improvements back until they add up, and so beats exact repair where they run again and again into the same edges.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// Let L be the number of powers of two near which a distance has lain. An update scans O(L · m) edges at worst. All
/// updates together scan O(L · mn / ε), in O(log n) time each, and each update one more. The answers are deterministic.
/// A distance takes constant time, a path time in its length, and the structure O(n + m + L) memory.
/// </para>
/// <para>
/// Where each update improves another part of the graph, as on roads, it is about as fast as
/// <see cref="DynamicShortestPaths{TWeight}"/>. It is exact, without that bound, while a distance is too large for the
/// type, and if ε is too small to cover the rounding of n sums.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4--> 1 --1--> 2
/// var chain = Graph.Directed&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1)]);
/// var paths = new DeferredShortestPaths&lt;int&gt;(chain, source: 0, epsilon: 0.1);
/// paths.AddEdge(0, 2, 3);
/// paths.TryGetDistance(2, out int distance); // 3
/// </code>
/// </example>
public sealed class DeferredShortestPaths<TWeight> : IIncrementalShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;

    /// <summary>Copies a graph and finds its shortest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph, or ε is out of range.</exception>
    public DeferredShortestPaths(Graph<TWeight> graph, int source, double epsilon)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        _graph = GraphStore<TWeight>.Of(graph, source);
        Propagation = new Propagation<TWeight>(_graph, source, epsilon);
        Epsilon = epsilon;
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => Propagation.ArcsScanned;

    internal Propagation<TWeight> Propagation { get; }

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        Propagation.Paths.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        Propagation.Paths.TryGetPath(_graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex()
    {
        Propagation.Reserve(_graph.VertexCount + 1L);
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
            Propagation.RepairAfterDecrease(source, target, weight);
        }

        return change;
    }
}
