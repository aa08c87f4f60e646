using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Research.LocalPaths;

namespace DynamicSssp.Research;

/// <summary>
/// Exact shortest paths between all pairs under any updates: the deterministic algorithm of Demetrescu and Italiano,
/// which keeps each path whose proper subpaths are shortest, or lately were.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An update takes O(n² log³ n) amortised time, after O(n · m log n) for building. A distance takes O(log n) time, and
/// a path time in its length. Memory is O(n · m log n) at worst, and about 640 bytes a pair on sparse graphs.
/// </para>
/// <para>
/// Paths are compared by their exact sums. A floating-point distance is the rounded sum along the truly shortest path,
/// and so may differ from Dijkstra's in its last digits.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --2--> 1 --3--> 2
/// var pairs = new DemetrescuItalianoAllPairs&lt;long&gt;(Graph.Directed&lt;long&gt;(3, [new(0, 1, 2), new(1, 2, 3)]));
/// pairs.AddEdge(0, 2, 4);
/// pairs.TryGetDistance(0, 2, out long distance); // 4
/// </code>
/// </example>
public sealed class DemetrescuItalianoAllPairs<TWeight> : IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// Starting afresh after so many updates for each vertex turns the log t of smoothing into log n.
    /// </summary>
    private const int UpdatesPerVertex = 4;

    /// <summary>
    /// A path with its lists of extensions, its place among the paths of its pair, and its exact length.
    /// </summary>
    private static readonly long BytesPerPath = 640 + ExactLength.Of(TWeight.One).GetByteCount();

    private readonly GraphStore<TWeight> _graph;
    private readonly long _maxBytes;
    private Smoothing _smoothing = new();

    /// <summary>Copies a graph and finds the paths between all pairs.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="maxBytes">
    /// The most memory that the paths may take at the start: 2 GiB if not given. Updates of edges can add to that.
    /// </param>
    /// <exception cref="InvalidOperationException">
    /// The paths would be too many. One for each pair is checked before the work starts, and the rest as they are
    /// found.
    /// </exception>
    public DemetrescuItalianoAllPairs(Graph<TWeight> graph, long maxBytes = MemoryLimit.Default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _maxBytes = maxBytes;
        ThrowIfTooMany((long)graph.VertexCount * graph.VertexCount);
        _graph = new GraphStore<TWeight>(graph);
        Paths = new PathSystem<TWeight>(_graph, ThrowIfTooMany);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <summary>
    /// The work so far, construction included: each path that is extended by an edge, or is removed, counts once.
    /// </summary>
    public long EdgesScanned => Paths.Work;

    internal PathSystem<TWeight> Paths { get; }

    /// <inheritdoc cref="KingAllPairs.TryGetDistance"/>
    /// <exception cref="OverflowException">
    /// There is a path, but it is too long for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetDistance(int source, int target, out TWeight distance)
    {
        LocalPath<TWeight>? shortest = ShortestPath(source, target);
        distance = shortest?.Weight ?? TWeight.Zero;
        return shortest is not null;
    }

    /// <summary>
    /// Gets the shortest path from one vertex to another. Among tied paths it is the one with the fewest edges, and
    /// then with the lowest vertices from the start on.
    /// </summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first; empty if there is no path.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path)
    {
        path = [.. ShortestPath(source, target)?.Vertices() ?? []];
        return !path.IsEmpty;
    }

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">One path for each pair would pass the memory limit.</exception>
    public int AddVertex()
    {
        long vertexCount = _graph.VertexCount + 1L;
        ThrowIfTooMany(vertexCount * vertexCount);
        Paths.AddVertex();
        return _graph.AddVertex();
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight) =>
        Repair(_graph.AddEdge(source, target, weight), source) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        Repair(_graph.RemoveEdge(source, target), source) == EdgeChange.Removed;

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight) =>
        Repair(_graph.SetWeight(source, target, weight), source);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.DecreaseWeight(source, target, weight), source);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        Repair(_graph.IncreaseWeight(source, target, weight), source);

    /// <inheritdoc cref="DynamicAllPairs{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <inheritdoc cref="DynamicAllPairs{TWeight}.Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    /// <summary>The algorithm updates vertices, so a change to an edge is an update of its source.</summary>
    private EdgeChange Repair(EdgeChange change, int vertex)
    {
        if (change == EdgeChange.None)
        {
            return change;
        }

        if (_smoothing.UpdateCount >= UpdatesPerVertex * _graph.VertexCount)
        {
            _smoothing = new Smoothing();
            Paths.Rebuild();
        }
        else
        {
            Paths.Update(vertex);
            _smoothing.Advance(vertex).ForEach(Paths.Update);
        }

        return change;
    }

    private LocalPath<TWeight>? ShortestPath(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        LocalPath<TWeight>? shortest = Paths.ShortestPath(source, target);
        return shortest?.Weight == Distances<TWeight>.TooFar
            ? throw Arguments.TooFar<TWeight>(source, target)
            : shortest;
    }

    private void ThrowIfTooMany(long pathCount) =>
        MemoryLimit.ThrowIfExceeded((double)pathCount * BytesPerPath, _maxBytes, nameof(DynamicAllPairs<>));
}
