namespace DynamicSssp.Tests;

public sealed class GraphTests
{
    [Fact]
    public void Edges_AreACopyOfWhatWasGiven()
    {
        Edge<int>[] edges = [new(1, 0, 5), new(1, 0, 3), new(1, 1, 0)];
        Graph<int> graph = Graph.Undirected(2, edges);
        Assert.Equal(edges, graph.Edges);
        edges[0] = default;
        Assert.Equal((2, false, new Edge<int>(1, 0, 5)), (graph.VertexCount, graph.IsDirected, graph.Edges[0]));
    }

    [Fact]
    public void Structures_FromOneGraph_AreIndependent()
    {
        Graph<int> graph = Graph.Directed<int>(2, [new(0, 1, 5)]);
        DynamicShortestPaths<int> first = new(graph, 0), second = new(graph, 0);
        Graph<int> copy = first.CurrentGraph.ToGraph();
        first.RemoveEdge(0, 1);
        Assert.Equal((null, 5, 1, 1), (first.Distance(1), second.Distance(1), graph.Edges.Length, copy.Edges.Length));
    }

    [Fact]
    public void Directed_WithoutVerticesOrEdges_IsRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("vertexCount", () => Graph.Directed<int>(-1, []));
        Assert.Throws<ArgumentNullException>("edges", () => Graph.Directed<int>(1, null!));
        Assert.Throws<ArgumentNullException>("graph", () => new DynamicShortestPaths<int>(null!, 0));
        Assert.Throws<ArgumentOutOfRangeException>("source", () => new DynamicShortestPaths<int>(Graph.Directed<int>(0, []), 0));
    }
}
