using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing;

namespace DynamicSssp;

/// <summary>
/// Exact shortest paths between any two vertices, under any updates: a customizable contraction hierarchy.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// It is made for graphs that small separators split, such as roads and game maps. Let h be the height of its
/// elimination tree, which is O(√n) on those. A distance takes O(h²) time, and a path that plus O(h) for each edge.
/// An update usually touches a few arcs, and costs at most about one customization: O(n · h²) time for all weights.
/// An edge that was never there may move one of its ends in <see cref="Order"/>, and after about h / 4 such moves the
/// hierarchy is built again. Memory is O(m + n · h), and at most <see cref="RouterOptions.MaxBytes"/> beside the graph.
/// </para>
/// <para>
/// On other graphs <see cref="HasHierarchy"/> is false. A query is then a bidirectional Dijkstra, in O(m log n), and an
/// update takes constant time, but for the rare one that tries again to build a hierarchy.
/// </para>
/// <para>
/// Floating-point sums are grouped differently than in Dijkstra's algorithm, so the last bits may differ. They never
/// drift: a distance equals that of a new router with the same graph and order, if both have a hierarchy or neither
/// has.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var router = new DynamicRouter&lt;int&gt;(roads);
/// router.RemoveEdge(0, 1);
/// router.TryGetDistance(1, 0, out int distance); // 10
/// </code>
/// </example>
public sealed class DynamicRouter<TWeight> : IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly StoredArcs<TWeight> _arcs;

    /// <summary>Copies a graph and builds its hierarchy, on all cores.</summary>
    /// <param name="graph">The graph to start from.</param>
    public DynamicRouter(Graph<TWeight> graph)
        : this(graph, new RouterOptions())
    {
    }

    /// <summary>
    /// Copies a graph and builds its hierarchy, on all cores. The result is the same on any number of them.
    /// </summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="options">A stored order, a limit on memory, and where to report progress.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    /// <exception cref="ArgumentException">
    /// The order repeats a vertex, or lacks one below another that it lists, or the limit is negative.
    /// </exception>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public DynamicRouter(Graph<TWeight> graph, RouterOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNegative(options.MaxBytes);
        Arguments.ThrowIfBadOrder(options.Order, graph.VertexCount, nameof(options));
        if (options.StableTies)
        {
            throw new ArgumentException("StableTies is for the router of a Network.", nameof(options));
        }

        cancellationToken.ThrowIfCancellationRequested();
        _graph = new GraphStore<TWeight>(graph);
        _arcs = new StoredArcs<TWeight>(_graph);
        Index = RouteIndex<TWeight>.Build(_arcs, options, cancellationToken);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <summary>
    /// Whether queries use a hierarchy. If not, each is a bidirectional search, which is just as exact.
    /// </summary>
    /// <remarks>
    /// There is none if the graph has no small separators, if the given order is poor, or if the hierarchy would pass
    /// <see cref="RouterOptions.MaxBytes"/>. The router tries again once the insertions and removals number half the
    /// edges that the graph had.
    /// </remarks>
    public bool HasHierarchy => Index.Live.Hierarchy is not null;

    /// <summary>
    /// The vertices, least important first. Store it, and pass it as <see cref="RouterOptions.Order"/> next time.
    /// </summary>
    /// <remarks>
    /// It does not depend on the weights. New vertices and edges change it. Without a hierarchy it is not worth
    /// storing, and may keep the next router from having one. Each call makes a copy.
    /// </remarks>
    public ImmutableArray<int> Order => ImmutableCollectionsMarshal.AsImmutableArray(Index.Live.Order);

    internal RouteIndex<TWeight> Index { get; }

    /// <summary>Gets the distance from one vertex to another, without allocating.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="distance">The distance, or zero if there is no path.</param>
    /// <returns><see langword="false"/> if there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// There is a path, but it is too long for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetDistance(int source, int target, out TWeight distance)
    {
        ThrowIfUnknown(source, target);
        return Index.TryGetDistance(source, target, out distance);
    }

    /// <summary>Gets a shortest path from one vertex to another. It visits no vertex twice.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first; empty if there is no path.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path)
    {
        ThrowIfUnknown(source, target);
        return Index.TryGetPath(source, target, out path, out _);
    }

    /// <summary>Gets the distance from each of some vertices to each of some others.</summary>
    /// <param name="sources">The vertex of each row. Repeats are allowed.</param>
    /// <param name="targets">The vertex of each column. Repeats are allowed.</param>
    /// <remarks>
    /// With a hierarchy this costs one upward search for each vertex, and is far faster than pair by pair.
    /// </remarks>
    /// <returns>The distances, with <see langword="null"/> where there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// One of the distances is too large for <typeparamref name="TWeight"/>.
    /// </exception>
    public TWeight?[,] GetDistances(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets)
    {
        Arguments.ThrowIfUnknownVertices(sources, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertices(targets, _graph.VertexCount);
        return Index.GetDistances(sources, targets);
    }

    /// <inheritdoc/>
    public int AddVertex()
    {
        int vertex = _graph.AddVertex();
        Repair();
        return vertex;
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight)
    {
        TWeight? before = WeightOf(source, target);
        _graph.AddEdge(source, target, weight);
        OnEdgeChanged(source, target, before);
        return before is null;
    }

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target)
    {
        TWeight? before = WeightOf(source, target);
        _graph.RemoveEdge(source, target);
        OnEdgeChanged(source, target, before);
        return before is not null;
    }

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight)
    {
        TWeight? before = WeightOf(source, target);
        _graph.SetWeight(source, target, weight);
        OnEdgeChanged(source, target, before);
    }

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight)
    {
        TWeight? before = WeightOf(source, target);
        _graph.DecreaseWeight(source, target, weight);
        OnEdgeChanged(source, target, before);
    }

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight)
    {
        TWeight? before = WeightOf(source, target);
        _graph.IncreaseWeight(source, target, weight);
        OnEdgeChanged(source, target, before);
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none.</summary>
    /// <param name="updates">The changes.</param>
    /// <remarks>
    /// Any number of new weights cost about one customization, and any number of new edges one rebuild.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An update is refused. The message gives its index, and nothing has changed.
    /// </exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates)
    {
        // A feed may repeat weights that have not changed, so only those that have count.
        int many = Index.MaxEditsToFollow;
        _arcs.HasUnlistedEdits = updates.Length > many && _graph.TrySetWeights(updates, fewestChanges: many);
        try
        {
            _graph.Apply(_arcs.HasUnlistedEdits ? [] : updates, _arcs.PendingEdits);
        }
        catch
        {
            Arrays.ClearAndTrim(_arcs.PendingEdits);
            throw;
        }

        Repair();
    }

    // The index reads the new state from the graph. Of an edit it needs only the old weight, or that there was none.
    private void OnEdgeChanged(int source, int target, TWeight? before)
    {
        _arcs.PendingEdits.Add(
            GraphEdit<TWeight>.ForFollowers(source, target, before is null, isRemoval: false, before ?? TWeight.Zero));
        Repair();
    }

    private void Repair()
    {
        Index.Live.Update();
        Arrays.ClearAndTrim(_arcs.PendingEdits);
        _arcs.HasUnlistedEdits = false;
    }

    private TWeight? WeightOf(int source, int target) =>
        _graph.TryGetWeight(source, target, out TWeight weight) ? weight : null;

    private void ThrowIfUnknown(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
    }
}
