using DynamicSssp.GraphStorage;
using DynamicSssp.Rounding;

namespace DynamicSssp.Research.Centres;

/// <summary>
/// A graph whose edges bear the time of their insertion. A decremental tree ignores the edges that are younger than
/// itself, so trees of all ages share this one graph.
/// </summary>
internal sealed class StampedGraph
{
    /// <summary>Copies a graph, with all its edges at time zero.</summary>
    /// <param name="graph">The graph to copy.</param>
    /// <param name="vertexCount">At least its count. The rest are spare vertices without edges.</param>
    public StampedGraph(Graph<int> graph, int vertexCount)
    {
        Edge<long>[] edges = [.. graph.Edges.Select(edge => new Edge<long>(edge.Source, edge.Target, edge.Weight))];
        IEnumerable<Edge<long>> reversed = edges.Select(edge => new Edge<long>(edge.Target, edge.Source, edge.Weight));
        Forward = new(new Graph<long>(vertexCount, [.. edges], graph.IsDirected));
        Backward = graph.IsDirected ? new(Graph.Directed(vertexCount, reversed)) : Forward;
    }

    /// <summary>Each weight holds the time in its upper half, and the true weight in its lower half.</summary>
    public GraphStore<long> Forward { get; }

    /// <summary>The same with every edge reversed.</summary>
    public GraphStore<long> Backward { get; }

    /// <summary>The time of the latest insertion.</summary>
    public int Now { get; private set; }

    /// <summary>Adds an edge that the graph lacks.</summary>
    public void Insert(int source, int target, int weight)
    {
        long stamped = ((long)++Now << 32) + weight;
        Forward.AddEdge(source, target, stamped);
        Backward.AddEdge(target, source, stamped);
    }

    public void Remove(int source, int target)
    {
        Forward.RemoveEdge(source, target);
        Backward.RemoveEdge(target, source);
    }
}

/// <summary>The weights of a <see cref="StampedGraph"/> at one time. A younger edge is too long for any tree.</summary>
internal readonly struct LengthsAt(int time) : ILengths<long, int>
{
    public int Of(long weight) => weight >> 32 <= time ? (int)weight : int.MaxValue;
}
