using System.Numerics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Research.Closures;

internal static class Unweighted
{
    /// <summary>Copies a graph with every weight set to 1.</summary>
    public static GraphStore<int> CopyOf<TWeight>(Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        IEnumerable<Edge<int>> edges = graph.Edges.Select(edge => new Edge<int>(edge.Source, edge.Target, 1));
        return new GraphStore<int>(new Graph<int>(graph.VertexCount, [.. edges], graph.IsDirected));
    }
}
