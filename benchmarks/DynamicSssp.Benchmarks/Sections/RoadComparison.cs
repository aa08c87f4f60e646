using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using DynamicSssp.Formats;
using ScottPlot;
using ScottPlot.Plottables;

namespace DynamicSssp.Benchmarks;

/// <summary>The library beside its native peers, on the files that run.sh prepares.</summary>
/// <remarks>All take turns for several rounds and each keeps its best time, so that a noisy moment favours none.</remarks>
internal sealed class RoadComparison
{
    private const int Rounds = 5;
    private const int DijkstraRuns = 5;
    private static readonly string[] Phases = ["closures", "openings", "traffic"];

    private static readonly (string Name, string Label)[] Repairs =
        [("repair", "C++ repair"), ("long", "`long`"), ("double", "`double`"), ("tenths", "`double`, in tenths")];

    private readonly Inputs _inputs;
    private readonly GraphFile _graph;
    private readonly ImmutableArray<GraphUpdate<long>>[] _updates;

    // The least value seen under each name: a time in microseconds, or one of Boost's checksums.
    private readonly Dictionary<string, double> _best = [];

    // The least time of each update of a phase, with long weights.
    private readonly Dictionary<string, double[]> _times = [];

    public RoadComparison(Inputs inputs)
    {
        (_inputs, _graph) = (inputs, GraphFile.Read(inputs.NewYork));
        _updates = [.. Phases.Select(phase => inputs.RoadUpdates(_graph, phase).ToUpdates<long>())];
    }

    public void Run()
    {
        for (int round = 0; round < Rounds; round++)
        {
            RunNativePeers();
            RunLibrary("long", unit: 1L);
            RunLibrary("double", unit: 1.0);
            RunLibrary("tenths", unit: 0.1);
            var quikGraph = new QuikGraphDijkstra(_graph.ToGraph<long>());
            Keep("quikgraph", Measure.Microseconds(() => quikGraph.Run(0)));
        }

        int[][] changed = CountChangedDistances();
        PrintUpdates(changed);
        PrintRecomputation();
        PrintMemory();
        Draw(changed).Save(_inputs.Image("updates.png"));
    }

    private void Keep(string name, double value) => _best[name] = Math.Min(value, _best.GetValueOrDefault(name, double.MaxValue));

    private void RunNativePeers()
    {
        foreach (string line in Inputs.OutputOf(Path.Combine(_inputs.RoadFolder, "native_peers"), _inputs.RoadFolder).Trim().Split('\n'))
        {
            Keep(line.Split(' ')[0], double.Parse(line.Split(' ')[1], CultureInfo.InvariantCulture));
        }
    }

    private void RunLibrary<TWeight>(string name, TWeight unit)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight Scaled(long weight) => TWeight.CreateChecked(weight) * unit;
        Graph<TWeight> graph = Graph.Directed(_graph.Names.Count, _graph.ToGraph<long>().Edges.Select(edge => new Edge<TWeight>(edge.Source, edge.Target, Scaled(edge.Weight))));
        var baseline = new RecomputingDijkstra<TWeight>(graph, 0);
        var engine = new DynamicShortestPaths<TWeight>(graph, 0);
        GC.Collect();
        for (int run = 0; run < DijkstraRuns; run++)
        {
            Keep($"baseline.{name}", Measure.Microseconds(() => baseline.Recompute(graph.Edges[0])));
        }

        foreach ((string phase, ImmutableArray<GraphUpdate<long>> updates) in Phases.Zip(_updates))
        {
            double[] times = [.. updates.Select(update => update.With(Scaled(update.Weight))).Select(update => Measure.Microseconds(() => update.ApplyTo(engine)))];
            if (name == "long")
            {
                _times[phase] = Measure.Least(times, _times.GetValueOrDefault(phase, times));
            }

            Array.Sort(times);
            Keep($"{phase}.{name}.mean", times.Average());
            Keep($"{phase}.{name}.median", times[times.Length / 2]);
            Keep($"{phase}.{name}.p99", times[times.Length * 99 / 100]);
            CheckAgainstBoost(engine, phase, unit);
        }
    }

    private void CheckAgainstBoost<TWeight>(DynamicShortestPaths<TWeight> engine, string phase, TWeight unit)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        (long reached, double sum) = (0, 0);
        for (int vertex = 0; vertex < _graph.Names.Count; vertex++)
        {
            reached += engine.TryGetDistance(vertex, out TWeight distance) ? 1 : 0;
            sum += Math.Round(double.CreateChecked(distance / unit));
        }

        if (reached != _best[$"{phase}.reached"] || sum != _best[$"{phase}.sum"])
        {
            throw new InvalidOperationException($"After the {phase} the distances differ from Boost's.");
        }
    }

    private int[][] CountChangedDistances()
    {
        var engine = new DynamicShortestPaths<long>(_graph.ToGraph<long>(), [0], new() { TrackChanges = true });
        return Array.ConvertAll(_updates, updates => updates.Select(update =>
        {
            update.ApplyTo(engine);
            return engine.LastChanges.Length;
        }).ToArray());
    }

    private void PrintUpdates(int[][] changed)
    {
        Console.WriteLine("| workload | repair | mean | median | 99th percentile | a changed distance | against C++ | against Boost |\n|---|---|--:|--:|--:|--:|--:|--:|");
        foreach ((string phase, int[] counts) in Phases.Zip(changed))
        {
            foreach ((string name, string label) in Repairs)
            {
                double mean = _best[$"{phase}.{name}.mean"];
                Console.WriteLine($"| {(name == "repair" ? phase : "")} | {label} | {mean:F1} µs | {_best[$"{phase}.{name}.median"]:F2} µs | {_best[$"{phase}.{name}.p99"]:F0} µs "
                    + $"| {1000 * mean / counts.Average():F0} ns | {_best[$"{phase}.repair.mean"] / mean:F2}× | {_best["boost.dijkstra"] / mean:N0}× |");
            }
        }

        Console.WriteLine($"\nThe geometric mean against C++ is {string.Join("; ", Repairs[1..].Select(repair => $"{MeanSpeedUp(repair.Name):F2}× with {repair.Label}"))}.");
        Console.WriteLine($"On average an update changes {string.Join(", ", Phases.Zip(changed, (phase, counts) => $"{counts.Average():F0} distances in {phase}"))}.\n");
    }

    private double MeanSpeedUp(string name) => Math.Exp(Phases.Average(phase => Math.Log(_best[$"{phase}.repair.mean"] / _best[$"{phase}.{name}.mean"])));

    private Plot Draw(int[][] changed)
    {
        Plot plot = Plots.LogLog("Each update that changes a distance: New York, long weights", "distances changed", "microseconds");
        foreach ((int i, string phase) in Phases.Index())
        {
            Coordinates[] points = [.. changed[i].Zip(_times[phase]).Where(update => update.First > 0)
                .Select(update => new Coordinates(Math.Log10(update.First), Math.Log10(update.Second)))];
            plot.Add.ScatterPoints(points, Plots.Palette[i].WithAlpha(0.4)).MarkerSize = 3;
            plot.Legend.ManualItems.Add(new() { LabelText = phase, MarkerShape = MarkerShape.FilledCircle, MarkerSize = 8, MarkerColor = Plots.Palette[i] });
        }

        HorizontalLine boost = plot.Add.HorizontalLine(Math.Log10(_best["boost.dijkstra"]), 1, Colors.Black, LinePattern.Dashed);
        boost.LegendText = "one run of Boost's Dijkstra";
        plot.ShowLegend(Alignment.LowerRight);
        return plot;
    }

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
        ImmutableArray<GraphUpdate<long>> updates = [.. _updates.SelectMany(phase => phase)];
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
