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
/// <item>Lemma 4.5 and Invariant 4.7: h(u) is neither too high nor too low for the <see cref="Lazy.Thresholds"/>.</item>
/// </list>
/// <para>A vertex that is unreached, or has too few arcs to become heavy, has no Cache and scans all its arcs.</para>
/// </remarks>
internal sealed partial class LazyLevel<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Adjacency<TWeight> _arcs;
    private readonly Estimates<TWeight> _estimates;
    private readonly Rounding<TWeight> _rounding;
    private readonly int[] _labels;
    private readonly Cache?[] _caches;

    // What waits until H is empty: the heads whose Expire may be due, and the tails whose heaviness may be wrong.
    private readonly Stack<(int Vertex, int Before)> _fallen = [];
    private readonly Stack<int> _unsettled = [];

    // The paper's set H. Of its edges into a vertex only the best matters, so it holds the label that this one offers.
    private readonly MinHeap<int> _pending = new();
    private readonly int[] _offers;

    /// <summary>Builds the level for the graph as it is, with room for so many vertices.</summary>
    public LazyLevel(Estimates<TWeight> estimates, int capacity, Rounding<TWeight> rounding, Thresholds thresholds, double longEdgeError)
    {
        (_arcs, _estimates, _rounding, Thresholds) = (estimates.Arcs, estimates, rounding, thresholds);
        _longEdgeBits = (int)Math.Ceiling(Math.Log2(2 / longEdgeError));
        _labels = [.. Enumerable.Repeat(Unreached, capacity)];
        _offers = [.. _labels];
        _caches = new Cache?[capacity];
        Expire = new Expire(_caches);
        _offers[estimates.Source] = 0;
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
        Relax(tail, _arcs[tail][edge]);
        if (_caches[tail] is { } cache)
        {
            Move(tail, cache, edge);
            Unsettle(tail, cache);
        }
        else
        {
            CacheIfDense(tail);
        }

        Settle();
    }

    /// <summary>Lines 9–14. The nearest vertex goes first, so that a label seldom falls twice in one update.</summary>
    /// <remarks>
    /// The paper tends Expire and heaviness after every decrement. Here they wait until H is empty: a head often
    /// overtakes its tail only until the tail's turn comes, and the invariants are needed only between updates.
    /// </remarks>
    private void Settle()
    {
        while (_pending.Count > 0 || _unsettled.Count > 0)
        {
            while (_pending.Count > 0)
            {
                int vertex = _pending.Pop(out int label);
                if (label == _offers[vertex])
                {
                    Decrement(vertex, label);
                }
            }

            while (_fallen.TryPop(out (int Vertex, int Before) fallen))
            {
                ExpireEdgesInto(fallen.Vertex, fallen.Before);
            }

            while (_unsettled.TryPop(out int vertex))
            {
                Cache cache = _caches[vertex]!;
                cache.IsUnsettled = false;
                DecreaseHeaviness(vertex, cache);
                IncreaseHeaviness(vertex, cache);
            }
        }
    }

    /// <summary>Lines 15–22, for all the decrements down to a label at once.</summary>
    private void Decrement(int vertex, int label)
    {
        int before = _labels[vertex];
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

        // CacheIndex(vertex, 2^i) has moved for every i up to this.
        int moved = HighestDifferentBit(before, label);
        if (moved >= cache.Heaviness)
        {
            RelaxForward(vertex, cache);
        }

        Scan(vertex, cache, lastShelf: moved + 1, withForward: false);
        Unsettle(vertex, cache);
    }

    /// <summary>Lines 23–26: moves the edges by which a vertex that fell has left a forward neighbourhood.</summary>
    private void ExpireEdgesInto(int head, int before)
    {
        int[] labels = _labels;
        ReadOnlySpan<Expire.Bucket> buckets = Expire[head];
        for (int heaviness = Math.Min(HighestDifferentBit(before, labels[head]), buckets.Length - 1); heaviness >= 0; heaviness--)
        {
            int lastOfBlock = labels[head] | ((1 << heaviness) - 1);
            ReadOnlySpan<Expire.Entry> entries = buckets[heaviness].Entries;
            ArcsScanned += entries.Length;

            // Backwards, as a removal changes nothing before its slot.
            for (int slot = entries.Length - 1; slot >= 0; slot--)
            {
                (int tail, int edge) = entries[slot];
                if (labels[tail] > lastOfBlock)
                {
                    Move(tail, _caches[tail]!, edge);
                    Unsettle(tail, _caches[tail]!);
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

            // Second repair: line 33 stops short of the candidate, which breaks Invariant 4.7.
            int heaviness = cache.WidestRange(Thresholds, multiple: 1, atMost: candidate);
            if (heaviness > cache.Heaviness)
            {
                cache.Heaviness = heaviness;
                Scan(vertex, cache, lastShelf: heaviness, withForward: true);

                // That scan may have found heads which are about to fall out of the range.
                Unsettle(vertex, cache);
            }
        }
    }

    /// <summary>Lines 36–45.</summary>
    private void DecreaseHeaviness(int vertex, Cache cache)
    {
        // Third repair: lines 37 and 42 look above h too, where a stale range can hide a breach of Lemma 4.5.
        int limit = cache.Heaviness;
        if (cache.WidestRange(Thresholds, multiple: 1, atMost: limit) < cache.Heaviness)
        {
            Scan(vertex, cache, lastShelf: Cache.None, withForward: true);
            cache.Heaviness = cache.WidestRange(Thresholds, multiple: 1, atMost: limit);
            Scan(vertex, cache, lastShelf: Cache.None, withForward: true);
        }
    }

    private void Unsettle(int vertex, Cache cache)
    {
        if (!cache.IsUnsettled)
        {
            cache.IsUnsettled = true;
            _unsettled.Push(vertex);
        }
    }

    private static int HighestDifferentBit(int one, int other) => BitOperations.Log2((uint)(one ^ other));
}
