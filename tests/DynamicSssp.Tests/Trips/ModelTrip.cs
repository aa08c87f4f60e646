using System.Collections.Immutable;
using DynamicSssp.Tests.Queries;
using Edges = System.Collections.Immutable.ImmutableList<DynamicSssp.NetworkEdge<int, string, int>>;

namespace DynamicSssp.Tests.Trips;

/// <summary>What a test knows of one trip: where it is, and what the watch has said of it.</summary>
internal sealed class ModelTrip(Network<int, string, int> network, PointOracle oracle)
{
    private Edges _behind = [];

    public int Source { get; set; }

    public int Target { get; init; }

    public EdgePoint<string>? From { get; set; }

    public EdgePoint<string>? To { get; init; }

    /// <summary>The route that it was last seen to have. Its distance is as of then.</summary>
    public Route<int, string, int>? Seen { get; set; }

    /// <summary>The same at the last report.</summary>
    public Route<int, string, int>? Reported { get; set; }

    public bool HasMovedSinceReport { get; set; }

    /// <summary>The edges behind it that turn rules can still see.</summary>
    private Edges Behind
    {
        get
        {
            Edges behind = [.. _behind.Reverse().TakeWhile(edge => network.ContainsEdge(edge.Key)).Reverse()];
            bool leadsHere = behind is [.., var last]
                && network.GetEdge(last.Key) is var edge
                && (edge.Target == Source || (edge.IsTwoWay && edge.Source == Source));
            return leadsHere ? behind : [];
        }
    }

    private bool HasEnds =>
        (From is { } from ? network.ContainsEdge(from.Edge) : IsOpen(Source))
        && (To is { } to ? network.ContainsEdge(to.Edge) : IsOpen(Target));

    public static bool AreSame(Route<int, string, int>? one, Route<int, string, int>? other) =>
        one is { } first && other is { } second
            ? first.Edges.SequenceEqual(second.Edges) && first.Vertices.SequenceEqual(second.Vertices)
            : one is null == other is null;

    public int? Shortest() => (From, To) switch
    {
        _ when !HasEnds => null,
        ({ } from, { } to) => oracle.Distance(from, to),
        (_, { } to) => oracle.Distance(Behind, Source, to),
        _ => oracle.Search(Behind, (_, at) => at == Target ? 0 : null, Source),
    };

    /// <summary>What a route costs today; null if it cannot be travelled.</summary>
    public int? CostOf(Route<int, string, int>? known)
    {
        if (known is not { } route || !HasEnds || !JoinsUp(route))
        {
            return null;
        }

        Edges behind = Behind;
        return (From, To) switch
        {
            ({ } from, { } to) => oracle.CostOf(from, to, route.Edges, route.Vertices),
            (_, { } to) => oracle.CostOf(behind, Source, route.Edges, to),
            _ => route.Vertices[^1] == Target ? oracle.Follow(ref behind, Source, route.Edges) : null,
        };
    }

    /// <summary>Moves it on, but not onto a last edge that it travels in part.</summary>
    public void Advance(int edgeCount)
    {
        Route<int, string, int> route = Seen!.Value;
        ImmutableArray<int> vertices = From is null ? route.Vertices[1..] : route.Vertices;
        _behind = _behind.AddRange(route.Edges.Take(edgeCount).Select((key, i) =>
            default(NetworkEdge<int, string, int>) with { Key = key, Target = vertices[i] }));
        (Source, From, HasMovedSinceReport) = (vertices[edgeCount - 1], null, true);
        Seen = new(distance: -1, vertices[(edgeCount - 1)..], route.Edges[edgeCount..], distancesSoFar: []);
    }

    private bool IsOpen(int vertex) => network.ContainsVertex(vertex) && network.GetVertex(vertex).IsOpen;

    /// <summary>Whether its whole edges lead between the vertices that it names.</summary>
    private bool JoinsUp(Route<int, string, int> route) =>
        route.Edges.Skip(From is null ? 0 : 1).Zip(route.Vertices, route.Vertices.Skip(1)).All(step =>
            network.ContainsEdge(step.First)
            && network.GetEdge(step.First) is var edge
            && ((edge.Source, edge.Target) == (step.Second, step.Third)
                || (edge.IsTwoWay && (edge.Target, edge.Source) == (step.Second, step.Third))));
}
