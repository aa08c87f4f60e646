using DynamicSssp.GraphStorage;

namespace DynamicSssp.Tests.GraphStorage;

public sealed class GraphStoreTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RandomOperations_AgreeWithADictionary(bool directed)
    {
        var random = new Random(7);
        var store = new GraphStore<int>(directed ? Graph.Directed<int>(20, []) : Graph.Undirected<int>(20, []));
        Dictionary<(int, int), int> model = [];
        for (int step = 0; step < 120_000; step++)
        {
            if (step % 1000 == 0)
            {
                store.AddVertex();
                AssertSame(model, store);
            }

            // A few busy vertices at a time swell into hubs and drain again, which forces moves and compaction.
            (int u, int v, int weight) = ((step / 10_000) + random.Next(4), random.Next(store.VertexCount), random.Next(100));
            (int, int) pair = directed || u <= v ? (u, v) : (v, u);
            bool existed = model.TryGetValue(pair, out int old);
            if (random.Next(100) < (step / 2500 % 2 == 0 ? 90 : 5))
            {
                model[pair] = existed ? Math.Min(old, weight) : weight;
                Assert.Equal(!existed, store.AddEdge(u, v, weight) == EdgeChange.Added);
            }
            else
            {
                Assert.Equal(model.Remove(pair), store.RemoveEdge(u, v) == EdgeChange.Removed);
            }
        }
    }

    // With a scan for each lookup this would take 10¹² steps.
    [Fact]
    public void HubWithAMillionNeighbours_IsSearchedByHash()
    {
        const int Count = 1_000_000;
        var store = new GraphStore<int>(Graph.Undirected(Count + 1, Enumerable.Range(1, Count / 2).Select(v => new Edge<int>(0, v, v))));
        Assert.Equal(Count / 2, Enumerable.Range(1, Count).Count(v => store.AddEdge(v, 0, v) == EdgeChange.Added));
        Assert.Equal(Count, Enumerable.Range(1, Count).Count(v => store.TryGetWeight(0, v, out int weight) && weight == v));
        Assert.Equal(Count, Enumerable.Range(1, Count).Count(v => store.RemoveEdge(0, v) == EdgeChange.Removed));
        Assert.Empty(store.OutEdges(0));
    }

    private static void AssertSame(Dictionary<(int, int), int> model, GraphStore<int> store)
    {
        HashSet<Edge<int>> edges = [.. model.Select(entry => new Edge<int>(entry.Key.Item1, entry.Key.Item2, entry.Value))];
        Assert.Equal(edges.Count, store.EdgeCount);
        Assert.True(edges.SetEquals(store.ToGraph().Edges));
        edges.UnionWith(store.IsDirected ? [] : [.. edges.Select(edge => new Edge<int>(edge.Target, edge.Source, edge.Weight))]);
        Assert.All(edges, edge => Assert.True(store.TryGetWeight(edge.Source, edge.Target, out int weight) && weight == edge.Weight));
        foreach (var list in new[] { store.OutEdges, store.InEdges })
        {
            Edge<int>[] listed = [.. Enumerable.Range(0, store.VertexCount).SelectMany(vertex => list(vertex))];
            Assert.True(listed.Length == edges.Count && edges.SetEquals(listed));
        }
    }
}
