using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Lowers, breadth first and without the heap, all vertices that have the same key as a root.</summary>
/// <remarks>
/// In the order by gain those are the root's subtree.
/// </remarks>
internal sealed class SubtreeTraversal<TWeight, TCost>(
    Adjacency<TWeight> outArcs, TCost cost, RelaxationOrder<TWeight, TCost> order, Frontier<TWeight, TCost> frontier)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    // What is still to be scanned: the arcs of most vertices, and the vertices that have too many for that queue.
    private readonly ArcQueue<TWeight> _arcs = new(outArcs);
    private readonly Queue<int> _dense = [];

    /// <summary>
    /// Scans a root that has just been lowered, and all that it lowers at its key. Other candidates are queued.
    /// </summary>
    /// <returns>
    /// The arcs scanned. If they are more than the limit it has stopped early, and Dijkstra must take over.
    /// </returns>
    [MethodImpl(MethodImplOptions.NoInlining)] // So that the JIT has the budget to inline all that the loop calls.
    public long Run<TRule>(Label<TWeight>[] labels, int root, TWeight key, TRule rule, long maxArcs)
        where TRule : struct, IScanRule<TWeight>
    {
        long scanned = 0;
        Schedule(root);
        while (scanned <= maxArcs)
        {
            if (_arcs.Count > 0)
            {
                ulong improving = _arcs.TakeBatch(labels, new ImprovesHead(cost));
                scanned += _arcs.BatchCount;
                while (improving != 0)
                {
                    (int tail, (int head, TWeight weight)) = _arcs.Pop(ref improving);
                    Relax(labels, head, new(cost.Extend(labels[tail].Distance, head, weight), tail), key, rule);
                }
            }
            else if (_dense.TryDequeue(out int vertex))
            {
                scanned += ScanDense(labels, vertex, key, rule);
            }
            else
            {
                break;
            }
        }

        // After an early stop, each vertex that is still to be scanned becomes a candidate for the label that it has.
        while (_arcs.TryTakeVertex(out int vertex) || _dense.TryDequeue(out vertex))
        {
            frontier.Queue.Add(vertex, labels[vertex], key);
        }

        _arcs.Clear();
        frontier.Flush(labels);
        return scanned;
    }

    /// <summary>In a dense part few arcs improve anything, so here a branch is well guessed.</summary>
    /// <returns>The number of arcs scanned.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ScanDense<TRule>(Label<TWeight>[] labels, int vertex, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        TWeight distance = labels[vertex].Distance;
        ReadOnlySpan<Arc<TWeight>> arcs = outArcs[vertex];
        ReadOnlySpan<Arc<TWeight>> rest = SkipUseless(labels, arcs, distance);
        for (; !rest.IsEmpty; rest = SkipUseless(labels, rest[1..], distance))
        {
            (int head, TWeight weight) = rest[0];
            Relax(labels, head, new(cost.Extend(distance, head, weight), vertex), key, rule);
        }

        return arcs.Length;
    }

    /// <summary>The arcs from the first on that beats both its head's label and its queued candidate.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // A loop without calls keeps all that it needs in registers.
    private ReadOnlySpan<Arc<TWeight>> SkipUseless(
        Label<TWeight>[] labels, ReadOnlySpan<Arc<TWeight>> arcs, TWeight distance)
    {
        CandidateQueue<TWeight> queue = frontier.Queue;
        for (int i = 0; i < arcs.Length; i++)
        {
            (int head, TWeight weight) = arcs[i];
            TWeight candidate = cost.Extend(distance, head, weight);
            if (Distances<TWeight>.Improves(candidate, labels[head].Distance) && queue.IsBest(head, candidate))
            {
                return arcs[i..];
            }
        }

        return [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax<TRule>(Label<TWeight>[] labels, int vertex, Label<TWeight> candidate, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        // An earlier arc of the batch may have lowered the vertex meanwhile.
        ref Label<TWeight> label = ref labels[vertex];
        if (!Distances<TWeight>.Improves(candidate.Distance, label.Distance))
        {
            return;
        }

        if (!order.TryClaimAtKey(vertex, candidate, label, key))
        {
            frontier.Buffer(labels, new(vertex, candidate));
            return;
        }

        if (rule.OnLowering(vertex, label.Distance, candidate.Distance))
        {
            Schedule(vertex);
        }

        label = candidate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Schedule(int vertex)
    {
        if (!_arcs.TryAddArcsOf(vertex))
        {
            _dense.Enqueue(vertex);
        }
    }

    private readonly struct ImprovesHead(TCost cost) : IArcTest<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Passes(int vertex, Arc<TWeight> arc, in Label<TWeight> label, in Label<TWeight> otherLabel) =>
            Distances<TWeight>.Improves(cost.Extend(label.Distance, arc.Other, arc.Weight), otherLabel.Distance);
    }
}
