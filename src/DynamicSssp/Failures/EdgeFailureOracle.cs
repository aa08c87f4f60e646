using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Failures;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Threading;

namespace DynamicSssp;

/// <summary>The exact distances from a source after any one edge has failed, each in constant expected time.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// It lets each edge of the shortest-path tree fail, repairs the subtree below, and stores that subtree's distances.
/// With h the depth of the tree in edges, that takes O(h · m log n) time, spread over all cores, and O(h · n) memory:
/// one distance for each edge on the path to each vertex.
/// </para>
/// <para>Immutable, and safe on any number of threads.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --4-- 1 --1-- 2
/// //   \______9______/
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var oracle = new EdgeFailureOracle&lt;int&gt;(roads, source: 0);
/// oracle.TryGetDistance(2, failedSource: 0, failedTarget: 1, out int distance); // 9
/// </code>
/// </example>
public sealed class EdgeFailureOracle<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly Label<TWeight>[] _tree;
    private readonly Preorder<TWeight> _order;

    // For each vertex but the source, the distances to its subtree when the edge from its parent has failed.
    private readonly TWeight[][] _rows;

    /// <summary>Builds the table.</summary>
    /// <param name="graph">The graph with no edge failed.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="progress">Is told the share of the work that is done, from 0 to 1, on any thread.</param>
    /// <param name="maxBytes">The most memory that the table may take: 2 GiB if not given.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    /// <exception cref="InvalidOperationException">
    /// The table would be too large. That is known before the work starts.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public EdgeFailureOracle(
        Graph<TWeight> graph,
        int source,
        IProgress<double>? progress = null,
        long maxBytes = Oracles.DefaultMaxBytes,
        CancellationToken cancellationToken = default)
    {
        _graph = GraphStore<TWeight>.Of(graph, source);
        _tree = new Label<TWeight>[graph.VertexCount];
        new Dijkstra<TWeight>().Run(_graph.Out, [source], _tree);
        _order = new Preorder<TWeight>(graph.VertexCount);
        _order.Arrange(_graph.Out, _tree, source);
        int[] children = [.. _order.Vertices[1..]];
        double distanceCount = children.Sum(child => (double)_order.SubtreeOf(child).Length);
        Oracles.ThrowIfTooLarge(distanceCount * Unsafe.SizeOf<TWeight>(), maxBytes);

        _rows = new TWeight[graph.VertexCount][];
        Workers.Run(
            children.Length, StartTrial, (trial, job) => Fill(trial, children[job]), progress, cancellationToken);

        FailureTrial<TWeight> StartTrial()
        {
            var trial = new FailureTrial<TWeight>(graph);
            trial.Load(_tree);
            return trial;
        }
    }

    /// <summary>Gets the distance from the source to a vertex in the graph without one edge.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="failedSource">The vertex that the failed edge leaves.</param>
    /// <param name="failedTarget">The vertex that the failed edge enters.</param>
    /// <param name="distance">The distance, or zero if the vertex is then unreachable.</param>
    /// <returns><see langword="false"/> if the vertex is then unreachable.</returns>
    /// <exception cref="ArgumentException">A vertex is unknown, or the graph has no such edge.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDistance(int vertex, int failedSource, int failedTarget, out TWeight distance)
    {
        TWeight label = _tree[_graph.Known(vertex)].Distance;
        _graph.FindFailed(failedSource, failedTarget);
        int child = _graph.ChildOf(_tree, failedSource, failedTarget);
        if (child >= 0)
        {
            int index = _order.PositionOf(vertex) - _order.PositionOf(child);
            label = (uint)index < (uint)_rows[child].Length ? _rows[child][index] : label;
        }

        return LabelQueries<TWeight>.TryRead(label, vertex, out distance);
    }

    private void Fill(FailureTrial<TWeight> trial, int child)
    {
        ReadOnlySpan<int> subtree = _order.SubtreeOf(child);
        _rows[child] = GC.AllocateUninitializedArray<TWeight>(subtree.Length);
        trial.Fail(_tree, subtree, _rows[child]);
    }
}
