using System.Numerics;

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

    // The gain is one last bit of the first sum, so rounding decides all the rest.
    [Theory]
    [InlineData(1e-15)]
    [InlineData(0.05)]
    public void Improvement_AmongNearTies_ScansEachEdgeAtMostTwice(double gain)
    {
        double[] weights = [0.1, 0.2, 0.3];
        var random = new Random(1);
        IEnumerable<Edge<double>> layers = Enumerable.Range(0, 300 * 400)
            .Select(i => new Edge<double>(1 + (i / 20), 21 + (i / 400 * 20) + (i % 20), weights[random.Next(3)]));
        Graph<double> graph = Graph.Directed(6021, [new(0, 1, 0.7), .. layers]);
        var paths = new DynamicShortestPaths<double>(graph, 0);
        long before = paths.EdgesScanned;
        Assert.Null(new ShortestPathChecker<double>(paths, graph, 0).Follow([GraphUpdate.SetWeight(0, 1, 0.7 - gain)]));
        Assert.InRange(paths.EdgesScanned - before, 20, 2 * graph.Edges.Length);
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
}
