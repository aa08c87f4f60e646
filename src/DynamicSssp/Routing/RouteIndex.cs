using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>Keeps a hierarchy in step with a graph: by an update, a customization or a rebuild, whichever is cheapest.</summary>
/// <remarks>Each call comes after the graph has changed. While there is no hierarchy, queries search from both ends.</remarks>
internal sealed class RouteIndex<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>A customization takes about as long as an update that looks at this many triangles for each entry.</summary>
    private const int CustomizationWorkPerEntry = 6;

    /// <summary>The updates that a batch tries before it judges the cost of the rest by them.</summary>
    private const int SampleSize = 128;

    private const int OrderingPercent = 90;

    private readonly GraphStore<TWeight> _graph;
    private readonly long _maxBytes;
    private readonly BidirectionalDijkstra<TWeight> _search;

    // The vertices of the edges that need an arc, and the nodes of those whose arc needs their weight.
    private readonly List<(int Source, int Target)> _inserted = [];
    private readonly List<(int Tail, int Head)> _changed = [];

    // Both null, or neither.
    private IMetric<TWeight>? _metric;
    private Hierarchy? _hierarchy;
    private LaneKind _lane;

    // How far the hierarchy may grow before it is built again.
    private int _maxDepth;
    private long _maxSize;

    // Without a hierarchy: the order that was refused, and the insertions and removals until the next attempt.
    private int[] _refusedOrder = [];
    private long _changesUntilRetry;

    public RouteIndex(GraphStore<TWeight> graph, RouterOptions options, CancellationToken cancellationToken)
    {
        _graph = graph;
        _maxBytes = options.MaxBytes;
        Builder = new HierarchyBuilder(options.MinPromotions, options.NewEdgesPerOrdering);
        _search = new BidirectionalDijkstra<TWeight>(graph, Weights);
        int[]? order = options.Order.IsDefaultOrEmpty ? null : [.. options.Order];
        Build(order, isMended: false, options.Progress, cancellationToken);
        options.Progress?.Report(1);
    }

    public WeightSummary<TWeight> Weights { get; } = new();

    public IRouteFinder<TWeight> Finder => _metric ?? (IRouteFinder<TWeight>)_search;

    public Hierarchy? Hierarchy => _hierarchy;

    public HierarchyBuilder Builder { get; }

    public int BuildCount { get; private set; }

    public int CustomizationCount { get; private set; }

    public ImmutableArray<int> Order => ImmutableCollectionsMarshal.AsImmutableArray(
        _hierarchy?.Order() ?? [.. _refusedOrder, .. Enumerable.Range(0, _graph.VertexCount).Skip(_refusedOrder.Length)]);

    private HierarchyLimits Limits
    {
        get
        {
            int bytesPerDirection = Lanes<TWeight>.SizeOf(_lane) + sizeof(int);
            int bytesPerEntry = sizeof(ushort) + (bytesPerDirection * (_graph.IsDirected ? 2 : 1));
            return new HierarchyLimits((long)_graph.VertexCount + _graph.EdgeCount, _maxBytes, bytesPerEntry);
        }
    }

    public void OnVertexAdded()
    {
        _hierarchy?.AddVertex(_graph.VertexCount - 1);
        Repair();
    }

    /// <summary>Takes in the change of one edge.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="before">What the edge weighed; null if it is new.</param>
    public void OnEdgeChanged(int source, int target, TWeight? before)
    {
        Record(source, target, before);
        Repair();
    }

    public void OnEdgesChanged(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        bool changesMany = edits.Length > 16 + (_graph.EdgeCount / 16);
        if (changesMany)
        {
            RecordNewEdges(edits);
            Weights.Recount(_graph);
        }
        else
        {
            RecordEach(edits);
        }

        Repair(mustCustomize: changesMany);
    }

    private static long SizeOf(Hierarchy hierarchy) => (long)hierarchy.NodeCount + hierarchy.ArcCount;

    private void RecordEach(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        // The first edit of an edge tells what it weighed before the batch.
        HashSet<(int, int)> seen = [];
        foreach ((int source, int target, int outPosition, _, TWeight weight) in edits)
        {
            if (seen.Add(_graph.IsDirected || source < target ? (source, target) : (target, source)))
            {
                Record(source, target, before: outPosition < 0 ? null : weight);
            }
        }
    }

    private void RecordNewEdges(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        foreach (GraphEdit<TWeight> edit in edits)
        {
            _changesUntilRetry -= edit.InPosition >= 0 ? 1 : 0;
            if (edit.OutPosition < 0)
            {
                Record(edit.Source, edit.Target, before: null);
            }
        }
    }

    private void Record(int source, int target, TWeight? before)
    {
        TWeight? after = _graph.TryGetWeight(source, target, out TWeight weight) ? weight : null;
        if (source == target || before == after)
        {
            return;
        }

        Weights.Replace(before, after);
        if (_hierarchy is null)
        {
            _changesUntilRetry -= before is null || after is null ? 1 : 0;
        }
        else if (before is not null || _hierarchy.HasArc(_hierarchy.NodeOf(source), _hierarchy.NodeOf(target)))
        {
            _changed.Add((_hierarchy.NodeOf(source), _hierarchy.NodeOf(target)));
        }
        else
        {
            _inserted.Add((source, target));
        }
    }

    private void Repair(bool mustCustomize = false)
    {
        Builder.CountNewEdges(_inserted.Count);
        try
        {
            bool mustBuild = _hierarchy is null ? _changesUntilRetry < 0 : !TryRepair(_hierarchy, _metric!, mustCustomize);
            if (mustBuild)
            {
                Build(_hierarchy is null ? null : Demotion.Order(_graph, _hierarchy, _inserted), isMended: true);
            }
        }
        catch (OutOfMemoryException)
        {
            // The graph has changed, so the update must not fail. Searching needs nothing but the graph.
            DropHierarchy();
        }

        _inserted.Clear();
        _changed.Clear();
    }

    /// <returns>False if the hierarchy has grown too much, and must be built again.</returns>
    private bool TryRepair(Hierarchy hierarchy, IMetric<TWeight> metric, bool mustCustomize)
    {
        foreach ((int source, int target) in _inserted)
        {
            var insertion = new EdgeInsertion<TWeight>(_graph, hierarchy, metric);
            if (!insertion.TryInsert(source, target, _maxDepth, _changed) || HasOutgrownLimits(hierarchy))
            {
                return false;
            }
        }

        // A lane narrows only when all weights are computed anyway, so that one edge cannot make it go to and fro.
        mustCustomize |= Weights.NarrowestLane > _lane;
        if (!mustCustomize && TryUpdateEach(hierarchy, metric))
        {
            return !HasOutgrownLimits(hierarchy);
        }

        bool keepsLane = _lane == Weights.NarrowestLane;
        _lane = Weights.NarrowestLane;
        if (HasOutgrownLimits(hierarchy))
        {
            return false;
        }

        Customize(keepsLane ? metric : Metric.Create(_graph, hierarchy, _lane), ProgressStage.Silent, CancellationToken.None);
        return true;
    }

    /// <returns>False if it has stopped because a customization is cheaper than the rest.</returns>
    private bool TryUpdateEach(Hierarchy hierarchy, IMetric<TWeight> metric)
    {
        double customizationWork = (double)CustomizationWorkPerEntry * hierarchy.EntryCount;
        long workBefore = metric.UpdateWork;
        for (int done = 0; done < _changed.Count; done++)
        {
            double work = metric.UpdateWork - workBefore;
            if (work > customizationWork || (done >= SampleSize && work / done * (_changed.Count - done) > customizationWork))
            {
                return false;
            }

            metric.UpdateEdge(_changed[done].Tail, _changed[done].Head);
        }

        return true;
    }

    private bool HasOutgrownLimits(Hierarchy hierarchy) =>
        SizeOf(hierarchy) > _maxSize
        || !Limits.Fits(hierarchy.NodeCount, hierarchy.ArcCount, hierarchy.EntryCount);

    /// <param name="order">The order to keep, or null to find one.</param>
    /// <param name="isMended">Whether the order comes from the last hierarchy, and so may be replaced by a better one.</param>
    /// <param name="progress">Is told the share that is done, but not the end.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    private void Build(
        int[]? order, bool isMended, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        DropHierarchy();
        BuildCount++;
        Weights.Recount(_graph);
        _lane = Weights.NarrowestLane;
        _refusedOrder = order ?? [];
        if (!Limits.Fits(_graph.VertexCount, arcCount: 0, entryCount: 0))
        {
            return;
        }

        var graph = SimpleGraph.Of(_graph);
        int orderingPercent = order is null ? OrderingPercent : 0;
        Hierarchy? hierarchy = isMended && order is not null
            ? Builder.TryRebuild(graph, order, Limits)
            : Builder.TryBuild(graph, order, Limits, new ProgressStage(progress, 0, orderingPercent), cancellationToken);
        if (hierarchy is null)
        {
            return;
        }

        var customizing = new ProgressStage(progress, orderingPercent, 100);
        Customize(Metric.Create(_graph, hierarchy, _lane), customizing, cancellationToken);
        _hierarchy = hierarchy;
        _refusedOrder = [];

        // It may double in height and in size, and have a clique of promoted vertices on top.
        int promotions = hierarchy.MinDepth;
        _maxDepth = hierarchy.MaxDepth + (4 * promotions);
        _maxSize = (2 * SizeOf(hierarchy)) + ((long)promotions * promotions);
    }

    private void Customize(IMetric<TWeight> metric, ProgressStage progress, CancellationToken cancellationToken)
    {
        metric.Customize(progress, cancellationToken);
        _metric = metric;
        CustomizationCount++;
    }

    private void DropHierarchy()
    {
        _hierarchy = null;
        _metric = null;
        _changesUntilRetry = 16 + (_graph.EdgeCount / 2);
    }
}
