using System.Numerics;

namespace DynamicSssp.Trips;

/// <summary>Where a trip starts or ends: at a vertex, or else at a point. Keys outlast a removal.</summary>
internal readonly record struct TripEnd<TVertex, TEdge>(TVertex? Vertex, EdgePoint<TEdge>? Point);

/// <summary>An edge of a route by keys, with its ends in the order of travel.</summary>
internal readonly record struct KeptEdge<TVertex, TEdge>(TEdge Key, TVertex Tail, TVertex Head, bool IsBackward);

/// <summary>A trip with the keys that it was given.</summary>
internal abstract class KeyedTrip<TVertex, TEdge, TWeight> : Trip<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public TripEnd<TVertex, TEdge> Source { get; set; }

    public TripEnd<TVertex, TEdge> Target { get; init; }

    /// <summary>The last edges that it has travelled, as many as turn rules can look back.</summary>
    public TEdge[] Behind { get; set; } = [];

    /// <summary>The rest of its route while an edge of that has been removed, since the edge may come back.</summary>
    public KeptEdge<TVertex, TEdge>[]? Kept { get; set; }

    public bool HasRoute => Edges is not null || Kept is not null;

    /// <summary>The number of edges that it has still to travel.</summary>
    public int RestLength => Kept?.Length ?? Rest.Length;
}
