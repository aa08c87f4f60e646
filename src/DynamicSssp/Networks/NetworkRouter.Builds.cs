using DynamicSssp.Keys;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;
using static System.FormattableString;

namespace DynamicSssp;

// Getting a hierarchy: that of another router, or one of its own.
public sealed partial class NetworkRouter<TVertex, TEdge, TWeight>
{
    /// <inheritdoc cref="NetworkView{TVertex, TEdge, TWeight}.Renumber"/>
    internal void Renumber(
        Renumbering vertices,
        Renumbering states,
        Dictionary<LiveHierarchy<TWeight>, LiveHierarchy<TWeight>> hierarchies)
    {
        LiveHierarchy<TWeight> old = Live;
        int[]? ofVertices = _orders?.OfVertices is { } known ? vertices.Apply(known) : null;
        _orders = null;
        _index = hierarchies.TryGetValue(old, out LiveHierarchy<TWeight>? shared)
            ? RouteIndex<TWeight>.TryShare(_view.Arcs, shared, progress: null, CancellationToken.None)
            : null;
        if (_index is null)
        {
            int[] order = old.Hierarchy is null ? [] : states.Apply(old.Order);
            _index = Build(old.Options, order, ofVertices, CancellationToken.None);
            hierarchies[old] = _index.Live;
        }
    }

    private int[] OrderOfVertices()
    {
        LiveHierarchy<TWeight> live = Index.Live;
        return _view.Arcs.HasTurns ? _orders!.Completed() : live.Order;
    }

    /// <summary>The order of another router with turns. One without them has chosen its separators otherwise.</summary>
    private int[]? FindKnownOrder() => _network.Followers.Views
        .Where(view => view.Arcs.HasTurns)
        .SelectMany(view => view.Routers)
        .FirstOrDefault(router => router.HasHierarchy)
        ?.OrderOfVertices();

    /// <summary>
    /// Joins a hierarchy that has the same limit, and the order if one is given. Two routers of the network's own
    /// weights never share, so that a new one gets a new order.
    /// </summary>
    private RouteIndex<TWeight>? TryShare(RouterOptions options, int[] order, CancellationToken cancellationToken)
    {
        ArcSource<TWeight> arcs = _view.Arcs;
        Func<int, bool> isInUse = _network.VertexKeys.IsInUse;
        return _network.Followers.Hierarchies
            .Where(live => live.Shape == arcs.Shape && live.Options.MaxBytes == options.MaxBytes)
            .Where(live => arcs is not OwnArcs<TWeight> || live.Indexes.All(index => index.Arcs != arcs))
            .Where(live => order.Length == 0 || live.Order.Where(isInUse).SequenceEqual(order.Where(isInUse)))
            .Select(live => RouteIndex<TWeight>.TryShare(arcs, live, options.Progress, cancellationToken))
            .FirstOrDefault(index => index is not null);
    }

    /// <param name="options">The user's options.</param>
    /// <param name="order">The order of the states, or none to find one.</param>
    /// <param name="ofVertices">With turns: an order of the vertices, if one is known.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    private RouteIndex<TWeight> Build(
        RouterOptions options, int[] order, int[]? ofVertices, CancellationToken cancellationToken)
    {
        _orders = new RouterOrders<TWeight>(_view.Arcs, ofVertices, isKnownUsed: order.Length > 0);
        options = options with { Order = [.. order], FindOrder = _orders.Find, HasTurns = _view.Arcs.HasTurns };
        return RouteIndex<TWeight>.Build(_view.Arcs, options, cancellationToken);
    }

    /// <summary>Leaves out the keys that the network no longer has.</summary>
    private int[] ToNumberedOrder(TVertex[] order)
    {
        KeyTable<TVertex> keys = _network.VertexKeys;
        bool[] isListed = new bool[keys.Limit];
        List<int> numbers = new(order.Length);
        foreach (TVertex key in order)
        {
            if (!keys.View.TryFind(key, out int number, nameof(order)))
            {
                continue;
            }

            if (isListed[number])
            {
                int times = order.Count(other => keys.View.TryFind(other, out int found) && found == number);
                throw new ArgumentException(
                    Invariant($"The order must list each vertex once, but lists {key} {times} times."), nameof(order));
            }

            isListed[number] = true;
            numbers.Add(number);
        }

        // It was stored for another network.
        if (numbers.Count == 0 && order.Length > 0)
        {
            throw Arguments.UnknownKey("vertex", order[0], nameof(order));
        }

        IEnumerable<int> unused = Enumerable.Range(0, keys.Limit).Where(number => !keys.IsInUse(number));
        return order.Length == 0 ? [] : [.. unused, .. numbers];
    }
}
