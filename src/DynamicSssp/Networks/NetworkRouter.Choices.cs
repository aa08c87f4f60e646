using System.Collections.Concurrent;
using System.Collections.Immutable;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Routing.Queries;
using static System.FormattableString;

namespace DynamicSssp;

// Routes other than the shortest: with extra costs, in order of length, and as alternatives.
public sealed partial class NetworkRouter<TVertex, TEdge, TWeight>
{
    private readonly ConcurrentBag<GuidedSearch<TWeight>> _searches = [];

    /// <summary>Gets a shortest route with extra costs that hold for this query alone.</summary>
    /// <param name="source">The start of the route.</param>
    /// <param name="target">The end of the route.</param>
    /// <param name="extra">
    /// Gets an edge in the direction of travel, and the cost so far with the turn into that edge. It gives what to add
    /// to the edge's cost, or null to avoid the edge. It may query this router, but must not change the network.
    /// </param>
    /// <param name="route">The route, whose distances count the extra costs; without vertices if there is none.</param>
    /// <returns><see langword="false"/> if there is no route.</returns>
    /// <remarks>
    /// The route is the shortest provided that entering an edge later never lets a vehicle leave it earlier. So to wait
    /// for a road to open, add the wait. The query changes nothing, so threads may ask at once. It takes the longer the
    /// more the extra costs lengthen the route. If they cut the target off, it visits all that it can reach.
    /// </remarks>
    /// <exception cref="ArgumentException">A vertex is unknown, or an extra cost is negative or not finite.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetRoute(
        TVertex source,
        TVertex target,
        Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight, TWeight?> extra,
        out Route<TVertex, TEdge, TWeight> route)
    {
        ArgumentNullException.ThrowIfNull(extra);
        route = default;
        if (FindStates(source, target) is not var (start, end))
        {
            return false;
        }

        long version = _network.Version;
        using IDistanceField<TWeight> toEnd = Index.Finder.OpenField(end, isToRoot: true);
        var request = new SearchRequest<TWeight>(_view.Arcs, end, toEnd) { Extra = AskExtra };
        GuidedSearch<TWeight> search = BorrowSearch();
        Step<TWeight>[]? walk = search.Run(request, [new(start, ArcSource<TWeight>.NoEdge, TWeight.Zero)]);
        _searches.Add(search);
        route = walk is null ? default : _view.RouteOf(walk);
        return walk is not null;

        TWeight? AskExtra(DirectedEdge directed, TWeight reached)
        {
            NetworkEdge<TVertex, TEdge, TWeight> edge = _network.EdgeAt(directed);
            TWeight? cost = extra(edge, reached);
            ThrowIfChangedSince(version);
            return cost is { } known && Arguments.IsBadWeight(known, WeightRule.NotNegative)
                ? throw new ArgumentException(
                    Invariant($"The edge {edge.Key} cannot cost {known} extra: ")
                    + "an extra cost must be finite and not negative, or null to avoid the edge.",
                    nameof(extra))
                : cost;
        }
    }

    /// <summary>Lists the routes from one vertex to another, shortest first, as they are asked for.</summary>
    /// <param name="source">The start of the routes.</param>
    /// <param name="target">The end of the routes.</param>
    /// <returns>
    /// Each route that passes no vertex twice, once. Parallel edges give different routes. With turns, a route may pass
    /// a vertex again, but not an edge in the same direction, unless a forbidden sequence then binds it differently.
    /// </returns>
    /// <remarks>
    /// On a map the next routes differ by a block or two, and there are very many: take only as many as you need. For
    /// routes that differ much, use <see cref="GetAlternatives"/>.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    /// <exception cref="InvalidOperationException">The network has changed since the enumeration began.</exception>
    /// <exception cref="OverflowException">A distance is too large for <typeparamref name="TWeight"/>.</exception>
    public IEnumerable<Route<TVertex, TEdge, TWeight>> GetShortestRoutes(TVertex source, TVertex target) =>
        GetShortestRoutes(source, target, CancellationToken.None);

    /// <inheritdoc cref="GetShortestRoutes(TVertex, TVertex)"/>
    /// <param name="source">The start of the routes.</param>
    /// <param name="target">The end of the routes.</param>
    /// <param name="cancellationToken">Stops the enumeration, also within the search for one route.</param>
    /// <exception cref="OperationCanceledException">The enumeration was cancelled.</exception>
    public IEnumerable<Route<TVertex, TEdge, TWeight>> GetShortestRoutes(
        TVertex source, TVertex target, CancellationToken cancellationToken)
    {
        FindStates(source, target);
        return ListShortestRoutes(source, target, cancellationToken);
    }

    /// <summary>Gets the shortest route, and then others that a driver would accept, shortest first.</summary>
    /// <param name="source">The start of the routes.</param>
    /// <param name="target">The end of the routes.</param>
    /// <param name="count">The most routes to give, with the shortest.</param>
    /// <param name="maxStretch">Each is at most so many times as long as the shortest.</param>
    /// <param name="maxShared">
    /// The edges that it shares with those before it cost at most this share of the shortest route.
    /// </param>
    /// <returns>The routes; none if there is no route.</returns>
    /// <remarks>
    /// No route has a spur or a small detour: every part of it that is shorter than a quarter of its way off the
    /// shortest route is itself a shortest route. In a large network the search tries only some places to go by, and so
    /// may miss an alternative.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, the count or the stretch is below 1, or the share is not from 0 to 1.
    /// </exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public ImmutableArray<Route<TVertex, TEdge, TWeight>> GetAlternatives(
        TVertex source, TVertex target, int count = 3, double maxStretch = 1.25, double maxShared = 0.8)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxStretch, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxShared, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(maxShared, 1);
        if (FindStates(source, target) is not var (start, end)
            || !TryGetPath(start, end, out ImmutableArray<int> path, out TWeight distance))
        {
            return [];
        }

        Route<TVertex, TEdge, TWeight> shortest = _view.RouteAlong(path.AsSpan(), distance);
        if (count == 1 || shortest.Edges.IsEmpty)
        {
            return [shortest];
        }

        Step<TWeight>[] walk = Walks.Along(_view.Arcs, path.AsSpan());
        var others = new Alternatives<TWeight>(_view.Arcs, Index, walk, maxStretch, maxShared);
        return [shortest, .. others.Find(count - 1).Select(_view.RouteOf)];
    }

    private IEnumerable<Route<TVertex, TEdge, TWeight>> ListShortestRoutes(
        TVertex source, TVertex target, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        long version = _network.Version;
        if (FindStates(source, target) is not var (start, end)
            || !TryGetPath(start, end, out ImmutableArray<int> path, out TWeight distance))
        {
            yield break;
        }

        yield return _view.RouteAlong(path.AsSpan(), distance);

        ThrowIfChangedSince(version);
        using IDistanceField<TWeight> toEnd = Index.Finder.OpenField(end, isToRoot: true);
        var request = new SearchRequest<TWeight>(_view.Arcs, end, toEnd) { CancellationToken = cancellationToken };
        GuidedSearch<TWeight> search = BorrowSearch();
        try
        {
            var deviations = new Deviations<TWeight>(request, search, Walks.Along(_view.Arcs, path.AsSpan()));
            while (deviations.Next() is { } walk)
            {
                yield return _view.RouteOf(walk);
                ThrowIfChangedSince(version);
            }
        }
        finally
        {
            _searches.Add(search);
        }
    }

    private GuidedSearch<TWeight> BorrowSearch() =>
        _searches.TryTake(out GuidedSearch<TWeight>? search) ? search : new();

    private void ThrowIfChangedSince(long version)
    {
        ObjectDisposedException.ThrowIf(_index is null, this);
        if (_network.Version != version)
        {
            throw new InvalidOperationException("The network has changed during this query. Ask again.");
        }
    }
}
