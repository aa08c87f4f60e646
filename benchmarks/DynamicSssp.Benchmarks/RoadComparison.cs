using System.Collections.Immutable;
using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>The library beside its native peers, on the files that road.sh prepares.</summary>
/// <remarks>All take turns for several rounds and each keeps its best time, so that a noisy moment favours none.</remarks>
internal sealed class RoadComparison
{
    private const int Rounds = 5;
    private const int DijkstraRuns = 5;
    private static readonly string[] Phases = ["closures", "openings", "traffic"];

    private readonly string _folder;
    private readonly GraphFile _graph;
    private readonly UpdateFile[] _updates;

    // The least value seen under each name: a time in microseconds, or one of Boost's checksums.
    private readonly Dictionary<string, double> _best = [];

    public RoadComparison(string folder)
    {
        _folder = folder;
        _graph = GraphFile.Read(Path.Combine(folder, "graph.gr"));
        _updates = [.. Phases.Select(phase => UpdateFile.Read(Path.Combine(folder, $"{phase}.txt"), _graph.Names))];
    }

    public void Run()
    {
        for (int round = 1; round <= Rounds; round++)
        {
            Console.Error.WriteLine($"round {round} of {Rounds}");
            RunNativePeers();
            RunLibrary<long>("long");
            RunLibrary<double>("double");
            var quikGraph = new QuikGraphDijkstra(_graph.ToGraph<long>());
            Keep("quikgraph", Measure.Microseconds(() => quikGraph.Run(0)));
        }

        PrintUpdates();
        PrintRecomputation();
        PrintMemory();
    }

    private void Keep(string name, double value) => _best[name] = Math.Min(value, _best.GetValueOrDefault(name, double.MaxValue));

    private void RunNativePeers()
    {
        using Process peers = Process.Start(new ProcessStartInfo(Path.Combine(_folder, "native_peers"), [_folder]) { RedirectStandardOutput = true })!;
        while (peers.StandardOutput.ReadLine()?.Split(' ') is [string name, string value])
        {
            Keep(name, double.Parse(value, CultureInfo.InvariantCulture));
        }

        peers.WaitForExit();
        if (peers.ExitCode != 0)
        {
            throw new InvalidOperationException("The native peers failed.");
        }
    }

    private void RunLibrary<TWeight>(string type)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Graph<TWeight> graph = _graph.ToGraph<TWeight>();
        var baseline = new RecomputingDijkstra<TWeight>(graph, 0);
        var engine = new DynamicShortestPaths<TWeight>(graph, 0);
        GC.Collect();
        for (int run = 0; run < DijkstraRuns; run++)
        {
            Keep($"baseline.{type}", Measure.Microseconds(() => baseline.Recompute(graph.Edges[0])));
        }

        foreach ((string phase, UpdateFile file) in Phases.Zip(_updates))
        {
            ImmutableArray<GraphUpdate<TWeight>> updates = file.ToUpdates<TWeight>();
            Keep($"{phase}.{type}", Measure.Microseconds(() => engine.ApplyEach(updates)) / updates.Length);
            CheckAgainstBoost(engine, phase);
        }
    }

    private void CheckAgainstBoost<TWeight>(DynamicShortestPaths<TWeight> engine, string phase)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        (long reached, long sum) = (0, 0);
        for (int vertex = 0; vertex < _graph.Names.Count; vertex++)
        {
            reached += engine.TryGetDistance(vertex, out TWeight distance) ? 1 : 0;
            sum += long.CreateChecked(distance);
        }

        if (reached != _best[$"{phase}.reached"] || sum != _best[$"{phase}.sum"])
        {
            throw new InvalidOperationException($"After the {phase} the distances differ from Boost's.");
        }
    }

    private void PrintUpdates()
    {
        Console.WriteLine("| mean of an update | C++ repair | `long` | against C++ | against Boost | `double` | against C++ |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (string phase in Phases)
        {
            (double native, double integer, double real) = (_best[$"{phase}.repair"], _best[$"{phase}.long"], _best[$"{phase}.double"]);
            Console.WriteLine($"| {phase} | {native:F1} µs | {integer:F1} µs | {native / integer:F2}× | {_best["boost.dijkstra"] / integer:N0}× | {real:F1} µs | {native / real:F2}× |");
        }

        Console.WriteLine($"| geometric mean | | | {MeanSpeedUp("long"):F2}× | | | {MeanSpeedUp("double"):F2}× |\n");
    }

    private double MeanSpeedUp(string type) => Math.Exp(Phases.Average(phase => Math.Log(_best[$"{phase}.repair"] / _best[$"{phase}.{type}"])));

    private void PrintRecomputation()
    {
        Console.WriteLine("| Dijkstra from scratch | time | against Boost |\n|---|--:|--:|");
        foreach ((string label, string name) in new[]
        {
            ("Boost Graph", "boost.dijkstra"),
            ("`RecomputingDijkstra<long>`", "baseline.long"),
            ("`RecomputingDijkstra<double>`", "baseline.double"),
            ("QuikGraph", "quikgraph"),
        })
        {
            Console.WriteLine($"| {label} | {_best[name] / 1000:F1} ms | {_best["boost.dijkstra"] / _best[name]:F2}× |");
        }
    }

    private void PrintMemory()
    {
        Graph<long> graph = _graph.ToGraph<long>();
        ImmutableArray<GraphUpdate<long>> updates = [.. _updates.SelectMany(file => file.ToUpdates<long>())];
        (int edges, long allocated) = (0, 0);
        long held = Measure.BytesHeldBy(() =>
        {
            var engine = new DynamicShortestPaths<long>(graph, 0);
            edges = engine.CurrentGraph.EdgeCount;
            engine.ApplyEach(updates);
            long before = GC.GetAllocatedBytesForCurrentThread();
            engine.ApplyEach(updates);
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            return engine;
        });
        Console.WriteLine($"\nWith `long` weights the engine holds {(double)held / edges:F1} bytes an edge after the updates.");
        Console.WriteLine($"A second pass over all {updates.Length:N0} updates allocates {allocated:N0} bytes.");
    }
}
