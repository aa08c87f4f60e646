using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Validation;

/// <summary>The true distances, from a plain Dijkstra over its own copy of the graph.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// It shares no code with the structures that it judges, and is written to be read rather than to be fast.
/// The first query after a change takes O(n + m log n) time. For one thread at a time.
/// </remarks>
public sealed class ReferenceDijkstra<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ReferenceGraph<TWeight> _graph;
    private Answer<TWeight>[]? _answers;

    /// <summary>Copies a graph.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="source">The vertex where all paths start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public ReferenceDijkstra(Graph<TWeight> graph, int source)
        : this(graph, [source], isReversed: false, nameof(source))
    {
    }

    internal ReferenceDijkstra(Graph<TWeight> graph, IEnumerable<int> sources, bool isReversed, string name)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(sources);
        _graph = new ReferenceGraph<TWeight>(graph);
        Sources = [.. sources];
        IsReversed = isReversed;
        foreach (int source in Sources)
        {
            _graph.ThrowIfUnknown(source, name);
        }
    }

    internal HashSet<int> Sources { get; }

    /// <summary>Whether distances lead to the sources.</summary>
    internal bool IsReversed { get; }

    /// <summary>The most edges on one of the paths that the last search found.</summary>
    internal int MaxHops { get; private set; }

    internal ReferenceGraph<TWeight> Graph => _graph;

    /// <inheritdoc cref="IIncrementalGraph{TWeight}.AddVertex"/>
    public int AddVertex()
    {
        _answers = null;
        return _graph.AddVertex();
    }

    /// <summary>Changes the copy of the graph.</summary>
    /// <param name="update">The change.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the weight is negative, NaN or infinite.
    /// </exception>
    /// <exception cref="ArgumentException">The update sets the weight of an edge that does not exist.</exception>
    public void Apply(GraphUpdate<TWeight> update)
    {
        _graph.Apply(update);
        _answers = null;
    }

    /// <summary>Gets the true distance from the source to a vertex.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="distance">The distance, or zero if the vertex is unreachable.</param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// The vertex is reachable, but too far for <typeparamref name="TWeight"/>.
    /// </exception>
    public bool TryGetDistance(int vertex, out TWeight distance)
    {
        _graph.ThrowIfUnknown(vertex, nameof(vertex));
        Answer<TWeight> answer = AnswerFor(vertex);
        distance = answer.Distance;
        if (answer.Reach == Reach.TooFar)
        {
            throw new OverflowException(
                Invariant($"The distance to vertex {vertex} is too large for {typeof(TWeight).Name}."));
        }

        return answer.Reach == Reach.Reached;
    }

    internal void MoveSource(int source)
    {
        Sources.Clear();
        Sources.Add(source);
        _answers = null;
    }

    internal Answer<TWeight> AnswerFor(int vertex)
    {
        _answers ??= Search();
        return _answers[vertex];
    }

    private Answer<TWeight>[] Search()
    {
        (int[] first, Edge<TWeight>[] edges) = _graph.GroupBySource(IsReversed);
        var answers = new Answer<TWeight>[_graph.VertexCount];
        int[] hops = new int[_graph.VertexCount];
        var queue = new PriorityQueue<int, Answer<TWeight>>();
        foreach (int source in Sources)
        {
            answers[source] = new(Reach.Reached, TWeight.Zero);
            queue.Enqueue(source, answers[source]);
        }

        while (queue.TryDequeue(out int vertex, out Answer<TWeight> answer))
        {
            if (answer != answers[vertex])
            {
                continue;
            }

            for (int i = first[vertex]; i < first[vertex + 1]; i++)
            {
                Answer<TWeight> candidate = answer.Plus(edges[i].Weight);
                if (candidate.CompareTo(answers[edges[i].Target]) < 0)
                {
                    answers[edges[i].Target] = candidate;
                    hops[edges[i].Target] = hops[vertex] + 1;
                    queue.Enqueue(edges[i].Target, candidate);
                }
            }
        }

        MaxHops = hops.DefaultIfEmpty().Max();
        return answers;
    }
}
