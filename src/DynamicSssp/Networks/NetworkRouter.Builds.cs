using DynamicSssp.Keys;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Turns;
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
            _index = Build(old.Options, order, ofVertices, ofEdges: [], CancellationToken.None);
            hierarchies[old] = _index.Live;
        }
    }

    /// <summary>With turns and a hierarchy: the edges, each where its most important state ranks.</summary>
    internal int[] OrderOfEdges()
    {
        var turns = (TurnGraph<TWeight>)_view.Arcs;
        IEnumerable<int> states =
            Index.Live.Order.Where(state => !turns.States.IsTerminal(state) && turns.Shape.DegreeOf(state) > 0);
        return [.. states.Reverse().Select(state => turns.States.EdgeOf(state).Edge).Distinct().Reverse()];
    }

    private int[] OrderOfVertices()
    {
        LiveHierarchy<TWeight> live = Index.Live;
        return _view.Arcs.HasTurns ? _orders!.Completed() : live.Order;
    }

    /// <summary>Gets a hierarchy in the user's order, or else in the quickest way there is.</summary>
    private RouteIndex<TWeight> ShareOrBuild(RouterOptions options, int[] order, CancellationToken cancellationToken)
    {
        (TVertex[] ofVertices, TEdge[] ofEdges) = _network.InheritedOrders;
        if (_view.Arcs.HasTurns)
        {
            // A router without turns has chosen its separators otherwise.
            int[] edges = order.Length > 0
                ? []
                : _network.FindRouter(hasTurns: true)?.OrderOfEdges() ?? _network.EdgeKeys.FindKnown(ofEdges);
            return Build(options, order: [], order.Length > 0 ? order : null, edges, cancellationToken);
        }

        return TryShare(options, order, cancellationToken) ?? Build(
            options,
            order.Length > 0 ? order : WithUnusedNumbers(_network.VertexKeys.FindKnown(ofVertices)),
            ofVertices: null,
            ofEdges: [],
            cancellationToken);
    }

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
    /// <param name="ofEdges">With turns: an order of the edges, or none.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    private RouteIndex<TWeight> Build(
        RouterOptions options, int[] order, int[]? ofVertices, int[] ofEdges, CancellationToken cancellationToken)
    {
        _orders = new RouterOrders<TWeight>(_view.Arcs, ofVertices, ofEdges, isKnownUsed: order.Length > 0);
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

        return WithUnusedNumbers([.. numbers]);
    }

    private int[] WithUnusedNumbers(int[] order)
    {
        KeyTable<TVertex> keys = _network.VertexKeys;
        IEnumerable<int> unused = Enumerable.Range(0, keys.Limit).Where(number => !keys.IsInUse(number));
        return order.Length == 0 ? [] : [.. unused, .. order];
    }
}
