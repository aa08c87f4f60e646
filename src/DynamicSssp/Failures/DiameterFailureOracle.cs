using System.Numerics;
using DynamicSssp.Failures;
using DynamicSssp.GraphStorage;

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
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var oracle = new DiameterFailureOracle&lt;int&gt;(roads);
/// oracle.TryGetDiameter(failedSource: 0, failedTarget: 1, out int diameter); // 10
/// </code>
/// </example>
public sealed class DiameterFailureOracle<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly EccentricityTable<TWeight> _table;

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
        EccentricityTable<TWeight>.ThrowIfTooLarge(graph.VertexCount, maxBytes);
        var store = new GraphStore<TWeight>(graph);
        _table = new(store, () => new EccentricityScan<TWeight>(graph, store), progress, cancellationToken);
    }

    /// <summary>Gets the greatest distance from any vertex to any other, in the graph without one edge.</summary>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <returns><see langword="false"/> if the answer is infinite.</returns>
    /// <exception cref="ArgumentException">A vertex is unknown, or the graph has no such edge.</exception>
    /// <exception cref="OverflowException">The answer is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDiameter(int failedSource, int failedTarget, out TWeight distance) =>
        _table.TryGetDiameter(failedSource, failedTarget, out distance);

    /// <summary>Gets the least eccentricity of any vertex, in the graph without one edge.</summary>
    /// <inheritdoc cref="TryGetDiameter"/>
    public bool TryGetRadius(int failedSource, int failedTarget, out TWeight distance) =>
        _table.TryGetRadius(failedSource, failedTarget, out distance);

    /// <summary>Gets the distance from a vertex to the farthest one, in the graph without one edge.</summary>
    /// <param name="vertex">Where the paths start.</param>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The answer, or zero if it is infinite.</param>
    /// <inheritdoc cref="TryGetDiameter"/>
    public bool TryGetEccentricity(int vertex, int failedSource, int failedTarget, out TWeight distance) =>
        _table.TryGetEccentricity(vertex, failedSource, failedTarget, out distance);
}
