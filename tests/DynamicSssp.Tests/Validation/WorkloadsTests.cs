namespace DynamicSssp.Tests.Validation;

public sealed class WorkloadsTests
{
    [Fact]
    public void SeededRandom_IsSplitMix64() =>
        Assert.Equal((int)(0xE220A8397B1DCDAF >> 34), new SeededRandom(0).Below(1 << 30));

    [Fact]
    public void Seed_AloneSelectsTheWorkload() => Assert.All(
        new Func<int, Workload<int>>[]
        {
            seed => Workloads.RandomGraph<int>(20, 50, 50, seed),
            seed => Workloads.Grid<int>(5, 4, 50, seed),
            seed => Workloads.City<int>(9, 25, seed),
        },
        generate =>
        {
            Assert.Equal(generate(1).Graph.Edges.AsEnumerable(), generate(1).Graph.Edges);
            Assert.Equal(generate(1).Updates.AsEnumerable(), generate(1).Updates);
            Assert.NotEqual(generate(1).Updates.AsEnumerable(), generate(2).Updates);
            Assert.Equal(50, generate(1).Updates.Length);
        });

    [SeededProperty(MaxTest = 50)]
    public void City_IsConnectedAndEndsAsItBegan(int seed, byte size)
    {
        Workload<int> city = Workloads.City<int>(2 + (size % 30), closureCount: 3, seed);
        var paths = new DynamicShortestPaths<int>(city.Graph, city.Source);
        Assert.DoesNotContain(null, paths.Distances());
        city.Updates.ToList().ForEach(update => update.ApplyTo(paths));
        Assert.Equal(city.Graph.Edges.ToHashSet(), [.. paths.CurrentGraph.ToGraph().Edges]);
    }

    [SeededProperty(MaxTest = 50)]
    public void Reversed_PassesThroughTheSameGraphsBackwards(int seed, bool isDirected)
    {
        static List<HashSet<Edge<int>>> Graphs(Workload<int> workload)
        {
            var paths = new DynamicShortestPaths<int>(workload.Graph, workload.Source);
            List<HashSet<Edge<int>>> graphs = [[.. paths.CurrentGraph.ToGraph().Edges]];
            foreach (GraphUpdate<int> update in workload.Updates)
            {
                update.ApplyTo(paths);
                graphs.Add([.. paths.CurrentGraph.ToGraph().Edges]);
            }

            return graphs;
        }

        Workload<int> workload = Workloads.RandomGraph<int>(6, 12, 40, seed, isDirected);
        Assert.Equal(Enumerable.Reverse(Graphs(workload)), Graphs(workload.Reversed()));
    }

    [Fact]
    public void Grid_HasManhattanDistances() =>
        Assert.Equal([0, 1, 2, 1, 2, 3], new DynamicShortestPaths<int>(Workloads.Grid<int>(3, 2, 0, seed: 1).Graph, 0).Distances());

    [Fact]
    public void ImpossibleSizes_AreRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("vertexCount", () => Workloads.RandomGraph<int>(0, 0, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("cells", () => Workloads.Grid<int>(100_000, 100_000, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("closureCount", () => Workloads.City<int>(3, 100, 1));
    }
}
