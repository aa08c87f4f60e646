using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Rounding;

namespace DynamicSssp.Lazy;

/// <summary>The lazy ES-tree for one scale τ: Algorithm 1 of Probst Gutenberg, Vassilevska Williams and Wein.</summary>
/// <remarks>
/// <para>
/// Line numbers are the paper's. CacheIndex(u) is d(u) rounded down to a multiple of 2^h(u), and starts the block of u.
/// With d for labels, w for rounded lengths and p(u) for the label at the last scan of FN(u), between updates:
/// </para>
/// <list type="bullet">
/// <item>Invariant 4.4: an edge in FN(u) has d(v) ≤ p(u) + w, and p(u) lies in the block of u.</item>
/// <item>Any other edge has d(v) ≤ d(u) + w, or if it is long, at most its share of ε · w more.</item>
/// <item>
/// Lemma 4.5 and Invariant 4.7: h(u) is neither too high nor too low for the <see cref="Lazy.Thresholds"/>.
/// </item>
/// <item>The certificate: the union of the debts [d(u), p(u)) is no longer than the allowance.</item>
/// </list>
/// <para>A vertex that is unreached, or has too few arcs to become heavy, has no Cache and scans all its arcs.</para>
/// </remarks>
internal sealed partial class LazyLevel<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Adjacency<TWeight> _outArcs;
    private readonly Estimates<TWeight> _estimates;
    private readonly Rounding<TWeight> _rounding;
    private readonly int _denseDegree;
    private readonly int[] _labels;
    private readonly Cache?[] _caches;

    // Two kinds of work wait until H is empty. These vertices have fallen, so entries in their Expire may be due.
    private readonly Stack<(int Vertex, int Before)> _fallen = [];

    // The heaviness of these vertices may have to change.
    private readonly Stack<int> _heavinessChecks = [];

    // The paper's set H of edges to relax. Only the best edge into each vertex matters, so the queue holds vertices,
    // keyed by their candidates. A candidate is the label that the best edge gives, or else the vertex's own label.
    private readonly MinHeap<int> _pending = new();
    private readonly int[] _candidates;

    /// <summary>Builds the level for the graph as it is.</summary>
    public LazyLevel(Estimates<TWeight> estimates, Rounding<TWeight> rounding, LevelPlan plan, Tuning tuning)
    {
        _outArcs = estimates.OutArcs;
        _estimates = estimates;
        _rounding = rounding;
        _denseDegree = tuning.DenseDegree;
        Plan = plan;
        Thresholds = new(plan, tuning.LeastThreshold);
        Debts = new(rounding.Depth, plan.CellBits);
        Expire = new(plan.Capacity);
        _labels = [.. Enumerable.Repeat(Unreached, plan.Capacity)];
        _candidates = [.. _labels];
        _caches = new Cache?[plan.Capacity];
        _candidates[estimates.Source] = 0;
        _pending.Push(0, estimates.Source);
        SettleWithinAllowance();
    }

    public Rounding<TWeight> Rounding => _rounding;

    public LevelPlan Plan { get; }

    public Thresholds Thresholds { get; }

    public Debts Debts { get; }

    public Expire Expire { get; }

    public ReadOnlySpan<int> Labels => _labels;

    public ReadOnlySpan<Cache?> Caches => _caches;

    public long ArcsScanned { get; private set; }

    /// <summary>The label τmax + 1.</summary>
    private int Unreached => _rounding.Depth + 1;

    /// <summary>Lines 1–8, for an arc that is new or has become lighter.</summary>
    public void InsertEdge(int tail, Arc<TWeight> arc, bool isNew)
    {
        if (_labels[tail] == Unreached)
        {
            return;
        }

        ArcsScanned++;
        Relax(tail, arc);
        if (_caches[tail] is { } cache)
        {
            File(tail, cache, new(arc.Other, _rounding.Of(arc.Weight)), isNew);
            QueueHeavinessCheck(tail, cache);
        }
        else if (_outArcs[tail].Length >= _denseDegree)
        {
            CreateCache(tail);
        }
    }

    /// <summary>
    /// Ends an update. While the debts are too long, it tightens the thresholds and lets heaviness fall.
    /// </summary>
    public void SettleWithinAllowance()
    {
        Settle();
        while (Debts.Length > Plan.Allowance && Thresholds.TryTighten())
        {
            for (int vertex = 0; vertex < _caches.Length; vertex++)
            {
                if (_caches[vertex] is { Heaviness: > 0 } cache)
                {
                    QueueHeavinessCheck(vertex, cache);
                }
            }

            Settle();
        }
    }

    private static int HighestDifferentBit(int one, int other) => BitOperations.Log2((uint)(one ^ other));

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
                CheckHeaviness(vertex, _caches[vertex]!);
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
            ScanUncached(vertex);
            return;
        }

        // CacheIndex(vertex, 2^i) has changed for every i up to this.
        int highestChanged = HighestDifferentBit(before, label);
        if (highestChanged < cache.Heaviness)
        {
            Debts.Extend(label, before, cache.ScannedAt);
            return;
        }

        Debts.Remove(before, cache.ScannedAt);
        ScanForward(vertex, cache);
        if (ScanRings(vertex, cache, first: cache.Heaviness, last: highestChanged))
        {
            QueueHeavinessCheck(vertex, cache);
        }
    }
}
