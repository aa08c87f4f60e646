using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Dijkstra's algorithm, from scratch or from labels that are not too low, in O(n + m log n) time. An instance keeps its queue between runs.</summary>
internal sealed class Dijkstra<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>How many vertices ahead their arcs are loaded. On a large graph, what was loaded when they were queued is gone by then.</summary>
    private const int Lookahead = 16;

    private readonly BucketQueue<TWeight> _queue = new();

    /// <summary>Overwrites every label, and returns the number of arcs scanned.</summary>
    public long Run(Adjacency<TWeight> arcsOut, ReadOnlySpan<int> sources, Span<Label<TWeight>> labels, TWeight? maxDistance = null)
    {
        labels.Fill(Label<TWeight>.Unreachable);
        Start(arcsOut);
        foreach (int source in sources)
        {
            labels[source] = Label<TWeight>.Source;
            Enqueue(source, TWeight.Zero);
        }

        return Finish(arcsOut, labels, maxDistance ?? Distances<TWeight>.TooFar, default(EdgeSums<TWeight>), default(Unwatched<TWeight>));
    }

    // Narrow enough that few arcs stay inside a bucket, and wide enough that few reach beyond the ring.
    public void Start(Adjacency<TWeight> arcsOut) => _queue.Start(bucketWidth: TypicalWeight(arcsOut) / 4);

    /// <summary>Adds a vertex whose arcs may improve a label.</summary>
    public void Enqueue(int vertex, TWeight distance) => _queue.Push(distance, vertex);

    /// <summary>Lowers labels until no arc improves one, and returns the number of arcs scanned. It scans whatever the rule answers.</summary>
    public long Finish<TCost, TRule>(Adjacency<TWeight> arcsOut, Span<Label<TWeight>> labels, TWeight limit, TCost cost, TRule rule)
        where TCost : struct, IPathCost<TWeight>
        where TRule : struct, IScanRule<TWeight>
    {
        BucketQueue<TWeight> queue = _queue;
        long scanned = 0;
        while (queue.TryPop(out BucketQueue<TWeight>.Entry entry))
        {
            if (queue.Ahead(2 * Lookahead) is var later and >= 0)
            {
                Arrays.Prefetch(ref labels[later]);
                arcsOut.PrefetchSlice(later);
                arcsOut.Prefetch(queue.Ahead(Lookahead));
            }

            (TWeight distance, int vertex) = entry;
            if (distance != labels[vertex].Distance)
            {
                continue;
            }

            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
                ref Label<TWeight> label = ref labels[arc.Other];
                if (Distances<TWeight>.Improves(candidate, label.Distance) && candidate <= limit)
                {
                    rule.Lowered(arc.Other, label.Distance, candidate);
                    label = new(candidate, vertex);
                    arcsOut.Prefetch(arc.Other);
                    queue.Push(candidate, arc.Other);
                }
            }
        }

        return scanned;
    }

    /// <summary>The median of a sample, which a few huge weights cannot mislead. It affects speed alone.</summary>
    private static double TypicalWeight(Adjacency<TWeight> arcsOut)
    {
        Span<double> sample = stackalloc double[64];
        int count = 0;
        for (long vertex = 0; vertex < arcsOut.ListCount; vertex += (arcsOut.ListCount / sample.Length) + 1)
        {
            if (arcsOut[(int)vertex] is [.., var arc])
            {
                sample[count++] = double.CreateSaturating(arc.Weight);
            }
        }

        sample[..count].Sort();
        return count == 0 ? 1 : sample[count / 2];
    }
}
