using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp.Deferred;

/// <summary>Spreads improvements as the exact engine does, but leaves a vertex unscanned while the ledger takes its debt.</summary>
/// <remarks>
/// Between updates every arc has d(v) ≤ p(u) + w, where p(u) is the top of u's debt, or d(u) if it has none.
/// docs/deferred.md shows why that and the ledger's certificate give the stretch.
/// </remarks>
internal sealed class Propagation<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>How often debtors may hold up a search by gain before the rest goes by distance, which needs one round.</summary>
    private const int RoundsByGain = 3;

    private readonly GraphStore<TWeight> _graph;
    private readonly double _epsilon;
    private readonly Improvements<TWeight, EdgeSums<TWeight>> _improvements = new(default);
    private readonly Action _payDue;

    // Vertices that have been struck out of the ledger, and still have to be scanned.
    private readonly List<int> _due = [];

    private long _arcsScanned;
    private int _tooFarCount;
    private bool _needsAudit;

    public Propagation(GraphStore<TWeight> graph, int source, double epsilon)
    {
        (_graph, _epsilon, _payDue) = (graph, epsilon, PayDue);
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Ledger = new Ledger<TWeight>(graph.Out, epsilon);
        _arcsScanned = new Dijkstra<TWeight>().Run(graph.Out, [source], Paths.Labels);
        _tooFarCount = Paths.Labels.Count(label => label.Distance == Distances<TWeight>.TooFar);
        Reserve(graph.VertexCount);
    }

    public PathTree<TWeight> Paths { get; }

    public Ledger<TWeight> Ledger { get; }

    public long ArcsScanned => _arcsScanned + _improvements.ArcsScanned;

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        Ledger.Reserve(vertexCount);
        _improvements.Reserve(vertexCount);
        Audit();
    }

    /// <summary>Takes in an edge that is new or has become lighter.</summary>
    public void Shortened(int source, int target, TWeight weight)
    {
        _arcsScanned++;
        Offer(source, target, weight);
        if (!_graph.IsDirected)
        {
            Offer(target, source, weight);
        }

        _improvements.Settle(_graph.Out, Paths.Labels, new Rule(this), Budget.Unlimited);
        if (_needsAudit)
        {
            PayDue();
            Audit();
        }
    }

    private void Audit()
    {
        // Rounded sums stray by a share that grows with the length of a path. The last thousandth covers the ledger's own.
        double spare = _epsilon - (8.0 * Paths.Labels.Length * Precision<TWeight>.SumError);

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
            _improvements.IsNearestFirst = round >= RoundsByGain;
            foreach (int vertex in _due)
            {
                TWeight distance = labels[vertex].Distance;
                _arcsScanned += _graph.Out[vertex].Length;
                foreach (Arc<TWeight> arc in _graph.Out[vertex])
                {
                    _improvements.Offer(labels, arc.Other, new(Distances<TWeight>.Extend(distance, arc.Weight), vertex));
                }
            }

            _due.Clear();
            _improvements.Settle(_graph.Out, labels, new Rule(this), Budget.Unlimited);
        }

        _improvements.IsNearestFirst = false;
    }

    private void Offer(int tail, int head, TWeight weight)
    {
        TWeight distance = Paths.Labels[tail].Distance;
        if (Distances<TWeight>.IsReachable(distance))
        {
            _improvements.Offer(Paths.Labels, head, new(Distances<TWeight>.Extend(distance, weight), tail));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MustScan(int vertex, TWeight before, TWeight after)
    {
        if (!(before < Distances<TWeight>.TooFar))
        {
            int change = (after == Distances<TWeight>.TooFar ? 1 : 0) - (before == Distances<TWeight>.TooFar ? 1 : 0);
            (_tooFarCount, _needsAudit) = (_tooFarCount + change, _needsAudit || change != 0);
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
        if (_improvements.IsByGain)
        {
            _due.Add(vertex);
        }

        return !_improvements.IsByGain;
    }

    private readonly struct Rule(Propagation<TWeight> owner) : IScanRule<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Lowered(int vertex, TWeight before, TWeight after) => owner.MustScan(vertex, before, after);
    }
}
