using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Dijkstra's algorithm in O(n + m log n) time: from scratch, or from labels that are not too low.</summary>
/// <remarks>An instance keeps its queue between runs.</remarks>
internal sealed class Dijkstra<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// How many vertices ahead their arcs are loaded. On a large graph a load at queueing time is lost by then.
    /// </summary>
    private const int Lookahead = 16;

    private readonly BucketQueue<TWeight> _queue = new();

    /// <summary>Overwrites every label, and returns the number of arcs scanned.</summary>
    public long Run(
        Adjacency<TWeight> outArcs, ReadOnlySpan<int> sources, Span<Label<TWeight>> labels, TWeight? maxDistance = null)
    {
        labels.Fill(Label<TWeight>.Unreachable);
        StartQueue(outArcs);
        foreach (int source in sources)
        {
            labels[source] = Label<TWeight>.Source;
            _queue.Push(TWeight.Zero, source);
        }

        TWeight limit = maxDistance ?? Distances<TWeight>.TooFar;
        return Search(outArcs, labels, limit, default(EdgeSums<TWeight>), default(Unobserved<TWeight>));
    }

    /// <summary>The same from sources that each have a starting cost.</summary>
    public long Run(
        Adjacency<TWeight> outArcs,
        Dictionary<int, TWeight> startingCosts,
        Span<Label<TWeight>> labels,
        TWeight? maxDistance)
    {
        labels.Fill(Label<TWeight>.Unreachable);
        StartQueue(outArcs);
        TWeight limit = maxDistance ?? Distances<TWeight>.TooFar;
        foreach ((int source, TWeight startingCost) in startingCosts)
        {
            if (startingCost <= limit)
            {
                labels[source] = new(startingCost, Label<TWeight>.NoParent);
                _queue.Push(startingCost, source);
            }
        }

        return Search(outArcs, labels, limit, default(EdgeSums<TWeight>), default(Unobserved<TWeight>));
    }

    /// <summary>
    /// Finishes a relaxation from its candidates, and returns the number of arcs scanned. No work is lost.
    /// </summary>
    /// <remarks>It tells the rule of each label that falls, but scans whatever the rule answers.</remarks>
    public long TakeOver<TCost, TRule>(
        Adjacency<TWeight> outArcs,
        CandidateQueue<TWeight> candidates,
        Span<Label<TWeight>> labels,
        TWeight limit,
        TCost cost,
        TRule rule)
        where TCost : struct, IPathCost<TWeight>
        where TRule : struct, IScanRule<TWeight>
    {
        StartQueue(outArcs);
        while (candidates.TryTakeAny(out Candidate<TWeight> next))
        {
            (int vertex, Label<TWeight> candidate) = next;
            if (Distances<TWeight>.Improves(candidate.Distance, labels[vertex].Distance))
            {
                rule.OnLowering(vertex, labels[vertex].Distance, candidate.Distance);
                labels[vertex] = candidate;
            }

            // This also holds for a vertex that a stopped traversal has lowered but not scanned.
            if (candidate.Distance == labels[vertex].Distance)
            {
                _queue.Push(candidate.Distance, vertex);
            }
        }

        return Search(outArcs, labels, limit, cost, rule);
    }

    // Narrow enough that few arcs stay inside a bucket, and wide enough that few reach beyond the ring.
    private void StartQueue(Adjacency<TWeight> outArcs) => _queue.Start(bucketWidth: TypicalWeight(outArcs) / 4);

    private long Search<TCost, TRule>(
        Adjacency<TWeight> outArcs, Span<Label<TWeight>> labels, TWeight limit, TCost cost, TRule rule)
        where TCost : struct, IPathCost<TWeight>
        where TRule : struct, IScanRule<TWeight>
    {
        BucketQueue<TWeight> queue = _queue;
        long scanned = 0;
        while (queue.TryPop(out BucketQueue<TWeight>.Entry entry))
        {
            int later = queue.Ahead(2 * Lookahead);
            if (later >= 0)
            {
                Arrays.Prefetch(ref labels[later]);
                outArcs.PrefetchSlice(later);
                outArcs.Prefetch(queue.Ahead(Lookahead));
            }

            (TWeight distance, int vertex) = entry;
            if (distance != labels[vertex].Distance)
            {
                continue;
            }

            ReadOnlySpan<Arc<TWeight>> arcs = outArcs[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
                ref Label<TWeight> label = ref labels[arc.Other];
                if (Distances<TWeight>.Improves(candidate, label.Distance) && candidate <= limit)
                {
                    rule.OnLowering(arc.Other, label.Distance, candidate);
                    label = new(candidate, vertex);
                    outArcs.Prefetch(arc.Other);
                    queue.Push(candidate, arc.Other);
                }
            }
        }

        queue.Trim(labels.Length);
        return scanned;
    }

    /// <summary>The median of a sample, which a few huge weights cannot mislead. It affects speed alone.</summary>
    private static double TypicalWeight(Adjacency<TWeight> outArcs)
    {
        Span<double> sample = stackalloc double[64];
        int count = 0;
        for (long vertex = 0; vertex < outArcs.ListCount; vertex += (outArcs.ListCount / sample.Length) + 1)
        {
            if (outArcs[(int)vertex] is [.., var arc])
            {
                sample[count++] = double.CreateSaturating(arc.Weight);
            }
        }

        sample[..count].Sort();
        return count == 0 ? 1 : sample[count / 2];
    }
}
