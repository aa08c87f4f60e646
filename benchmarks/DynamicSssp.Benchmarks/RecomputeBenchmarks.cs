using BenchmarkDotNet.Attributes;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>One Dijkstra from scratch on the city of <see cref="UpdateBenchmarks{TWeight}"/>.</summary>
[MemoryDiagnoser]
public class RecomputeBenchmarks
{
    private readonly Workload<long> _city = Workloads.City<long>(side: 500, closureCount: 0, seed: 1);
    private readonly RecomputingDijkstra<long> _baseline;
    private readonly QuikGraphDijkstra _quikGraph;

    public RecomputeBenchmarks()
    {
        _baseline = new RecomputingDijkstra<long>(_city.Graph, _city.Source);
        _quikGraph = new QuikGraphDijkstra(_city.Graph);
    }

    [Benchmark(Baseline = true)]
    public bool Baseline() => _baseline.Recompute(_city.Graph.Edges[0]);

    [Benchmark]
    public double QuikGraph() => _quikGraph.Run(_city.Source);
}
