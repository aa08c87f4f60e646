using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Lazy;

namespace DynamicSssp;

/// <summary>
/// Distances within a factor 1 + ε under insertions and weight decreases, for any positive weights: the lazy
/// multi-level ES-tree of Probst Gutenberg, Vassilevska Williams and Wein with edge rounding (Theorem 1.1).
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// Let L be the number of powers of two near which an estimate has lain: O(log nW) for weights from 1 to W. Then U
/// updates scan O(L · (n² / ε² + U) · log²(n / ε)) edges, in O(log(n / ε)) time each. The answers are
/// deterministic. A distance takes constant time, a path time in its length, and each of at most L levels
/// O(m + n log(n / ε)) memory.
/// </para>
/// <para>
/// It becomes one exact tree, without that bound, once an answer is too large for the type,
/// or if n / ε is above about 10⁷ (2¹⁸ for <see cref="float"/>); half that once vertices have been added.
/// </para>
/// <para>
/// It beats <see cref="DynamicShortestPaths{TWeight}"/> where small improvements keep running into vertices with many
/// edges. Until it has seen that happen, or has scanned n² + m edges, it is exact and about as fast.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4--> 1 --1--> 2
/// var chain = Graph.Directed&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1)]);
/// var paths = new WeightedLazyEsTree&lt;int&gt;(chain, source: 0, epsilon: 0.1);
/// paths.AddEdge(0, 2, 3);
/// paths.TryGetDistance(2, out int distance); // 3
/// </code>
/// </example>
public sealed class WeightedLazyEsTree<TWeight> : IIncrementalShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Copies a graph and finds its shortest paths.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is zero, or ε is out of range.
    /// </exception>
    public WeightedLazyEsTree(Graph<TWeight> graph, int source, double epsilon)
        : this(graph, source, epsilon, Tuning.Default)
    {
    }

    internal WeightedLazyEsTree(Graph<TWeight> graph, int source, double epsilon, Tuning tuning)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        var store = GraphStore<TWeight>.Of(graph, source, WeightRule.Positive);
        Levels = new(store, source, ErrorBudget.Weighted(epsilon), tuning);
        Epsilon = epsilon;
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => Levels.Graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => Levels.ArcsScanned;

    internal LazyLevels<TWeight> Levels { get; }

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        Levels.Paths.TryGetDistance(Levels.Graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        Levels.Paths.TryGetPath(Levels.Graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex() => Levels.AddVertex();

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) => Levels.AddEdge(source, target, weight);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Levels.DecreaseWeight(source, target, weight);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It removes an edge.</exception>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update removes an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => Levels.Graph.ApplyThrough(this, updates);
}
