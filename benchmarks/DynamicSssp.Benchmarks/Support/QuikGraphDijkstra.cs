using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;
using Road = QuikGraph.TaggedEdge<int, double>;

namespace DynamicSssp.Benchmarks;

/// <summary>QuikGraph's Dijkstra on its mutable graph, as a user would rerun it. It records distances but no paths.</summary>
internal sealed class QuikGraphDijkstra
{
    private readonly AdjacencyGraph<int, Road> _graph = new();

    public QuikGraphDijkstra(Graph<long> graph)
    {
        _graph.AddVertexRange(Enumerable.Range(0, graph.VertexCount));
        foreach ((int source, int target, long weight) in graph.Edges)
        {
            _graph.AddEdge(new Road(source, target, weight));
            if (!graph.IsDirected)
            {
                _graph.AddEdge(new Road(target, source, weight));
            }
        }
    }

    public double Run(int source)
    {
        var dijkstra = new DijkstraShortestPathAlgorithm<int, Road>(_graph, road => road.Tag);
        dijkstra.Compute(source);
        return dijkstra.GetDistance(source);
    }
}
