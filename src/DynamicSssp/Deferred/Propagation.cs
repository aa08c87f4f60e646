using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Deferred;

/// <summary>
/// Lowers labels as the exact engine does, but leaves a vertex unscanned if the ledger takes its debt.
/// </summary>
/// <remarks>
/// Between updates every arc has d(v) ≤ p(u) + w, where p(u) is the top of u's debt, or d(u) if it has none.
/// docs/how-it-works/deferred.md shows why that and the ledger's certificate give the stretch.
/// </remarks>
internal sealed class Propagation<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// Paying debts by gain can make others due. After this many rounds the nearest goes first, which ends it.
    /// </summary>
    private const int RoundsByGain = 3;

    private readonly GraphStore<TWeight> _graph;
    private readonly double _epsilon;
    private readonly Relaxation<TWeight, EdgeSums<TWeight>> _relaxation;
    private readonly Action _payDue;

    // Vertices that the ledger has given up, and still have to be scanned.
    private readonly List<int> _due = [];

    private long _arcsScanned;

    // The arcs that the update at hand may still scan before the order by gain is watched.
    private long _unwatchedArcs;
    private int _tooFarCount;
    private bool _needsAudit;

    public Propagation(GraphStore<TWeight> graph, int source, double epsilon)
    {
        _graph = graph;
        _epsilon = epsilon;
        _payDue = PayDue;
        _relaxation = new(graph.Out, cost: default, new(mayWatchExactSums: true), maxDistance: null);
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Ledger = new Ledger<TWeight>(graph.Out, epsilon);
        _arcsScanned = new Dijkstra<TWeight>().Run(graph.Out, [source], Paths.Labels);
        _tooFarCount = Paths.Labels.Count(label => label.Distance == Distances<TWeight>.TooFar);
        Reserve(graph.VertexCount);
    }

    public PathTree<TWeight> Paths { get; }

    public Ledger<TWeight> Ledger { get; }

    public long ArcsScanned => _arcsScanned + _relaxation.ArcsScanned;

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        Ledger.Reserve(vertexCount);
        _relaxation.Reserve(vertexCount);
        Audit();
    }

    /// <summary>Takes in an edge that is new or has become lighter.</summary>
    public void RepairAfterDecrease(int source, int target, TWeight weight)
    {
        _arcsScanned++;
        _unwatchedArcs = _graph.EdgeCount;
        _relaxation.Order.WatchesExactSums = false;
        _relaxation.EnqueueArc(Paths.Labels, source, target, weight);
        if (!_graph.IsDirected)
        {
            _relaxation.EnqueueArc(Paths.Labels, target, source, weight);
        }

        _relaxation.Settle(Paths.Labels, new Rule(this), Budget.Unlimited);
        if (_needsAudit)
        {
            PayDue();
            Audit();
        }
    }

    private void Audit()
    {
        // The error of a rounded sum grows with the length of the path, so part of ε is set aside for it.
        double spare = _epsilon - (8.0 * Paths.Labels.Length * Precision<TWeight>.SumError);

        // The factor 0.999 leaves room for the ledger's own rounding.
        // Only exact labels can tell a distance that just fits the type from one that does not.
        Ledger.Rate = _tooFarCount > 0 ? 0 : Math.Max(spare, 0) / (1 + _epsilon) * 0.999;
        _needsAudit = false;
        Ledger.Audit(_due, _payDue);
    }

    private void PayDue()
    {
        Label<TWeight>[] labels = Paths.Labels;
        for (int round = 0; _due.Count > 0; round++)
        {
            _relaxation.Order.IsNearestFirst = round >= RoundsByGain;
            foreach (int vertex in _due)
            {
                _relaxation.EnqueueOutArcs(labels, vertex);
            }

            _due.Clear();
            _relaxation.Settle(labels, new Rule(this), Budget.Unlimited);
        }

        _relaxation.Order.IsNearestFirst = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MustScan(int vertex, TWeight before, TWeight after)
    {
        if (!(before < Distances<TWeight>.TooFar))
        {
            int change = (after == Distances<TWeight>.TooFar ? 1 : 0) - (before == Distances<TWeight>.TooFar ? 1 : 0);
            _tooFarCount += change;
            _needsAudit |= change != 0;
            return true;
        }

        if (Ledger.Owes(vertex))
        {
            return MustScanDebtor(vertex, before, after);
        }

        bool isDeferred = Ledger.TryOpen(vertex, before, after);
        _needsAudit |= isDeferred;
        return !isDeferred;
    }

    private bool MustScanDebtor(int vertex, TWeight before, TWeight after)
    {
        _needsAudit = true;
        if (Ledger.TryExtend(vertex, before, after))
        {
            return false;
        }

        // Its heads may gain more than it did, which would upset the order by gain. So it waits for the next round.
        if (_relaxation.Order.IsByGain)
        {
            _due.Add(vertex);
        }

        return !_relaxation.Order.IsByGain;
    }

    /// <summary>
    /// When many debts are paid at once, one gain overtakes another, and each could scan the same arcs again. A little
    /// of that is cheaper than going by distance. So the order is watched only once the update has become expensive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountScan(int vertex)
    {
        _unwatchedArcs -= _graph.Out[vertex].Length;
        if (_unwatchedArcs < 0)
        {
            _relaxation.Order.WatchesExactSums = true;
        }
    }

    private readonly struct Rule(Propagation<TWeight> owner) : IScanRule<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool OnLowering(int vertex, TWeight before, TWeight after)
        {
            bool mustScan = owner.MustScan(vertex, before, after);
            if (mustScan)
            {
                owner.CountScan(vertex);
            }

            return mustScan;
        }
    }
}
