using DynamicSssp.GraphStorage;
using DynamicSssp.Lazy;
using static DynamicSssp.Tests.EsTrees.Shapes;
using static DynamicSssp.Tests.Lazy.Replays;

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
        var levels = new LazyLevels<int>(graph, funnel.Source, ErrorBudget.Unweighted(epsilon), Tuning.Default);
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

        Assert.InRange(levels.ArcsScanned, 1, Count * Count * LogCount / epsilon);
        Assert.InRange(mostLevels, 1, LogCount);
        Assert.InRange(mostBytesPerLevel, 1, 24 * (graph.EdgeCount + (Count * LogCount)));
    }

    // Rebuilding the levels for each new vertex would scan the funnel thousands of times.
    [Fact]
    public void AddedVertices_RebuildTheLevelsOnlyWhenTheirNumberDoubles()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(512, seed: 1);
        var tree = new LazyEsTree(funnel.Graph, funnel.Source, epsilon: 1, AtOnce);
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
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1, AtOnce);
        Assert.InRange(tree.ScansDuring(() => tree.DecreaseWeight(0, 1, 2_200_000)), 1, 4 * graph.Edges.Length);
    }

    [Fact]
    public void EdgesFromUnreachableVertices_AreNeverScanned()
    {
        static long Work(IEnumerable<Edge<long>> more)
        {
            Graph<long> graph = Graph.Directed<long>(2051, [new(0, 1, Million), .. Clique(50), .. more]);
            var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1, AtOnce);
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
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1, AtOnce);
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
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon: 1, AtOnce);
        int builds = 0;
        for (int leaf = 101; leaf <= 400; leaf++)
        {
            long scans = tree.ScansDuring(() => tree.DecreaseWeight(0, leaf, Million));
            builds += scans >= graph.Edges.Length ? 1 : 0;
            tree.DecreaseWeight(0, leaf, 1);
        }

        Assert.Equal(3, builds);
    }

    // No vertex is dense, so only the total work of the exact tree can start the levels.
    [Fact]
    public void EndlessSmallDecreases_AboveAPath_StartTheLevels()
    {
        const int Count = 100;
        const int UpdateCount = 50_000;
        IEnumerable<Edge<long>> path = Enumerable.Range(1, Count - 2).Select(v => new Edge<long>(v, v + 1, 1));
        var tree = new WeightedLazyEsTree<long>(Graph.Directed<long>(Count, [new(0, 1, 1L << 40), .. path]), 0, 1);
        for (int step = 1; step <= UpdateCount; step++)
        {
            tree.DecreaseWeight(0, 1, (1L << 40) - step);
        }

        Assert.InRange(tree.EdgesScanned, 1, (2 * Count * Count) + (3 * UpdateCount));
    }

    [Fact]
    public void Roads_WithFloatingPointWeights_NeedNoLevels()
    {
        Workload<double> city = Workloads.City<double>(40, 300, seed: 1);
        var tree = new WeightedLazyEsTree<double>(Graph.Undirected<double>(city.Graph.VertexCount, []), 0, 0.1);
        tree.Apply([.. city.Graph.Edges.Select(Workloads.Insertion)]);
        Assert.Empty(tree.Levels.Levels);
    }

    // Each leaf that falls takes a witness from the hub. Scanning the hub for each would take quadratic time.
    [Fact]
    public void WitnessesThatExpireOneByOne_AreReplacedInConstantTime()
    {
        const int Hub = 200;
        const int LeafCount = 3000;
        IEnumerable<Edge<int>> path = Enumerable.Range(0, Hub).Select(v => new Edge<int>(v, v + 1, 1));
        IEnumerable<Edge<int>> leaves =
            Enumerable.Range(Hub + 1, LeafCount).Select(leaf => new Edge<int>(Hub, leaf, 1));
        var tree = new LazyEsTree(Graph.Directed(Hub + 1 + LeafCount, path.Concat(leaves)), 0, epsilon: 0.1, AtOnce);
        long before = tree.EdgesScanned;
        Assert.All(leaves, leaf => tree.AddEdge(0, leaf.Target, 1));
        Assert.InRange(tree.EdgesScanned - before, 1, 16 * LeafCount);
    }

    [Theory]
    [InlineData(1e-6, 1)] // n / ε is above 10⁷.
    [InlineData(1, long.MaxValue - 2)] // The distance of vertex 3 is too large for the type.
    public void Distances_WhereDocumented_AreExact(double epsilon, long lastWeight)
    {
        const long Start = 1L << 50;
        Graph<long> graph = Graph.Directed<long>(100, [new(0, 1, Start), new(1, 2, 1), new(2, 3, lastWeight)]);
        var tree = new WeightedLazyEsTree<long>(graph, 0, epsilon, AtOnce);
        for (long weight = Start; weight > Start - 100; weight--)
        {
            tree.DecreaseWeight(0, 1, weight);
            Assert.Equal(weight + 1, tree.Distance(2));
        }
    }
}
