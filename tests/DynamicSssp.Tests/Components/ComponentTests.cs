namespace DynamicSssp.Tests.Components;

public sealed class ComponentTests
{
    private const int Many = 300_000;

    [SeededProperty(MaxTest = 400, EndSize = 60)]
    public void Connectivity_IsRightDownToTheEmptyGraph(Script script) => Play(script with { IsDirected = false });

    [SeededProperty(MaxTest = 400, EndSize = 60)]
    public void StrongComponents_AreRightDownToTheEmptyGraph(Script script) => Play(script with { IsDirected = true });

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void LongCycle_NeedsNoRecursionAndLinearMemory(bool isDirected, bool isTwoWay)
    {
        IEnumerable<Edge<int>> cycle = Enumerable.Range(0, Many).Select(v => new Edge<int>(v, (v + 1) % Many, 1));
        Edge<int>[] edges = [.. cycle, .. cycle.Where(_ => isTwoWay).Select(edge => new Edge<int>(edge.Target, edge.Source, 1))];
        Graph<int> graph = isDirected ? Graph.Directed(Many, edges) : Graph.Undirected(Many, edges);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Structure structure = Of(graph);
        Assert.Equal(1, structure.Count());
        structure.Remove(5, 6);
        structure.Remove(Many / 2, (Many / 2) + 1);
        Assert.Equal(isTwoWay ? 1 : isDirected ? Many : 2, structure.Count());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, Many, 1000L * Many);
    }

    // The root is vertex 0, so each removal cuts it off from all the rest.
    [Fact]
    public void Connectivity_ASplitCostsItsSmallerSide()
    {
        var path = DecrementalConnectivity.Of(Graph.Undirected(10_000, Enumerable.Range(1, 9999).Select(v => new Edge<int>(v - 1, v, 1))));
        Assert.All(Enumerable.Range(1, 9999), v => Assert.True(path.RemoveEdge(v - 1, v)));
        Assert.Equal(10_000, path.ComponentCount);
        Assert.InRange(path.EdgesScanned, 9999, 50_000);
    }

    [Fact]
    public void BadArguments_AreRefusedByName()
    {
        (Graph<int> directed, Graph<int> undirected) = (Graph.Directed<int>(2, []), Graph.Undirected<int>(2, []));
        Assert.Throws<ArgumentException>("graph", () => DecrementalConnectivity.Of(directed));
        Assert.Throws<ArgumentException>("graph", () => DecrementalStrongComponents.Of(undirected));
        Assert.All([Of(directed), Of(undirected)], structure =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("v", () => structure.AreConnected(0, 2));
            Assert.Throws<ArgumentOutOfRangeException>("source", () => structure.Remove(-1, 0));
        });
        Assert.Equal((0, 0), (Of(Graph.Directed<int>(0, [])).Count(), Of(Graph.Undirected<int>(0, [])).Count()));
    }

    private static Structure Of(Graph<int> graph)
    {
        if (graph.IsDirected)
        {
            var strong = DecrementalStrongComponents.Of(graph);
            return new(strong.RemoveEdge, strong.AreConnected, () => strong.ComponentCount);
        }

        var plain = DecrementalConnectivity.Of(graph);
        return new(plain.RemoveEdge, plain.AreConnected, () => plain.ComponentCount);
    }

    private static void Play(Script script)
    {
        Graph<int> graph = script.ToGraph([1]);
        Structure structure = Of(graph);
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        ReferenceDijkstra<int>[] truth = Array.ConvertAll(vertices, source => new ReferenceDijkstra<int>(graph, source));
        bool AreConnected(int u, int v) => truth[u].TryGetDistance(v, out _) && truth[v].TryGetDistance(u, out _);
        void Check()
        {
            Assert.DoesNotContain(vertices, u => vertices.Any(v => AreConnected(u, v) != structure.AreConnected(u, v)));
            Assert.Equal(vertices.Count(u => vertices.First(v => AreConnected(u, v)) == u), structure.Count());
        }

        Check();
        foreach (Edge<int> edge in graph.Edges)
        {
            Assert.Equal(truth[0].Graph.TryGetWeight(edge.Source, edge.Target, out _), structure.Remove(edge.Source, edge.Target));
            Array.ForEach(truth, reference => reference.Apply(Workloads.Removal(edge)));
            Check();
        }
    }

    private sealed record Structure(Func<int, int, bool> Remove, Func<int, int, bool> AreConnected, Func<int> Count);
}
