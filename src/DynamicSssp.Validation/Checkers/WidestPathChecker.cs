using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Applies updates to a <see cref="WidestPaths{TWeight}"/>, and checks it against a plain search of its own.
/// </summary>
/// <typeparam name="TWeight">The type of the capacities.</typeparam>
/// <remarks>Make every update through the checker. A check costs one search. For one thread at a time.</remarks>
public sealed class WidestPathChecker<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly WidestPaths<TWeight> _structure;
    private readonly ReferenceGraph<TWeight> _graph;
    private readonly int _source;

    /// <inheritdoc cref="ShortestPathChecker{TWeight}(IShortestPaths{TWeight}, Graph{TWeight}, int)"/>
    public WidestPathChecker(WidestPaths<TWeight> structure, Graph<TWeight> graph, int source)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentNullException.ThrowIfNull(graph);
        _structure = structure;
        _graph = new ReferenceGraph<TWeight>(graph, keepsHeavier: true);
        _source = source;
        _graph.ThrowIfUnknown(source, nameof(source));
    }

    /// <summary>
    /// Applies an update to the structure and to the checker's graph. One that the structure refuses reaches neither.
    /// </summary>
    /// <param name="update">The change.</param>
    public void Apply(GraphUpdate<TWeight> update)
    {
        _structure.Apply(update);
        _graph.Apply(update);
    }

    /// <summary>Adds a vertex to both.</summary>
    /// <returns>The new vertex.</returns>
    public int AddVertex()
    {
        _structure.AddVertex();
        return _graph.AddVertex();
    }

    /// <summary>
    /// Checks every capacity, and that each path is as wide, at the cost of one search plus the length of the paths.
    /// </summary>
    /// <returns>The first mismatch, or <see langword="null"/> if all is right.</returns>
    public Mismatch? Check()
    {
        TWeight?[] truth = Search();
        return Mismatch.First(truth.Length, vertex =>
        {
            TWeight? answer = _structure.TryGetCapacity(vertex, out TWeight capacity) ? capacity : null;
            bool hasPath = _structure.TryGetPath(vertex, out ImmutableArray<int> path);
            bool isWrong = vertex == _source ? answer is null : answer != truth[vertex];
            if (isWrong)
            {
                return Mismatch.OfValues(vertex, answer, truth[vertex]);
            }

            if (hasPath != answer.HasValue || (hasPath && !IsPathOfCapacity(path, vertex, capacity)))
            {
                return new Mismatch(vertex, $"the path {string.Join(' ', path)} is not one of capacity {answer}");
            }

            return null;
        });
    }

    private bool IsPathOfCapacity(ImmutableArray<int> path, int vertex, TWeight capacity)
    {
        bool IsWideEnough((int Tail, int Head) step) =>
            _graph.TryGetWeight(step.Tail, step.Head, out TWeight weight) && weight >= capacity;

        return _graph.IsPath(path, _source, vertex) && path.Zip(path.Skip(1)).All(IsWideEnough);
    }

    private TWeight?[] Search()
    {
        (int[] first, Edge<TWeight>[] edges) = _graph.GroupBySource(isReversed: false);
        var truth = new TWeight?[_graph.VertexCount];
        var widestFirst = new PriorityQueue<int, TWeight>(
            [(_source, TWeight.MaxValue)],
            Comparer<TWeight>.Create((one, other) => other.CompareTo(one)));
        while (widestFirst.TryDequeue(out int vertex, out TWeight capacity))
        {
            if (truth[vertex] is null)
            {
                truth[vertex] = capacity;
                IEnumerable<(int, TWeight)> candidates = edges[first[vertex]..first[vertex + 1]]
                    .Select(edge => (edge.Target, TWeight.Min(capacity, edge.Weight)));
                widestFirst.EnqueueRange(candidates);
            }
        }

        return truth;
    }
}
