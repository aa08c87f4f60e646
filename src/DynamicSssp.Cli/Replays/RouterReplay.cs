using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Validation;

namespace DynamicSssp.Cli;

/// <summary>
/// Replays the updates on a router, as one batch up to each check, so that many new edges cost one rebuild.
/// </summary>
internal sealed class RouterReplay<TWeight> : Replay<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int TargetsPerCheck = 256;

    private readonly DynamicRouter<TWeight> _router;
    private readonly PairChecker<TWeight>? _checker;
    private readonly List<GraphUpdate<TWeight>> _batch = [];

    // Whether each edge that the batch names exists after it.
    private readonly Dictionary<(int, int), bool> _existsAfterBatch = [];

    // The answers that are about to be written for one source. The checker then judges these, and not the router's own.
    private Dictionary<int, TWeight?>? _answers;

    public RouterReplay(Input input, Graph<TWeight> graph, DynamicRouter<TWeight> router, ProgressBar progress)
        : base(input, "router", progress)
    {
        _router = router;
        _checker = input.Query.Validate ? new PairChecker<TWeight>(graph, TryGetDistance, router.TryGetPath) : null;
    }

    protected override IGraphView<TWeight> CurrentGraph => _router.CurrentGraph;

    /// <summary>Brings the router up to date.</summary>
    public void Flush()
    {
        _router.Apply(CollectionsMarshal.AsSpan(_batch));
        _batch.Clear();
        _existsAfterBatch.Clear();
    }

    /// <summary>Validates the distances from one source, and the router's paths to the same targets.</summary>
    public void CheckAnswers(int source, IEnumerable<(int Target, TWeight? Distance)> answers)
    {
        _answers = answers.DistinctBy(answer => answer.Target).ToDictionary();
        ThrowIfWrong("after all updates", Describe(_checker?.Check([source], [.. _answers.Keys])));
        _answers = null;
    }

    protected override bool HasEdge(int source, int target) =>
        _existsAfterBatch.TryGetValue(KeyOf(source, target), out bool exists) ? exists : base.HasEdge(source, target);

    protected override void Apply(GraphUpdate<TWeight> update)
    {
        _batch.Add(update);
        _existsAfterBatch[KeyOf(update.Source, update.Target)] = update.Kind != GraphUpdateKind.RemoveEdge;
        _checker?.Record(update);
    }

    /// <summary>
    /// Checks from the start of the last updated edge, as that is where a fault shows, to evenly spaced targets.
    /// </summary>
    protected override string? Check()
    {
        int vertexCount = CurrentGraph.VertexCount;
        int[] sources = _batch.Count > 0 ? [_batch[^1].Source] : [.. Enumerable.Range(0, Math.Min(vertexCount, 1))];
        Flush();
        int spacing = 1 + (vertexCount / TargetsPerCheck);
        int[] targets = [.. Enumerable.Range(0, vertexCount).Where(vertex => (vertex + CheckCount) % spacing == 0)];
        return Describe(_checker?.Check(sources, targets));
    }

    private bool TryGetDistance(int source, int target, out TWeight distance)
    {
        if (_answers is null)
        {
            return _router.TryGetDistance(source, target, out distance);
        }

        distance = _answers[target].GetValueOrDefault();
        return _answers[target].HasValue;
    }

    private (int, int) KeyOf(int source, int target) =>
        CurrentGraph.IsDirected || source <= target ? (source, target) : (target, source);

    private string? Describe(Violation<TWeight>? violation) => violation is { Source: { } source }
        ? $"from vertex {Input.Names[source]} to {Input.Names[violation.Vertex]}: {violation.Reason}"
        : null;
}
