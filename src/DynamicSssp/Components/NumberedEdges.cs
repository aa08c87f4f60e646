using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

internal static class NumberedEdges
{
    /// <summary>Copies a graph, with the index of each edge as its weight. Of parallel edges the first stays.</summary>
    public static GraphStore<int> Of<TWeight>(Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ImmutableArray<Edge<int>> edges =
            [.. graph.Edges.Select((edge, index) => new Edge<int>(edge.Source, edge.Target, index))];
        return new GraphStore<int>(new Graph<int>(graph.VertexCount, edges, graph.IsDirected));
    }
}
