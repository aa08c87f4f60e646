using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Failures;
using DynamicSssp.Storage;

namespace DynamicSssp;

/// <summary>
/// The exact eccentricities, radius and diameter after any one edge has failed, each in constant expected time.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// The eccentricity of a vertex is its distance to the farthest one; the radius is the least of these, and the diameter
/// the greatest. For each vertex it repairs the subtree below each edge of that vertex's shortest-path tree. With h the
/// greatest depth of such a tree in edges, that takes O(n · h · m log n) time, spread over all cores, and O(n² + m)
/// memory.
/// </para>
/// <para>Immutable, and safe on any number of threads.</para>
/// </remarks>
public sealed class DiameterFailureOracle<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly Label<TWeight>[][] _rows;

    // Arcs are numbered by their tail, and then by their position there.
    private readonly int[] _firstArcs;
    private readonly TWeight[] _diameters;
    private readonly TWeight[] _radii;

    /// <summary>Builds the table.</summary>
    /// <param name="graph">The graph with no edge failed.</param>
    /// <param name="progress">Is told the share of the work that is done, from 0 to 1, on any thread.</param>
    /// <param name="maxBytes">
    /// The most memory that the table may take: 2 GiB if not given. It takes a weight and four bytes for each pair of
    /// vertices.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidOperationException">
    /// The table would be too large. That is known before the work starts.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public DiameterFailureOracle(
        Graph<TWeight> graph,
        IProgress<double>? progress = null,
        long maxBytes = Oracles.DefaultMaxBytes,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        int vertexCount = graph.VertexCount;
        Oracles.ThrowIfTooLarge((double)vertexCount * vertexCount * Unsafe.SizeOf<Label<TWeight>>(), maxBytes);
        _graph = new GraphStore<TWeight>(graph);
        _firstArcs = new int[vertexCount + 1];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            _firstArcs[vertex + 1] = _firstArcs[vertex] + _graph.Out[vertex].Length;
        }

        _rows = new Label<TWeight>[vertexCount][];
        EccentricityScan<TWeight>[] scans = Workers.Run(
            vertexCount,
            () => new EccentricityScan<TWeight>(graph, _graph, _firstArcs[^1]),
            (scan, vertex) => _rows[vertex] = scan.Scan(vertex, cancellationToken),
            progress,
            cancellationToken);
        _diameters = Combine(Array.ConvertAll(scans, scan => scan.Greatest), Distances<TWeight>.Max);
        _radii = Combine(Array.ConvertAll(scans, scan => scan.Least), Distances<TWeight>.Min);
    }

    /// <summary>Gets the greatest distance from any vertex to any other, in the graph without one edge.</summary>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <returns><see langword="false"/> if the answer is infinite.</returns>
    /// <exception cref="ArgumentException">A vertex is unknown, or the graph has no such edge.</exception>
    /// <exception cref="OverflowException">The answer is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDiameter(int failedSource, int failedTarget, out TWeight distance) =>
        TryRead(_diameters[ArcOf(failedSource, failedTarget)], out distance);

    /// <summary>Gets the least eccentricity of any vertex, in the graph without one edge.</summary>
    /// <inheritdoc cref="TryGetDiameter"/>
    public bool TryGetRadius(int failedSource, int failedTarget, out TWeight distance) =>
        TryRead(_radii[ArcOf(failedSource, failedTarget)], out distance);

    /// <summary>Gets the distance from a vertex to the farthest one, in the graph without one edge.</summary>
    /// <param name="vertex">Where the paths start.</param>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <inheritdoc cref="TryGetDiameter"/>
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
