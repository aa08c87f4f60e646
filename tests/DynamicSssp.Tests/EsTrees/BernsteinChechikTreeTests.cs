using DynamicSssp.EsTrees.BernsteinChechik;
using DynamicSssp.GraphStorage;
using DynamicSssp.Tests.Contract;

namespace DynamicSssp.Tests.EsTrees;

/// <summary>The public class, with its real thresholds.</summary>
public sealed class BernsteinChechikTreeTests : OneWayContract
{
    protected override bool TakesDirected => false;

    protected override int[][] Weights => [[1]];

    protected override int[] BadWeights => [0, -3, 2];

    protected override IShortestPaths<int> Create(Graph<int> graph, int source, double epsilon) =>
        new BernsteinChechikTree(graph, source, epsilon);

    // The docs warn of this, as callers may expect a decremental structure's answers only to rise.
    [Fact]
    public void AnAnswer_CanFallAfterARemoval()
    {
        Workload<int> chain = CliqueChain.Create(seed: 1, pathLength: 60, cliqueCount: 4, maxSize: 30);
        var tree = new BernsteinChechikTree(chain.Graph, chain.Source, epsilon: 1);
        Assert.Contains(chain.Updates, removal =>
        {
            int?[] before = tree.Distances();
            tree.Apply(removal);
            return before.Zip(tree.Distances()).Any(answers => answers.Second < answers.First);
        });
    }

    [Fact]
    public void LongPathsAndDenseParts_GetApproximateAnswers() => AssertSometimesApproximates(Weights, Create);

    [Fact]
    public void BadEpsilon_IsRefusedWithItsValue() => AssertRefusesBadEpsilon();

    [Fact]
    public void DirectedOrMissingGraph_IsRefused()
    {
        var refusal = Assert.Throws<ArgumentException>("graph", () => Create(Graph.Directed<int>(1, []), 0, 1));
        Assert.Contains("undirected", refusal.Message);
        Assert.Throws<ArgumentNullException>("graph", () => Create(null!, 0, 1));
    }

    [Fact]
    public void ChainsOfCliques_KeepTheStretch_AsComponentsSplitAndVerticesTurnLight()
    {
        int splitCount = 0;
        int turnedLight = 0;
        Scripts.ForAll(8, script =>
        {
            Workload<int> chain = CliqueChain.Create(script.Palette, pathLength: 125, cliqueCount: 7, maxSize: 26);
            var tree = new BernsteinChechikTree(chain.Graph, chain.Source, script.Palette % 2 == 0 ? 1 : 0.7);
            var checker = new ShortestPathChecker<int>(tree, chain.Graph, chain.Source);
            foreach (GraphUpdate<int> update in chain.Updates)
            {
                ThresholdGraph[] scales = [.. tree.Scales];
                int heavyCount = scales.Sum(scale => scale.HeavyCount);
                checker.Apply(update);
                turnedLight += heavyCount - scales.Sum(scale => scale.HeavyCount);
                Assert.Null(checker.Check(maxPaths: 2));
            }

            splitCount += tree.Scales.Sum(scale => scale.SplitCount);
        });
        Assert.InRange(splitCount, 8, int.MaxValue);
        Assert.InRange(turnedLight, 200, int.MaxValue);
    }

    // The beads are as small as heavy vertices allow, so that the threshold graph hides as many steps as it can.
    [Theory]
    [InlineData(20)]
    [InlineData(63)]
    public void Beads_NearlyExhaustTheShortfall(int beadCount)
    {
        const int Size = 10;
        Graph<int> beads = CliqueChain.Beads(beadCount, Size);
        var scale = new ThresholdGraph(new(beads), source: 0, new Scale(Threshold: Size - 1, Depth: 7));
        Assert.True(scale.TryGetDistance(beads.VertexCount - 1, out int distance));
        Assert.InRange((3 * beadCount) - 1 - distance, 0.68 * scale.MaxShortfall, scale.MaxShortfall);
    }

    // The clique stays connected. If its vertices stayed heavy, their centre would hide all steps but one.
    [Fact]
    public void CliqueThinnedToAPath_StaysWithinTheShortfall_AsItsVerticesTurnLight()
    {
        const int Count = 60;
        const int Threshold = 20;
        Edge<int>[] longestFirst =
        [
            .. from span in Enumerable.Range(1, Count - 1).Reverse()
               from vertex in Enumerable.Range(0, Count - span)
               select new Edge<int>(vertex, vertex + span, 1),
        ];
        var graph = new GraphStore<int>(Graph.Undirected(Count, longestFirst));
        var scale = new ThresholdGraph(graph, source: 0, new Scale(Threshold, Depth: 63));
        foreach (Edge<int> chord in longestFirst.Where(edge => edge.Target > edge.Source + 1))
        {
            graph.RemoveEdge(chord.Source, chord.Target);
            scale.RepairAfterRemoval(chord.Source, chord.Target);
            Assert.Equal(Enumerable.Range(0, Count).Count(v => graph.Out[v].Length >= Threshold), scale.HeavyCount);
            Assert.True(new ReferenceDijkstra<int>(graph.ToGraph(), 0).TryGetDistance(Count - 1, out int exact));
            Assert.True(scale.TryGetDistance(Count - 1, out int distance));
            Assert.InRange(exact - distance, 0, scale.MaxShortfall);
        }

        Assert.Equal(0, scale.HeavyCount);
    }

    [Fact]
    public void EveryScale_HasTheLeastThresholdThatKeepsTheStretch()
    {
        IEnumerable<(int, int, double)> cases =
            from vertexCount in (int[])[2, 100, 4095, 4096, 1_000_003]
            from distance in Enumerable.Range(0, 20).Select(power => 1 << power)
            from epsilon in (double[])[double.Epsilon, 0.01, 0.1, 0.5, 1]
            where distance < vertexCount
            select (vertexCount, distance, epsilon);
        foreach ((int vertexCount, int distance, double epsilon) in cases)
        {
            var scale = Scale.StartingAt(distance, vertexCount, maxDegree: vertexCount, epsilon);
            Assert.Equal((2 * distance) - 1, scale.Depth);
            Assert.True(scale.MaxShortfall(vertexCount) <= epsilon * distance);
            Scale lower = scale with { Threshold = scale.Threshold - 1 };
            Assert.True(lower.MaxShortfall(vertexCount) > epsilon * distance);
        }
    }

    [Fact]
    public void SparseGraph_HasOneExactScale()
    {
        Graph<int> ring =
            Graph.Undirected(5000, Enumerable.Range(0, 5000).Select(v => new Edge<int>(v, (v + 1) % 5000, 1)));
        var tree = new BernsteinChechikTree(ring, 0, 0.1);
        tree.RemoveEdge(0, 1);
        Assert.Equal((4999, 1), (tree.Distance(1), tree.Scales.Count));
    }
}
