using System.Text.Json;

namespace DynamicSssp.Tests;

public sealed class GraphTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Json_RoundTrips(bool isDirected)
    {
        var graph = new Graph<double>(4, [new(0, 1, 0.1), new(0, 1, 1e300), new(2, 2, 0)], isDirected);
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, JsonSerializerOptions.Web })
        {
            Graph<double> read = JsonSerializer.Deserialize<Graph<double>>(JsonSerializer.Serialize(graph, options), options)!;
            Assert.Equal((4, isDirected), (read.VertexCount, read.IsDirected));
            Assert.Equal(graph.Edges.AsEnumerable(), read.Edges);
        }
    }

    [Fact]
    public void Json_AsTheFirstReleaseWroteIt_IsRead()
    {
        const string Json = """{"VertexCount":2,"IsDirected":true,"Edges":[{"Source":0,"Target":1,"Weight":7}]}""";
        Assert.Equal(Json, JsonSerializer.Serialize(JsonSerializer.Deserialize<Graph<int>>(Json)));
    }

    [Theory]
    [InlineData("""{"VertexCount":2,"IsDirected":true}""", "The edges are missing")]
    [InlineData("""{"VertexCount":1,"Edges":[{"Source":0,"Target":1,"Weight":7}]}""", "There is no vertex 1")]
    [InlineData("""{"VertexCount":2,"Edges":[{"Source":0,"Target":1,"Weight":-7}]}""", "cannot weigh -7")]
    public void Json_OfABadGraph_IsRefused(string json, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => JsonSerializer.Deserialize<Graph<int>>(json)).Message);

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
