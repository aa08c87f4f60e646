using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Threading;

namespace DynamicSssp.Failures;

/// <summary>Each eccentricity, the radius and the diameter, for each edge that may fail.</summary>
internal sealed class EccentricityTable<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly Label<TWeight>[][] _rows;

    // Arcs are numbered by their tail, and then by their position there.
    private readonly int[] _firstArcs;
    private readonly TWeight[] _diameters;
    private readonly TWeight[] _radii;

    /// <summary>Fills the table on all cores, with a scan for each.</summary>
    public EccentricityTable(
        GraphStore<TWeight> graph,
        Func<EccentricityScan<TWeight>> createScan,
        IProgress<double>? progress,
        CancellationToken cancellationToken)
    {
        _graph = graph;
        _firstArcs = new int[graph.VertexCount + 1];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            _firstArcs[vertex + 1] = _firstArcs[vertex] + graph.Out[vertex].Length;
        }

        _rows = new Label<TWeight>[graph.VertexCount][];
        EccentricityScan<TWeight>[] scans = Workers.Run(
            graph.VertexCount,
            createScan,
            (scan, vertex) => _rows[vertex] = scan.Scan(vertex, cancellationToken),
            progress,
            cancellationToken);
        _diameters = Combine(Array.ConvertAll(scans, scan => scan.Greatest), Distances<TWeight>.Max);
        _radii = Combine(Array.ConvertAll(scans, scan => scan.Least), Distances<TWeight>.Min);
    }

    public static void ThrowIfTooLarge(int vertexCount, long maxBytes) =>
        Oracles.ThrowIfTooLarge((double)vertexCount * vertexCount * Unsafe.SizeOf<Label<TWeight>>(), maxBytes);

    public bool TryGetDiameter(int failedSource, int failedTarget, out TWeight distance) =>
        TryRead(_diameters[ArcOf(failedSource, failedTarget)], out distance);

    public bool TryGetRadius(int failedSource, int failedTarget, out TWeight distance) =>
        TryRead(_radii[ArcOf(failedSource, failedTarget)], out distance);

    public bool TryGetEccentricity(int vertex, int failedSource, int failedTarget, out TWeight distance)
    {
        _graph.FindFailed(failedSource, failedTarget);
        Label<TWeight>[] row = _rows[_graph.Known(vertex)];
        return TryRead(EccentricityScan<TWeight>.Read(_graph, row, vertex, failedSource, failedTarget), out distance);
    }

    private static bool TryRead(TWeight label, out TWeight distance)
    {
        distance = label < Distances<TWeight>.TooFar ? label : TWeight.Zero;
        if (label == Distances<TWeight>.TooFar)
        {
            throw new OverflowException(
                $"The answer is too large for {typeof(TWeight).Name}. Use a wider weight type.");
        }

        return Distances<TWeight>.IsReachable(label);
    }

    /// <summary>Merges the results of all threads into one value for each arc.</summary>
    private TWeight[] Combine(TWeight[][] results, Func<TWeight, TWeight, TWeight> choose)
    {
        var combined = new TWeight[_firstArcs[^1]];
        for (int arc = 0; arc < combined.Length; arc++)
        {
            combined[arc] = results[0][arc];
            for (int thread = 1; thread < results.Length; thread++)
            {
                combined[arc] = choose(combined[arc], results[thread][arc]);
            }
        }

        return combined;
    }

    private int ArcOf(int failedSource, int failedTarget) =>
        _graph.FindFailed(failedSource, failedTarget) + _firstArcs[failedSource];
}
