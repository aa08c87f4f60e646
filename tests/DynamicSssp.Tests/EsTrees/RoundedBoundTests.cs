using static DynamicSssp.Tests.EsTrees.Shapes;

namespace DynamicSssp.Tests.EsTrees;

// The bounds that RoundedEsTree documents. L is the number of scales.
public sealed class RoundedBoundTests
{
    private const long Million = 1_000_000;

    // Each vertex lies in a scale of its own, and has an edge to every other one.
    [Fact]
    public void Construction_ScansEachEdgeOnceForEachScale()
    {
        const int Scales = 40;
        IEnumerable<Edge<long>> edges =
            from tail in Enumerable.Range(0, Scales + 1)
            from head in Enumerable.Range(1, Scales)
            where tail != head
            select new Edge<long>(tail, head, 1000L << head);
        Graph<long> graph = Graph.Directed(Scales + 1, edges);
        Assert.InRange(new RoundedEsTree<long>(graph, 0, 0.5).EdgesScanned, 1, (Scales + 2) * graph.Edges.Length);
    }

    // Half of the vertices are unreachable and point into the clique. An exact tree would scan it for every update.
    [Theory]
    [InlineData(1)]
    [InlineData(0.25)]
    public void SmallIncreases_ThroughManyScales_ScanInProportionToTheRoundedLabels(double epsilon)
    {
        const int Scales = 10;
        Graph<long> graph = Graph.Directed<long>(41, [new(0, 1, Million), .. Clique(20), .. FanIn(21, 20, head: 1)]);
        var tree = new RoundedEsTree<long>(graph, 0, epsilon);
        for (long weight = Million; weight < Million << Scales; weight += weight / 10_000)
        {
            tree.IncreaseWeight(0, 1, weight);
        }

        double bound = Scales * graph.Edges.Length * graph.VertexCount / epsilon;
        Assert.InRange(tree.EdgesScanned, 1, 16 * bound);
    }

    // The search for a witness must not go back over the edges from unreachable vertices.
    [Fact]
    public void Increases_ThatRoundingHides_ScanOneEdgeForEachScale()
    {
        const long Start = (1L << 40) + 1;
        Graph<long> graph = Graph.Directed<long>(2002, [new(0, 1, Start), .. FanIn(2, 2000, head: 1)]);
        var tree = new RoundedEsTree<long>(graph, 0, 0.5);
        tree.IncreaseWeight(0, 1, Start + 1);
        for (int step = 2; step < 1000; step++)
        {
            Assert.InRange(tree.ScansDuring(() => tree.IncreaseWeight(0, 1, Start + step)), 0, 1);
        }
    }

    [Fact]
    public void CuttingOffVertices_OneByOne_NeverSearchesTheRest()
    {
        IEnumerable<Edge<long>> leaves = Enumerable.Range(101, 500).Select(leaf => new Edge<long>(0, leaf, Million));
        Graph<long> graph = Graph.Directed<long>(601, [new(0, 1, Million), .. Clique(100), .. leaves]);
        var tree = new RoundedEsTree<long>(graph, 0, 0.5);
        for (int leaf = 101; leaf <= 600; leaf++)
        {
            Assert.Equal(0, tree.ScansDuring(() => tree.RemoveEdge(0, leaf)));
        }
    }

    [Fact]
    public void Memory_AfterManyScales_IsLinearForEach()
    {
        const int Scales = 20;
        Graph<long> graph = Graph.Directed<long>(301, [new(0, 1, Million), .. Staircase(300, unit: 1000)]);
        var tree = new RoundedEsTree<long>(graph, 0, 0.5);
        for (int scale = 1; scale < Scales; scale++)
        {
            tree.IncreaseWeight(0, 1, Million << scale);
        }

        Assert.InRange(Footprint.BeyondTheGraph(tree), 1, 64 * Scales * graph.VertexCount);
    }

    // The search that finds the new scale counts too, though its queue is dropped afterwards.
    [Fact]
    public void Increase_IntoANewScale_AllocatesInProportionToTheVertices()
    {
        Graph<long> graph = Graph.Directed<long>(1001, [new(0, 1, Million), .. Staircase(1000)]);
        var tree = new RoundedEsTree<long>(graph, 0, 0.5);
        long before = GC.GetAllocatedBytesForCurrentThread();
        tree.IncreaseWeight(0, 1, 16 * Million);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 400 * graph.VertexCount);
    }

    [Theory]
    [InlineData(0.1, 1, 1000)] // Up to n / ε.
    [InlineData(1e-7, 1L << 50, 100)] // n / ε is above 10⁸.
    [InlineData(0.1, long.MaxValue / 4 * 3, 100)] // Near the end of the type's range.
    public void Distances_WhereDocumented_AreExact(double epsilon, long first, int count)
    {
        var tree = new RoundedEsTree<long>(Graph.Directed<long>(100, [new(0, 1, 1)]), 0, epsilon);
        for (long weight = first; weight < first + count; weight++)
        {
            tree.IncreaseWeight(0, 1, weight);
            Assert.Equal(weight, tree.Distance(1));
        }
    }
}
