using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Dijkstra's algorithm from scratch, in O(n + m log n) time. An instance keeps its queue between runs.</summary>
internal sealed class Dijkstra<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly BucketQueue<TWeight> _queue = new();

    /// <summary>Overwrites every label, and returns the number of arcs scanned.</summary>
    public long Run(Adjacency<TWeight> arcsOut, ReadOnlySpan<int> sources, Span<Label<TWeight>> labels, TWeight? maxDistance = null)
    {
        BucketQueue<TWeight> queue = _queue;
        long scanned = 0;
        labels.Fill(Label<TWeight>.Unreachable);
        TWeight limit = maxDistance ?? Distances<TWeight>.TooFar;

        // Narrow enough that few arcs stay inside a bucket, and wide enough that few reach beyond the ring.
        queue.Start(bucketWidth: TypicalWeight(arcsOut, labels.Length) / 4);
        foreach (int source in sources)
        {
            labels[source] = Label<TWeight>.Source;
            queue.Push(TWeight.Zero, source);
        }

        while (queue.TryPop(out BucketQueue<TWeight>.Entry entry))
        {
            (TWeight distance, int vertex) = entry;
            if (distance != labels[vertex].Distance)
            {
                continue;
            }

            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = Distances<TWeight>.Extend(distance, arc.Weight);
                ref Label<TWeight> label = ref labels[arc.Other];
                if (Distances<TWeight>.Improves(candidate, label.Distance) && candidate <= limit)
                {
                    label = new(candidate, vertex);
                    arcsOut.Prefetch(arc.Other);
                    queue.Push(candidate, arc.Other);
                }
            }
        }

        return scanned;
    }

    /// <summary>The median of a sample, which a few huge weights cannot mislead. It affects speed alone.</summary>
    private static double TypicalWeight(Adjacency<TWeight> arcsOut, int vertexCount)
    {
        Span<double> sample = stackalloc double[64];
        int count = 0;
        for (long vertex = 0; vertex < vertexCount; vertex += (vertexCount / sample.Length) + 1)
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
