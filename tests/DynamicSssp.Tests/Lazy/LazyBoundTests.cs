using DynamicSssp.Lazy;
using DynamicSssp.Storage;
using static DynamicSssp.Tests.EsTrees.Shapes;

namespace DynamicSssp.Tests.Lazy;

// The bounds that LazyEsTree and WeightedLazyEsTree document. FunnelTests checks how the work grows with n.
public sealed class LazyBoundTests
{
    private const long Million = 1_000_000;

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void Funnel_StaysWithinTheBoundsOnScansLevelsAndMemory(double epsilon)
    {
        const int Count = 1024;
        const int LogCount = 10;
        Workload<int> funnel = HardInstances.Funnel<int>(Count, seed: 1);
        var graph = GraphStore<int>.Of(funnel.Graph, funnel.Source, WeightRule.One);
        var levels = new LazyLevels<int>(graph, funnel.Source, ErrorBudget.Unweighted(epsilon));
        int mostLevels = 0;
        long mostBytesPerLevel = 0;
        foreach ((int step, GraphUpdate<int> update) in funnel.Updates.Index())
        {
            levels.AddEdge(update.Source, update.Target, update.Weight);
            mostLevels = Math.Max(mostLevels, levels.Levels.Count);
            if (step % 32 == 0 && levels.Levels.Count > 0)
            {
                long bytes = Footprint.BeyondTheGraph(levels);
                mostBytesPerLevel = Math.Max(mostBytesPerLevel, bytes / levels.Levels.Count);
            }
        }

        Assert.InRange(levels.ArcsScanned, 1, Count * Count * LogCount * LogCount / epsilon);
        Assert.InRange(mostLevels, 1, LogCount);
        Assert.InRange(mostBytesPerLevel, 1, 48 * (graph.EdgeCount + (Count * LogCount)));
    }

    // Rebuilding the levels for each new vertex would scan the funnel thousands of times.
    [Fact]
    public void AddedVertices_RebuildTheLevelsOnlyWhenTheirNumberDoubles()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(512, seed: 1);
        var tree = new LazyEsTree(funnel.Graph, funnel.Source, epsilon: 1);
        long construction = tree.EdgesScanned;
        while (tree.CurrentGraph.VertexCount < 8 * 512)
        {
            tree.AddVertex();
        }

        Assert.InRange(tree.EdgesScanned - construction, 1, 3 * construction);
    }

    // Every update moves the whole clique, which an exact tree scans each time.
    [Fact]
    public void SmallDecreases_ThroughManyScales_StayWithinTheBoundsOnScansAndMemory()
    {
        const double Epsilon = 1;
        const int Scales = 4;
        const int Count = 201;
        Graph<long> graph = Graph.Directed<long>(Count, [new(0, 1, Million << Scales), .. Clique(Count - 1)]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, Epsilon);
        int updates = 0;
        for (long weight = Million << Scales; weight > Million; weight -= weight / 1000)
        {
            tree.DecreaseWeight(0, 1, weight);
            updates++;
        }

        double log = Math.Log2(Count / Epsilon);
        double bound = Scales * ((Count * Count / (Epsilon * Epsilon)) + (updates / Epsilon)) * log;
        Assert.InRange(tree.EdgesScanned, 1, 12 * bound);

        // The clique lies in one scale at a time, so at most two levels are left.
        Assert.InRange(Footprint.BeyondTheGraph(tree), 1, 48 * 2 * (graph.Edges.Length + (Count * log)));
    }

    [Fact]
    public void Decrease_AboveManySmallImprovements_ScansEachEdgeAFewTimes()
    {
        Graph<long> graph = Graph.Directed<long>(401, [new(0, 1, 3 * Million), .. Staircase(400, unit: 1000)]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1);
        Assert.InRange(tree.ScansDuring(() => tree.DecreaseWeight(0, 1, 2_200_000)), 1, 4 * graph.Edges.Length);
    }

    [Fact]
    public void EdgesFromUnreachableVertices_AreNeverScanned()
    {
        static long Work(IEnumerable<Edge<long>> more)
        {
            Graph<long> graph = Graph.Directed<long>(2051, [new(0, 1, Million), .. Clique(50), .. more]);
            var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1);
            for (long weight = Million; weight > 1000; weight -= weight / 10)
            {
                tree.DecreaseWeight(0, 1, weight);
            }

            return tree.EdgesScanned;
        }

        Assert.Equal(Work([]), Work(FanIn(51, 2000, head: 1)));
    }

    [Fact]
    public void Memory_AfterManyScales_IsThatOfTheLast()
    {
        Graph<long> graph = Graph.Directed<long>(101, [new(0, 1, Million << 30), .. Clique(100)]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1);
        long atFirst = Footprint.BeyondTheGraph(tree);
        for (int scale = 29; scale >= 0; scale--)
        {
            tree.DecreaseWeight(0, 1, Million << scale);
        }

        Assert.InRange(Footprint.BeyondTheGraph(tree), 1, 2 * atFirst);
    }

    // The leaves pass one by one through a scale that is otherwise empty. Each build of its level scans the clique.
    [Fact]
    public void Scale_ThatEmptiesAgainAndAgain_IsBuiltThreeTimes()
    {
        IEnumerable<Edge<long>> leaves = Enumerable.Range(101, 300)
            .Select(leaf => new Edge<long>(0, leaf, 1000 * Million));
        Graph<long> graph = Graph.Directed<long>(401, [new(0, 1, 1), .. Clique(100), .. leaves]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1);
        int builds = 0;
        for (int leaf = 101; leaf <= 400; leaf++)
        {
            long scans = tree.ScansDuring(() => tree.DecreaseWeight(0, leaf, Million));
            builds += scans >= graph.Edges.Length ? 1 : 0;
            tree.DecreaseWeight(0, leaf, 1);
        }

        Assert.Equal(3, builds);
    }

    [Theory]
    [InlineData(1e-6, 1)] // n / ε is above 10⁷.
    [InlineData(1, long.MaxValue - 2)] // The distance of vertex 3 is too large for the type.
    public void Distances_WhereDocumented_AreExact(double epsilon, long lastWeight)
    {
        const long Start = 1L << 50;
        Graph<long> graph = Graph.Directed<long>(100, [new(0, 1, Start), new(1, 2, 1), new(2, 3, lastWeight)]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon);
        for (long weight = Start; weight > Start - 100; weight--)
        {
            tree.DecreaseWeight(0, 1, weight);
            Assert.Equal(weight + 1, tree.Distance(2));
        }
    }
}
