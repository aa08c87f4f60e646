using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

// The loops over edges that Algorithm 1 is made of, and where each edge goes in Cache.
internal sealed partial class LazyLevel<TWeight>
{
    // A long edge of length up to 2^j is scanned whenever its tail crosses a multiple of 2^(j − _longEdgeBits).
    private readonly int _longEdgeBits;

    // Scratch space for the edges of one scan.
    private int[] _dueEdges = [];

    /// <summary>Gives a vertex a Cache if it has enough arcs to become heavy.</summary>
    private void CacheIfDense(int vertex)
    {
        int degree = _outArcs[vertex].Length;
        if (degree >= Thresholds.ToRise(1))
        {
            var cache = new Cache(degree);
            _caches[vertex] = cache;
            ArcsScanned += degree;
            for (int edge = 0; edge < degree; edge++)
            {
                Move(vertex, cache, edge);
            }

            QueueHeavinessCheck(vertex, cache);
        }
    }

    private void RelaxAll(int vertex)
    {
        ArcsScanned += _outArcs[vertex].Length;
        foreach (Arc<TWeight> arc in _outArcs[vertex])
        {
            Relax(vertex, arc);
        }
    }

    /// <summary>
    /// Lines 19–22. The edges stay forward and their tail keeps its heaviness, so none moves in Cache or Expire.
    /// </summary>
    private void RelaxForward(int vertex, Cache cache)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[vertex];
        foreach (int edge in CollectDueEdges(cache, lastShelf: Cache.None, withForward: true))
        {
            Relax(vertex, arcs[edge]);
        }
    }

    /// <summary>Relaxes the edges on some lists of a Cache, and moves each to where it now belongs.</summary>
    private void Scan(int vertex, Cache cache, int lastShelf, bool withForward)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[vertex];
        foreach (int edge in CollectDueEdges(cache, lastShelf, withForward))
        {
            Relax(vertex, arcs[edge]);
            Move(vertex, cache, edge);
        }
    }

    private ReadOnlySpan<int> CollectDueEdges(Cache cache, int lastShelf, bool withForward)
    {
        Arrays.Reserve(ref _dueEdges, cache.Count);
        ReadOnlySpan<int> due = cache.Collect(lastShelf, withForward, _dueEdges);
        ArcsScanned += due.Length;
        return due;
    }

    /// <summary>Puts an edge into H if it would lower its head.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(int tail, Arc<TWeight> arc)
    {
        int candidate = _labels[tail] + _rounding.Of(arc.Weight);
        if (candidate < _candidates[arc.Other])
        {
            _candidates[arc.Other] = candidate;
            _pending.Push(candidate, arc.Other);
            _estimates.Relax(tail, arc);
        }
    }

    /// <summary>
    /// Files an edge by the label that its head has or is about to get, in Cache and, if it is forward, in Expire.
    /// </summary>
    private void Move(int tail, Cache cache, int edge)
    {
        (int head, TWeight weight) = _outArcs[tail][edge];
        int length = _rounding.Of(weight);
        Debug.Assert(_labels[tail] < Unreached, "Only a vertex that the level reaches has a Cache.");

        // The least j for which the length is at most 2^j.
        int lengthBits = 32 - BitOperations.LeadingZeroCount((uint)length - 1);

        // Lemma 4.13: range i counts only the edges up to 2^i long.
        int ring = Math.Max(RingOf(_labels[tail], _candidates[head]), lengthBits);
        bool isForward = ring <= cache.Heaviness;

        // The edge cannot lower its head until d(u) is below d(v) − w, so its next scan can wait until d(u) nears that.
        // A long edge can always wait until d(u) has fallen by a share of its length.
        int slackRing = RingOf(_labels[tail], Math.Max(_candidates[head] - length - 1, 0));
        int longEdgeRing = lengthBits - _longEdgeBits + 1;
        int shelf = Math.Min(ring, Math.Max(slackRing, longEdgeRing));

        bool isInExpire = cache.IsForward(edge);
        if (isInExpire && (!isForward || cache.PlaceInExpire(edge).Heaviness != cache.Heaviness))
        {
            Expire.Remove(head, cache.PlaceInExpire(edge));
            isInExpire = false;
        }

        cache.Move(edge, ring, isForward ? Cache.Forward : shelf);
        if (isForward && !isInExpire)
        {
            Expire.Add(head, tail, edge);
        }
    }

    /// <summary>The least i for which a slot is at or above CacheIndex(tail, 2^i).</summary>
    /// <remarks>
    /// First repair to the paper: a range has no upper end. The paper's stops at τmax, so that an unreached head, in
    /// slot τmax + 1, is never scanned.
    /// </remarks>
    private static int RingOf(int tailLabel, int slot) =>
        slot >= tailLabel ? 0 : HighestDifferentBit(tailLabel, slot) + 1;
}
