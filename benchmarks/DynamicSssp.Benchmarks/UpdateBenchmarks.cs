using System.Numerics;
using BenchmarkDotNet.Attributes;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>The mean time of an update on generated graphs of 250,000 vertices, which need no files.</summary>
[MemoryDiagnoser]
[GenericTypeArguments(typeof(long))]
[GenericTypeArguments(typeof(double))]
public class UpdateBenchmarks<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int UpdateCount = 20_000;

    private Workload<TWeight> _workload = null!;
    private DynamicShortestPaths<TWeight> _engine = null!;

    [Params("city", "grid", "random")]
    public string Shape { get; set; } = "";

    [GlobalSetup]
    public void Generate() => _workload = Shape switch
    {
        "city" => Workloads.City<TWeight>(side: 500, UpdateCount / 2, seed: 1),
        "grid" => Workloads.Grid<TWeight>(width: 500, height: 500, UpdateCount, seed: 1),
        _ => Workloads.RandomGraph<TWeight>(vertexCount: 250_000, edgeCount: 1_000_000, UpdateCount, seed: 1),
    };

    [IterationSetup]
    public void Build() => _engine = new DynamicShortestPaths<TWeight>(_workload.Graph, _workload.Source);

    [Benchmark(OperationsPerInvoke = UpdateCount)]
    public void Update() => _engine.ApplyEach(_workload.Updates);
}
