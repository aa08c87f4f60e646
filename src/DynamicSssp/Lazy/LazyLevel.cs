using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.EsTrees;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>The lazy ES-tree for one scale τ: Algorithm 1 of Probst Gutenberg, Vassilevska Williams and Wein.</summary>
/// <remarks>
/// <para>Line numbers are the paper's. With d for labels and w for rounded lengths, between updates:</para>
/// <list type="bullet">
/// <item>FN(u) holds just the edges with w ≤ 2^h(u) and d(v) ≥ CacheIndex(u).</item>
/// <item>Invariant 4.4: such an edge has d(v) ≤ CacheIndex(u) + 2^h(u) + w.</item>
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
    private readonly List<Expire.Entry> _expired = [];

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
            IncreaseHeaviness(tail, cache);
        }
        else
        {
            CacheIfDense(tail);
        }

        Settle();
    }

    /// <summary>Lines 9–14. The nearest vertex goes first, so that a label seldom falls twice in one update.</summary>
    private void Settle()
    {
        while (_pending.Count > 0)
        {
            int vertex = _pending.Pop(out int label);
            if (label == _offers[vertex])
            {
                Decrement(vertex, label);
            }
        }
    }

    /// <summary>Lines 15–26, for all the decrements down to a label at once.</summary>
    private void Decrement(int vertex, int label)
    {
        int before = _labels[vertex];
        _labels[vertex] = label;
        if (_caches[vertex] is not { } cache)
        {
            RelaxAll(vertex);
            CacheIfDense(vertex);
        }
        else
        {
            // CacheIndex(vertex, 2^i) has moved for every i up to this.
            int moved = HighestDifferentBit(before - 1, label - 1);
            if (moved >= cache.Heaviness)
            {
                RelaxForward(vertex, cache);
            }

            Scan(vertex, cache, lastShelf: moved + 1, withForward: false);
            IncreaseHeaviness(vertex, cache);
        }

        foreach ((int tail, int edge, _) in FindExpired(vertex, before))
        {
            Move(tail, _caches[tail]!, edge);
            DecreaseHeaviness(tail, _caches[tail]!);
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

    /// <summary>Line 23: the edges by which a vertex that fell has left a forward neighbourhood.</summary>
    private List<Expire.Entry> FindExpired(int vertex, int before)
    {
        _expired.Clear();
        int[] labels = _labels;
        int label = labels[vertex];
        int crossed = HighestDifferentBit(before, label);
        ReadOnlySpan<Expire.Entry> entries = Expire[vertex];
        int count = 0;
        for (; count < entries.Length && entries[count].Heaviness <= crossed; count++)
        {
            if (label < CacheIndex(labels[entries[count].Tail], entries[count].Heaviness))
            {
                _expired.Add(entries[count]);
            }
        }

        ArcsScanned += count;
        return _expired;
    }

    /// <summary>⌊d − 1⌋ to a multiple of 2^h. Negative for the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CacheIndex(int label, int heaviness) => (label - 1) & (-1 << heaviness);

    private static int HighestDifferentBit(int one, int other) => BitOperations.Log2((uint)(one ^ other));
}
