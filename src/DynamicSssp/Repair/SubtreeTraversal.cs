using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Repair;

/// <summary>Lowers, breadth first and without the heap, all vertices that have the same key as a root.</summary>
/// <remarks>
/// In the order by gain those are the root's subtree. The traversal alternates two steps: it collects the improving
/// arcs of several vertices, and then relaxes them. The first step needs no branch on a label, so its cache misses
/// overlap.
/// </remarks>
internal sealed class SubtreeTraversal<TWeight, TCost>(
    Adjacency<TWeight> outArcs, TCost cost, RelaxationOrder<TWeight, TCost> order, Frontier<TWeight, TCost> frontier)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>A vertex with more arcs is taken to lie in a dense part, where few of them improve anything.</summary>
    private const int MaxSparseDegree = 16;

    private const int CollectedAtOnce = 64;

    private readonly Candidate<TWeight>[] _collected = new Candidate<TWeight>[CollectedAtOnce + MaxSparseDegree];

    // The vertices that have been lowered, in the order in which they are scanned.
    private int[] _lowered = [];
    private int _loweredCount;

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _lowered, vertexCount);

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
        Candidate<TWeight>[] collected = _collected;
        int count = 0;
        long scanned = 0;
        _lowered[0] = root;
        _loweredCount = 1;
        int next = 0;
        while (next < _loweredCount && scanned <= maxArcs)
        {
            int vertex = _lowered[next++];
            TWeight distance = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = outArcs[vertex];
            scanned += arcs.Length;
            if (arcs.Length > MaxSparseDegree)
            {
                count = CollectFromDense(labels, vertex, count, key, rule);
                arcs = [];
            }

            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
                collected[count] = new(arc.Other, new(candidate, vertex));
                count += Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance) ? 1 : 0;
                outArcs.PrefetchSlice(arc.Other);
            }

            if (count >= CollectedAtOnce || next == _loweredCount || scanned > maxArcs)
            {
                RelaxCollected(labels, count, key, rule);
                count = 0;
            }
        }

        // After an early stop, each vertex that is still to be scanned becomes a candidate for the label that it has.
        Debug.Assert(count == 0, "Every collected arc has been relaxed.");
        foreach (int vertex in _lowered.AsSpan(next.._loweredCount))
        {
            frontier.Queue.Add(vertex, labels[vertex], key);
        }

        frontier.Flush(labels);
        return scanned;
    }

    /// <summary>
    /// Adds to the collected arcs, and relaxes them whenever there are enough. Returns how many are left.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CollectFromDense<TRule>(Label<TWeight>[] labels, int vertex, int count, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        TWeight distance = labels[vertex].Distance;
        foreach (Arc<TWeight> arc in outArcs[vertex])
        {
            TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
            if (Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance)
                && frontier.Queue.IsBest(arc.Other, candidate))
            {
                _collected[count++] = new(arc.Other, new(candidate, vertex));
                if (count == CollectedAtOnce)
                {
                    RelaxCollected(labels, count, key, rule);
                    count = 0;
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RelaxCollected<TRule>(Label<TWeight>[] labels, int count, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        foreach ((int vertex, Label<TWeight> candidate) in _collected.AsSpan(0, count))
        {
            ref Label<TWeight> label = ref labels[vertex];
            if (!Distances<TWeight>.Improves(candidate.Distance, label.Distance))
            {
                continue;
            }

            // Only after a batch can a traversal come to a vertex twice, and so run out of room.
            if (_loweredCount == _lowered.Length || !order.TryClaimAtKey(vertex, candidate, label, key))
            {
                frontier.Buffer(labels, new(vertex, candidate));
                continue;
            }

            if (rule.OnLowering(vertex, label.Distance, candidate.Distance))
            {
                _lowered[_loweredCount++] = vertex;
                outArcs.Prefetch(vertex);
            }

            label = candidate;
        }
    }
}
