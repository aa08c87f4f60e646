using DynamicSssp.EsTrees.BernsteinChechik;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Tests.EsTrees;

/// <summary>Inputs that try to break the bound on work in docs/how-it-works/bernstein-chechik.md.</summary>
public sealed class BernsteinChechikBoundTests
{
    [Fact]
    public void ReversedFunnel_CostsQuadraticWork_WhereAnExactTreeIsCubic()
    {
        static long Scans(int vertexCount) => ScansOnFunnel(vertexCount, (graph, source) =>
            new BernsteinChechikTree(graph, source, epsilon: 1));

        (long small, long large) = (Scans(256), Scans(1024));
        Assert.InRange(Math.Log((double)large / small, 4), 1.8, 2.2);
        Assert.InRange(large, 0, 8L * 1024 * 1024);
        long exact = ScansOnFunnel(256, (graph, source) => new DecrementalEsTree<int>(graph, source));
        Assert.InRange(exact, 10 * small, long.MaxValue);
    }

    // Light vertices cost the most when they are just below the threshold, and so each scale has its own worst input.
    [Theory]
    [InlineData(16)]
    [InlineData(64)]
    public void BlockJustBelowAThreshold_CostsQuadraticWorkInEachScale(int degree)
    {
        const int Half = 512;
        IEnumerable<Edge<int>> path = Enumerable.Range(1, Half - 1).Select(v => new Edge<int>(v - 1, v, 1));
        IEnumerable<Edge<int>> block =
            from vertex in Enumerable.Range(0, Half)
            from step in Enumerable.Range(1, (degree / 2) - 2)
            select new Edge<int>(Half + vertex, Half + ((vertex + step) % Half), 1);
        IEnumerable<Edge<int>> entrances = Enumerable.Range(Half, Half).Select(v => new Edge<int>(Half - 1, v, 1));
        Edge<int>[] shortcuts = [.. Enumerable.Range(2, Half - 2).Reverse().Select(v => new Edge<int>(0, v, 1))];
        Graph<int> graph = Graph.Undirected<int>(2 * Half, [.. path, .. block, .. entrances, .. shortcuts]);
        var tree = new BernsteinChechikTree(graph, source: 0, epsilon: 1);
        Array.ForEach(shortcuts, edge => tree.RemoveEdge(edge.Source, edge.Target));
        Assert.All(tree.Scales, scale => Assert.InRange(scale.ArcsScanned, 0, 6L * 1024 * 1024));
    }

    // Each split takes one vertex off the end of a long component. Moving the other side would be quadratic.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Split_MovesTheSmallerSide(bool isMirrored)
    {
        const int Count = 1000;
        IEnumerable<Edge<int>> spine = Enumerable.Range(1, Count - 1).Select(v => new Edge<int>(v - 1, v, 1));
        IEnumerable<Edge<int>> legs =
            Enumerable.Range(0, 3 * Count).Select(leg => new Edge<int>(leg % Count, Count + leg, 1));
        var graph = new GraphStore<int>(Graph.Undirected(4 * Count, spine.Concat(legs)));
        var scale = new ThresholdGraph(graph, isMirrored ? Count - 1 : 0, new Scale(Threshold: 3, Depth: 7));
        foreach (Edge<int> edge in isMirrored ? spine : spine.Reverse())
        {
            graph.RemoveEdge(edge.Source, edge.Target);
            scale.RepairAfterRemoval(edge.Source, edge.Target);
        }

        Assert.Equal(Count - 1, scale.SplitCount);
        Assert.InRange(scale.ArcsScanned, 0, 100 * Count);
    }

    [Fact]
    public void CutOffRegion_IsRecognisedRatherThanCountedUp()
    {
        const int Count = 2000;
        IEnumerable<Edge<int>> path = Enumerable.Range(1, Count - 1).Select(v => new Edge<int>(v - 1, v, 1));
        var tree = new BernsteinChechikTree(Graph.Undirected(Count, path), source: 0, epsilon: 0.1);
        tree.RemoveEdge(0, 1);
        Assert.InRange(tree.EdgesScanned, 0, 20 * Count);
    }

    private static long ScansOnFunnel(int vertexCount, Func<Graph<int>, int, IShortestPaths<int>> create)
    {
        Workload<int> funnel = HardInstances.Funnel<int>(vertexCount, seed: 1).Reversed();
        Graph<int> graph = Graph.Undirected(vertexCount, funnel.Graph.Edges);
        IShortestPaths<int> paths = create(graph, funnel.Source);
        var checker = new ShortestPathChecker<int>(paths, graph, funnel.Source);
        foreach (GraphUpdate<int>[] stage in funnel.Updates.Chunk(vertexCount / 32))
        {
            Array.ForEach(stage, checker.Apply);
            Assert.Null(checker.Check(maxPaths: 2));
        }

        return paths.EdgesScanned;
    }
}
