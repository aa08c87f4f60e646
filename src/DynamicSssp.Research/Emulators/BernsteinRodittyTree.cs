using System.Collections.Immutable;
using DynamicSssp.EsTrees;
using DynamicSssp.EsTrees.BernsteinChechik;
using DynamicSssp.GraphStorage;
using DynamicSssp.Research.Emulators;
using DynamicSssp.Rounding;

namespace DynamicSssp.Research;

/// <summary>
/// Hop distances within a factor 1 + ε under removals, from an ES-tree over a sparse emulator of the graph: the
/// randomised algorithm of Bernstein and Roditty. The graph must be undirected, and every weight 1.
/// </summary>
/// <remarks>
/// <para>
/// The stretch holds for every seed. If the removals do not depend on the seed, all together scan an expected
/// O(k n^(2 + 1/k) R) edges, in O(log n) time each, where R = O(1/ε)^(k − 1) and k is chosen to make that least. Below
/// 1.7 million vertices k is 2. The emulator takes O(k n^(1 + 1/k)) expected memory, and the graph is copied k times.
/// It is built only once a vertex is so far away that the exact tree of small depth may lose it.
/// </para>
/// <para>
/// A distance takes constant time. The first path after a removal costs a breadth-first search, which
/// <see cref="EdgesScanned"/> leaves out, and any other path time in its length.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --- 1 --- 2
/// //   \_________/
/// var ring = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1), new(2, 0, 1)]);
/// var hops = new BernsteinRodittyTree(ring, source: 0, epsilon: 0.5, seed: 7);
/// hops.RemoveEdge(0, 2);
/// hops.TryGetDistance(2, out int distance); // 2
/// </code>
/// </example>
public sealed class BernsteinRodittyTree : IDecrementalShortestPaths<int>
{
    private readonly GraphStore<int> _graph;
    private readonly int _source;
    private readonly WitnessTree<int, int, Unrounded<int>> _exact;
    private readonly int _seed;

    // Null while no vertex has come to the depth of the exact tree.
    private Clusters? _clusters;
    private MonotoneTree? _monotone;

    // Null until a path is asked for, and again after each removal.
    private BreadthFirstPaths? _paths;

    /// <summary>Copies a graph, and builds an emulator if needed, in O(k n^(1/k) m log n) expected time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <param name="seed">Decides which vertices are sampled.</param>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is not 1, or ε is out of range.
    /// </exception>
    public BernsteinRodittyTree(Graph<int> graph, int source, double epsilon, int seed)
        : this(graph, source, epsilon, seed, vertexCount => EmulatorPlan.For(vertexCount, epsilon))
    {
    }

    internal BernsteinRodittyTree(
        Graph<int> graph, int source, double epsilon, int seed, Func<int, EmulatorPlan> planFor)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        _graph = GraphStore<int>.Of(graph, source, WeightRule.One);
        _source = source;
        Epsilon = epsilon;
        Plan = planFor(graph.VertexCount);
        _exact = new(_graph, source, lengths: default, Plan.ExactDepth);
        _seed = seed;
        BuildEmulatorIfAnyIsDeep([.. Enumerable.Range(0, graph.VertexCount)]);
    }

    /// <inheritdoc/>
    public IGraphView<int> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => _exact.ArcsScanned + (_clusters?.ArcsScanned ?? 0) + (_monotone?.ArcsScanned ?? 0);

    internal EmulatorPlan Plan { get; }

    internal bool HasEmulator => _clusters is not null;

    /// <summary>Asking builds the emulator.</summary>
    internal Clusters Clusters => _clusters ??= new(_graph, new Hierarchy(_graph.ToGraph(), Plan, new Random(_seed)));

    /// <inheritdoc cref="Clusters"/>
    internal MonotoneTree Monotone =>
        _monotone ??= new(Graph.Undirected(_graph.VertexCount, Clusters.EmulatorEdges), _source);

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out int distance) =>
        _exact.Paths.TryGetDistance(_graph.Known(vertex), out distance)
        || (_monotone is not null && _monotone.TryGetLabel(vertex, out distance));

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path)
    {
        Arguments.ThrowIfUnknownVertex(vertex, _graph.VertexCount);
        return LazyInitializer.EnsureInitialized(ref _paths, () => new(_graph, _source)).TryGetPath(vertex, out path);
    }

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        _paths = null;
        ReadOnlySpan<int> moved = _exact.RepairAfterIncrease(source, target);
        if (!HasEmulator)
        {
            BuildEmulatorIfAnyIsDeep(moved);
            return true;
        }

        // The tree must see the emulator's new edges before it reacts to the lost ones, or labels would rise too far.
        foreach ((int centre, int vertex) in Clusters.RepairAfterRemoval(source, target))
        {
            Monotone.SetEdge(centre, vertex, Clusters.DistanceBetween(centre, vertex));
        }

        Monotone.Settle();
        return true;
    }

    /// <inheritdoc cref="BernsteinChechikTree.IncreaseWeight"/>
    public void IncreaseWeight(int source, int target, int weight) => _graph.IncreaseWeight(source, target, weight);

    /// <inheritdoc cref="BernsteinChechikTree.Apply(GraphUpdate{int})"/>
    public void Apply(GraphUpdate<int> update) => update.Dispatch(this);

    /// <inheritdoc cref="BernsteinChechikTree.Apply(ReadOnlySpan{GraphUpdate{int}})"/>
    public void Apply(ReadOnlySpan<GraphUpdate<int>> updates) => _graph.ApplyThrough(this, updates);

    /// <summary>A path to a vertex beyond the exact tree passes one at the very depth of that tree.</summary>
    private void BuildEmulatorIfAnyIsDeep(ReadOnlySpan<int> vertices)
    {
        foreach (int vertex in vertices)
        {
            if (_exact.Paths.Labels[vertex].Distance == Plan.ExactDepth)
            {
                _ = Monotone;
                return;
            }
        }
    }
}
