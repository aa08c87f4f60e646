using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.Lazy;

public sealed class LazyEsTreeTests : OneWayContract
{
    protected override int[][] Weights => [[1]];

    protected override int[] BadWeights => [0, -3, 2];

    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) =>
        new LazyEsTree(graph, source, epsilon);

    [Fact]
    public void LongPathsAndDenseParts_GetApproximateAnswers() => AssertSometimesApproximates(Weights, Create);

    [Fact]
    public void BadEpsilon_IsRefusedWithItsValue() => AssertRefusesBadEpsilon();

    [Fact]
    public void Funnel_GrownFromNoEdges_IsApproximatedWithinTheStretch()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(800, seed: 3);
        Graph<int> seed = Graph.Directed<int>(funnel.Source + 1, []);
        var tree = new LazyEsTree(seed, funnel.Source, 1);
        var checker = new ShortestPathChecker<int>(tree, seed, funnel.Source);
        foreach (Edge<int> edge in funnel.Graph.Edges)
        {
            while (tree.CurrentGraph.VertexCount <= Math.Max(edge.Source, edge.Target))
            {
                checker.AddVertex();
            }

            checker.Apply(Workloads.Insertion(edge));
        }

        Assert.Null(checker.Follow(funnel.Updates[..40]));
        Assert.True(checker.WorstStretch > 1);
    }
}
