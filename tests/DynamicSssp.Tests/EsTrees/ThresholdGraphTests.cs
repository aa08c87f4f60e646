using DynamicSssp.EsTrees.BernsteinChechik;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Tests.EsTrees;

/// <summary>One scale against its definition, with thresholds so low that small graphs have heavy vertices.</summary>
public sealed class ThresholdGraphTests
{
    [Fact]
    public void ChainsOfCliques_MatchTheDefinition_AsComponentsSplitAndVerticesTurnLight()
    {
        int splitCount = 0;
        int turnedLight = 0;
        Scripts.ForAll(60, script =>
        {
            int seed = script.Palette;
            Workload<int> chain =
                CliqueChain.Create(seed, pathLength: seed % 4, cliqueCount: 1 + (script.VertexCount % 7), maxSize: 9);
            var scale = new Scale(Threshold: 2 + (seed % 5), Depth: seed % 3 == 0 ? 7 : 127);
            (int splits, int light) = Play(chain, scale);
            splitCount += splits;
            turnedLight += light;
        });
        Assert.InRange(splitCount, 50, int.MaxValue);
        Assert.InRange(turnedLight, 200, int.MaxValue);
    }

    [SeededProperty(MaxTest = 200)]
    public void SmallGraphs_MatchTheDefinition(Script script)
    {
        Graph<int> graph = (script with { IsDirected = false }).ToGraph([1]);
        Edge<int>[] edges = [.. graph.Edges];
        new Random(script.Palette).Shuffle(edges);
        var removals = edges.Select(edge => GraphUpdate.RemoveEdge<int>(edge.Source, edge.Target));
        Play(new(graph, 0, removals), new Scale(Threshold: 1 + (script.Palette % 6), Depth: 1 + (script.Palette % 13)));
    }

    private static (int SplitCount, int TurnedLight) Play(Workload<int> workload, Scale scale)
    {
        var graph = new GraphStore<int>(workload.Graph);
        var subject = new ThresholdGraph(graph, workload.Source, scale);
        int heavyCount = subject.HeavyCount;
        AssertMatches(subject, graph.ToGraph(), workload.Source);
        foreach (GraphUpdate<int> update in workload.Updates)
        {
            if (graph.RemoveEdge(update.Source, update.Target) != EdgeChange.None && update.Source != update.Target)
            {
                subject.RepairAfterRemoval(update.Source, update.Target);
            }

            AssertMatches(subject, graph.ToGraph(), workload.Source);
        }

        return (subject.SplitCount, heavyCount - subject.HeavyCount);
    }

    private static void AssertMatches(ThresholdGraph subject, Graph<int> graph, int source)
    {
        int[] degrees = new int[graph.VertexCount];
        foreach (Edge<int> edge in graph.Edges.Where(edge => edge.Source != edge.Target))
        {
            degrees[edge.Source]++;
            degrees[edge.Target]++;
        }

        bool[] isHeavy = Array.ConvertAll(degrees, degree => degree >= subject.Scale.Threshold);
        Assert.Equal(isHeavy.Count(heavy => heavy), subject.HeavyCount);
        var expected = new RecomputingDijkstra<int>(InHalfSteps(graph, isHeavy), source);
        var truth = new RecomputingDijkstra<int>(graph, source);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            int? steps = expected.Distance(vertex) / 2;
            int? actual = subject.TryGetDistance(vertex, out int distance) ? distance : null;
            Assert.Equal(steps <= subject.Scale.Depth ? steps : null, actual);
            Assert.False(steps > subject.Scale.Depth && !subject.IsTooShallow, "A reachable vertex is lost.");
            Assert.InRange(truth.Distance(vertex) - steps ?? 0, 0, subject.MaxShortfall);
        }
    }

    /// <summary>A copy of the heavy subgraph, with edges of length zero, acts as the centres.</summary>
    private static Graph<int> InHalfSteps(Graph<int> graph, bool[] isHeavy)
    {
        int count = graph.VertexCount;
        IEnumerable<Edge<int>> edges = graph.Edges.Select(edge => isHeavy[edge.Source] && isHeavy[edge.Target]
            ? new Edge<int>(count + edge.Source, count + edge.Target, 0)
            : edge with { Weight = 2 });
        IEnumerable<Edge<int>> spokes =
            Enumerable.Range(0, count).Where(v => isHeavy[v]).Select(v => new Edge<int>(v, count + v, 1));
        return Graph.Undirected(2 * count, edges.Concat(spokes));
    }
}
