using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>
/// Keeps a hierarchy in step with a graph: by an update, a customization or a rebuild, whichever is cheapest.
/// </summary>
/// <remarks>
/// Each call comes after the graph has changed. While there is no hierarchy, queries search from both ends.
/// </remarks>
internal sealed partial class RouteIndex<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// A customization takes about as long as an update that looks at this many triangles for each entry.
    /// </summary>
    private const int CustomizationWorkPerEntry = 6;

    /// <summary>The updates that a batch tries before it judges the cost of the rest by them.</summary>
    private const int SampleSize = 128;

    /// <summary>
    /// With more new edges than this and a share of the vertices, a batch goes straight to a rebuild.
    /// </summary>
    private const int MaxInsertionsInBatch = 512;

    /// <summary>An update with more new edges is a batch, at whose end the user expects the work to be done.</summary>
    private const int MaxInsertionsToPutOff = 16;

    private readonly GraphStore<TWeight> _graph;

    // Each of its edges has an arc in the hierarchy. It is the graph itself, or has more edges, which may come back.
    private readonly IShape _shape;
    private readonly long _maxBytes;
    private readonly BidirectionalDijkstra<TWeight> _search;

    // The vertices of the edges that need an arc, and the nodes of those whose arc needs their weight.
    private readonly List<(int Source, int Target)> _inserted = [];
    private readonly List<(int Tail, int Head)> _changed = [];

    // There is no metric without a hierarchy.
    private IMetric<TWeight>? _metric;
    private Hierarchy? _hierarchy;
    private LaneKind _lane;
    private int _vertexCount;

    public RouteIndex(
        GraphStore<TWeight> graph, IShape shape, RouterOptions options, CancellationToken cancellationToken)
    {
        _graph = graph;
        _shape = shape;
        _vertexCount = graph.VertexCount;
        _maxBytes = options.MaxBytes;
        Builder = new HierarchyBuilder(shape, options with { Order = [], Progress = null });
        _search = new BidirectionalDijkstra<TWeight>(graph, Weights);
        int[]? order = options.Order.IsDefaultOrEmpty ? null : [.. options.Order];
        try
        {
            Build(order, options.Progress, cancellationToken);
        }
        catch (OutOfMemoryException)
        {
            DropHierarchy();
        }

        options.Progress?.Report(1);
    }

    public WeightSummary<TWeight> Weights { get; } = new();

    public Hierarchy? Hierarchy
    {
        get
        {
            FinishPutOffRebuild();
            return _hierarchy;
        }
    }

    public HierarchyBuilder Builder { get; }

    public ImmutableArray<int> Order => ImmutableCollectionsMarshal.AsImmutableArray(
        Hierarchy?.Order() ?? [.. _refusedOrder.Union(Enumerable.Range(0, _graph.VertexCount))]);

    private bool IsOwnShape => _shape == _graph;

    /// <summary>A batch with more changes is not followed one by one.</summary>
    private int MaxEditsToFollow => 16 + (_graph.EdgeCount / 16);

    public void OnVerticesAdded() => Update(edits: [], shapeChanges: []);

    public void OnEdgesChanged(ReadOnlySpan<GraphEdit<TWeight>> edits) => Update(edits, shapeChanges: []);

    /// <summary>Takes in the new vertices, and changes to edges.</summary>
    /// <param name="edits">The changes to the graph.</param>
    /// <param name="shapeChanges">
    /// If the shape is not the graph: the pairs of different vertices between which it has gained or lost an edge.
    /// </param>
    /// <param name="hasUnlistedEdits">Whether any weight may have changed besides, but not the shape.</param>
    public void Update(
        ReadOnlySpan<GraphEdit<TWeight>> edits,
        ReadOnlySpan<(int Source, int Target)> shapeChanges,
        bool hasUnlistedEdits = false)
    {
        int firstNewVertex = _vertexCount;
        int insertedBefore = _inserted.Count;
        _vertexCount = _graph.VertexCount;
        try
        {
            for (int vertex = firstNewVertex; vertex < _vertexCount; vertex++)
            {
                _hierarchy?.AddVertex(vertex);
            }

            foreach ((int source, int target) in shapeChanges)
            {
                RecordShapeChange(source, target, isInsertion: _shape.AreJoined(source, target));
            }

            bool changesMany = hasUnlistedEdits || edits.Length > MaxEditsToFollow;
            if (changesMany)
            {
                RecordShapeChanges(IsOwnShape ? edits : []);
                Weights.Recount(_graph);
            }
            else
            {
                RecordEach(edits);
            }

            Repair(mustCustomize: changesMany, mayPutOff: _inserted.Count - insertedBefore <= MaxInsertionsToPutOff);
        }
        catch (OutOfMemoryException)
        {
            DoWithoutHierarchy();
        }

        Arrays.ClearAndTrim(_changed);
        if (!_isPutOff)
        {
            Arrays.ClearAndTrim(_inserted);
        }
    }

    /// <summary>Applies a batch to the graph and takes it in, if it is large and does nothing but set weights.</summary>
    /// <returns>False, with nothing changed, for any other batch, and for one with an update that is refused.</returns>
    public bool TrySetManyWeights(ReadOnlySpan<GraphUpdate<TWeight>> updates)
    {
        // A feed may repeat weights that have not changed, so only those that have count.
        if (updates.Length <= MaxEditsToFollow || !_graph.TrySetWeights(updates, fewestChanges: MaxEditsToFollow))
        {
            return false;
        }

        Update(edits: [], shapeChanges: [], hasUnlistedEdits: true);
        return true;
    }

    private void RecordEach(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        // The first edit of an edge tells what it weighed before the batch.
        HashSet<(int, int)>? seen = edits.Length > 1 ? [] : null;
        foreach (GraphEdit<TWeight> edit in edits)
        {
            (int source, int target) = (edit.Source, edit.Target);
            if (seen is null || seen.Add(_graph.IsDirected || source < target ? (source, target) : (target, source)))
            {
                Record(source, target, before: edit.IsInsertion ? null : edit.Weight);
            }
        }
    }

    private void RecordShapeChanges(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        foreach (GraphEdit<TWeight> edit in edits)
        {
            if ((edit.IsInsertion || edit.IsRemoval) && edit.Source != edit.Target)
            {
                RecordShapeChange(edit.Source, edit.Target, isInsertion: _shape.AreJoined(edit.Source, edit.Target));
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
        if (IsOwnShape && (before is null || after is null))
        {
            RecordShapeChange(source, target, isInsertion: before is null);
        }

        if (_hierarchy is not null && !_isPutOff && (before is not null || HasArc(source, target)))
        {
            _changed.Add((_hierarchy.NodeOf(source), _hierarchy.NodeOf(target)));
        }
    }

    private void RecordShapeChange(int source, int target, bool isInsertion)
    {
        _changesUntilRetry--;
        if (!isInsertion)
        {
            Builder.RecordRemoval(source, target);
            return;
        }

        bool hasArc = HasArc(source, target);
        Builder.RecordInsertion(source, target, hasArc);
        if (!hasArc && _hierarchy is not null)
        {
            _inserted.Add((source, target));
        }
    }

    private bool HasArc(int source, int target) =>
        _hierarchy is not null && _hierarchy.HasArc(_hierarchy.NodeOf(source), _hierarchy.NodeOf(target));

    private void Repair(bool mustCustomize, bool mayPutOff)
    {
        if (_isPutOff)
        {
            // Edges that come and go must not make the list grow without end.
            if (!mayPutOff || _inserted.Count > MaxInsertionsInBatch + (2L * _shape.EdgeCount))
            {
                FinishPutOffRebuild();
            }
        }
        else if (Builder.HasShrunk)
        {
            Rebuild();
        }
        else if (_hierarchy is null || _metric is null)
        {
            if (_changesUntilRetry < 0)
            {
                Build(order: null);
            }
        }
        else if (!TryRepair(_hierarchy, _metric, mustCustomize))
        {
            PutOffRebuild();
            if (!mayPutOff || _wasQueriedSinceBuild)
            {
                FinishPutOffRebuild();
            }
        }
    }

    /// <returns>False if the hierarchy has grown too much, and must be built again.</returns>
    private bool TryRepair(Hierarchy hierarchy, IMetric<TWeight> metric, bool mustCustomize)
    {
        if (_inserted.Count > MaxInsertionsInBatch + (hierarchy.NodeCount / 16))
        {
            return false;
        }

        foreach ((int source, int target) in _inserted)
        {
            var insertion = new EdgeInsertion<TWeight>(_shape, _graph.IsDirected, hierarchy, metric);
            if (!insertion.TryInsert(source, target, _maxDepth, _changed) || HasOutgrownLimits(hierarchy))
            {
                return false;
            }
        }

        // The saturating lane is left at once, as it is slow. A 64-bit one stays until all weights are computed anyway.
        mustCustomize |= _lane == LaneKind.Saturating ? Weights.NarrowestLane != _lane : Weights.NarrowestLane > _lane;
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

        metric = keepsLane ? metric : Metric.Create(_graph, Weights, hierarchy, _lane);
        Customize(metric, ProgressStage.Silent, CancellationToken.None);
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
            double expectedRest = done < SampleSize ? 0 : work / done * (_changed.Count - done);
            if (work > customizationWork || expectedRest > customizationWork)
            {
                return false;
            }

            metric.UpdateEdge(_changed[done].Tail, _changed[done].Head);
        }

        return true;
    }
}
