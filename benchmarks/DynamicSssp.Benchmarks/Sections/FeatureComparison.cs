using System.Collections.Immutable;
using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Batches, what-if and snapshots beside plain updates, on New York.</summary>
internal sealed class FeatureComparison
{
    private const int Rounds = 3;

    // Small batches are timed in a row, until they add up to this many updates.
    private const int LeastUpdates = 4096;

    private readonly Graph<long> _graph;
    private readonly ImmutableArray<GraphUpdate<long>> _closures;

    public FeatureComparison(Inputs inputs)
    {
        GraphFile file = GraphFile.Read(inputs.NewYork);
        _graph = new RecomputingDijkstra<long>(file.ToGraph<long>(), 0).CurrentGraph.ToGraph();
        _closures = inputs.RoadUpdates(file, "closures").ToUpdates<long>();
    }

    public void Run()
    {
        Console.WriteLine("| updates in a batch | closures | openings | traffic |\n|--:|--:|--:|--:|");
        Edge<long>[] edges = [.. _graph.Edges];
        var random = new Random(1);
        random.Shuffle(edges);
        GraphUpdate<long>[][] phases =
        [
            Array.ConvertAll(edges, edge => GraphUpdate.RemoveEdge<long>(edge.Source, edge.Target)),
            Array.ConvertAll(edges, edge => GraphUpdate.AddEdge(edge.Source, edge.Target, edge.Weight)),
            Array.ConvertAll(edges, edge => GraphUpdate.SetWeight(edge.Source, edge.Target, edge.Weight * random.Next(50, 201) / 100)),
        ];
        foreach (int size in (int[])[1, 4, 32, 256, 1024, 2048, 4096, 16_384, 65_536, edges.Length * 3 / 10])
        {
            Console.WriteLine($"| {size:N0} | {string.Join(" | ", CompareBatches(phases, size))} |");
        }

        CompareWhatIf();
        CompareSnapshots();
    }

    /// <summary>For each phase, the time of batches against the better of single updates and a rebuild.</summary>
    private IEnumerable<string> CompareBatches(GraphUpdate<long>[][] phases, int size)
    {
        int count = Math.Max(size, LeastUpdates);
        (double Batched, double Singly, double Rebuilt)[] best = [.. phases.Select(_ => (double.MaxValue, double.MaxValue, double.MaxValue))];
        for (int round = 0; round < Rounds; round++)
        {
            DynamicShortestPaths<long> batched = new(_graph, 0), singly = new(_graph, 0);
            for (int phase = 0; phase < phases.Length; phase++)
            {
                GraphUpdate<long>[][] batches = [.. phases[phase][..count].Chunk(size)];
                ImmutableArray<GraphUpdate<long>> all = [.. phases[phase][..count]];
                double inBatches = Time(() => Array.ForEach(batches, batch => batched.Apply(batch)));
                double oneByOne = Time(() => singly.ApplyEach(all));
                Graph<long> result = batched.CurrentGraph.ToGraph();
                double rebuilt = batches.Length * Time(() => _ = new DynamicShortestPaths<long>(result, 0));
                best[phase] = (Math.Min(best[phase].Batched, inBatches), Math.Min(best[phase].Singly, oneByOne), Math.Min(best[phase].Rebuilt, rebuilt));
            }
        }

        return best.Select(time => $"{time.Batched / Math.Min(time.Singly, time.Rebuilt):F2}× {(time.Singly < time.Rebuilt ? "singly" : "rebuilt")}");
    }

    private void CompareWhatIf()
    {
        DynamicShortestPaths<long> plain = new(_graph, 0), trying = new(_graph, 0);
        (double closing, double whatIf) = (0, 0);
        foreach (GraphUpdate<long> closure in _closures)
        {
            plain.CurrentGraph.TryGetWeight(closure.Source, closure.Target, out long weight);
            closing += Measure.Microseconds(() => plain.RemoveEdge(closure.Source, closure.Target));
            plain.AddEdge(closure.Source, closure.Target, weight);
            whatIf += Measure.Microseconds(() => trying.WhatIf([closure]).Dispose());
        }

        Console.WriteLine($"\nA what-if of one closure, with its end, takes {whatIf / _closures.Length:F1} µs: {whatIf / closing:F2}× the closure.");
    }

    private void CompareSnapshots()
    {
        var paths = new DynamicShortestPaths<long>(_graph, 0);
        long Allocation()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            paths.Snapshot();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        double full = Allocation();
        List<double> shares = [];
        foreach (GraphUpdate<long> closure in _closures)
        {
            closure.ApplyTo(paths);
            shares.Add(Allocation() / full);
        }

        shares.Sort();
        Console.WriteLine($"The first snapshot allocates {full / 1e6:F1} MB. One after a closure allocates {shares.Average():P2} of that on average, "
            + $"and {shares[shares.Count * 99 / 100]:P1} at the 99th percentile.");
    }

    private static double Time(Action action)
    {
        GC.Collect();
        return Measure.Microseconds(action);
    }
}
