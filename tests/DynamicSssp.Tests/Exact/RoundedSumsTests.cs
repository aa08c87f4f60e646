using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Exact;

/// <summary>Branches of many vertices, whose paths tie but for the last bits.</summary>
public sealed class RoundedSumsTests
{
    [SeededProperty(MaxTest = 40)]
    public void NearTies_Double_GiveDijkstrasBits(int seed, bool inBatches) => Play(Palettes.Double, seed, inBatches);

    [SeededProperty(MaxTest = 20)]
    public void NearTies_Float_GiveDijkstrasBits(int seed, bool inBatches) => Play(Palettes.Single, seed, inBatches);

    [SeededProperty(MaxTest = 10)]
    public void NearTies_Half_GiveDijkstrasBits(int seed, bool inBatches) => Play<Half>([[(Half)0.1, (Half)0.3, (Half)7], [(Half)3000, (Half)1]], seed, inBatches);

    // Gains of a few last bits, so that rounding decides their order. No budget hides a repair that runs away.
    [SeededProperty(MaxTest = 20)]
    public void Improvement_AmongNearTies_LowersEachLabelAtMostTwice(int seed)
    {
        var random = new Random(seed);
        IEnumerable<Edge<float>> layers = Enumerable.Range(0, 100 * 400)
            .Select(i => new Edge<float>(1 + (i / 20), 21 + (i / 400 * 20) + (i % 20), 0.1f + (random.Next(50) * 1e-7f)));
        Graph<float> graph = Graph.Directed(2021, [new(0, 1, 0.7f), .. layers]);
        var store = new GraphStore<float>(graph);
        var labels = new Label<float>[graph.VertexCount];
        new Dijkstra<float>().Run(store.Out, [0], labels);
        var repair = new TreeRepair<float, EdgeSums<float>>(store.Out, store.In, cost: default);
        repair.Reserve(graph.VertexCount);

        float weight = 0.7f - (random.Next(1, 1000) * 1e-6f);
        int[] lowerings = new int[graph.VertexCount];
        store.SetWeight(0, 1, weight);
        repair.RepairAfterDecrease(labels, 0, 1, weight, new Counter(lowerings));
        Assert.InRange(lowerings.Max(), 1, 2);

        var fresh = new Label<float>[graph.VertexCount];
        new Dijkstra<float>().Run(store.Out, [0], fresh);
        Assert.Equal(fresh.Select(label => label.Distance), labels.Select(label => label.Distance));
    }

    [Fact]
    public void Batch_ThatLightensAnEdgeInAMovedBranch_PassesTheGainOutOfIt()
    {
        var paths = new DynamicShortestPaths<double>(Graph.Directed<double>(5, [new(0, 1, 1), new(1, 2, 9), new(2, 3, 1), new(0, 3, 8), new(0, 4, 0.5), new(4, 1, 1)]), 0);
        paths.Apply([GraphUpdate.RemoveEdge<double>(0, 1), GraphUpdate.SetWeight(1, 2, 2.0)]);
        Assert.True(paths.TryGetDistance(3, out double distance));
        Assert.Equal(4.5, distance);
    }

    [Fact]
    public void Closure_WithADetour_MovesTheBranchWithoutSearchingIt()
    {
        IEnumerable<Edge<double>> branch = Enumerable.Range(2, 1000).Select(v => new Edge<double>(v, v + 1, 0.1));
        var paths = new DynamicShortestPaths<double>(Graph.Directed<double>(9000, [new(0, 2, 0.3), new(0, 1, 0.2), new(1, 2, 0.7), .. branch]), 0);
        long before = paths.EdgesScanned;
        paths.RemoveEdge(0, 2);
        Assert.InRange(paths.EdgesScanned - before, 2000, 2010);
    }

    private static void Play<TWeight>(TWeight[][] palettes, int seed, bool inBatches)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Optimality.IsChecked = true;
        var random = new Random(seed);
        TWeight[] weights = palettes[random.Next(palettes.Length)];
        TWeight Weight() => weights[random.Next(weights.Length)];
        Edge<TWeight>[] edges = [.. Workloads.Grid<TWeight>(24, 20, 0, seed).Graph.Edges.Select(edge => edge with { Weight = Weight() })];
        var paths = new DynamicShortestPaths<TWeight>(Graph.Undirected(480, edges), source: 250);
        for (int step = 0; step < 100; step++)
        {
            GraphUpdate<TWeight>[] updates = Array.ConvertAll(random.GetItems(edges, inBatches ? 8 : 1), edge => random.Next(3) == 0
                ? GraphUpdate.RemoveEdge<TWeight>(edge.Source, edge.Target)
                : GraphUpdate.AddEdge(edge.Source, edge.Target, Weight()));
            if (inBatches)
            {
                paths.Apply(updates);
            }
            else
            {
                updates[0].ApplyTo(paths);
            }

            Assert.Null(new ShortestPathChecker<TWeight>(paths, paths.CurrentGraph.ToGraph(), 250).Check(maxPaths: 40));
        }
    }

    private readonly struct Counter(int[] lowerings) : ILabelObserver<float>
    {
        public bool OnLowering(int vertex, float before, float after) => ++lowerings[vertex] > 0;

        public void RecordOldLabel(int vertex)
        {
        }
    }
}
