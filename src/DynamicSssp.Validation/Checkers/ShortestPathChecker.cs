using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Applies updates to a structure, and checks its answers against a <see cref="ReferenceDijkstra{TWeight}"/>.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// It works with any implementation of the interfaces, yours too. Make every update through the checker, which passes
/// it on to the structure and to the reference. A check costs one Dijkstra. For one thread at a time.
/// </remarks>
/// <example>
/// <code>
/// Workload&lt;int&gt; grid = Workloads.Grid&lt;int&gt;(width: 8, height: 8, updateCount: 50, seed: 1);
/// var paths = new DynamicShortestPaths&lt;int&gt;(grid.Graph, grid.Source);
/// var checker = new ShortestPathChecker&lt;int&gt;(paths, grid.Graph, grid.Source);
/// bool isRight = checker.Follow(grid.Updates) is null; // true
/// </code>
/// </example>
public sealed class ShortestPathChecker<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly IShortestPaths<TWeight> _structure;
    private readonly ReferenceDijkstra<TWeight> _reference;
    private readonly Rules<TWeight> _rules;
    private readonly TWeight? _maxDistance;
    private GraphUpdate<TWeight>? _lastUpdate;
    private long _updateCount;
    private long _checkCount;

    /// <summary>Creates a checker for a structure.</summary>
    /// <param name="structure">The structure to check.</param>
    /// <param name="graph">
    /// The graph that it should hold now. The checker does not take the structure's word for it.
    /// </param>
    /// <param name="source">The vertex where its paths should start.</param>
    /// <exception cref="ArgumentOutOfRangeException">The source is not in the graph.</exception>
    public ShortestPathChecker(IShortestPaths<TWeight> structure, Graph<TWeight> graph, int source)
        : this(structure, new ReferenceDijkstra<TWeight>(graph, source))
    {
    }

    /// <summary>
    /// Creates a checker for a structure that has several sources, a cutoff, or distances towards its sources.
    /// </summary>
    /// <param name="structure">The structure to check.</param>
    /// <param name="graph">The graph that it should hold now.</param>
    /// <param name="sources">The vertices where its paths should start.</param>
    /// <param name="options">The cutoff and the direction that it should keep to.</param>
    /// <exception cref="ArgumentOutOfRangeException">A source is not in the graph.</exception>
    public ShortestPathChecker(
        IShortestPaths<TWeight> structure,
        Graph<TWeight> graph,
        IEnumerable<int> sources,
        ShortestPathOptions<TWeight>? options = null)
        : this(structure, new ReferenceDijkstra<TWeight>(graph, sources, options is { Reverse: true }, nameof(sources)))
    {
        _maxDistance = options?.MaxDistance is { } bound && !Rules<TWeight>.IsReserved(bound) ? bound : null;
    }

    private ShortestPathChecker(IShortestPaths<TWeight> structure, ReferenceDijkstra<TWeight> reference)
    {
        ArgumentNullException.ThrowIfNull(structure);
        _structure = structure;
        _reference = reference;
        _rules = new Rules<TWeight>(structure, reference);
    }

    /// <summary>The largest ratio of an answer to its true distance, over all checks so far; at least 1.</summary>
    public double WorstStretch { get; private set; } = 1;

    /// <summary>
    /// Applies an update to the structure and to the reference. One that the structure refuses reaches neither.
    /// </summary>
    /// <param name="update">The change.</param>
    /// <inheritdoc cref="GraphUpdate{TWeight}.ApplyTo" path="/exception"/>
    public void Apply(GraphUpdate<TWeight> update)
    {
        update.ApplyTo(_structure);
        _reference.Apply(update);
        _lastUpdate = update;
        _updateCount++;
    }

    /// <summary>Adds a vertex to the structure and to the reference.</summary>
    /// <returns>The new vertex.</returns>
    /// <exception cref="NotSupportedException">The structure is not incremental.</exception>
    public int AddVertex()
    {
        if (_structure is not IIncrementalGraph<TWeight> graph)
        {
            throw new NotSupportedException("This structure does not take new vertices.");
        }

        graph.AddVertex();
        return _reference.AddVertex();
    }

    /// <summary>
    /// Checks every distance and path, at the cost of one plain Dijkstra plus the length of the paths.
    /// </summary>
    /// <returns>The first violation, or <see langword="null"/> if all is right.</returns>
    public Violation<TWeight>? Check() => Check(int.MaxValue);

    /// <summary>Checks every distance, and the paths of evenly spaced vertices: other ones at each call.</summary>
    /// <param name="maxPaths">
    /// How many paths to check at most. In a large graph all of them take far longer than the distances.
    /// </param>
    /// <returns>The first violation, or <see langword="null"/> if all is right.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The number is not positive.</exception>
    public Violation<TWeight>? Check(int maxPaths)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxPaths);
        if (_rules.JudgeGraph(_lastUpdate) is { } wrongGraph)
        {
            return Report(wrongGraph, _reference.Sources.FirstOrDefault(), default, default);
        }

        int vertexCount = _reference.Graph.VertexCount;
        int spacing = ((vertexCount - 1) / maxPaths) + 1;
        long offset = _checkCount % spacing;
        _checkCount++;
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            Answer<TWeight> truth = Truth(vertex);
            Answer<TWeight> answer = Ask(vertex);
            if (answer.Reach == Reach.Reached && truth.Reach == Reach.Reached && answer.Distance > truth.Distance)
            {
                double stretch = double.CreateSaturating(answer.Distance) / double.CreateSaturating(truth.Distance);
                WorstStretch = Math.Max(WorstStretch, stretch);
            }

            Fault? fault = _rules.JudgeDistance(truth, answer);
            if (fault is null && vertex % spacing == offset)
            {
                fault = _rules.JudgePath(vertex, answer);
            }

            if (fault is not null)
            {
                return Report(fault, vertex, truth, answer);
            }
        }

        return null;
    }

    /// <summary>
    /// Checks the structure as it is, and again after each of the updates. It stops at the first violation.
    /// </summary>
    /// <param name="updates">The changes, in order.</param>
    /// <returns>The first violation, or <see langword="null"/> if all was right.</returns>
    /// <inheritdoc cref="GraphUpdate{TWeight}.ApplyTo" path="/exception"/>
    public Violation<TWeight>? Follow(IEnumerable<GraphUpdate<TWeight>> updates)
    {
        ArgumentNullException.ThrowIfNull(updates);
        Violation<TWeight>? violation = Check();
        using IEnumerator<GraphUpdate<TWeight>> rest = updates.GetEnumerator();
        while (violation is null && rest.MoveNext())
        {
            Apply(rest.Current);
            violation = Check();
        }

        return violation;
    }

    private Answer<TWeight> Truth(int vertex)
    {
        Answer<TWeight> truth = _reference.AnswerFor(vertex);
        bool isPastCutoff = _maxDistance is { } bound && truth.CompareTo(new(Reach.Reached, bound)) > 0;
        return isPastCutoff ? new(Reach.Unreachable) : truth;
    }

    private Answer<TWeight> Ask(int vertex)
    {
        try
        {
            return _structure.TryGetDistance(vertex, out TWeight distance)
                ? new(Reach.Reached, distance)
                : new(Reach.Unreachable);
        }
        catch (OverflowException)
        {
            return new(Reach.TooFar);
        }
    }

    private Violation<TWeight> Report(Fault fault, int vertex, Answer<TWeight> truth, Answer<TWeight> answer) =>
        new(fault.Reason)
        {
            Kind = fault.Kind,
            UpdateCount = _updateCount,
            LastUpdate = _lastUpdate,
            Vertex = vertex,
            Expected = truth.DistanceOrNull,
            Actual = answer.DistanceOrNull,
        };
}
