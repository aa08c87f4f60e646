using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using DynamicSssp.Collections;
using DynamicSssp.EsTrees;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Research.TwoLevel;
using DynamicSssp.Rounding;

namespace DynamicSssp.Research;

/// <summary>
/// Hop distances within a factor 1 + ε under insertions, with each vertex either heavy or light: the warm-up algorithm
/// of Probst Gutenberg, Vassilevska Williams and Wein (Theorem 3.1). Every weight must be 1.
/// </summary>
/// <remarks>
/// <para>
/// All insertions together scan O(n^(8/3) / ε) edges, in O(log n) time each. The answers are deterministic. A distance
/// takes constant time, a path time in its length, and the tree O(n + m) memory.
/// </para>
/// <para>
/// It is exact unless a vertex has about 6 n^(2/3) / ε edges. <see cref="LazyEsTree"/> has the better bound, and is
/// faster.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --> 1 --> 2
/// var chain = Graph.Directed&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1)]);
/// var hops = new TwoLevelLazyEsTree(chain, source: 0, epsilon: 0.5);
/// hops.AddEdge(0, 2, 1);
/// hops.TryGetDistance(2, out int distance); // 1
/// </code>
/// </example>
public sealed class TwoLevelLazyEsTree : IIncrementalShortestPaths<int>
{
    private readonly GraphStore<int> _graph;
    private readonly int _source;
    private readonly Func<int, TwoLevelPlan> _planFor;
    private BoundedTree<int, int, Unrounded<int>> _exact;

    // The work of the trees that were made for fewer vertices.
    private long _scannedBefore;

    /// <inheritdoc cref="LazyEsTree(Graph{int}, int, double)"/>
    public TwoLevelLazyEsTree(Graph<int> graph, int source, double epsilon)
        : this(graph, source, epsilon, capacity => TwoLevelPlan.For(capacity, epsilon))
    {
    }

    internal TwoLevelLazyEsTree(Graph<int> graph, int source, double epsilon, Func<int, TwoLevelPlan> planFor)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        _graph = GraphStore<int>.Of(graph, source, WeightRule.One);
        _source = source;
        _planFor = planFor;
        Epsilon = epsilon;
        Build(graph.VertexCount);
    }

    /// <inheritdoc/>
    public IGraphView<int> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => _scannedBefore + _exact.ArcsScanned + Lazy.ArcsScanned;

    internal TwoLevelPlan Plan { get; private set; }

    internal HeavyLightTree Lazy { get; private set; }

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out int distance) => TreeFor(vertex).TryGetDistance(vertex, out distance);

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path) => TreeFor(vertex).TryGetPath(vertex, out path);

    /// <inheritdoc/>
    /// <remarks>The constants depend on n, so the tree is built again each time that n doubles.</remarks>
    public int AddVertex()
    {
        int vertex = _graph.AddVertex();
        if (vertex < Plan.Capacity)
        {
            Lazy.AddVertex();
        }
        else
        {
            _scannedBefore = EdgesScanned;
            Build(Arrays.Length(vertex + 1L, spare: vertex));
        }

        return vertex;
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, int weight)
    {
        if (_graph.AddEdge(source, target, weight) == EdgeChange.None)
        {
            return false;
        }

        InsertArc(source, target);
        if (!_graph.IsDirected)
        {
            InsertArc(target, source);
        }

        return true;
    }

    /// <inheritdoc/>
    /// <remarks>Every weight must stay 1, so this changes nothing or throws.</remarks>
    public void DecreaseWeight(int source, int target, int weight) => _graph.DecreaseWeight(source, target, weight);

    /// <inheritdoc cref="LazyEsTree.Apply(GraphUpdate{int})"/>
    public void Apply(GraphUpdate<int> update) => update.Dispatch(this);

    /// <inheritdoc cref="LazyEsTree.Apply(ReadOnlySpan{GraphUpdate{int}})"/>
    public void Apply(ReadOnlySpan<GraphUpdate<int>> updates) => _graph.ApplyThrough(this, updates);

    [MemberNotNull(nameof(Plan), nameof(_exact), nameof(Lazy))]
    private void Build(int capacity)
    {
        Plan = _planFor(capacity);
        _exact = new(_graph.Out, capacity, _source, lengths: default, Plan.ExactDepth);
        Lazy = new HeavyLightTree(_graph, _source, Plan);
    }

    private void InsertArc(int tail, int head)
    {
        _exact.RelaxArc(tail, head, weight: 1);
        _exact.Settle();
        Lazy.InsertArc(tail, head);
    }

    private PathTree<int> TreeFor(int vertex) =>
        _exact.Paths.TryGetDistance(_graph.Known(vertex), out _) ? _exact.Paths : Lazy.Paths;
}
