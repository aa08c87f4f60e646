using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.AllPairs;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>
/// Exact shortest paths between all pairs, or from chosen sources, repaired at each update: a tree for each source over
/// one graph.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes constant time for each tree that it cannot affect. Each other tree costs what it would in
/// <see cref="DynamicShortestPaths{TWeight}"/>, and if there are many, all cores share them. A distance takes constant
/// time, a path time in its length, and the trees a weight and four bytes for each source and vertex.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var pairs = new DynamicAllPairs&lt;int&gt;(roads);
/// pairs.RemoveEdge(0, 1);
/// pairs.TryGetDistance(1, 0, out int distance); // 10
/// </code>
/// </example>
public sealed class DynamicAllPairs<TWeight> : IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const long DefaultMaxBytes = 1L << 31;

    private readonly GraphStore<TWeight> _graph;
    private readonly Forest<TWeight> _forest;
    private readonly long _maxBytes;

    // The number of each source's tree; null if every vertex has one, under its own number.
    private readonly Dictionary<int, int>? _trees;

    /// <summary>
    /// Copies a graph and finds the paths between all pairs, in O(n · (n + m log n)) time on all cores.
    /// </summary>
    /// <param name="graph">The graph to start from.</param>
    /// <exception cref="InvalidOperationException">
    /// The trees would take more than 2 GiB. That is known before the work starts.
    /// </exception>
    public DynamicAllPairs(Graph<TWeight> graph)
        : this(graph, sources: null)
    {
    }

    /// <summary>Copies a graph and finds the paths from some sources, in O(n + m log n) time for each.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="sources">
    /// The vertices that queries may start from; <see langword="null"/> for all, also those added later.
    /// </param>
    /// <param name="maxBytes">
    /// The most memory that the trees may take, with their room for new vertices: 2 GiB if not given.
    /// </param>
    /// <param name="maxThreads">How many threads may work at once: one for each core if not given.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A source is not in the graph, or the number of threads is not positive.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The trees would be too large. That is known before the work starts.
    /// </exception>
    public DynamicAllPairs(
        Graph<TWeight> graph, IEnumerable<int>? sources, long maxBytes = DefaultMaxBytes, int maxThreads = int.MaxValue)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentOutOfRangeException.ThrowIfNegative(maxBytes);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxThreads);
        int[]? chosen = sources is null ? null : [.. Arguments.KnownVertices(sources, graph.VertexCount)];
        _maxBytes = maxBytes;
        _trees = chosen?.Index().ToDictionary(source => source.Item, source => source.Index);
        ThrowIfTooLarge(graph.VertexCount);
        _graph = new GraphStore<TWeight>(graph);
        int[] roots = chosen ?? [.. Enumerable.Range(0, graph.VertexCount)];
        _forest = new Forest<TWeight>(_graph, roots, Math.Min(maxThreads, Environment.ProcessorCount));
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _forest.ArcsScanned;

    /// <summary>Gets the distance from one vertex to another.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="distance">The distance, or zero if there is no path.</param>
    /// <returns><see langword="false"/> if there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the start is not one of the chosen sources.
    /// </exception>
    /// <exception cref="OverflowException">
    /// There is a path, but it is too long for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetDistance(int source, int target, out TWeight distance) =>
        TreeOf(source, target).TryGetDistance(target, out distance);

    /// <summary>Gets a shortest path from one vertex to another.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first; empty if there is no path.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path) =>
        TreeOf(source, target).TryGetPath(target, out path);

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The trees would grow too large.</exception>
    public int AddVertex()
    {
        ThrowIfTooLarge(_graph.VertexCount + 1L);
        return _forest.AddVertex(isSource: _trees is null, MaxVertexCount());
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        _forest.Repair(_graph.AddEdge(source, target, weight), source, target, weight) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        _forest.Repair(_graph.RemoveEdge(source, target), source, target, TWeight.Zero) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        _forest.Repair(_graph.SetWeight(source, target, weight), source, target, weight);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        _forest.Repair(_graph.DecreaseWeight(source, target, weight), source, target, weight);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        _forest.Repair(_graph.IncreaseWeight(source, target, weight), source, target, weight);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private PathTree<TWeight> TreeOf(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        if (_trees is null)
        {
            return _forest[source];
        }

        if (!_trees.TryGetValue(source, out int tree))
        {
            throw new ArgumentOutOfRangeException(
                nameof(source), source, Invariant($"Vertex {source} is not one of the chosen sources."));
        }

        return _forest[tree];
    }

    /// <summary>The most vertices whose trees fit the limit.</summary>
    private long MaxVertexCount()
    {
        long labelCount = _maxBytes / Unsafe.SizeOf<Label<TWeight>>();
        return _trees switch
        {
            null => (long)Math.Sqrt(labelCount),
            { Count: 0 } => long.MaxValue,
            _ => labelCount / _trees.Count,
        };
    }

    private void ThrowIfTooLarge(long vertexCount)
    {
        if (vertexCount > MaxVertexCount())
        {
            double bytes = (double)(_trees?.Count ?? vertexCount) * vertexCount * Unsafe.SizeOf<Label<TWeight>>();
            throw new InvalidOperationException(
                Invariant($"The trees would take {bytes:N0} bytes, above the limit of {_maxBytes:N0}. ")
                + "Raise maxBytes, choose fewer sources, or use DynamicRouter, which is exact and needs no trees. "
                + "For rough answers in an undirected graph there is also DecrementalDistanceOracle.");
        }
    }
}
