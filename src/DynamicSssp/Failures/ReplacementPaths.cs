using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Failures;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp;

/// <summary>
/// The distance between two fixed vertices of an undirected graph after any one edge has failed, in constant expected
/// time.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// Building takes O(n + m log n) time, for a run of Dijkstra's algorithm from each end and a pass over the edges, and
/// O(n + m) memory. Parallel edges are one edge, and fail together.
/// </para>
/// <para>
/// A detour is summed from both ends. So a floating-point answer may differ from Dijkstra's by O(n) units in the last
/// place. It is never below the distance with no edge failed.
/// </para>
/// <para>Immutable, and safe on any number of threads.</para>
/// </remarks>
/// <example>
/// <code>
/// var roads = Graph.Undirected&lt;int&gt;(3, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9)]);
/// var detours = new ReplacementPaths&lt;int&gt;(roads, source: 0, target: 2);
/// detours.TryGetDistance(failedSource: 0, failedTarget: 1, out int distance); // 9
/// </code>
/// </example>
public sealed class ReplacementPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly int _source;
    private readonly int _target;
    private readonly TWeight _intactDistance;
    private readonly TreePath<TWeight> _path;

    // For each edge of the path, the distance without it. No other edge matters.
    private readonly TWeight[] _detours;

    /// <summary>Copies a graph and finds the distance without each edge.</summary>
    /// <param name="graph">The graph with no edge failed.</param>
    /// <param name="source">One end of the paths.</param>
    /// <param name="target">The other end.</param>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The source or the target is not in the graph.</exception>
    public ReplacementPaths(Graph<TWeight> graph, int source, int target)
    {
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        Arguments.ThrowIfUnknownVertex(source, graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, graph.VertexCount);
        _graph = new GraphStore<TWeight>(graph);
        _source = source;
        _target = target;

        var dijkstra = new Dijkstra<TWeight>();
        var fromSource = new Label<TWeight>[graph.VertexCount];
        var fromTarget = new Label<TWeight>[graph.VertexCount];
        dijkstra.Run(_graph.Out, [source], fromSource);
        dijkstra.Run(_graph.Out, [target], fromTarget);
        _intactDistance = fromSource[target].Distance;
        _path = new TreePath<TWeight>(fromSource, target);
        _detours = FindDetours(fromSource, fromTarget);
    }

    /// <summary>Gets the distance between the source and the target in the graph without one edge.</summary>
    /// <param name="failedSource">One end of the failed edge.</param>
    /// <param name="failedTarget">Its other end.</param>
    /// <param name="distance">The distance, or zero if there is then no path.</param>
    /// <returns><see langword="false"/> if there is then no path.</returns>
    /// <exception cref="ArgumentException">A vertex is unknown, or the graph has no such edge.</exception>
    /// <exception cref="OverflowException">The distance is too large for <typeparamref name="TWeight"/>.</exception>
    public bool TryGetDistance(int failedSource, int failedTarget, out TWeight distance)
    {
        _graph.FindFailed(failedSource, failedTarget);
        int edge = _path.IndexOfEdge(failedSource, failedTarget);

        // Rounding alone can put a detour below the intact distance.
        TWeight label = edge < 0 ? _intactDistance : Distances<TWeight>.Max(_intactDistance, _detours[edge]);
        if (label == Distances<TWeight>.TooFar)
        {
            throw Arguments.TooFar<TWeight>(_source, _target);
        }

        return LabelQueries<TWeight>.TryRead(label, _target, out distance);
    }

    /// <summary>
    /// A failed edge of the path cuts the source's tree in two, and every detour crosses that cut by some arc (u, v).
    /// The best one is dist(source, u) + weight + dist(v, target) long.
    /// </summary>
    /// <remarks>
    /// The tree's path to u avoids the failed edge. So does some shortest path from v: if one uses that edge, then
    /// going up the tree to the path and along it is no longer. That holds with ties and zero weights, but needs an
    /// undirected graph.
    /// </remarks>
    private TWeight[] FindDetours(Label<TWeight>[] fromSource, Label<TWeight>[] fromTarget)
    {
        int[] forks = _path.FindForks(fromSource);
        var detours = new RangeMinima<TWeight>(_path.EdgeCount);
        for (int tail = 0; tail < forks.Length; tail++)
        {
            foreach ((int head, TWeight weight) in _graph.Out[tail])
            {
                if (forks[tail] < forks[head] && _path.IndexOfEdge(tail, head) < 0)
                {
                    TWeight toHead = Distances<TWeight>.Extend(fromSource[tail].Distance, weight);
                    TWeight length = Distances<TWeight>.Extend(toHead, fromTarget[head].Distance);
                    detours.Lower(start: forks[tail], end: forks[head], length);
                }
            }
        }

        return detours.ToArray();
    }
}
