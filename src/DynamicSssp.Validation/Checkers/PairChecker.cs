using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Checks a structure that answers for pairs of vertices against a <see cref="ReferenceDijkstra{TWeight}"/>.
/// </summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// It needs only the structure's queries, so it works with yours too. It keeps its own copy of the graph: give each
/// update to the structure, in whatever form that takes it, and to the checker. Floating-point answers may differ from
/// the truth by as much as grouping a sum differently can cause. For one thread at a time.
/// </remarks>
public sealed class PairChecker<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ReferenceDijkstra<TWeight> _reference;
    private readonly DistanceQuery _tryGetDistance;
    private readonly PathQuery? _tryGetPath;
    private readonly double _stretch;
    private GraphUpdate<TWeight>? _lastUpdate;
    private long _updateCount;

    /// <summary>Creates a checker for a structure.</summary>
    /// <param name="graph">The graph that the structure should hold now.</param>
    /// <param name="tryGetDistance">Its query for a distance, such as <c>router.TryGetDistance</c>.</param>
    /// <param name="tryGetPath">Its query for a path, or <see langword="null"/> if it has none.</param>
    /// <param name="stretch">An answer may be this many times the true distance: 1 for an exact structure.</param>
    /// <exception cref="ArgumentOutOfRangeException">The stretch is below 1, or not finite.</exception>
    public PairChecker(Graph<TWeight> graph, DistanceQuery tryGetDistance, PathQuery? tryGetPath, double stretch = 1)
    {
        ArgumentNullException.ThrowIfNull(tryGetDistance);
        if (stretch is not (>= 1 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(
                nameof(stretch),
                stretch,
                "The stretch must be finite and at least 1.");
        }

        _reference = new ReferenceDijkstra<TWeight>(graph, sources: [], isReversed: false, nameof(graph));
        _tryGetDistance = tryGetDistance;
        _tryGetPath = tryGetPath;
        _stretch = stretch;
    }

    /// <summary>
    /// A structure's query for a distance. It may throw <see cref="OverflowException"/> for one too large.
    /// </summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="distance">The distance.</param>
    /// <returns>Whether there is a path.</returns>
    public delegate bool DistanceQuery(int source, int target, out TWeight distance);

    /// <summary>
    /// A structure's query for a path. It may throw <see cref="OverflowException"/> for one too long.
    /// </summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first.</param>
    /// <returns>Whether there is a path.</returns>
    public delegate bool PathQuery(int source, int target, out ImmutableArray<int> path);

    /// <summary>Applies an update to the checker's graph alone.</summary>
    /// <inheritdoc cref="ReferenceDijkstra{TWeight}.Apply"/>
    public void Record(GraphUpdate<TWeight> update)
    {
        _reference.Apply(update);
        _lastUpdate = update;
        _updateCount++;
    }

    /// <summary>Adds a vertex to the checker's graph alone.</summary>
    /// <returns>The new vertex.</returns>
    public int RecordVertex() => _reference.AddVertex();

    /// <summary>Checks the distance and path of every pair, at the cost of a plain Dijkstra for each vertex.</summary>
    /// <returns>The first violation, or <see langword="null"/> if all is right.</returns>
    public Violation<TWeight>? Check()
    {
        int[] all = [.. Enumerable.Range(0, _reference.Graph.VertexCount)];
        return Check(all, all);
    }

    /// <summary>
    /// Checks the distance and path from each source to each target, at the cost of a plain Dijkstra for each source.
    /// </summary>
    /// <param name="sources">Where the paths start.</param>
    /// <param name="targets">Where they end.</param>
    /// <returns>The first violation, or <see langword="null"/> if all is right.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public Violation<TWeight>? Check(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets)
    {
        foreach (int target in targets)
        {
            _reference.Graph.ThrowIfUnknown(target, nameof(targets));
        }

        foreach (int source in sources)
        {
            _reference.Graph.ThrowIfUnknown(source, nameof(sources));
            _reference.MoveSource(source);
            foreach (int target in targets)
            {
                if (CheckPair(source, target) is { } violation)
                {
                    return violation;
                }
            }
        }

        return null;
    }

    private Violation<TWeight>? CheckPair(int source, int target)
    {
        Answer<TWeight> truth = _reference.AnswerFor(target);
        TWeight distance = default;
        Reach reach = Ask(() => _tryGetDistance(source, target, out distance));
        var answer = new Answer<TWeight>(reach, reach == Reach.Reached ? distance : default);
        ImmutableArray<int> path = default;
        Reach? pathReach = _tryGetPath is null ? null : Ask(() => _tryGetPath(source, target, out path));

        int hops = Math.Max(_reference.MaxHops, path.IsDefault ? 0 : path.Length);
        var rules = new PairRules<TWeight>(_reference.Graph, _stretch, hops);
        Fault? fault = rules.JudgeDistance(truth, answer);
        if (fault is null && pathReach is not null)
        {
            string? flaw = pathReach == reach
                ? rules.FlawOf(path, source, target, answer)
                : "the query for the path disagrees";
            fault = flaw is null ? null : new(ViolationKind.WrongPath, $"the answer is {answer}, but {flaw}");
        }

        return fault is null ? null : new Violation<TWeight>(fault.Reason)
        {
            Kind = fault.Kind,
            UpdateCount = _updateCount,
            LastUpdate = _lastUpdate,
            Source = source,
            Vertex = target,
            Expected = truth.DistanceOrNull,
            Actual = answer.DistanceOrNull,
        };
    }

    private static Reach Ask(Func<bool> query)
    {
        try
        {
            return query() ? Reach.Reached : Reach.Unreachable;
        }
        catch (OverflowException)
        {
            return Reach.TooFar;
        }
    }
}
