using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Keys;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp;

/// <summary>
/// Shortest routes between any two vertices of a network. It follows every change until it is disposed.
/// </summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// It has the costs and the rounding of <see cref="DynamicRouter{TWeight}"/>. Its hierarchy covers closed edges too, so
/// closing and opening never needs a new one. Among tied routes it chooses by that hierarchy, unless
/// <see cref="RouterOptions.StableTies"/> makes it choose as a tree does.
/// </para>
/// <para>
/// A query throws an <see cref="InvalidOperationException"/> inside a batch, and an
/// <see cref="ObjectDisposedException"/> once the router is disposed.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var router = roads.CreateRouter();
/// roads.CloseEdge("bridge");
/// router.TryGetDistance("Harbour", "Depot", out int distance); // 50
/// </code>
/// </example>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.CreateRouter()"/>
public sealed partial class NetworkRouter<TVertex, TEdge, TWeight> : IDisposable
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<TVertex, TEdge, TWeight> _network;
    private readonly NetworkView<TVertex, TEdge, TWeight> _view;
    private readonly bool _hasStableTies;

    // Null once disposed.
    private RouteIndex<TWeight>? _index;

    // Null also if the hierarchy was made for another router.
    private RouterOrders<TWeight>? _orders;

    internal NetworkRouter(
        NetworkView<TVertex, TEdge, TWeight> view,
        RouterOptions options,
        TVertex[] order,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNegative(options.MaxBytes);
        if (!options.Order.IsDefaultOrEmpty)
        {
            throw new ArgumentException("A network takes its order as keys, in the argument 'order'.", nameof(options));
        }

        _network = view.Network;
        _view = view;
        _hasStableTies = options.StableTies;
        int[] numbers = ToNumberedOrder(order);
        _index = ShareOrBuild(options, numbers, cancellationToken);
    }

    /// <inheritdoc cref="DynamicRouter{TWeight}.HasHierarchy"/>
    public bool HasHierarchy => Index.Live.Hierarchy is not null;

    /// <summary>The vertices, least important first. Store it, and pass it to <c>CreateRouter</c> next time.</summary>
    /// <remarks>
    /// It depends neither on weights nor on closures. New vertices and edges change it. Without a hierarchy it is not
    /// worth storing. Each call makes a copy.
    /// </remarks>
    public ImmutableArray<TVertex> Order => Keys.KeysOf([.. OrderOfVertices().Where(_network.VertexKeys.IsInUse)]);

    internal RouteIndex<TWeight> Index
    {
        get
        {
            ObjectDisposedException.ThrowIf(_index is null, this);
            _network.ThrowIfInBatch();
            return _index;
        }
    }

    /// <summary>It must not be disposed.</summary>
    internal LiveHierarchy<TWeight> Live => _index!.Live;

    private KeyView<TVertex> Keys => _network.VertexKeys.View;

    /// <summary>Gets the distance from one vertex to another, without allocating.</summary>
    /// <param name="source">The start of the route.</param>
    /// <param name="target">The end of the route.</param>
    /// <param name="distance">The distance, or zero if there is no route.</param>
    /// <returns><see langword="false"/> if there is no route, as when either vertex is closed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDistance(TVertex source, TVertex target, out TWeight distance)
    {
        distance = TWeight.Zero;
        return FindStates(source, target) is var (start, end) && _index!.TryGetDistance(start, end, out distance);
    }

    /// <summary>Gets a shortest route from one vertex to another.</summary>
    /// <param name="source">The start of the route.</param>
    /// <param name="target">The end of the route.</param>
    /// <param name="route">The route; without vertices if there is none.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetRoute(TVertex source, TVertex target, out Route<TVertex, TEdge, TWeight> route)
    {
        if (FindStates(source, target) is not var (start, end)
            || !TryGetPath(start, end, out ImmutableArray<int> path, out TWeight distance))
        {
            route = default;
            return false;
        }

        route = _view.RouteAlong(path.AsSpan(), distance);
        return true;
    }

    /// <inheritdoc cref="DynamicRouter{TWeight}.GetDistances"/>
    public TWeight?[,] GetDistances(ReadOnlySpan<TVertex> sources, ReadOnlySpan<TVertex> targets)
    {
        RouteIndex<TWeight> index = Index;
        int[] starts = Keys.FindAll(sources);
        int[] ends = Keys.FindAll(targets);
        ArcSource<TWeight> arcs = _view.Arcs;
        TWeight?[,] table = arcs.HasTurns
            ? index.GetDistances(Array.ConvertAll(starts, arcs.StartOf), Array.ConvertAll(ends, arcs.EndOf))
            : index.GetDistances(starts, ends);
        for (int row = 0; row < starts.Length; row++)
        {
            for (int column = 0; !_network.Graph.IsOpen(starts[row]) && column < ends.Length; column++)
            {
                table[row, column] = null;
            }
        }

        return table;
    }

    /// <summary>Stops following the network, and disposes its watches. A second call does nothing.</summary>
    public void Dispose()
    {
        if (_index is not null)
        {
            _network.ThrowIfViewsAreFixed();
            List<IEdgeWatcher> watches = _network.Followers.Watchers.FindAll(watcher => watcher.Router == this);
            watches.ForEach(watch => watch.Dispose());
            _index.Live.Remove(_index);
            _view.Forget(this);
            (_index, _orders) = (null, null);
            _searches.Clear();
        }
    }

    /// <summary>Gets the states of a shortest path, and breaks ties as the options say.</summary>
    internal bool TryGetPath(int start, int end, out ImmutableArray<int> path, out TWeight distance)
    {
        RouteIndex<TWeight> index = Index;
        if (!_hasStableTies)
        {
            return index.TryGetPath(start, end, out path, out distance);
        }

        using IDistanceField<TWeight> fromStart = index.Finder.OpenField(start, isToRoot: false);
        distance = TWeight.Zero;
        path = RouteAnswers.Read(fromStart.DistanceOf(end), start, end, index.Arcs) is null
            ? []
            : [.. new StablePath<TWeight>(_view.Arcs, fromStart, start).To(end, out distance)];
        return !path.IsEmpty;
    }

    /// <summary>Begins each query for two vertices.</summary>
    /// <returns>The states to search between; null for a closed vertex and itself.</returns>
    private (int Start, int End)? FindStates(TVertex source, TVertex target)
    {
        _ = Index;
        int start = Keys.Find(source);
        int end = Keys.Find(target);

        // A closed vertex has no arcs, so the only path that a search finds for it is the one without any.
        bool isClosedToItself = start == end && !_network.Graph.IsOpen(start);
        return isClosedToItself ? null : (_view.Arcs.StartOf(start), _view.Arcs.EndOf(end));
    }
}
