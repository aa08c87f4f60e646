using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>
/// Lowers labels: takes candidates for shorter paths, and relaxes arcs from them until none improves a label.
/// </summary>
/// <remarks>
/// This is Dijkstra's algorithm in the order of <see cref="RelaxationOrder{TWeight, TCost}"/>, where a whole subtree
/// takes the place of one vertex. Any order ends with Dijkstra's bits, as each label is then the sum along a path and
/// no arc improves it.
/// </remarks>
internal sealed class Relaxation<TWeight, TCost>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly Adjacency<TWeight> _outArcs;
    private readonly TCost _cost;
    private readonly TWeight _maxDistance;
    private readonly Frontier<TWeight, TCost> _frontier;
    private readonly SubtreeTraversal<TWeight, TCost> _traversal;
    private Dijkstra<TWeight>? _dijkstra;

    /// <param name="outArcs">The graph.</param>
    /// <param name="cost">How an arc extends a path.</param>
    /// <param name="order">Which candidate goes first.</param>
    /// <param name="maxDistance">Candidates beyond this are dropped. It needs the nearest to go first.</param>
    public Relaxation(
        Adjacency<TWeight> outArcs, TCost cost, RelaxationOrder<TWeight, TCost> order, TWeight? maxDistance)
    {
        Debug.Assert(maxDistance is null || order.IsNearestFirst, "Vertices beyond a cutoff have no gain.");
        _outArcs = outArcs;
        _cost = cost;
        _maxDistance = maxDistance ?? Distances<TWeight>.TooFar;
        Order = order;
        _frontier = new(order, _maxDistance);
        _traversal = new(outArcs, cost, order, _frontier);
    }

    public RelaxationOrder<TWeight, TCost> Order { get; }

    public long ArcsScanned { get; private set; }

    public void Reserve(long vertexCount)
    {
        Order.Reserve(vertexCount);
        _frontier.Queue.Reserve(vertexCount);
    }

    /// <inheritdoc cref="Frontier{TWeight, TCost}.Enqueue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(Label<TWeight>[] labels, int vertex, Label<TWeight> candidate) =>
        _frontier.Enqueue(labels, vertex, candidate);

    /// <summary>Queues the candidate that an arc gives its head, if its tail is reachable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EnqueueArc(Label<TWeight>[] labels, int tail, int head, TWeight weight)
    {
        TWeight distance = labels[tail].Distance;
        if (Distances<TWeight>.IsReachable(distance))
        {
            Enqueue(labels, head, new(_cost.Extend(distance, head, weight), tail));
        }
    }

    /// <summary>Scans the arcs out of a reachable vertex, and queues their candidates.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // In a caller's larger loop it runs out of registers.
    public void EnqueueOutArcs(Label<TWeight>[] labels, int tail)
    {
        CandidateQueue<TWeight> queue = _frontier.Queue;
        TWeight distance = labels[tail].Distance;
        ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[tail];
        ArcsScanned += arcs.Length;
        foreach (Arc<TWeight> arc in arcs)
        {
            // In a dense part most heads have as good a candidate from an earlier tail, so that test comes first.
            TWeight candidate = _cost.Extend(distance, arc.Other, arc.Weight);
            if (queue.IsBest(arc.Other, candidate))
            {
                Enqueue(labels, arc.Other, new(candidate, tail));
            }
        }
    }

    public void DropCandidates()
    {
        while (_frontier.Queue.TryTakeAny(out _))
        {
        }

        _frontier.Queue.Reset();
    }

    /// <summary>Settles all candidates. Every arc that improves a label must have been queued.</summary>
    /// <remarks>A rule that skips scans needs an unlimited budget, as Dijkstra's algorithm scans all.</remarks>
    public void Settle<TRule>(Label<TWeight>[] labels, TRule rule, in Budget budget)
        where TRule : struct, IScanRule<TWeight>
    {
        CandidateQueue<TWeight> queue = _frontier.Queue;
        if (queue.AddedCount == 0)
        {
            return;
        }

        bool wasNearestFirst = Order.IsNearestFirst;
        long scanned = 0;
        Order.StartRound();
        while (queue.TryTakeFirst(out Candidate<TWeight> next, out TWeight key))
        {
            (int vertex, Label<TWeight> candidate) = next;
            TWeight current = labels[vertex].Distance;
            if (!Distances<TWeight>.Improves(candidate.Distance, current))
            {
                continue;
            }

            if (!Order.TryClaim(vertex, current))
            {
                Order.IsNearestFirst = true;
                queue.SortByDistance();
                Enqueue(labels, vertex, candidate);
                continue;
            }

            bool mustScan = rule.OnLowering(vertex, current, candidate.Distance);
            labels[vertex] = candidate;
            if (mustScan)
            {
                scanned += _traversal.Run(labels, vertex, key, rule, budget.RelaxedArcs - scanned);
            }

            if (scanned > budget.RelaxedArcs || queue.AddedCount > budget.Candidates)
            {
                _dijkstra ??= new();
                scanned += _dijkstra.TakeOver(_outArcs, queue, labels, _maxDistance, _cost, rule);
            }
        }

        ArcsScanned += scanned;
        queue.Reset();
        Order.IsNearestFirst = wasNearestFirst;
    }
}
