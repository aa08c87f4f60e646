using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.DistanceOracles;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Threading;

namespace DynamicSssp;

/// <summary>
/// Distances between all pairs of an undirected graph within a factor (2 + ε)k − 1, under removals and weight
/// increases, in about k · n^(1 + 1/k) memory: Chechik's clustering over exact ES-trees, without her emulator. Weights
/// must be positive.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// A query takes O(k) expected time, and keeps the stretch whatever the seed. A vertex is in O(k · n^(1/k)) clusters in
/// expectation. With integer distances up to D, all updates together take Õ(m · n^(1/k) · D / ε) expected time for a
/// fixed k, if they do not depend on the seed.
/// </para>
/// <para>
/// The limit on memory covers the clusters of the graph as given. The graph and the pivots take O(m + k · n) more. No
/// update is refused for memory: the clusters grow and shrink with the graph, and keep their expected bound.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var oracle = new DecrementalDistanceOracle&lt;int&gt;(roads, k: 2, epsilon: 0.5, seed: 1);
/// oracle.RemoveEdge(0, 1);
/// oracle.TryGetDistance(1, 0, out int estimate);
/// bool isWithinStretch = estimate is >= 10 and &lt;= 40; // true
/// </code>
/// </example>
public sealed class DecrementalDistanceOracle<TWeight> : IDecrementalGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Beyond log n more levels save nothing.</summary>
    private const int MaxLevels = 32;

    private const long DefaultMaxBytes = 1L << 31;

    /// <summary>The part of the progress that counting the clusters stands for. Storing them is the rest.</summary>
    private const int CountingPercent = 20;

    private readonly GraphStore<TWeight> _graph;

    // The share by which an answer is raised, so that sums rounded in another order cannot bring it below the truth.
    private readonly TWeight _roundingShare;

    /// <summary>Copies a graph and builds its clusters, in O(k · n^(1/k) · m log n) expected time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="k">
    /// The number of levels, from 1 to 32. More take less memory and give a larger stretch; 1 stores all pairs.
    /// </param>
    /// <param name="epsilon">Above 0 and at most 1. The larger it is, the less often a vertex joins a cluster.</param>
    /// <param name="seed">Selects the samples.</param>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A weight is zero, or k or ε is out of range.</exception>
    /// <remarks>It sets no limit on memory. The other constructor refuses clusters that would be too large.</remarks>
    public DecrementalDistanceOracle(Graph<TWeight> graph, int k, double epsilon, int seed)
        : this(graph, k, epsilon, seed, progress: null, maxBytes: long.MaxValue)
    {
    }

    /// <summary>The same with progress, a limit on memory, and cancellation.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="k">
    /// The number of levels, from 1 to 32. More take less memory and give a larger stretch; 1 stores all pairs.
    /// </param>
    /// <param name="epsilon">Above 0 and at most 1. The larger it is, the less often a vertex joins a cluster.</param>
    /// <param name="seed">Selects the samples.</param>
    /// <param name="progress">Is told the share of the work that is done: rising, and 1 last.</param>
    /// <param name="maxBytes">The most memory that the clusters may take when built: 2 GiB if not given.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A weight is zero, k or ε is out of range, or the limit is negative.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The clusters would be too large. That is known before any is stored, and the message names a k that fits, if it
    /// finds one.
    /// </exception>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public DecrementalDistanceOracle(
        Graph<TWeight> graph,
        int k,
        double epsilon,
        int seed,
        IProgress<double>? progress = null,
        long maxBytes = DefaultMaxBytes,
        CancellationToken cancellationToken = default)
    {
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(k, MaxLevels);
        Arguments.ThrowIfBadEpsilon(epsilon);
        ArgumentOutOfRangeException.ThrowIfNegative(maxBytes);
        _graph = new GraphStore<TWeight>(graph, WeightRule.Positive);

        // Lemma 3.5 gives 2(1 + ε′)(k − 1) + 1. With ε′ = ε / 2 that leaves ε of the stretch for rounding.
        Stretch = ((2 + epsilon) * k) - 1;
        var planner = new ClusterPlanner<TWeight>(_graph, margin: epsilon / 2, seed, maxBytes, cancellationToken);
        ClusterPlan<TWeight> plan = planner.Plan(k, new ProgressStage(progress, 0, CountingPercent));
        Pivots = plan.Pivots;
        Clusters = new(_graph, plan, new ProgressStage(progress, CountingPercent, 100), cancellationToken);
        double roundingError = 8.0 * graph.VertexCount * Precision<TWeight>.SumError;
        _roundingShare = TWeight.CreateSaturating(Math.Min(roundingError, epsilon / (6 * k)));
        progress?.Report(1);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<TWeight> CurrentGraph => _graph;

    /// <summary>The guarantee, (2 + ε)k − 1: true distance ≤ answer ≤ <see cref="Stretch"/> · true distance.</summary>
    public double Stretch { get; }

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => Pivots.ArcsScanned + Clusters.ArcsScanned;

    internal Pivots<TWeight> Pivots { get; }

    internal Clusters<TWeight> Clusters { get; }

    /// <summary>Gets an estimate of the distance between two vertices, within <see cref="Stretch"/>.</summary>
    /// <param name="source">One end of the path.</param>
    /// <param name="target">The other end.</param>
    /// <param name="distance">The estimate, or zero if there is no path.</param>
    /// <returns><see langword="false"/> if there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// There is a path, but the estimate is too large for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetDistance(int source, int target, out TWeight distance) =>
        LabelQueries<TWeight>.TryRead(FindRoute(source, target).Length, target, out distance);

    /// <summary>Gets a path between two vertices that is no longer than the estimate, and repeats no vertex.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first; empty if there is no path.</param>
    /// <remarks>
    /// The estimate is the length of a route through a cluster's centre, and the path leaves out what that route
    /// travels twice. It takes expected time in k and the number of edges of the whole route.
    /// </remarks>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path)
    {
        PivotRoute<TWeight> route = FindRoute(source, target);
        bool exists = LabelQueries<TWeight>.TryRead(route.Length, target, out _);
        path = exists ? route.ToPath(source, Pivots, Clusters) : [];
        return exists;
    }

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target) =>
        RepairAfterIncrease(_graph.RemoveEdge(source, target), source, target);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight) =>
        RepairAfterIncrease(_graph.IncreaseWeight(source, target, weight), source, target);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It adds an edge.</exception>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update adds an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => _graph.ApplyThrough(this, updates);

    private static PivotRoute<TWeight> Shorter(PivotRoute<TWeight> best, PivotRoute<TWeight> other) =>
        Distances<TWeight>.IsReachable(other.Length) && Distances<TWeight>.Improves(other.Length, best.Length)
            ? other
            : best;

    private bool RepairAfterIncrease(EdgeChange change, int source, int target)
    {
        if (change != EdgeChange.None)
        {
            Clusters.RepairAfterIncrease(change, source, target);
        }

        return change != EdgeChange.None;
    }

    /// <summary>The route of a query, with the estimate as its length.</summary>
    private PivotRoute<TWeight> FindRoute(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);

        // The source's own cluster gives the true distance.
        PivotRoute<TWeight> best = RouteViaPivot(0, source, target);
        if (Distances<TWeight>.IsReachable(best.Length))
        {
            return best;
        }

        // The paper takes the first level that has an answer. The best of all levels is no worse.
        for (int level = 0; level < Pivots.Samples.Length; level++)
        {
            best = Shorter(best, RouteViaPivot(level, source, target));
            best = Shorter(best, RouteViaPivot(level, target, source));
        }

        return best.Length < Distances<TWeight>.TooFar
            ? best with { Length = Distances<TWeight>.Extend(best.Length, best.Length * _roundingShare) }
            : best;
    }

    private PivotRoute<TWeight> RouteViaPivot(int level, int near, int far)
    {
        (int pivot, TWeight toPivot) = Pivots.Nearest(level, near);
        if (pivot >= 0 && Clusters.BunchOf(far).TryGetValue(new(pivot, level), out Membership<TWeight> fromPivot))
        {
            return new(level, near, far, Distances<TWeight>.Extend(toPivot, fromPivot.Distance));
        }

        return new(level, near, far, Distances<TWeight>.Unreachable);
    }
}
