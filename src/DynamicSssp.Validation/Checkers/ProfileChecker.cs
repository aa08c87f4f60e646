using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Validation;

/// <summary>Checks the answers of a profile by a plain search over a vertex and the edges behind it.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the costs and distances.</typeparam>
/// <remarks>
/// It stores nothing: each call reads the network and asks the functions as they are then. So it also finds a missing
/// <c>RefreshEdge</c> or <c>RefreshVertex</c>. Its sums throw an <see cref="OverflowException"/> if an integer type
/// cannot hold them. Keys that the network tells apart must also differ by their own <c>Equals</c>.
/// </remarks>
public sealed class ProfileChecker<TVertex, TEdge, TWeight>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<TVertex, TEdge, TWeight> _network;
    private readonly Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight?> _edgeCost;
    private readonly Func<TEdge, TVertex, TEdge, TWeight?>? _turnCost;
    private readonly TEdge[][] _forbidden;

    /// <summary>Creates a checker from what the profile was made with.</summary>
    /// <param name="network">The network.</param>
    /// <param name="edgeCost">The cost of an edge in one direction, or null.</param>
    /// <param name="turnCost">The cost of a turn, or null.</param>
    /// <param name="forbidden">The sequences of edges that no route may contain.</param>
    public ProfileChecker(
        Network<TVertex, TEdge, TWeight> network,
        Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight?> edgeCost,
        Func<TEdge, TVertex, TEdge, TWeight?>? turnCost = null,
        IEnumerable<IReadOnlyList<TEdge>>? forbidden = null)
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(edgeCost);
        _network = network;
        _edgeCost = edgeCost;
        _turnCost = turnCost;
        _forbidden = [.. (forbidden ?? []).Select(edges => edges.ToArray())];
    }

    /// <summary>Finds the distances from one vertex, by Dijkstra's algorithm.</summary>
    /// <param name="source">Where the routes start.</param>
    /// <returns>The distance of each vertex that has a route, by its key as the network spells it.</returns>
    public IReadOnlyDictionary<TVertex, TWeight> DistancesFrom(TVertex source)
    {
        ILookup<TEdge, TEdge[]> sequences = SequencesByEdge();
        Dictionary<TVertex, TWeight> distances = [];
        HashSet<Position> settled = [];
        PriorityQueue<Position, TWeight> queue = new();
        if (_network.GetVertex(source) is { IsOpen: true } start)
        {
            queue.Enqueue(new Position(start.Key, Behind: []), TWeight.Zero);
        }

        while (queue.TryDequeue(out Position? position, out TWeight distance))
        {
            if (!settled.Add(position))
            {
                continue;
            }

            distances.TryAdd(position.Vertex, distance);
            foreach (NetworkEdge<TVertex, TEdge, TWeight> edge in _network.GetEdgesOf(position.Vertex))
            {
                if (Step(position, edge, sequences) is var (next, cost) && !settled.Contains(next))
                {
                    queue.Enqueue(next, checked(distance + cost));
                }
            }
        }

        return distances;
    }

    /// <summary>Travels along some edges, and adds up their costs and those of their turns.</summary>
    /// <param name="source">Where the first edge is entered.</param>
    /// <param name="edges">The edges, in the order of travel.</param>
    /// <returns>The sum, or null if the edges do not join up, or something on the way is closed or forbidden.</returns>
    public TWeight? CostOf(TVertex source, IEnumerable<TEdge> edges)
    {
        ArgumentNullException.ThrowIfNull(edges);
        return Travel(source, edges, SequencesByEdge())?.Cost;
    }

    /// <summary>Checks a router's distance and route from one vertex to each vertex.</summary>
    /// <param name="router">A router of the profile.</param>
    /// <param name="source">Where the routes start.</param>
    /// <returns>What is wrong with the first wrong answer, for people to read; null if all are right.</returns>
    /// <remarks>Floating-point answers may differ from the truth by as much as the order of a sum can cause.</remarks>
    public string? Check(NetworkRouter<TVertex, TEdge, TWeight> router, TVertex source)
    {
        ArgumentNullException.ThrowIfNull(router);
        ILookup<TEdge, TEdge[]> sequences = SequencesByEdge();
        IReadOnlyDictionary<TVertex, TWeight> distances = DistancesFrom(source);
        foreach ((TVertex target, _) in _network.Vertices)
        {
            TWeight? truth = distances.TryGetValue(target, out TWeight known) ? known : null;
            TWeight? answer = router.TryGetDistance(source, target, out TWeight distance) ? distance : null;
            (Position End, TWeight Cost)? trip = router.TryGetRoute(source, target, out var route)
                ? Travel(source, route.Edges, sequences)
                : null;
            if (!AreClose(answer, truth, route.Edges.Length))
            {
                return Invariant($"From {source} to {target} the answer is {Show(answer)}, and not {Show(truth)}.");
            }

            if (!AreClose(trip?.Cost, truth, route.Edges.Length) || trip?.End.Vertex.Equals(target) == false)
            {
                return Invariant($"From {source} to {target}, {route} is no allowed route that costs {Show(truth)}.");
            }
        }

        return null;
    }

    private static object Show(TWeight? distance) => distance ?? (object)"unreachable";

    private static bool AreClose(TWeight? answer, TWeight? truth, int edgeCount)
    {
        if (answer is not { } one || truth is not { } other || one == other)
        {
            return answer == truth;
        }

        double difference = double.CreateSaturating(TWeight.Max(one, other) - TWeight.Min(one, other));
        return difference <= 4 * (edgeCount + 1) * UnitRoundoff() * double.CreateSaturating(other);
    }

    /// <summary>The smallest power of two that still changes 1; zero for an integer type.</summary>
    private static double UnitRoundoff()
    {
        TWeight two = TWeight.One + TWeight.One;
        TWeight part = TWeight.One / two;
        while (part / two < part && TWeight.One + (part / two) != TWeight.One)
        {
            part /= two;
        }

        return double.CreateSaturating(part);
    }

    /// <summary>The sequences that each edge is in, with the keys spelled as the network has them.</summary>
    private ILookup<TEdge, TEdge[]> SequencesByEdge() => _forbidden
        .Where(sequence => sequence.All(_network.ContainsEdge))
        .Select(sequence => Array.ConvertAll(sequence, edge => _network.GetEdge(edge).Key))
        .SelectMany(sequence => sequence.Distinct(), (sequence, edge) => (Sequence: sequence, Edge: edge))
        .ToLookup(use => use.Edge, use => use.Sequence);

    private (Position End, TWeight Cost)? Travel(
        TVertex source, IEnumerable<TEdge> edges, ILookup<TEdge, TEdge[]> sequences)
    {
        NetworkVertex<TVertex> start = _network.GetVertex(source);
        (Position End, TWeight Cost) trip = (new Position(start.Key, Behind: []), TWeight.Zero);
        foreach (TEdge edge in edges)
        {
            if (!_network.ContainsEdge(edge)
                || Step(trip.End, _network.GetEdge(edge), sequences) is not var (next, cost))
            {
                return null;
            }

            trip = (next, checked(trip.Cost + cost));
        }

        return start.IsOpen ? trip : null;
    }

    /// <returns>Where one more edge leads, and what it costs with its turn; null if it cannot be taken.</returns>
    private (Position Next, TWeight Cost)? Step(
        Position position, NetworkEdge<TVertex, TEdge, TWeight> edge, ILookup<TEdge, TEdge[]> sequences)
    {
        if (edge.IsTwoWay && !edge.Source.Equals(position.Vertex))
        {
            edge = edge with { Source = edge.Target, Target = edge.Source };
        }

        ImmutableArray<TEdge> behind = [.. position.Behind, edge.Key];
        if (!edge.Source.Equals(position.Vertex)
            || !edge.IsOpen
            || !_network.GetVertex(edge.Target).IsOpen
            || sequences[edge.Key].Any(sequence => behind.TakeLast(sequence.Length).SequenceEqual(sequence)))
        {
            return null;
        }

        TWeight? turn = position.Behind is [.., TEdge last] && _turnCost is not null
            ? _turnCost(last, position.Vertex, edge.Key)
            : TWeight.Zero;

        // Of the edges behind, only the last one matters, and those that a sequence begins with.
        while (behind.Length > 1
            && !sequences[edge.Key].Any(sequence => sequence.Take(behind.Length).SequenceEqual(behind)))
        {
            behind = behind[1..];
        }

        return checked(turn + _edgeCost(edge)) is { } cost ? (new Position(edge.Target, behind), cost) : null;
    }

    private sealed record Position(TVertex Vertex, ImmutableArray<TEdge> Behind)
    {
        public bool Equals(Position? other) =>
            other is not null && Vertex.Equals(other.Vertex) && Behind.SequenceEqual(other.Behind);

        public override int GetHashCode() => HashCode.Combine(Vertex, Behind.LastOrDefault(), Behind.Length);
    }
}
