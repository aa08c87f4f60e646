using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Research.Closures;

namespace DynamicSssp.Research;

/// <summary>
/// Whether one vertex can reach another, under insertions and removals: the Monte Carlo algorithm of Henzinger and
/// King. A "yes" is always right.
/// </summary>
/// <remarks>
/// <para>
/// A "no" is wrong with probability at most 1 / n³, if the updates do not depend on the seed. An update scans
/// O(m √n log² n) edges amortised, in O(log n) time each, and takes O(n^1.5) more amortised time. A query takes
/// O(n / log n) time, and the trees O(n²) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --> 1     2
/// var closure = HenzingerKingClosure.Of(Graph.Directed&lt;int&gt;(3, [new(0, 1, 1)]), seed: 7);
/// closure.AddEdge(1, 2);
/// bool reaches = closure.CanReach(0, 2); // true
/// </code>
/// </example>
public sealed class HenzingerKingClosure
{
    private readonly GraphStore<int> _graph;
    private readonly SamplingPlan _plan;
    private readonly Random _random;

    // Null only during a rebuild, so that two phases never take memory together.
    private Phase? _phase;
    private long _scannedBefore;

    internal HenzingerKingClosure(GraphStore<int> graph, int seed, SamplingPlan plan)
    {
        _graph = graph;
        _plan = plan;
        _random = new Random(seed);
        _phase = new Phase(graph.ToGraph(), plan, _random);
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _scannedBefore + Phase.ArcsScanned;

    internal Phase Phase => _phase ?? throw new InvalidOperationException("A rebuild has run out of memory.");

    /// <summary>Copies a graph and builds the trees, in O(n · (n + m log n)) time.</summary>
    /// <typeparam name="TWeight">The type of the weights, which are ignored.</typeparam>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="seed">Decides which vertices are sampled.</param>
    /// <param name="maxBytes">The most memory that the trees may take: 2 GiB if not given.</param>
    /// <returns>The structure.</returns>
    /// <exception cref="InvalidOperationException">
    /// The trees would be too large. That is known before the work starts.
    /// </exception>
    public static HenzingerKingClosure Of<TWeight>(Graph<TWeight> graph, int seed, long maxBytes = MemoryLimit.Default)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        var plan = SamplingPlan.For(graph.VertexCount);
        MemoryLimit.ThrowIfExceeded(plan.Bytes, maxBytes, nameof(DynamicRouter<>));
        return new HenzingerKingClosure(Unweighted.CopyOf(graph), seed, plan);
    }

    /// <inheritdoc cref="KingClosure.CanReach"/>
    public bool CanReach(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        return Phase.CanReach(source, target);
    }

    /// <inheritdoc cref="KingClosure.AddEdge"/>
    public bool AddEdge(int source, int target)
    {
        if (_graph.AddEdge(source, target, weight: 1) == EdgeChange.None)
        {
            return false;
        }

        Phase.Insert(source, target);
        RebuildIfDue();
        return true;
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        Phase.Remove(source, target);
        RebuildIfDue();
        return true;
    }

    private void RebuildIfDue()
    {
        if (Phase.UpdateCount == _plan.PhaseLength)
        {
            _scannedBefore = EdgesScanned;
            _phase = null;
            _phase = new Phase(_graph.ToGraph(), _plan, _random);
        }
    }
}
