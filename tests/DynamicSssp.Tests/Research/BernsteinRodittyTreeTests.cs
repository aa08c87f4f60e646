using DynamicSssp.Benchmarks;
using DynamicSssp.Research;
using DynamicSssp.Research.Emulators;
using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.Research;

public sealed class BernsteinRodittyTreeTests : OneWayContract
{
    protected override bool TakesDirected => false;

    protected override int[][] Weights => [[1]];

    protected override int[] BadWeights => [0, -3, 2];

    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) =>
        new BernsteinRodittyTree(graph, source, epsilon, seed: graph.Edges.Length);

    [Fact]
    public void LongPathsAndDenseParts_GetApproximateAnswers() => AssertSometimesApproximates(Weights, Create);

    [Fact]
    public void BadEpsilon_IsRefusedWithItsValue() => AssertRefusesBadEpsilon();

    [Fact]
    public void DirectedGraph_IsRefused() =>
        Assert.Throws<ArgumentException>("graph", () => Create(Graph.Directed<int>(1, []), 0, 1));

    [Theory]
    [InlineData(1_000_000, 1, new[] { 1, 10 })]
    [InlineData(1_000_000, 0.125, new[] { 1, 66 })]
    [InlineData(5_000_000, 1, new[] { 1, 10, 110 })]
    [InlineData(7, 1e-300, new[] { 1, 7 })]
    public void Plan_TakesTheCheapestNumberOfLevels(int vertexCount, double epsilon, int[] radii) =>
        Assert.Equal(radii, EmulatorPlan.For(vertexCount, epsilon).Radii);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Emulator_IsThatOfTheClusters_AndLabelsOnlyRise(int levelCount)
    {
        int insertedCount = 0;
        int ignoredCount = 0;
        Scripts.ForAll(12, script =>
        {
            Graph<int> graph = BruteForce.ChordedRing(70, chordCount: 110, isDirected: false, script.Palette);
            var plan = new EmulatorPlan(graph.VertexCount, epsilon: 1, levelCount);
            var tree = new BernsteinRodittyTree(graph, source: 0, epsilon: 1, seed: script.Palette, _ => plan);
            Edge<int>[] edges = [.. graph.Edges];
            new Random(script.Palette).Shuffle(edges);
            foreach (Edge<int> edge in edges[..100])
            {
                int?[] labelsBefore = LabelsOf(tree);
                HashSet<(int, int)> pairsBefore = [.. EmulatorOf(tree).Select(e => (e.Source, e.Target))];
                tree.RemoveEdge(edge.Source, edge.Target);

                int?[][] truth = tree.CurrentGraph.ToGraph().AllDistances();
                Assert.True(EmulatorOf(tree).SetEquals(TrueEmulator(tree, truth)));
                int?[] inEmulator = tree.Monotone.Graph.ToGraph().DistancesFrom(0);
                foreach ((int vertex, int? label) in LabelsOf(tree).Index())
                {
                    Assert.Equal(truth[0][vertex] is null, label is null);
                    Assert.False(label < labelsBefore[vertex] || label < inEmulator[vertex]);
                    Assert.False(label > (plan.Stretch * truth[0][vertex]) + plan.AdditiveError);
                    Assert.False(label > labelsBefore[vertex] && HasShorterArc(tree, vertex, label));
                    ignoredCount += label > inEmulator[vertex] ? 1 : 0;
                }

                insertedCount += EmulatorOf(tree).Count(e => !pairsBefore.Contains((e.Source, e.Target)));
            }
        });

        Assert.True(insertedCount > 100, "Too few removals added edges to the emulator.");
        Assert.True(ignoredCount > 100, "The tree too seldom ignored a shorter path.");
    }

    // An exact tree scans the whole clique after each removal, which makes n³ / 8 arcs, or 4 n^2.5 at this size.
    [Fact]
    public void RecedingClique_IsScannedThroughASparseEmulator()
    {
        const int Count = 1024;
        (Graph<int> graph, GraphUpdate<int>[] removals) = ResearchInputs.RecedingClique(Count);
        var tree = new BernsteinRodittyTree(graph, source: 0, epsilon: 1, seed: 1);
        tree.Apply(removals);
        Assert.InRange(tree.Monotone.Graph.EdgeCount, Count, Math.Pow(Count, 1.5));
        Assert.InRange(tree.Monotone.ArcsScanned, 1, 2 * Math.Pow(Count, 2.5));

        // A vertex scans its arcs three times for each distance that it has in each of its √n clusters.
        int arcCount = 2 * graph.Edges.Length;
        Assert.InRange(tree.Clusters.ArcsScanned, 1, 3 * arcCount * Math.Sqrt(Count) * tree.Plan.ExactDepth);
    }

    [Fact]
    public void Emulator_IsBuiltOnlyOnceAVertexIsFar()
    {
        // A fan: each vertex of a path also has an edge to the hub.
        const int Count = 200;
        Edge<int>[] spokes = [.. Enumerable.Range(1, Count - 1).Select(vertex => new Edge<int>(0, vertex, 1))];
        IEnumerable<Edge<int>> path = spokes[1..].Select(spoke => spoke with { Source = spoke.Target - 1 });
        Graph<int> fan = Graph.Undirected(Count, spokes.Concat(path));
        var tree = new BernsteinRodittyTree(fan, source: 0, epsilon: 1, seed: 1);
        var checker = new ShortestPathChecker<int>(tree, fan, source: 0);
        foreach ((int removedCount, Edge<int> spoke) in spokes[1..].Reverse().Index())
        {
            Assert.Equal(1 + removedCount >= tree.Plan.ExactDepth, tree.HasEmulator);
            checker.Apply(Workloads.Removal(spoke));
            Assert.Null(checker.Check());
        }
    }

    [Theory]
    [InlineData(0, 15)]
    [InlineData(30, 45)]
    public void Star_TakesLinearMemory_AndWithATailThatOfItsEmulator(int tailLength, int maxGrowth)
    {
        long Allocated(int count)
        {
            IEnumerable<Edge<int>> edges =
                Enumerable.Range(1, count - 1).Select(v => new Edge<int>(v <= tailLength ? v - 1 : 0, v, 1));
            Graph<int> star = Graph.Undirected(count, edges);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.All([0, 1, 2], seed => Assert.Equal(
                tailLength > 0, new BernsteinRodittyTree(star, source: 0, epsilon: 0.5, seed).HasEmulator));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(5000) / Allocated(500), 1, maxGrowth);
    }

    private static int?[] LabelsOf(BernsteinRodittyTree tree) =>
    [
        .. Enumerable.Range(0, tree.CurrentGraph.VertexCount)
            .Select(vertex => tree.Monotone.TryGetLabel(vertex, out int label) ? label : (int?)null),
    ];

    private static bool HasShorterArc(BernsteinRodittyTree tree, int vertex, int? label) =>
        tree.Monotone.Graph.OutEdges(vertex).Any(
            edge => tree.Monotone.TryGetLabel(edge.Target, out int other) && other + edge.Weight < label);

    private static HashSet<Edge<int>> EmulatorOf(BernsteinRodittyTree tree) => [.. tree.Monotone.Graph.ToGraph().Edges];

    private static IEnumerable<Edge<int>> TrueEmulator(BernsteinRodittyTree tree, int?[][] truth)
    {
        Func<int, int> levelOf = tree.Clusters.Hierarchy.LevelOf;
        return
            from pair in BruteForce.Pairs(truth.Length)
            let centre = pair.Source
            let member = pair.Target
            let distance = truth[centre][member]
            where distance > 0 && distance <= tree.Plan.Radii[levelOf(centre)]
            let toHigherLevels = truth[member].Where((_, other) => levelOf(other) > levelOf(centre))
            where !toHigherLevels.Any(toHigher => toHigher <= distance)
            select new Edge<int>(Math.Min(centre, member), Math.Max(centre, member), distance.Value);
    }
}
