using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Networks.Turns;

namespace DynamicSssp.Trips;

/// <summary>Decides on the route of one trip at a time, and translates it between keys and numbers.</summary>
internal sealed class TripPlanner<TVertex, TEdge, TWeight>(
    NetworkRouter<TVertex, TEdge, TWeight> router,
    NetworkView<TVertex, TEdge, TWeight> view,
    Tolerance<TWeight> tolerance)
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public NetworkRouter<TVertex, TEdge, TWeight> Router => router;

    public Network<TVertex, TEdge, TWeight> Network => view.Network;

    public Tolerance<TWeight> Tolerance => tolerance;

    /// <summary>How many edges behind a trip the turn rules can see.</summary>
    public int Memory =>
        view.Arcs is TurnGraph<TWeight> turns ? Math.Max(turns.States.Sequences.LongestSequence - 1, 1) : 0;

    /// <summary>The searches for a distance or a path so far.</summary>
    public long SearchCount { get; private set; }

    /// <summary>Finds a trip's ends in the network, and notes in the trip what they depend on.</summary>
    /// <param name="trip">The trip.</param>
    /// <param name="isWhole">False if something that it names is missing, or its ends cannot be used.</param>
    public Journey<TWeight> Locate(KeyedTrip<TVertex, TEdge, TWeight> trip, out bool isWhole)
    {
        var places = new Places<TWeight>(view.Arcs);
        (Place? from, Place? to) = (Find(trip.Source.Point), Find(trip.Target.Point));
        (int source, int target) = trip.Vertices = (FindVertex(trip.Source), FindVertex(trip.Target));
        int[] behind = trip.Behind.Length == 0 ? [] : [.. trip.Behind.Select(FindEdge).Where(edge => edge >= 0)];
        trip.Anchors = from is null && to is null ? behind : [.. behind, .. EdgeOf(from), .. EdgeOf(to)];

        // Turn rules cannot see an edge that has been removed, or has come back elsewhere.
        bool isUnderWay = source >= 0 && trip.Behind.Length > 0 && LeadsTo(FindEdge(trip.Behind[^1]), source);
        List<Access<TWeight>> exits = from is { } start ? places.ExitsFrom(start) : [];
        if (IsOpen(source))
        {
            exits.Add(new(view.StateAfter(isUnderWay ? trip.Behind : [], source), TWeight.Zero, IsBackward: false));
        }

        List<Access<TWeight>> entries = to is { } end ? places.EntriesTo(end, isUnderWay || from is not null) : [];
        if (IsOpen(target))
        {
            entries.Add(new(view.Arcs.EndOf(target), TWeight.Zero, IsBackward: false));
        }

        bool seesAllBehind = behind.Length == trip.Behind.Length && isUnderWay == (behind.Length > 0);
        isWhole = seesAllBehind && exits.Count > 0 && entries.Count > 0;
        return new(view.Arcs, from, to, exits, entries);

        static int[] EdgeOf(Place? place) => place is { } known ? [known.Edge] : [];
    }

    /// <summary>Prices a trip's route, and looks for a better one if there may be one.</summary>
    /// <returns>Its new route, or null for none; and whether that is not the one that it has.</returns>
    public (int[]? Edges, TWeight Distance, bool IsNew) Decide(
        KeyedTrip<TVertex, TEdge, TWeight> trip, Journey<TWeight> journey)
    {
        bool isLocated = (trip.Source.Point is null) == (journey.From is null)
            && (trip.Target.Point is null) == (journey.To is null);
        TWeight cost = trip.Edges is not null && isLocated ? journey.Price(trip.Rest) : Distances<TWeight>.Unreachable;
        if (trip.Staleness == Staleness.Cost && cost <= trip.Distance)
        {
            return (trip.Edges, cost, IsNew: false);
        }

        SearchCount++;
        BestWay<TWeight> best = journey.FindBest(router.Index.Finder);
        bool isBlocked = !Distances<TWeight>.IsReachable(cost);
        bool keepsRoute = !isBlocked && !tolerance.IsExceeded(cost, best.Distance, trip.Rest.Length);
        trip.HasShorterRoute = keepsRoute && best.Distance < cost;
        if (keepsRoute)
        {
            return (trip.Edges, cost, IsNew: false);
        }

        if (!(best.Distance < Distances<TWeight>.TooFar))
        {
            return (null, best.Distance, IsNew: trip.HasRoute);
        }

        int[] edges = best.Ends is var (exit, entry) && router.TryGetPath(exit.State, entry.State, out var path, out _)
            ? journey.EdgesOf(exit, path.AsSpan(), entry)
            : journey.DirectEdge();

        // A route that keeps its costs must keep its distance, to the last bit.
        return (edges, Distances<TWeight>.IsInteger ? best.Distance : journey.Price(edges), IsNew: true);
    }

    /// <summary>The rest of the route of a trip that is up to date, and has one.</summary>
    public Route<TVertex, TEdge, TWeight> RouteOf(KeyedTrip<TVertex, TEdge, TWeight> trip)
    {
        List<TWeight> soFar = new(trip.Rest.Length + 1);
        Locate(trip, out _).Price(trip.Rest, soFar);
        KeptEdge<TVertex, TEdge>[] edges = ToKeys(trip.Rest);
        IEnumerable<TVertex> heads = edges.SkipLast(trip.Target.Point is null ? 0 : 1).Select(edge => edge.Head);
        ImmutableArray<TVertex> vertices =
            [.. trip.Source.Point is null ? heads.Prepend(Network.VertexKeys[trip.Vertices.Source]) : heads];
        return new(trip.Distance, vertices, [.. edges.Select(edge => edge.Key)], [.. soFar]);
    }

    public KeptEdge<TVertex, TEdge>[] ToKeys(ReadOnlySpan<int> edges)
    {
        var kept = new KeptEdge<TVertex, TEdge>[edges.Length];
        for (int i = 0; i < kept.Length; i++)
        {
            var directed = DirectedEdge.At(edges[i]);
            NetworkEdge<TVertex, TEdge, TWeight> edge = Network.EdgeAt(directed);
            kept[i] = new(edge.Key, edge.Source, edge.Target, directed.IsBackward);
        }

        return kept;
    }

    /// <summary>Numbers a route of a trip that was kept by keys.</summary>
    /// <returns>Null if an edge is missing, or no longer leads between the route's vertices.</returns>
    public int[]? ToNumbers(KeyedTrip<TVertex, TEdge, TWeight> trip, KeptEdge<TVertex, TEdge>[] kept)
    {
        int[] edges = new int[kept.Length];
        for (int i = 0; i < kept.Length; i++)
        {
            // The far end of an edge that is travelled in part is no vertex of the route.
            int? tail = i == 0 && trip.Source.Point is not null ? null : FindVertex(kept[i].Tail);
            int? head = i == kept.Length - 1 && trip.Target.Point is not null ? null : FindVertex(kept[i].Head);
            if (FindDirection(kept[i], tail, head) is not { } directed)
            {
                return null;
            }

            edges[i] = directed.Index;
        }

        return edges;
    }

    private DirectedEdge? FindDirection(KeptEdge<TVertex, TEdge> kept, int? tail, int? head)
    {
        Bundles<TWeight> bundles = Network.Graph.Bundles;
        int edge = FindEdge(kept.Key);
        foreach (bool isBackward in edge < 0 ? [] : (ReadOnlySpan<bool>)[kept.IsBackward, !kept.IsBackward])
        {
            (int from, int to) = bundles.EndsOf(new(edge, isBackward));
            if ((tail ?? from) == from && (head ?? to) == to && (!isBackward || bundles[edge].IsTwoWay))
            {
                return new(edge, isBackward);
            }
        }

        return null;
    }

    private bool IsOpen(int vertex) => vertex >= 0 && Network.Graph.IsOpen(vertex);

    private bool LeadsTo(int edge, int vertex) => edge >= 0 && Network.Graph.Bundles[edge].LeadsTo(vertex);

    private int FindEdge(TEdge key) => Network.EdgeKeys.View.TryFind(key, out int edge) ? edge : -1;

    private int FindVertex(TVertex key) => Network.VertexKeys.View.TryFind(key, out int vertex) ? vertex : -1;

    private int FindVertex(TripEnd<TVertex, TEdge> end) => end.Point is null ? FindVertex(end.Vertex!) : -1;

    private Place? Find(EdgePoint<TEdge>? point) =>
        point is { } known && Network.ContainsEdge(known.Edge) ? router.PlaceOf(known) : null;
}
