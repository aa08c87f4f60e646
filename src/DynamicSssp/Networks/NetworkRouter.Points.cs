using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Routing;
using static System.FormattableString;

namespace DynamicSssp;

// Routes that start and end part of the way along an edge.
public sealed partial class NetworkRouter<TVertex, TEdge, TWeight>
{
    /// <summary>Gets a shortest route from a point on one edge to a point on another, or on the same.</summary>
    /// <param name="from">Where the vehicle is.</param>
    /// <param name="to">Where it is to be.</param>
    /// <param name="route">
    /// The route. Its edges include the two that it travels in part, and its vertices are those between. If it stays on
    /// one edge, it has that edge and no vertex.
    /// </param>
    /// <returns><see langword="false"/> if there is no route, as when either edge is closed.</returns>
    /// <remarks>
    /// A part of an edge costs its share, which for an integer type is rounded to the nearest. A vehicle turns round
    /// only at a vertex.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">An edge is unknown, or a fraction is not from 0 to 1.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetRouteBetween(EdgePoint<TEdge> from, EdgePoint<TEdge> to, out Route<TVertex, TEdge, TWeight> route)
    {
        RouteIndex<TWeight> index = Index;
        var places = new Places<TWeight>(_view.Arcs);
        BestWay<TWeight> best = places.FindBest(PlaceOf(from), PlaceOf(to), index.Finder);
        route = default;
        if (ReadBetween(best.Distance, from, to) is not { } distance)
        {
            return false;
        }

        if (best.Ends is not var (exit, entry))
        {
            route = new(distance, vertices: [], edges: [KeyOf(from)], distancesSoFar: []);
            return true;
        }

        TryGetPath(exit.State, entry.State, out ImmutableArray<int> path, out _);
        Route<TVertex, TEdge, TWeight> between = _view.RouteAlong(path.AsSpan(), distance, exit.Cost, entry.Cost);
        route = new(distance, between.Vertices, [KeyOf(from), .. between.Edges, KeyOf(to)], between.DistancesSoFar);
        return true;
    }

    /// <summary>Gets the distance from each of some points on edges to each of some others.</summary>
    /// <param name="from">A point for each row.</param>
    /// <param name="to">A point for each column.</param>
    /// <returns>The table, with null where there is no route.</returns>
    /// <inheritdoc cref="TryGetRouteBetween" path="/remarks"/>
    /// <inheritdoc cref="TryGetRouteBetween" path="/exception"/>
    public TWeight?[,] GetDistancesBetween(ReadOnlySpan<EdgePoint<TEdge>> from, ReadOnlySpan<EdgePoint<TEdge>> to)
    {
        RouteIndex<TWeight> index = Index;
        Place[] starts = Array.ConvertAll(from.ToArray(), point => PlaceOf(point, nameof(from)));
        Place[] ends = Array.ConvertAll(to.ToArray(), point => PlaceOf(point, nameof(to)));
        var distances = new PlaceTable<TWeight>(_view.Arcs, index, starts, ends);
        var table = new TWeight?[starts.Length, ends.Length];
        for (int row = 0; row < starts.Length; row++)
        {
            for (int column = 0; column < ends.Length; column++)
            {
                table[row, column] = ReadBetween(distances[row, column], from[row], to[column]);
            }
        }

        return table;
    }

    /// <summary>Checks a point, and numbers it.</summary>
    internal Place PlaceOf(EdgePoint<TEdge> point, [CallerArgumentExpression(nameof(point))] string? name = null)
    {
        int edge = _network.EdgeKeys.View.Find(point.Edge, name);
        if (point.Fraction is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                name,
                point.Fraction,
                Invariant($"The fraction of a point on the edge {point.Edge} must be from 0 to 1."));
        }

        return Enum.IsDefined(point.Heading)
            ? new(edge, point.Fraction, point.Heading != Heading.Backward, point.Heading != Heading.Forward)
            : throw new ArgumentOutOfRangeException(name, point.Heading, "There is no such heading.");
    }

    private static TWeight? ReadBetween(TWeight distance, EdgePoint<TEdge> from, EdgePoint<TEdge> to)
    {
        if (distance == Distances<TWeight>.TooFar)
        {
            throw Arguments.TooFar<TWeight>(from, to);
        }

        return Distances<TWeight>.IsReachable(distance) ? distance : null;
    }

    /// <summary>The key as the network spells it.</summary>
    private TEdge KeyOf(EdgePoint<TEdge> point) => _network.EdgeKeys[_network.EdgeKeys.View.Find(point.Edge)];
}
