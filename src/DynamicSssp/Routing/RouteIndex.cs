using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;
using DynamicSssp.Routing.Queries;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing;

/// <summary>
/// Keeps one set of weights on a <see cref="LiveHierarchy{TWeight}"/> in step with a source of arcs: edge by edge or
/// by a customization, whichever is cheaper.
/// </summary>
internal sealed partial class RouteIndex<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// A customization takes about as long as an update that looks at this many triangles for each entry.
    /// </summary>
    private const int CustomizationWorkPerEntry = 6;

    /// <summary>The updates that a batch tries before it judges the cost of the rest by them.</summary>
    private const int SampleSize = 128;

    private readonly BidirectionalDijkstra<TWeight> _search;

    // The nodes of the edges whose arc needs their weight, unless there are too many to list.
    private readonly List<(int Tail, int Head)> _changed = [];
    private bool _hasChangedMany;

    private readonly List<Fall> _falls = [];
    private bool _areFallsListed;

    // Null exactly while the metric is.
    private IHierarchyFinder<TWeight>? _finder;
    private LaneKind _lane;

    private RouteIndex(IArcSource<TWeight> arcs, LiveHierarchy<TWeight> live)
    {
        Arcs = arcs;
        Live = live;
        _search = new BidirectionalDijkstra<TWeight>(arcs, Weights);
    }

    public IArcSource<TWeight> Arcs { get; }

    public LiveHierarchy<TWeight> Live { get; }

    public WeightSummary<TWeight> Weights { get; } = new();

    /// <summary>Null without a hierarchy, and while that waits for a rebuild.</summary>
    public IMetric? Metric { get; private set; }

    public int CustomizationCount { get; private set; }

    /// <summary>In a directed graph they cover all paths that the last update shortened. Null if unknown.</summary>
    public IReadOnlyList<Fall>? Falls => _areFallsListed ? _falls : null;

    /// <summary>What the weights and middles of one entry of the hierarchy take.</summary>
    public int BytesPerEntry => (Lanes<TWeight>.SizeOf(_lane) + sizeof(int)) * (Arcs.IsDirected ? 2 : 1);

    /// <summary>A batch with more changes is not followed one by one.</summary>
    public int MaxEditsToFollow => 16 + (Arcs.EdgeCount / 16);

    private bool IsOwnShape => Arcs is StoredArcs<TWeight>;

    /// <summary>Makes an index with a hierarchy of its own.</summary>
    public static RouteIndex<TWeight> Build(
        IArcSource<TWeight> arcs, RouterOptions options, CancellationToken cancellationToken)
    {
        var index = new RouteIndex<TWeight>(arcs, new LiveHierarchy<TWeight>(arcs.Shape, arcs.IsDirected, options));
        index.Live.Add(index);
        int[]? order = options.Order.IsDefaultOrEmpty ? null : [.. options.Order];
        index.Live.Start(order, options.Progress, cancellationToken);
        options.Progress?.Report(1);
        return index;
    }

    /// <summary>Makes an index on the hierarchy of another, which costs one customization.</summary>
    /// <returns>Null if there is no hierarchy, or these weights do not fit.</returns>
    public static RouteIndex<TWeight>? TryShare(
        IArcSource<TWeight> arcs,
        LiveHierarchy<TWeight> live,
        IProgress<double>? progress,
        CancellationToken cancellationToken)
    {
        var index = new RouteIndex<TWeight>(arcs, live);
        index.RecountWeights();
        if (!live.HasRoomFor(index))
        {
            return null;
        }

        index.Customize(live.Hierarchy!, new ProgressStage(progress, 0, 100), cancellationToken);
        progress?.Report(1);
        live.Add(index);
        return index;
    }

    /// <summary>Reads the edits of the source.</summary>
    /// <param name="hierarchy">The hierarchy before any vertex has moved; null if it has no metrics.</param>
    public void RecordEdits(Hierarchy? hierarchy)
    {
        Arrays.ClearAndTrim(_falls);
        _areFallsListed = hierarchy is not null;
        ReadOnlySpan<GraphEdit<TWeight>> edits = Arcs.Edits;
        _hasChangedMany = Arcs.HasUnlistedEdits || edits.Length > MaxEditsToFollow;
        if (_hasChangedMany)
        {
            RecordShapeChanges(IsOwnShape ? edits : []);
            Weights.Recount(Arcs);
            return;
        }

        // The first edit of an edge tells what it weighed before the batch.
        HashSet<(int, int)>? seen = edits.Length > 1 ? [] : null;
        foreach (GraphEdit<TWeight> edit in edits)
        {
            (int source, int target) = (edit.Source, edit.Target);
            if (seen is null || seen.Add(Arcs.IsDirected || source < target ? (source, target) : (target, source)))
            {
                Record(hierarchy, source, target, before: edit.IsInsertion ? null : edit.Weight);
            }
        }
    }

    /// <summary>Brings in the recorded edits, and the edges that the hierarchy has moved to other nodes.</summary>
    /// <returns>False if a customization is needed, or is cheaper than the rest.</returns>
    public bool TryUpdateEach(Hierarchy hierarchy, List<(int Tail, int Head)> moved)
    {
        // The saturating lane is left at once, as it is slow. A 64-bit one stays until all weights are computed anyway.
        LaneKind narrowest = Weights.NarrowestLane;
        if (_hasChangedMany || (_lane == LaneKind.Saturating ? narrowest != _lane : narrowest > _lane))
        {
            return false;
        }

        _changed.AddRange(moved);
        IMetric metric = Metric!;
        double customizationWork = (double)CustomizationWorkPerEntry * hierarchy.EntryCount;
        long workBefore = metric.UpdateWork;
        for (int done = 0; done < _changed.Count;)
        {
            double work = metric.UpdateWork - workBefore;
            double expectedRest = done < SampleSize ? 0 : work / done * (_changed.Count - done);
            if (work > customizationWork || expectedRest > customizationWork)
            {
                return false;
            }

            done += metric.UpdateFirstEdges(CollectionsMarshal.AsSpan(_changed)[done..], _falls);
        }

        return true;
    }

    public void ForgetEdits() => Arrays.ClearAndTrim(_changed);

    public void RecountWeights()
    {
        Weights.Recount(Arcs);
        ChooseLane();
    }

    /// <summary>Takes the narrowest lane. A metric in another one is dropped, so a customization must follow.</summary>
    public void ChooseLane()
    {
        if (_lane != Weights.NarrowestLane)
        {
            _lane = Weights.NarrowestLane;
            DropMetric();
        }
    }

    /// <summary>Computes all weights, in a new metric if there is none.</summary>
    public void Customize(Hierarchy hierarchy, ProgressStage progress, CancellationToken cancellationToken)
    {
        (IMetric metric, IHierarchyFinder<TWeight> finder) = _lane switch
        {
            _ when Metric is not null => (Metric, _finder!),
            LaneKind.UInt32 => Allocate<uint>(hierarchy),
            LaneKind.UInt64 => Allocate<ulong>(hierarchy),
            LaneKind.Floating => Allocate<TWeight>(hierarchy),
            _ => Allocate<Saturating<TWeight>>(hierarchy),
        };
        metric.Customize(progress, cancellationToken);
        (Metric, _finder) = (metric, finder);
        _areFallsListed = false;
        CustomizationCount++;
    }

    public void DropMetric() => (Metric, _finder, _areFallsListed) = (null, null, false);

    private (IMetric Metric, IHierarchyFinder<TWeight> Finder) Allocate<TLane>(Hierarchy hierarchy)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        var metric = new Metric<TWeight, TLane>(Arcs, hierarchy);
        return (metric, new HierarchyFinder<TWeight, TLane>(Arcs, Weights, hierarchy, metric.Up));
    }

    private void RecordShapeChanges(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        foreach (GraphEdit<TWeight> edit in edits)
        {
            (int source, int target) = (edit.Source, edit.Target);
            if ((edit.IsInsertion || edit.IsRemoval) && source != target)
            {
                Live.RecordShapeChange(source, target, isInsertion: Arcs.Shape.AreJoined(source, target));
            }
        }
    }

    private void Record(Hierarchy? hierarchy, int source, int target, TWeight? before)
    {
        TWeight? after = Arcs.TryGetWeight(source, target, out TWeight weight) ? weight : null;
        if (source == target || before == after)
        {
            return;
        }

        Weights.Replace(before, after);
        Weights.RecordArcInto(target, weight);
        Weights.RecordArcInto(Arcs.IsDirected ? target : source, weight);
        if (IsOwnShape && (before is null || after is null))
        {
            Live.RecordShapeChange(source, target, isInsertion: before is null);
        }

        if (hierarchy is not null)
        {
            (int tail, int head) = (hierarchy.NodeOf(source), hierarchy.NodeOf(target));
            if (before is not null || hierarchy.HasArc(tail, head))
            {
                _changed.Add((tail, head));
            }
        }
    }
}
