using static DynamicSssp.Tests.EsTrees.Shapes;

namespace DynamicSssp.Tests.EsTrees;

// The bounds that IncrementalEsTree and DecrementalEsTree document.
public sealed class ExactBoundTests
{
    private const long Billion = 1_000_000_000;

    [Fact]
    public void Construction_ScansEachEdgeOnce()
    {
        Graph<long> graph = Graph.Directed<long>(301, [new(0, 1, 1), .. Staircase(300)]);
        Assert.Equal(graph.Edges.Length, new IncrementalEsTree<long>(graph, 0).EdgesScanned);
        Assert.Equal(graph.Edges.Length, new DecrementalEsTree<long>(graph, 0).EdgesScanned);
    }

    [Fact]
    public void Decreases_ThroughEveryLabel_ScanEachEdgeOnceForEach()
    {
        const int Depth = 200;
        Graph<long> graph = Graph.Directed<long>(101, [new(0, 1, Depth - 1), .. Clique(100)]);
        var tree = new IncrementalEsTree<long>(graph, 0);
        for (int weight = Depth - 2; weight > 0; weight--)
        {
            tree.DecreaseWeight(0, 1, weight);
        }

        Assert.InRange(tree.EdgesScanned, 1, graph.Edges.Length * Depth);
    }

    [Fact]
    public void Decrease_ByABillion_ScansEachEdgeOnce_InLinearMemory()
    {
        Graph<long> graph = Graph.Directed<long>(501, [new(0, 1, Billion), .. Staircase(500)]);
        var tree = new IncrementalEsTree<long>(graph, 0);
        Assert.InRange(tree.ScansDuring(() => tree.DecreaseWeight(0, 1, 1)), 1, graph.Edges.Length);
        Assert.InRange(Footprint.BeyondTheGraph(tree), 1, 100 * graph.VertexCount);
    }

    [Fact]
    public void Decreases_BeyondTheDepthBound_ScanOnlyTheirOwnEdge()
    {
        Graph<long> graph = Graph.Directed<long>(101, [new(0, 1, 2000), .. Clique(100)]);
        var tree = new IncrementalEsTree<long>(graph, 0, maxDistance: 10);
        for (int weight = 1999; weight >= 1000; weight--)
        {
            tree.DecreaseWeight(0, 1, weight);
        }

        Assert.InRange(tree.EdgesScanned, 1, 1 + 1000);
    }

    // For each label an edge is tried as a witness, followed to find children, and relaxed from either end.
    [Fact]
    public void Increases_ThroughEveryLabel_ScanEachEdgeFourTimesForEach()
    {
        const int Depth = 200;
        Graph<long> graph = Graph.Directed<long>(5101, [new(0, 1, 1), .. Clique(100), .. FanIn(101, 5000, head: 1)]);
        var tree = new DecrementalEsTree<long>(graph, 0);
        for (int weight = 2; weight < Depth; weight++)
        {
            tree.IncreaseWeight(0, 1, weight);
        }

        Assert.InRange(tree.EdgesScanned, 1, 4 * graph.Edges.Length * Depth);
    }

    [Fact]
    public void Increase_ByABillion_ScansEachEdgeAFewTimes_InLinearMemory()
    {
        Graph<long> graph = Graph.Directed<long>(501, [new(0, 1, 1), .. Staircase(500)]);
        var tree = new DecrementalEsTree<long>(graph, 0);
        Assert.InRange(tree.ScansDuring(() => tree.IncreaseWeight(0, 1, Billion)), 1, 5 * graph.Edges.Length);
        Assert.InRange(Footprint.BeyondTheGraph(tree), 1, 100 * graph.VertexCount);
    }

    // Every edge between two layers is a witness, and one update takes them away one after another.
    [Fact]
    public void Increase_AboveManyWitnesses_ScansEachEdgeAFewTimes()
    {
        const int Width = 200;
        IEnumerable<Edge<long>> layers =
            from tail in Enumerable.Range(2, 2 * Width)
            from head in Enumerable.Range(tail < 2 + Width ? 2 + Width : 2 + (2 * Width), Width)
            select new Edge<long>(tail, head, 1);
        IEnumerable<Edge<long>> fanOut = Enumerable.Range(2, Width).Select(head => new Edge<long>(1, head, 1));
        Graph<long> graph = Graph.Directed<long>(2 + (3 * Width), [new(0, 1, 1), .. fanOut, .. layers]);
        var tree = new DecrementalEsTree<long>(graph, 0);
        Assert.InRange(tree.ScansDuring(() => tree.IncreaseWeight(0, 1, 2)), 1, 5 * graph.Edges.Length);
    }

    // The clique lies beyond the bound. Of its edges only those into vertex 101, which is within it, cost anything.
    [Fact]
    public void Increases_NextToAPartBeyondTheDepthBound_ScanOnlyItsEdgesIntoTheTree()
    {
        Graph<long> graph = Graph.Directed<long>(
            102, [new(0, 101, 1), new(101, 1, 1000), .. Clique(100), .. FanIn(1, 100, head: 101)]);
        var tree = new DecrementalEsTree<long>(graph, 0, maxDistance: 100);
        for (int weight = 2; weight <= 100; weight++)
        {
            Assert.InRange(tree.ScansDuring(() => tree.IncreaseWeight(0, 101, weight)), 1, 2 * 102);
        }
    }

    // Labels that overflow are all equal, so none is a witness for another. Only the bound on one update is left.
    [Fact]
    public void Removals_AmongDistancesTooLargeForTheType_ScanEachEdgeAFewTimesEach()
    {
        const int Hub = 2002;
        IEnumerable<Edge<byte>> spokes = Enumerable.Range(2, Hub - 2)
            .SelectMany(vertex => new Edge<byte>[] { new(1, vertex, 200), new(vertex, Hub, 1) });
        Graph<byte> graph = Graph.Directed<byte>(Hub + 1, [new(0, 1, 200), .. spokes]);
        var tree = new DecrementalEsTree<byte>(graph, 0);

        // In this order each removal takes away the hub's parent.
        foreach (int vertex in Enumerable.Range(3, Hub - 3).Reverse().Prepend(2))
        {
            long before = tree.EdgesScanned;
            tree.RemoveEdge(vertex, Hub);
            Assert.InRange(tree.EdgesScanned - before, 0, 5 * graph.Edges.Length);
        }

        Assert.False(tree.TryGetDistance(Hub, out _));
    }
}
