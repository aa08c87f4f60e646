using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Lazy;

// Lines 23–45: how forward neighbourhoods shrink, and heaviness follows their size.
internal sealed partial class LazyLevel<TWeight>
{
    /// <param name="tailLabel">The label of the edge's tail.</param>
    /// <param name="tightLabel">The label of its head, less its length.</param>
    /// <param name="heaviness">The heaviness of its tail.</param>
    /// <remarks>
    /// In the paper an edge expires as soon as its head is below CacheIndex. Here it may be two blocks lower. Otherwise
    /// a head that falls along with its tail would expire and return at every block.
    /// </remarks>
    private static bool HasExpired(int tailLabel, int tightLabel, int heaviness) =>
        tightLabel >> heaviness < (tailLabel >> heaviness) - 2;

    private void QueueHeavinessCheck(int vertex, Cache cache)
    {
        if (!cache.AwaitsHeavinessCheck)
        {
            cache.AwaitsHeavinessCheck = true;
            _heavinessChecks.Push(vertex);
        }
    }

    private void CheckHeaviness(int vertex, Cache cache)
    {
        cache.AwaitsHeavinessCheck = false;
        DecreaseHeaviness(vertex, cache);
        IncreaseHeaviness(vertex, cache);
    }

    /// <summary>Lines 23–26: drops the witnesses whose head has fallen too far below their tails.</summary>
    private void ExpireEdgesInto(int head, int before)
    {
        ReadOnlySpan<List<Expire.Entry>?> buckets = Expire[head];
        int lastBucket = Math.Min(HighestDifferentBit(before, _labels[head]), buckets.Length - 1);
        for (int heaviness = 1; heaviness <= lastBucket; heaviness++)
        {
            if (buckets[heaviness] is { } bucket)
            {
                ExpireEdgesInto(head, bucket, heaviness);
            }
        }
    }

    private void ExpireEdgesInto(int head, List<Expire.Entry> bucket, int heaviness)
    {
        Span<Expire.Entry> entries = CollectionsMarshal.AsSpan(bucket);
        int[] labels = _labels;
        int label = labels[head];
        ArcsScanned += entries.Length;
        int kept = 0;
        foreach (Expire.Entry entry in entries)
        {
            if (!Expire.IsCurrent(entry))
            {
                continue;
            }

            if (HasExpired(labels[entry.Tail], label - entry.Length, heaviness))
            {
                Cache cache = _caches[entry.Tail]!;
                cache.WitnessCount--;
                QueueHeavinessCheck(entry.Tail, cache);
                continue;
            }

            entries[kept++] = entry;
        }

        Expire.Truncate(bucket, kept);
    }

    /// <summary>Lines 27–35.</summary>
    private void IncreaseHeaviness(int vertex, Cache cache)
    {
        // A repair to the paper: line 33 stops short of the candidate, which breaks Invariant 4.7.
        int candidate = cache.WidestRange(Thresholds, multiple: 2, atMost: Thresholds.MaxHeaviness);
        if (candidate > cache.Heaviness)
        {
            ChooseHeaviness(vertex, cache, range: candidate, atMost: candidate);
        }
    }

    /// <summary>Lines 36–45.</summary>
    private void DecreaseHeaviness(int vertex, Cache cache)
    {
        // A repair to the paper: lines 37 and 42 also look at the ranges above h. Their sizes can be out of date,
        // and so hide that Lemma 4.5 no longer holds.
        if (cache.Heaviness > Thresholds.MaxHeaviness || (cache.Heaviness > 0 && !TryFindWitnesses(vertex, cache)))
        {
            ChooseHeaviness(vertex, cache, range: cache.Heaviness, atMost: cache.Heaviness - 1);
        }
    }

    /// <summary>Lines 30–35 and 39–45: brings a range up to date, and takes the heaviness that it supports.</summary>
    private void ChooseHeaviness(int vertex, Cache cache, int range, int atMost)
    {
        Debts.Remove(_labels[vertex], cache.ScannedAt);
        cache.ScannedAt = _labels[vertex];
        ScanRings(vertex, cache, first: 0, last: range - 1);
        cache.Heaviness = cache.WidestRange(Thresholds, multiple: 1, atMost);
        Expire.Withdraw(vertex);
        cache.WitnessCount = 0;
        cache.OfferedCount = 0;

        // That check finds the witnesses.
        QueueHeavinessCheck(vertex, cache);
    }

    /// <summary>Enters forward edges in Expire until it has as many as Lemma 4.5 asks for.</summary>
    private bool TryFindWitnesses(int vertex, Cache cache)
    {
        ReadOnlySpan<Arc<int>> forward = cache.Forward;
        long threshold = Thresholds[cache.Heaviness];
        while (cache.WitnessCount < threshold)
        {
            if (forward.Length - cache.OfferedCount < threshold - cache.WitnessCount)
            {
                return false;
            }

            ArcsScanned++;
            Arc<int> edge = forward[cache.OfferedCount++];
            if (!HasExpired(_labels[vertex], _candidates[edge.Other] - edge.Weight, cache.Heaviness))
            {
                Expire.Add(edge.Other, cache.Heaviness, vertex, length: edge.Weight);
                cache.WitnessCount++;
            }
        }

        return true;
    }
}
