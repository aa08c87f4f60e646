using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Rounding;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>The lazy ES-tree for one scale τ: Algorithm 1 of Probst Gutenberg, Vassilevska Williams and Wein.</summary>
/// <remarks>
/// <para>
/// Line numbers are the paper's. CacheIndex(u) is d(u) rounded down to a multiple of 2^h(u); the paper rounds d(u) − 1,
/// which is negative at the source. With d for labels and w for rounded lengths, between updates:
/// </para>
/// <list type="bullet">
/// <item>FN(u) holds just the edges with w ≤ 2^h(u) and d(v) ≥ CacheIndex(u).</item>
/// <item>Invariant 4.4: such an edge has d(v) &lt; CacheIndex(u) + 2^h(u) + w.</item>
/// <item>Any other edge has d(v) ≤ d(u) + w, or if it is long (w > 2^h(u)), at most its share of ε · w more.</item>
/// <item>
/// Lemma 4.5 and Invariant 4.7: h(u) is neither too high nor too low for the <see cref="Lazy.Thresholds"/>.
/// </item>
/// </list>
/// <para>A vertex that is unreached, or has too few arcs to become heavy, has no Cache and scans all its arcs.</para>
/// </remarks>
internal sealed partial class LazyLevel<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Adjacency<TWeight> _outArcs;
    private readonly Estimates<TWeight> _estimates;
    private readonly Rounding<TWeight> _rounding;
    private readonly int[] _labels;
    private readonly Cache?[] _caches;

    // Two kinds of work wait until H is empty. These vertices have fallen, so edges in their Expire may have to move.
    private readonly Stack<(int Vertex, int Before)> _fallen = [];

    // The heaviness of these vertices may have to change.
    private readonly Stack<int> _heavinessChecks = [];

    // The paper's set H of edges to relax. Only the best edge into each vertex matters, so the queue holds vertices,
    // keyed by their candidates. A candidate is the label that the best edge gives, or else the vertex's own label.
    private readonly MinHeap<int> _pending = new();
    private readonly int[] _candidates;

    /// <summary>Builds the level for the graph as it is, with room for <paramref name="capacity"/> vertices.</summary>
    public LazyLevel(
        Estimates<TWeight> estimates,
        int capacity,
        Rounding<TWeight> rounding,
        Thresholds thresholds,
        double longEdgeError)
    {
        _outArcs = estimates.OutArcs;
        _estimates = estimates;
        _rounding = rounding;
        Thresholds = thresholds;
        _longEdgeBits = (int)Math.Ceiling(Math.Log2(2 / longEdgeError));
        _labels = [.. Enumerable.Repeat(Unreached, capacity)];
        _candidates = [.. _labels];
        _caches = new Cache?[capacity];
        Expire = new Expire(_caches);
        _candidates[estimates.Source] = 0;
        _pending.Push(0, estimates.Source);
        Settle();
    }

    public Rounding<TWeight> Rounding => _rounding;

    public Thresholds Thresholds { get; }

    public ReadOnlySpan<int> Labels => _labels;

    public ReadOnlySpan<Cache?> Caches => _caches;

    public Expire Expire { get; }

    public long ArcsScanned { get; private set; }

    /// <summary>The label τmax + 1.</summary>
    private int Unreached => _rounding.Depth + 1;

    /// <summary>Lines 1–14, for an arc that is new or has become lighter.</summary>
    public void InsertEdge(int tail, int edge)
    {
        if (_labels[tail] == Unreached)
        {
            return;
        }

        ArcsScanned++;
        Relax(tail, _outArcs[tail][edge]);
        if (_caches[tail] is { } cache)
        {
            Move(tail, cache, edge);
            QueueHeavinessCheck(tail, cache);
        }
        else
        {
            CacheIfDense(tail);
        }

        Settle();
    }

    /// <summary>Lines 9–14. The nearest vertex goes first, so that a label seldom falls twice in one update.</summary>
    /// <remarks>
    /// The paper updates Expire and heaviness after every decrement. Here they wait until H is empty, as the invariants
    /// are needed only between updates. That saves work: a head often falls below its tail, and so out of the forward
    /// neighbourhood, only to be back in it once the tail has fallen too.
    /// </remarks>
    private void Settle()
    {
        while (_pending.Count > 0 || _heavinessChecks.Count > 0)
        {
            while (_pending.Count > 0)
            {
                int vertex = _pending.Pop(out int label);
                if (label == _candidates[vertex])
                {
                    Decrement(vertex, label);
                }
            }

            while (_fallen.TryPop(out (int Vertex, int Before) fallen))
            {
                ExpireEdgesInto(fallen.Vertex, fallen.Before);
            }

            while (_heavinessChecks.TryPop(out int vertex))
            {
                Cache cache = _caches[vertex]!;
                cache.AwaitsHeavinessCheck = false;
                DecreaseHeaviness(vertex, cache);
                IncreaseHeaviness(vertex, cache);
            }
        }
    }

    /// <summary>Lines 15–22, for all the decrements down to a label at once.</summary>
    private void Decrement(int vertex, int label)
    {
        int before = _labels[vertex];
        Debug.Assert(label < before, "Labels only fall.");
        _labels[vertex] = label;
        if (!Expire[vertex].IsEmpty)
        {
            _fallen.Push((vertex, before));
        }

        if (_caches[vertex] is not { } cache)
        {
            RelaxAll(vertex);
            CacheIfDense(vertex);
            return;
        }

        // CacheIndex(vertex, 2^i) has changed for every i up to this.
        int highestChanged = HighestDifferentBit(before, label);
        if (highestChanged >= cache.Heaviness)
        {
            RelaxForward(vertex, cache);
        }

        Scan(vertex, cache, lastShelf: highestChanged + 1, withForward: false);
        QueueHeavinessCheck(vertex, cache);
    }

    /// <summary>Lines 23–26: moves the edges by which a vertex that fell has left a forward neighbourhood.</summary>
    private void ExpireEdgesInto(int head, int before)
    {
        int[] labels = _labels;
        ReadOnlySpan<Expire.Bucket> buckets = Expire[head];
        int lastBucket = Math.Min(HighestDifferentBit(before, labels[head]), buckets.Length - 1);
        for (int heaviness = lastBucket; heaviness >= 0; heaviness--)
        {
            // A tail above this label has its CacheIndex above the head's label.
            int lastOfBlock = labels[head] | ((1 << heaviness) - 1);
            ReadOnlySpan<Expire.Entry> entries = buckets[heaviness].Entries;
            ArcsScanned += entries.Length;

            // Backwards, as a removal changes nothing before its slot.
            for (int slot = entries.Length - 1; slot >= 0; slot--)
            {
                (int tail, int edge) = entries[slot];
                Debug.Assert(_caches[tail]!.Heaviness == heaviness, "An edge is filed under its tail's heaviness.");
                if (labels[tail] > lastOfBlock)
                {
                    Move(tail, _caches[tail]!, edge);
                    QueueHeavinessCheck(tail, _caches[tail]!);
                }
            }
        }
    }

    /// <summary>Lines 27–35.</summary>
    private void IncreaseHeaviness(int vertex, Cache cache)
    {
        int candidate = cache.WidestRange(Thresholds, multiple: 2, atMost: Cache.LastRing);
        if (candidate > cache.Heaviness)
        {
            Scan(vertex, cache, lastShelf: candidate, withForward: false);

            // Second repair to the paper: line 33 stops short of the candidate, which breaks Invariant 4.7.
            int heaviness = cache.WidestRange(Thresholds, multiple: 1, atMost: candidate);
            if (heaviness > cache.Heaviness)
            {
                cache.Heaviness = heaviness;
                Scan(vertex, cache, lastShelf: heaviness, withForward: true);

                // That scan may have found heads which are about to fall out of the range.
                QueueHeavinessCheck(vertex, cache);
            }
        }
    }

    /// <summary>Lines 36–45.</summary>
    private void DecreaseHeaviness(int vertex, Cache cache)
    {
        // Third repair to the paper: lines 37 and 42 also look at the ranges above h. Their sizes can be out of date,
        // and so hide that Lemma 4.5 no longer holds.
        int limit = cache.Heaviness;
        if (cache.WidestRange(Thresholds, multiple: 1, atMost: limit) < cache.Heaviness)
        {
            Scan(vertex, cache, lastShelf: Cache.None, withForward: true);
            cache.Heaviness = cache.WidestRange(Thresholds, multiple: 1, atMost: limit);
            Scan(vertex, cache, lastShelf: Cache.None, withForward: true);
        }
    }

    private void QueueHeavinessCheck(int vertex, Cache cache)
    {
        if (!cache.AwaitsHeavinessCheck)
        {
            cache.AwaitsHeavinessCheck = true;
            _heavinessChecks.Push(vertex);
        }
    }

    private static int HighestDifferentBit(int one, int other) => BitOperations.Log2((uint)(one ^ other));
}
