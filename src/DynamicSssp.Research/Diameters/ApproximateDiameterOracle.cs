using System.Collections.Concurrent;
using DynamicSssp.Arithmetic;
using DynamicSssp.Failures;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Research.Diameters;

namespace DynamicSssp.Research;

/// <summary>
/// The eccentricities, radius and diameter after any one edge has failed, within a factor 1 + ε and never too low:
/// Theorem 10 of Henzinger, Lincoln, Neumann and Vassilevska Williams. Every weight must be 1.
/// </summary>
/// <remarks>
/// <para>
/// The theorem asks the oracle of Bernstein and Karger for a sample of distances. Here a repair of the subtree answers
/// in its place. So with D the greatest finite eccentricity, building takes O(n · (D + 1) · m log n) time on all cores,
/// and is no faster than <see cref="DiameterFailureOracle{TWeight}"/>, which is exact. A query takes constant expected
/// time, and the table eight bytes for each pair of vertices.
/// </para>
/// <para>Immutable, and safe on any number of threads.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --- 1 --- 2
/// //   \_________/
/// var ring = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1), new(2, 0, 1)]);
/// var oracle = new ApproximateDiameterOracle(ring, epsilon: 0.25, seed: 7);
/// oracle.TryGetDiameter(0, 2, out int diameter); // 2
/// </code>
/// </example>
public sealed class ApproximateDiameterOracle
{
    private readonly EccentricityTable<int> _table;

    /// <summary>Builds the table.</summary>
    /// <param name="graph">The graph with no edge failed.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <param name="seed">Decides which levels of the trees are sampled. The stretch holds for every seed.</param>
    /// <param name="progress">Is told the share of the work that is done, from 0 to 1, on any thread.</param>
    /// <param name="maxBytes">The most memory that the table may take: 2 GiB if not given.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">A weight is not 1, or ε is out of range.</exception>
    /// <exception cref="InvalidOperationException">
    /// The table would be too large. That is known before the work starts.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public ApproximateDiameterOracle(
        Graph<int> graph,
        double epsilon,
        int seed,
        IProgress<double>? progress = null,
        long maxBytes = MemoryLimit.Default,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Arguments.ThrowIfBadEpsilon(epsilon);
        EccentricityTable<int>.ThrowIfTooLarge(graph.VertexCount, maxBytes);
        var store = new GraphStore<int>(graph, WeightRule.One);
        (int diameter, long scannedForDiameter) = FindDiameter(store, cancellationToken);
        Plan = LevelPlan.For(store.VertexCount, store.EdgeCount, diameter, epsilon, seed);
        Epsilon = epsilon;

        ConcurrentBag<SampledScan> scans = [];
        _table = new(store, CreateScan, progress, cancellationToken);

        // The scans find each vertex's tree once more.
        EdgesScanned = (2 * scannedForDiameter) + scans.Sum(scan => scan.ArcsScanned);
        HighEdgeArcsScanned = scans.Sum(scan => scan.HighEdgeArcsScanned);
        OracleQueryCount = scans.Sum(scan => scan.OracleQueryCount);

        SampledScan CreateScan()
        {
            var scan = new SampledScan(graph, store, Plan);
            scans.Add(scan);
            return scan;
        }
    }

    /// <summary>The guarantee: true value ≤ answer ≤ (1 + ε) · true value.</summary>
    public double Epsilon { get; }

    /// <summary>The work of building: each scan of a list of edges counts each of them once.</summary>
    public long EdgesScanned { get; }

    internal LevelPlan Plan { get; }

    /// <summary>With <see cref="OracleQueryCount"/>, the work that the theorem bounds by n^1.5 √(D m / ε).</summary>
    internal long HighEdgeArcsScanned { get; }

    internal long OracleQueryCount { get; }

    /// <summary>Gets the greatest distance from any vertex to any other, in the graph without one edge.</summary>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <returns><see langword="false"/> if the answer is infinite.</returns>
    /// <exception cref="ArgumentException">A vertex is unknown, or the graph has no such edge.</exception>
    public bool TryGetDiameter(int failedSource, int failedTarget, out int distance) =>
        _table.TryGetDiameter(failedSource, failedTarget, out distance);

    /// <summary>Gets the least eccentricity of any vertex, in the graph without one edge.</summary>
    /// <inheritdoc cref="TryGetDiameter"/>
    public bool TryGetRadius(int failedSource, int failedTarget, out int distance) =>
        _table.TryGetRadius(failedSource, failedTarget, out distance);

    /// <summary>Gets the distance from a vertex to the farthest one, in the graph without one edge.</summary>
    /// <param name="vertex">Where the paths start.</param>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <inheritdoc cref="TryGetDiameter"/>
    public bool TryGetEccentricity(int vertex, int failedSource, int failedTarget, out int distance) =>
        _table.TryGetEccentricity(vertex, failedSource, failedTarget, out distance);

    /// <summary>The greatest finite eccentricity. A vertex with an infinite one needs no further work.</summary>
    private static (int Diameter, long ArcsScanned) FindDiameter(
        GraphStore<int> graph, CancellationToken cancellationToken)
    {
        var dijkstra = new Dijkstra<int>();
        var tree = new Label<int>[graph.VertexCount];
        int diameter = 0;
        long arcsScanned = 0;
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            arcsScanned += dijkstra.Run(graph.Out, [vertex], tree);
            int eccentricity = tree.Max(label => label.Distance);
            diameter = Distances<int>.IsReachable(eccentricity) ? Math.Max(diameter, eccentricity) : diameter;
        }

        return (diameter, arcsScanned);
    }
}
