using System.Collections.Immutable;
using DynamicSssp.EsTrees.BernsteinChechik;
using DynamicSssp.GraphStorage;

namespace DynamicSssp;

/// <summary>
/// Hop distances within a factor 1 + ε under removals, in about n² total time however dense the graph: the
/// deterministic algorithm of Bernstein and Chechik. The graph must be undirected, and every weight 1.
/// </summary>
/// <remarks>
/// <para>
/// All removals together scan O(n² log n / ε + m log² n) edges, in O(log n) amortised expected time each; only hash
/// tables are random. A distance takes O(log n) time. The first path after a removal costs a breadth-first search,
/// which <see cref="EdgesScanned"/> leaves out, and any other path time in its length. Each of at most log n scales
/// takes O((n + m) log n) memory at worst.
/// </para>
/// <para>
/// It does less work than an exact tree only where distances are long and degrees high: their product must be above
/// about 4n / ε. Elsewhere it is exact, and <see cref="DynamicShortestPaths{TWeight}"/> is usually faster.
/// </para>
/// <para>
/// Each answer keeps the stretch, but answers are not monotone: one can fall after a removal, though no distance does.
/// It includes an allowance for the dense parts of the graph, which shrinks as they thin out.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --- 1 --- 2
/// //   \_________/
/// var ring = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1), new(2, 0, 1)]);
/// var hops = new BernsteinChechikTree(ring, source: 0, epsilon: 0.1);
/// hops.RemoveEdge(0, 2);
/// hops.TryGetDistance(2, out int distance); // 2
/// </code>
/// </example>
public sealed class BernsteinChechikTree : IDecrementalShortestPaths<int>
{
    private readonly GraphStore<int> _graph;
    private readonly int _source;

    // By rising depth. The last one holds every reachable vertex.
    private readonly List<ThresholdGraph> _scales = [];

    // Null until a path is asked for, and again after each removal.
    private BreadthFirstPaths? _paths;

    /// <summary>Copies a graph and finds its distances, in O((m + n log n) log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="epsilon">The relative error to allow: above 0 and at most 1.</param>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The source is not in the graph, a weight is not 1, or ε is out of range.
    /// </exception>
    public BernsteinChechikTree(Graph<int> graph, int source, double epsilon)
    {
        Arguments.ThrowIfBadEpsilon(epsilon);
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        _graph = GraphStore<int>.Of(graph, source, WeightRule.One);
        _source = source;
        Epsilon = epsilon;
        AddScale(leastDistance: 1);
        AddMissingScales();
    }

    /// <inheritdoc/>
    public IGraphView<int> CurrentGraph => _graph;

    /// <inheritdoc/>
    public double Epsilon { get; }

    /// <inheritdoc/>
    public long EdgesScanned => _scales.Sum(scale => scale.ArcsScanned);

    internal IReadOnlyList<ThresholdGraph> Scales => _scales;

    /// <inheritdoc/>
    public bool TryGetDistance(int vertex, out int distance)
    {
        Arguments.ThrowIfUnknownVertex(vertex, _graph.VertexCount);

        // A vertex that the scales before have lost is far enough for this one's shortfall to be within ε.
        foreach (ThresholdGraph scale in _scales)
        {
            if (scale.TryGetDistance(vertex, out distance))
            {
                distance += scale.MaxShortfall;
                return true;
            }
        }

        distance = 0;
        return false;
    }

    /// <inheritdoc/>
    public bool TryGetPath(int vertex, out ImmutableArray<int> path)
    {
        Arguments.ThrowIfUnknownVertex(vertex, _graph.VertexCount);
        BreadthFirstPaths paths = LazyInitializer.EnsureInitialized(ref _paths, () => new(_graph, _source));
        return paths.TryGetPath(vertex, out path);
    }

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        if (source != target)
        {
            _paths = null;
            foreach (ThresholdGraph scale in _scales)
            {
                scale.RepairAfterRemoval(source, target);
            }

            AddMissingScales();
        }

        return true;
    }

    /// <inheritdoc/>
    /// <remarks>Every weight must stay 1, so this changes nothing or throws.</remarks>
    public void IncreaseWeight(int source, int target, int weight) => _graph.IncreaseWeight(source, target, weight);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    /// <exception cref="NotSupportedException">It adds an edge.</exception>
    public void Apply(GraphUpdate<int> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none. Each costs what it does alone.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <exception cref="ArgumentException">An update is refused. The message gives its index.</exception>
    /// <exception cref="NotSupportedException">An update adds an edge.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<int>> updates) => _graph.ApplyThrough(this, updates);

    private void AddMissingScales()
    {
        while (_scales[^1].IsTooShallow)
        {
            AddScale(_scales[^1].Scale.Depth + 1);
        }
    }

    private void AddScale(int leastDistance)
    {
        int maxDegree = Enumerable.Range(0, _graph.VertexCount).Max(vertex => _graph.Out[vertex].Length);
        var scale = Scale.StartingAt(leastDistance, _graph.VertexCount, maxDegree, Epsilon);
        _scales.Add(new ThresholdGraph(_graph, _source, scale));
    }
}
