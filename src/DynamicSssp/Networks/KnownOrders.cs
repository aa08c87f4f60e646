namespace DynamicSssp.Networks;

/// <summary>Orders that spare a router the slow part of building, least important first. Either may be empty.</summary>
/// <param name="OfVertices">For a router without turns.</param>
/// <param name="OfEdges">For a router with turns.</param>
internal readonly record struct KnownOrders<TVertex, TEdge>(TVertex[] OfVertices, TEdge[] OfEdges)
{
    public static KnownOrders<TVertex, TEdge> None => new([], []);
}
