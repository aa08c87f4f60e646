using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Keys;
using DynamicSssp.Labels;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Trees;

namespace DynamicSssp;

/// <summary>
/// The shortest routes between some sources and all vertices of a network. It follows every change until it is
/// disposed.
/// </summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// The route of a vertex leads from its nearest source to it. In a tree made by <c>PathsTo</c> it leads from the vertex
/// to its nearest source: the targets are called sources here.
/// </para>
/// <para>
/// Among tied routes the tree chooses by the network's present state and the order in which its edges were added, never
/// by earlier closures or weights. A change costs the repair of <see cref="DynamicShortestPaths{TWeight}"/>. Queries
/// for more than a distance then settle the ties: on their own routes, or around all that has changed.
/// </para>
/// <para>
/// A query throws an <see cref="InvalidOperationException"/> inside a batch, and every member but
/// <see cref="Dispose"/> throws an <see cref="ObjectDisposedException"/> once the tree is disposed.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var toDepot = roads.PathsTo(["Depot"]);
/// roads.CloseEdge("bridge");
/// string nextEdge = toDepot.GetFirstEdges("Harbour")[0]; // "ferry"
/// </code>
/// </example>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.PathsFrom"/>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.PathsTo"/>
public sealed partial class NetworkPaths<TVertex, TEdge, TWeight> : IDisposable
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<TVertex, TEdge, TWeight> _network;
    private readonly NetworkView<TVertex, TEdge, TWeight> _view;

    // Null once disposed.
    private LiveTree<TWeight>? _tree;

    // Null unless changes are tracked.
    private ChangeLog<TVertex>? _changes;

    internal NetworkPaths(
        NetworkView<TVertex, TEdge, TWeight> view, int[] sources, ShortestPathOptions<TWeight> options)
    {
        _network = view.Network;
        _view = view;
        Func<int, int> rootStateOf = options.Reverse ? view.Arcs.EndOf : view.Arcs.StartOf;
        _tree = new(view.Arcs, sources.Distinct().ToDictionary(rootStateOf, _ => TWeight.Zero), options);
        _changes = _tree.Changed is { } changed ? new(changed) : null;
    }

    /// <summary>The vertices that have a route, in no particular order. Each call makes a copy.</summary>
    /// <remarks>It takes time in proportion to those vertices and their edges, however large the network is.</remarks>
    public IEnumerable<TVertex> Reached =>
        Keys.KeysOf([.. RepairedTree.ListReached().Select(Tree.VertexAnsweredBy).Where(vertex => vertex >= 0)]);

    internal bool TracksChanges => _changes is not null;

    /// <summary>The tree for a query.</summary>
    internal LiveTree<TWeight> RepairedTree
    {
        get
        {
            LiveTree<TWeight> tree = Tree;
            _network.ThrowIfInBatch();
            return tree;
        }
    }

    private LiveTree<TWeight> Tree
    {
        get
        {
            ObjectDisposedException.ThrowIf(_tree is null, this);
            return _tree;
        }
    }

    private KeyView<TVertex> Keys => _network.VertexKeys.View;

    /// <summary>Gets the distance between a vertex and its nearest source, in constant time.</summary>
    /// <param name="vertex">Its key.</param>
    /// <param name="distance">The distance with the source's starting cost, or zero if there is no route.</param>
    /// <returns><see langword="false"/> if there is no route, as when the vertex is closed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDistance(TVertex vertex, out TWeight distance) => TryFindReached(vertex, out _, out distance);

    /// <summary>Gets a shortest route between a vertex and its nearest source.</summary>
    /// <param name="vertex">Its key.</param>
    /// <param name="route">The route, in the order of travel; without vertices if there is none.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetRoute(TVertex vertex, out Route<TVertex, TEdge, TWeight> route)
    {
        bool isReached = TryFindReached(vertex, out int state, out TWeight distance);
        route = isReached ? RouteOf(state, distance) : default;
        return isReached;
    }

    /// <summary>Gets one step of a vertex's route, towards its source or target. Following steps never loops.</summary>
    /// <param name="vertex">Its key.</param>
    /// <param name="edge">
    /// The edge of the step. After <c>PathsTo</c> it leaves the vertex, and after <c>PathsFrom</c> it enters it.
    /// </param>
    /// <param name="next">The vertex at the other end of that edge.</param>
    /// <returns><see langword="false"/> if the vertex has no route, or is its own nearest source.</returns>
    /// <remarks>
    /// It allocates nothing and takes no lock. The one exception is the first step of a tree that meets a vertex with
    /// over 64 edges, or a network with edges of weight zero. That step settles all ties, and each later change then
    /// does so at once.
    /// </remarks>
    /// <inheritdoc cref="TryGetDistance" path="/exception"/>
    public bool TryGetNextStep(
        TVertex vertex, [MaybeNullWhen(false)] out TEdge edge, [MaybeNullWhen(false)] out TVertex next)
    {
        bool isReached = TryFindReached(vertex, out int state, out _);

        // The arc into an end state is no edge.
        if (isReached && _view.Arcs.IsEnd(state))
        {
            Tree.Routes.TryGetStep(state, out _, out state);
        }

        return TryStepFrom(state, isReached, out edge, out next);
    }

    /// <summary>Gets the next step of an agent that is under way, in a tree made by <c>PathsTo</c>.</summary>
    /// <param name="vertex">Where the agent is.</param>
    /// <param name="cameBy">
    /// The edges that it has come by, in the order of travel; none at its start. The last one is enough, unless a
    /// forbidden sequence has three edges or more. Then give one fewer than the longest has.
    /// </param>
    /// <param name="edge">The edge to take next. It obeys the profile's turns and forbidden sequences.</param>
    /// <param name="next">The vertex at the other end of that edge.</param>
    /// <returns><see langword="false"/> if the agent has arrived, or has no route.</returns>
    /// <remarks>
    /// Following steps gives a shortest route, and never loops. It costs as much as a step without the edges behind.
    /// </remarks>
    /// <exception cref="ArgumentException">A key is unknown, or the last edge does not lead to the vertex.</exception>
    /// <exception cref="InvalidOperationException">The tree was made by <c>PathsFrom</c>.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetNextStep(
        TVertex vertex,
        ReadOnlySpan<TEdge> cameBy,
        [MaybeNullWhen(false)] out TEdge edge,
        [MaybeNullWhen(false)] out TVertex next)
    {
        if (!RepairedTree.Distances.IsReversed)
        {
            throw new InvalidOperationException("Only a tree made by PathsTo steers an agent that is under way.");
        }

        int state = _view.StateAfter(cameBy, Keys.Find(vertex));
        return TryStepFrom(state, TryRead(state, vertex, out _), out edge, out next);
    }

    /// <summary>Gets the source at the other end of a vertex's route, without following the route.</summary>
    /// <param name="vertex">Its key.</param>
    /// <param name="source">The source. It is the vertex itself if no route beats its own starting cost.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetNearestSource(TVertex vertex, [MaybeNullWhen(false)] out TVertex source)
    {
        bool isReached = TryFindReached(vertex, out int state, out _);
        source = isReached ? Keys[_view.Arcs.VertexOf(Tree.Routes.NearestSourceOf(state))] : default;
        return isReached;
    }

    /// <summary>Gets the first edge of every shortest route between a vertex and its nearest sources.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>
    /// The edges, in the order in which they were added. There are none if the vertex has no route, or is its own
    /// nearest source.
    /// </returns>
    /// <remarks>
    /// After <c>PathsFrom</c> they leave a source: its next hops towards the vertex. After <c>PathsTo</c> they leave
    /// the vertex: its arrows in a flow field. Only the routes that begin with the fewest edges of weight zero count,
    /// so that following one tree's first edges never loops. If each vertex forwards by its own tree, that holds only
    /// while no floating-point weight is so small that rounding loses it in a distance.
    /// </remarks>
    /// <inheritdoc cref="TryGetDistance" path="/exception"/>
    public ImmutableArray<TEdge> GetFirstEdges(TVertex vertex) =>
        TryFindReached(vertex, out int state, out _) ? _network.EdgeKeys.View.KeysOf(Tree.FirstEdgesOf(state)) : [];

    /// <summary>Lists the vertices whose distance, route or first edges have changed since the last call.</summary>
    /// <returns>
    /// Each of them once, in no particular order, and those that were added or removed. It is a copy, so you may change
    /// the network while you go through it. The first call also lists all that the new tree reached.
    /// </returns>
    /// <remarks>
    /// It may list a vertex whose route changed and changed back, as in a transaction that was undone. It empties
    /// the list, and so must not run beside another call on this tree.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The tree was made without <c>TrackChanges</c>.</exception>
    public ImmutableArray<TVertex> TakeChanges()
    {
        LiveTree<TWeight> tree = RepairedTree;
        _network.ThrowIfViewsAreFixed();
        ChangeLog<TVertex> changes = _changes ?? throw Arguments.NotTracked();
        tree.RefreshRoutes();
        return changes.Take(_network.VertexKeys, tree.VertexAnsweredBy);
    }

    /// <summary>Stops following the network, and frees the tree. A second call does nothing.</summary>
    public void Dispose()
    {
        if (_tree is not null)
        {
            _view.Forget(this);
            _tree = null;
            _changes = null;
        }
    }

    internal void OnVertexAdded(int vertex) => _changes?.RecordAdded(Tree.StateOf(vertex));

    internal void OnRemovingVertex(int vertex)
    {
        SetSource(vertex, startingCost: null);
        _changes?.RecordRemoved(Tree.StateOf(vertex), Keys[vertex]);
    }

    internal long Repair() => Tree.Repair();

    internal void Renumber(Renumbering states)
    {
        _tree = Tree.Renumbered(_view.Arcs, states);
        _changes = _changes?.Renumbered(_tree.Changed!, states);
    }

    private bool TryFindReached(TVertex vertex, out int state, out TWeight distance)
    {
        state = RepairedTree.StateOf(Keys.Find(vertex));
        return TryRead(state, vertex, out distance);
    }

    private bool TryRead(int state, TVertex vertex, out TWeight distance)
    {
        TWeight label = Tree.DistanceOf(state);
        return label == Distances<TWeight>.TooFar
            ? throw Arguments.TooFar<TWeight>(vertex)
            : LabelQueries<TWeight>.TryRead(label, state, out distance);
    }

    private bool TryStepFrom(
        int state, bool isReached, [MaybeNullWhen(false)] out TEdge edge, [MaybeNullWhen(false)] out TVertex next)
    {
        if (isReached && Tree.Routes.TryGetStep(state, out int step, out int parent))
        {
            edge = _network.EdgeKeys[step];
            next = _network.VertexKeys[_view.Arcs.VertexOf(parent)];
            return true;
        }

        edge = default;
        next = default;
        return false;
    }

    private Route<TVertex, TEdge, TWeight> RouteOf(int state, TWeight distance)
    {
        ImmutableArray<int> path = Tree.Routes.PathOf(state);
        return Tree.Distances.IsReversed
            ? _view.RouteAlong(path.AsSpan(), distance, costAfter: Tree.DistanceOf(path[^1]))
            : _view.RouteAlong(path.AsSpan(), distance, costBefore: Tree.DistanceOf(path[0]));
    }
}
