using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Makes a shortest-path tree right again after arcs have changed.</summary>
/// <remarks>
/// <para>
/// Between repairs the labels pass <see cref="Optimality"/>. A repair raises the subtree below each arc that got worse,
/// lowers the labels that are then too high, and makes unreachable what no path has reached.
/// </para>
/// <para>An instance holds scratch space only, so it can serve any number of trees over one graph.</para>
/// </remarks>
internal sealed class TreeRepair<TWeight, TCost>(
    Adjacency<TWeight> outArcs, Adjacency<TWeight> inArcs, TCost cost, TWeight? maxDistance = null)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    // With a maximum distance, an arc can improve a vertex that is marked unreachable. The order by gain assumes that
    // no arc can, so the nearest goes first.
    private readonly Relaxation<TWeight, TCost> _relaxation =
        new(outArcs, cost, new() { IsNearestFirst = maxDistance is not null }, maxDistance);

    private readonly Subtrees<TWeight, TCost> _subtrees = new(outArcs, cost);

    private readonly BypassSearch<TWeight, TCost> _bypass = new(inArcs, cost);
    private readonly InArcScan<TWeight, TCost> _inArcScan = new(inArcs, cost);

    // What the next repair starts from. An orphan has lost the arc from its parent, or that arc has become heavier.
    private readonly List<(TWeight Distance, int Vertex)> _orphans = [];
    private readonly List<(int Tail, Arc<TWeight> Arc)> _improvingArcs = [];
    private readonly List<int> _newSources = [];

    private long _arcsScanned;
    private long _scannedBeforeBudget;

    // The in-arcs that the repair at hand has scanned, or has been about to.
    private long _inArcCount;

    public long ArcsScanned => _arcsScanned + _subtrees.ArcsScanned + _bypass.ArcsScanned + _relaxation.ArcsScanned;

    /// <inheritdoc cref="Subtrees{TWeight, TCost}.ArcsCutOff"/>
    public long ArcsCutOff => _subtrees.ArcsCutOff;

    /// <summary>
    /// A repair that is over budget may fail. It then returns false, and the labels must be recomputed.
    /// </summary>
    public Budget Budget
    {
        get;
        set
        {
            field = value;
            _scannedBeforeBudget = ArcsScanned;
        }
    } = Budget.Unlimited;

    /// <summary>
    /// The starting cost of each source, if a source may be reached more cheaply from another, and so be raised.
    /// </summary>
    public Dictionary<int, TWeight>? StartingCosts { get; init; }

    /// <summary>How many of the arcs marked since the last repair matter.</summary>
    public int PendingCount => _orphans.Count + _improvingArcs.Count + _newSources.Count;

    private Budget BudgetLeft => Budget.After(ArcsScanned - _scannedBeforeBudget);

    public void Reserve(long vertexCount)
    {
        _subtrees.Reserve(vertexCount);
        _relaxation.Reserve(vertexCount);
    }

    /// <summary>Repairs the labels after one arc was added or became lighter.</summary>
    public void RepairAfterDecrease<TObserver>(
        Label<TWeight>[] labels, int tail, int head, TWeight weight, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        _arcsScanned++;
        _relaxation.EnqueueArc(labels, tail, head, weight);
        Settle(labels, observer);
    }

    /// <summary>Repairs the labels after one arc was removed or became heavier.</summary>
    public bool TryRepairAfterIncrease<TObserver>(Label<TWeight>[] labels, int tail, int head, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (labels[head].Parent != tail)
        {
            return true;
        }

        Detach(labels, head, observer);
        return TryRepair(labels, observer);
    }

    /// <summary>Makes a vertex a source, with a label that no path to it can beat.</summary>
    public void AddSource<TObserver>(Label<TWeight>[] labels, int vertex, TWeight distance, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        var label = new Label<TWeight>(distance, Label<TWeight>.NoParent);
        _relaxation.Enqueue(labels, vertex, label);
        Settle(labels, observer);

        // The vertex may have been as near before, with a parent.
        observer.RecordOldLabel(vertex);
        labels[vertex] = label;
    }

    /// <summary>
    /// Marks an arc for <see cref="TryRepair"/>. It looks at the graph, so changes that cancel cost nothing.
    /// </summary>
    public void MarkArcChanged<TObserver>(Label<TWeight>[] labels, int tail, int head, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        _arcsScanned++;
        if (!Distances<TWeight>.IsReachable(labels[tail].Distance))
        {
            return;
        }

        int position = outArcs.IndexOf(tail, head);
        TWeight candidate = position < 0
            ? Distances<TWeight>.Unreachable
            : cost.Extend(labels[tail].Distance, head, outArcs[tail][position].Weight);
        if (position >= 0 && Distances<TWeight>.Improves(candidate, labels[head].Distance))
        {
            _improvingArcs.Add((tail, outArcs[tail][position]));
        }
        else if (labels[head].Parent == tail && candidate != labels[head].Distance)
        {
            Detach(labels, head, observer);
        }
    }

    /// <summary>
    /// Marks a vertex for <see cref="TryRepair"/> whose entry in <see cref="StartingCosts"/> has changed. Each is
    /// marked once, and before any arc.
    /// </summary>
    public void MarkSourceChanged<TObserver>(Label<TWeight>[] labels, int vertex, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (StartingCosts!.TryGetValue(vertex, out TWeight startingCost) && !(startingCost > labels[vertex].Distance))
        {
            _newSources.Add(vertex);
        }
        else if (labels[vertex].IsRoot)
        {
            Detach(labels, vertex, observer);
        }
    }

    /// <summary>
    /// Marks a vertex as an orphan for <see cref="TryRepair"/>: it has lost its parent, or is no longer a source.
    /// </summary>
    public void Detach<TObserver>(Label<TWeight>[] labels, int vertex, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        Debug.Assert(
            Distances<TWeight>.IsReachable(labels[vertex].Distance), "Only a vertex of the tree can leave it.");
        observer.RecordOldLabel(vertex);
        labels[vertex].Parent = Label<TWeight>.NoParent;
        _orphans.Add((labels[vertex].Distance, vertex));
    }

    /// <summary>Repairs the labels for all that has been marked.</summary>
    public bool TryRepair<TObserver>(Label<TWeight>[] labels, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        bool isRepaired = TryRaiseOrphans(labels, observer)
            && TryLowerFromOutside(labels, observer)
            && TryCutOffOrphans(labels, observer);
        Clear();
        return isRepaired;
    }

    /// <summary>Drops all that has been marked.</summary>
    public void Clear()
    {
        _orphans.Clear();
        _improvingArcs.Clear();
        _newSources.Clear();
        _subtrees.Clear();
        _inArcCount = 0;
    }

    /// <summary>
    /// A distance for an orphan without a detour: beyond most detours, but not so far that rounding blurs its subtree.
    /// </summary>
    private static TWeight ProvisionalDistance(TWeight distance)
    {
        if (Distances<TWeight>.IsInteger)
        {
            return Distances<TWeight>.Extend(distance, TWeight.MaxValue / (TWeight.One + TWeight.One));
        }

        for (int doubling = 0; doubling < 4; doubling++)
        {
            distance = Distances<TWeight>.Extend(distance, distance);
        }

        return distance;
    }

    /// <summary>Step 1: gives each orphan its best detour, and raises its subtree by what that detour adds.</summary>
    private bool TryRaiseOrphans<TObserver>(Label<TWeight>[] labels, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        // Nearest first: all that is nearer than an orphan then has a label that some path gives, and can be a detour.
        _orphans.Sort();
        foreach ((_, int orphan) in CollectionsMarshal.AsSpan(_orphans))
        {
            if (!TryHandleOrphan(labels, orphan, observer) || _inArcCount > Budget.InArcs)
            {
                return false;
            }
        }

        return true;
    }

    private bool TryHandleOrphan<TObserver>(Label<TWeight>[] labels, int orphan, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        TWeight before = labels[orphan].Distance;
        Label<TWeight> detour = FindDetour(labels, orphan);
        if (detour.Distance <= before)
        {
            labels[orphan].Parent = detour.Parent;
            return true;
        }

        if (!_relaxation.Order.IsByGain)
        {
            // The relaxation will go by distance, and so has no use for the shape of the subtree.
            return _subtrees.TryCutOff(labels, orphan, observer, Budget.SubtreeSize);
        }

        // Without a detour it is raised far and not cut off. It so keeps its shape, and step 2 lowers it in pieces.
        bool hasDetour = detour.Parent != Label<TWeight>.NoParent;
        labels[orphan].Parent = detour.Parent;
        TWeight raised = hasDetour ? detour.Distance : ProvisionalDistance(before);
        return PendingCount > 1
            ? _subtrees.TryRaise(labels, orphan, raised, observer, Budget.SubtreeSize)
            : TryRaiseOnlyOrphan(labels, orphan, raised, observer);
    }

    /// <summary>Raises the top first, which may find a bypass, and passes the budget if the rest rises little.</summary>
    private bool TryRaiseOnlyOrphan<TObserver>(Label<TWeight>[] labels, int orphan, TWeight raised, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        TWeight before = labels[orphan].Distance;
        if (_subtrees.TryRaise(labels, orphan, raised, observer, Budget.TopSize))
        {
            return true;
        }

        bool hasWayIn = !labels[orphan].IsRoot;
        if (!hasWayIn && _subtrees.TryPause(labels))
        {
            hasWayIn = _bypass.TryQueue(labels, _subtrees.Vertices, before, _relaxation, 4 * Budget.TopSize);
            Settle(labels, observer);
        }

        if (_subtrees.TryResume(labels, observer, Budget.SubtreeSize))
        {
            return true;
        }

        // Near a source even a provisional distance is small, if sums are rounded.
        bool isWorthFinishing = hasWayIn && _subtrees.HasRisenLittle(labels, before);
        return isWorthFinishing && _subtrees.TryResume(labels, observer, Budget.AllArcs);
    }

    /// <summary>The best way into a vertex from the nearer ones, which cannot lie in its subtree.</summary>
    private Label<TWeight> FindDetour(Label<TWeight>[] labels, int vertex)
    {
        TWeight before = labels[vertex].Distance;
        Label<TWeight> best = Label<TWeight>.Unreachable;
        foreach (Arc<TWeight> arc in inArcs[vertex])
        {
            _arcsScanned++;
            _inArcCount++;
            TWeight distance = labels[arc.Other].Distance;
            if (distance < before)
            {
                TWeight candidate = cost.Extend(distance, vertex, arc.Weight);
                if (candidate <= before)
                {
                    return new(candidate, arc.Other);
                }

                best = Distances<TWeight>.Improves(candidate, best.Distance) ? new(candidate, arc.Other) : best;
            }
        }

        return best;
    }

    /// <summary>Step 2: queues the lighter arcs and those that improve a raised vertex, and settles them.</summary>
    private bool TryLowerFromOutside<TObserver>(Label<TWeight>[] labels, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (!TryQueueInArcs(labels))
        {
            _relaxation.DropCandidates();
            return false;
        }

        foreach ((int tail, Arc<TWeight> arc) in CollectionsMarshal.AsSpan(_improvingArcs))
        {
            _arcsScanned++;
            _relaxation.EnqueueArc(labels, tail, arc.Other, arc.Weight);
        }

        if (StartingCosts is not null)
        {
            QueueStartingCosts(labels, StartingCosts);
        }

        _improvingArcs.Clear();
        _newSources.Clear();
        _subtrees.Clear();
        Settle(labels, observer);
        return true;
    }

    /// <summary>Queues the starting costs of the new and the raised sources, or of all if that is quicker.</summary>
    private void QueueStartingCosts(Label<TWeight>[] labels, Dictionary<int, TWeight> startingCosts)
    {
        if (startingCosts.Count <= _subtrees.Vertices.Length)
        {
            foreach ((int source, TWeight startingCost) in startingCosts)
            {
                _relaxation.Enqueue(labels, source, new(startingCost, Label<TWeight>.NoParent));
            }

            return;
        }

        _newSources.AddRange(_subtrees.Vertices);
        foreach (int vertex in _newSources)
        {
            if (startingCosts.TryGetValue(vertex, out TWeight startingCost))
            {
                _relaxation.Enqueue(labels, vertex, new(startingCost, Label<TWeight>.NoParent));
            }
        }
    }

    private bool TryQueueInArcs(Label<TWeight>[] labels)
    {
        _subtrees.SortIfMany();
        long maxArcs = Budget.InArcs - _inArcCount;
        long scanned = _inArcScan.Run(labels, _subtrees.Vertices, _relaxation, maxArcs);
        _arcsScanned += scanned;
        _inArcCount += scanned;
        return scanned <= maxArcs;
    }

    /// <summary>
    /// Step 3: cuts off what is still at a provisional distance, and repeats step 2 for paths longer than that.
    /// </summary>
    private bool TryCutOffOrphans<TObserver>(Label<TWeight>[] labels, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (!_relaxation.Order.IsByGain)
        {
            return true;
        }

        long maxSize = BudgetLeft.SubtreeSize;
        foreach ((_, int orphan) in CollectionsMarshal.AsSpan(_orphans))
        {
            // An orphan that has come to hang below another may be cut off already.
            bool isProvisional = labels[orphan].IsRoot && !IsAtStartingCost(labels, orphan);
            if (isProvisional && !_subtrees.TryCutOff(labels, orphan, observer, maxSize))
            {
                return false;
            }
        }

        return _subtrees.Vertices.IsEmpty || TryLowerFromOutside(labels, observer);
    }

    private bool IsAtStartingCost(Label<TWeight>[] labels, int vertex) =>
        StartingCosts is not null
        && StartingCosts.TryGetValue(vertex, out TWeight startingCost)
        && startingCost == labels[vertex].Distance;

    private void Settle<TObserver>(Label<TWeight>[] labels, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight> =>
        _relaxation.Settle(labels, observer, BudgetLeft);
}
