using System.Collections.Immutable;
using System.Diagnostics;
using DynamicSssp.Formats;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>The structures for one direction of update beside the exact engine, on hard instances and real streams.</summary>
internal sealed class StructureComparison(string roadFolder, string streamPath)
{
    private const double Epsilon = 0.1;

    private static readonly Contestant Engine = new("DynamicShortestPaths", (graph, source) => new DynamicShortestPaths<int>(graph, source));

    private static readonly Contestant[] Growing =
    [
        Engine,
        new("DeferredShortestPaths", (graph, source) => new DeferredShortestPaths<int>(graph, source, Epsilon)),
        new("IncrementalEsTree", (graph, source) => new IncrementalEsTree<int>(graph, source)),
        WeightedLazy(Epsilon),
    ];

    private static readonly Contestant[] GrowingByHops = [.. Growing, Lazy(Epsilon)];

    private static readonly Contestant[] Shrinking =
    [
        Engine,
        new("DecrementalEsTree", (graph, source) => new DecrementalEsTree<int>(graph, source)),
        new("RoundedEsTree", (graph, source) => new RoundedEsTree<int>(graph, source, Epsilon)),
    ];

    private (string Name, Func<Contest> Create, Contestant[] Contestants)[] Contests =>
    [
        ("mathoverflow", Stream, GrowingByHops),
        ("New York openings", Openings, Growing),
        ("funnel", () => new(HardInstances.Funnel<int>(4096, seed: 1)), GrowingByHops),
        ("funnel, renumbered, weights 777", () => new Contest(HardInstances.Funnel<int>(4096, seed: 2)).Scaled(777), Growing[..2]),
        ("funnel with decoys", () => new(HardInstances.FunnelWithDecoys<int>(4096, seed: 1)), Growing),
        ("k-cycle", () => new(HardInstances.KCycle<int>(size: 3000, k: 8, degree: 4, seed: 1)), GrowingByHops),
        ("OMv3", () => new(HardInstances.Omv3<int>(size: 60, seed: 1)), GrowingByHops),
        ("4-clique", () => new(HardInstances.FourClique<int>(size: 100, seed: 1)), Growing),
        ("New York closures", Closures, Shrinking),
        ("funnel, reversed", () => new(HardInstances.Funnel<int>(1024, seed: 1, maxWeight: 10).Reversed()), Shrinking),
        Growth(1024, maxWeight: 1),
        Growth(4096, maxWeight: 1),
        Growth(1024, maxWeight: 10),
        Growth(4096, maxWeight: 10),
    ];

    /// <summary>Each contest gets a process of its own, as the JIT tunes the code to the first workload that it sees.</summary>
    public void RunAll(string filter)
    {
        Contest.PrintHeader();
        foreach (string name in Contests.Select(contest => contest.Name).Where(name => name.Contains(filter, StringComparison.OrdinalIgnoreCase)))
        {
            using Process child = Process.Start(Environment.ProcessPath!, ["contest", roadFolder, streamPath, name]);
            child.WaitForExit();
            if (child.ExitCode != 0)
            {
                throw new InvalidOperationException($"The contest '{name}' failed.");
            }
        }
    }

    public void Run(string name)
    {
        (_, Func<Contest> create, Contestant[] contestants) = Contests.Single(contest => contest.Name == name);
        create().Run(name, contestants);
    }

    private static (string, Func<Contest>, Contestant[]) Growth(int n, int maxWeight) =>
        ($"ε = 1, n = {n:N0}, weights to {maxWeight}", () => new(HardInstances.Funnel<int>(n, seed: 1, maxWeight)), [Engine, maxWeight == 1 ? Lazy(1) : WeightedLazy(1)]);

    private static Contestant Lazy(double epsilon) => new("LazyEsTree", (graph, source) => new LazyEsTree(graph, source, epsilon));

    private static Contestant WeightedLazy(double epsilon) =>
        new("WeightedLazyEsTree", (graph, source) => new WeightedLazyEsTree<int>(graph, source, epsilon));

    private Contest Stream()
    {
        var stream = new TemporalStream(streamPath);
        return new Contest(stream.Graph, 0, [.. stream.Insertions]);
    }

    private Contest Closures()
    {
        GraphFile file = GraphFile.Read(Path.Combine(roadFolder, "graph.gr"));
        return new Contest(file.ToGraph<int>(), 0, RoadUpdates(file, "closures"));
    }

    private Contest Openings()
    {
        GraphFile file = GraphFile.Read(Path.Combine(roadFolder, "graph.gr"));
        HashSet<(int, int)> closed = [.. RoadUpdates(file, "closures").Select(update => (update.Source, update.Target))];
        IEnumerable<Edge<int>> open = file.ToGraph<int>().Edges.Where(edge => !closed.Contains((edge.Source, edge.Target)));
        return new Contest(Graph.Directed(file.Names.Count, open), 0, RoadUpdates(file, "openings"));
    }

    private ImmutableArray<GraphUpdate<int>> RoadUpdates(GraphFile file, string phase) =>
        UpdateFile.Read(Path.Combine(roadFolder, $"{phase}.txt"), file.Names).ToUpdates<int>();
}
