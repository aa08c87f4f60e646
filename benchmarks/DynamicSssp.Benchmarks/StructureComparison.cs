using System.Collections.Immutable;
using DynamicSssp.Formats;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>The structures for one direction of update beside the exact engine, on hard instances and real streams.</summary>
internal static class StructureComparison
{
    private static readonly Contestant Engine = new("DynamicShortestPaths", (graph, source) => new DynamicShortestPaths<int>(graph, source));

    /// <summary>The funnel at ε = 1, where the lazy trees are at their laziest.</summary>
    public static void Growth()
    {
        Contest.PrintHeader();
        foreach (int maxWeight in (int[])[1, 10])
        {
            foreach (int n in (int[])[1024, 2048, 4096])
            {
                Contestant lazy = maxWeight == 1 ? Lazy(1) : WeightedLazy(1);
                new Contest($"n = {n:N0}, weights to {maxWeight}", HardInstances.Funnel<int>(n, seed: 1, maxWeight)).Run(Engine, lazy);
            }
        }
    }

    /// <summary>All of them at ε = 0.1, on the files that structures.sh prepares.</summary>
    public static void Run(string roadFolder, string streamPath)
    {
        const double Epsilon = 0.1;
        Contestant[] growing =
        [
            Engine,
            new("DeferredShortestPaths", (graph, source) => new DeferredShortestPaths<int>(graph, source, Epsilon)),
            new("IncrementalEsTree", (graph, source) => new IncrementalEsTree<int>(graph, source)),
            WeightedLazy(Epsilon),
        ];
        Contestant[] onUnitWeights = [.. growing, Lazy(Epsilon)];
        Contestant[] shrinking =
        [
            Engine,
            new("DecrementalEsTree", (graph, source) => new DecrementalEsTree<int>(graph, source)),
            new("RoundedEsTree", (graph, source) => new RoundedEsTree<int>(graph, source, Epsilon)),
        ];
        (Contest closures, Contest openings) = NewYork(roadFolder);
        var stream = new TemporalStream(streamPath);

        Contest.PrintHeader();
        new Contest("mathoverflow", stream.Graph, 0, [.. stream.Insertions]).Run(onUnitWeights);
        openings.Run(growing);
        new Contest("funnel", HardInstances.Funnel<int>(4096, seed: 1)).Run(onUnitWeights);
        new Contest("funnel, renumbered, weights 777", HardInstances.Funnel<int>(4096, seed: 2)).Scaled(777).Run(growing[..2]);
        new Contest("funnel with decoys", HardInstances.FunnelWithDecoys<int>(4096, seed: 1)).Run(growing);
        new Contest("k-cycle", HardInstances.KCycle<int>(size: 3000, k: 8, degree: 4, seed: 1)).Run(onUnitWeights);
        new Contest("OMv3", HardInstances.Omv3<int>(size: 60, seed: 1)).Run(onUnitWeights);
        new Contest("4-clique", HardInstances.FourClique<int>(size: 100, seed: 1)).Run(growing);
        Contest.PrintHeader();
        closures.Run(shrinking);
        new Contest("funnel, reversed", HardInstances.Funnel<int>(1024, seed: 1, maxWeight: 10).Reversed()).Run(shrinking);
    }

    private static Contestant Lazy(double epsilon) => new("LazyEsTree", (graph, source) => new LazyEsTree(graph, source, epsilon));

    private static Contestant WeightedLazy(double epsilon) =>
        new("WeightedLazyEsTree", (graph, source) => new WeightedLazyEsTree<int>(graph, source, epsilon));

    private static (Contest Closures, Contest Openings) NewYork(string folder)
    {
        GraphFile file = GraphFile.Read(Path.Combine(folder, "graph.gr"));
        ImmutableArray<GraphUpdate<int>> Read(string phase) => UpdateFile.Read(Path.Combine(folder, $"{phase}.txt"), file.Names).ToUpdates<int>();
        var closures = new Contest("New York closures", file.ToGraph<int>(), 0, Read("closures"));
        var closed = new DynamicShortestPaths<int>(closures.Graph, 0);
        closed.Apply(closures.Updates);
        return (closures, new Contest("New York openings", closed.CurrentGraph.ToGraph(), 0, Read("openings")));
    }
}
