using System.Collections.Immutable;
using DynamicSssp.GraphStorage;
using DynamicSssp.Lazy;

namespace DynamicSssp;

/// <summary>
/// Hop distances within a factor 1 + ε under insertions, in about n² total time however many edges come: the lazy
/// multi-level ES-tree of Probst Gutenberg, Vassilevska Williams and Wein (Theorem 4.1). Every weight must be 1.
/// </summary>
/// <remarks>
/// <para>
/// All insertions together scan O(n² log³ n / ε) edges, in O(log n) time each. The answers are deterministic. A
/// distance takes constant time, a path time in its length, and each of at most log n levels O(m + n log n) memory.
/// </para>
/// <para>
/// It beats <see cref="DynamicShortestPaths{TWeight}"/> where small improvements keep running into vertices with many
/// edges, far from the source. Until it has seen that happen, or has scanned n² + m edges, it is exact and about
/// as fast.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --> 1 --> 2
/// var hops = new LazyEsTree(Graph.Directed&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1)]), source: 0, epsilon: 0.1);
/// hops.AddEdge(0, 2, 1);
/// hops.TryGetDistance(2, out int distance); // 1
/// </code>
/// </example>
public sealed class LazyEsTree : IIncrementalShortestPaths<int>
{
    /// <summary>Copies a graph and finds its shortest paths.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is not 1, or ε is out of range.
    /// </exception>
    public LazyEsTree(Graph<int> graph, int source, double epsilon)
        : this(graph, source, epsilon, Tuning.Default)
    {
    }

    internal LazyEsTree(Graph<int> graph, int source, double epsilon, Tuning tuning)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        var store = GraphStore<int>.Of(graph, source, WeightRule.One);
        Levels = new(store, source, ErrorBudget.Unweighted(epsilon), tuning);
        Epsilon = epsilon;
    }

    /// <inheritdoc/>
    public IGraphView<int> CurrentGraph => Levels.Graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => Levels.ArcsScanned;

    internal LazyLevels<int> Levels { get; }

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out int distance) =>
        Levels.Paths.TryGetDistance(Levels.Graph.Known(vertex), out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        Levels.Paths.TryGetPath(Levels.Graph.Known(vertex), out path);

    /// <inheritdoc/>
    public int AddVertex() => Levels.AddVertex();

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, int weight) => Levels.AddEdge(source, target, weight);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, int weight) => Levels.DecreaseWeight(source, target, weight);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It removes an edge.</exception>
    public void Apply(GraphUpdate<int> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update removes an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<int>> updates) => Levels.Graph.ApplyThrough(this, updates);
}
