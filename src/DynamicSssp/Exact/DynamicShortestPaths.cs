using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp;

/// <summary>Exact shortest paths from one source or many, repaired at each update. The default choice.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes O(k log n) amortised expected time, where k counts the edges at the vertices that it affects: those
/// that get nearer, or those below an edge of the tree that got worse. A repair that grows too large gives way to
/// Dijkstra's algorithm, so an update does at most about three times the work of a recomputation, and a batch about
/// five times. A distance takes constant time, a path time in its length, and the structure O(n + m) memory.
/// </para>
/// <para>
/// Floating-point distances are bit for bit those of a fresh Dijkstra, however many updates went before.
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
public sealed partial class DynamicShortestPaths<TWeight> : IDynamicShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly SourceTree<TWeight> _tree;
    private readonly Observers<TWeight> _observers;

    /// <summary>Copies a graph and finds its shortest paths, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public DynamicShortestPaths(Graph<TWeight> graph, int source)
        : this(GraphStore<TWeight>.Of(graph, source), [source], null)
    {
    }

    /// <summary>Copies a graph and finds its shortest paths, with options, in O(n + m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="options">The optional features.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, or the cutoff is negative or NaN.
    /// </exception>
    public DynamicShortestPaths(Graph<TWeight> graph, int source, ShortestPathOptions<TWeight>? options)
        : this(GraphStore<TWeight>.Of(graph, source), [source], options)
    {
    }

    /// <summary>
    /// Copies a graph and finds the shortest path from the nearest source to each vertex, in O(n + m log n) time.
    /// </summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="sources">The vertices where paths start. There may be none.</param>
    /// <param name="options">The optional features.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A source is not in the graph, or the cutoff is negative or NaN.
    /// </exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "No argument is both a vertex and a list of vertices.")]
    public DynamicShortestPaths(
        Graph<TWeight> graph, IEnumerable<int> sources, ShortestPathOptions<TWeight>? options = null)
        : this(new GraphStore<TWeight>(graph ?? throw new ArgumentNullException(nameof(graph))), sources, options)
    {
    }

    internal DynamicShortestPaths(
        GraphStore<TWeight> graph, IEnumerable<int> sources, ShortestPathOptions<TWeight>? options)
    {
        options ??= new();
        Arguments.ThrowIfBadMaxDistance(options.MaxDistance);
        _graph = graph;
        _tree = new SourceTree<TWeight>(graph, Arguments.KnownVertices(sources, graph.VertexCount), options);
        _observers = new Observers<TWeight>(_tree, options.TrackChanges);
    }

    /// <inheritdoc/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon => 0;

    /// <inheritdoc/>
    public long EdgesScanned => _tree.ArcsScanned + (_observers.Nearest?.ArcsScanned ?? 0);

    /// <summary>
    /// Each vertex whose distance the last call changed, once, in no order. Valid until the next update.
    /// </summary>
    /// <remarks>A call that is refused leaves it as it was. Entering and leaving a what-if count as updates.</remarks>
    /// <exception cref="InvalidOperationException">
    /// <see cref="ShortestPathOptions{TWeight}.TrackChanges"/> is off.
    /// </exception>
    public ReadOnlySpan<DistanceChange<TWeight>> LastChanges =>
        (_observers.Feed ?? throw Arguments.NotTracked()).Changes;

    internal SourceTree<TWeight> Tree => _tree;

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out TWeight distance) =>
        _tree.Paths.TryGetDistance(_graph.Known(vertex), out distance);

    /// <inheritdoc/>
    /// <remarks>
    /// With <see cref="ShortestPathOptions{TWeight}.Reverse"/> the path runs from the vertex to its source.
    /// </remarks>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _tree.Paths.TryGetPath(_graph.Known(vertex), out path, _tree.IsReversed);

    /// <summary>Writes the path to a vertex into a span of yours, without allocating.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="destination">
    /// Gets the vertices, in the order of <see cref="TryGetPath"/>, if it is long enough.
    /// </param>
    /// <returns>
    /// The number of vertices on the path, or zero if the vertex is unreachable. If that is more than the span holds,
    /// nothing has been written: call again with a longer one.
    /// </returns>
    /// <inheritdoc cref="TryGetParent" path="/exception"/>
    public int CopyPath(int vertex, Span<int> destination) =>
        LabelQueries<TWeight>.CopyPath(_tree.Paths.View, _graph.Known(vertex), _tree.IsReversed, destination);

    /// <summary>Writes the distances of all vertices into a span of yours, in order.</summary>
    /// <param name="destination">
    /// Gets a distance for each vertex, or <see langword="null"/> for an unreachable one.
    /// </param>
    /// <exception cref="ArgumentException">The span is shorter than the number of vertices.</exception>
    /// <exception cref="OverflowException">A distance is too large for the type. Nothing has been written.</exception>
    public void CopyDistances(Span<TWeight?> destination) =>
        LabelQueries<TWeight>.CopyDistances(_tree.Paths.View, _graph.VertexCount, destination);

    /// <summary>Gets the next vertex on the way to the nearest source, in constant time: a flow field.</summary>
    /// <param name="vertex">Where you are.</param>
    /// <param name="parent">
    /// The step, if there is one. Only with <see cref="ShortestPathOptions{TWeight}.Reverse"/> does a directed edge
    /// lead that way.
    /// </param>
    /// <returns><see langword="false"/> for a source and for an unreachable vertex.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// The vertex is reachable, but too far for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetParent(int vertex, out int parent)
    {
        parent = TryGetDistance(vertex, out _) ? _tree.Paths.Labels[vertex].Parent : Label<TWeight>.NoParent;
        return parent != Label<TWeight>.NoParent;
    }

    /// <summary>Freezes the distances and paths, for other threads to read while updates go on.</summary>
    /// <returns>The snapshot.</returns>
    /// <remarks>
    /// Snapshots share memory. The first copies every label. Each later one copies only the blocks of 64 vertices that
    /// changed since the previous one, and an index of O(n / 4096) entries. It must not run during an update.
    /// </remarks>
    public ShortestPathSnapshot<TWeight> Snapshot() =>
        new(_observers.TakeSnapshot(), _graph.VertexCount, _tree.IsReversed);
}
