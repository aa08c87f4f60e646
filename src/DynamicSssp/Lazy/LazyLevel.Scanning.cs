using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

// The loops over edges that Algorithm 1 is made of, and where each edge goes in Cache.
internal sealed partial class LazyLevel<TWeight>
{
    // A long edge of length up to 2^j is scanned whenever its tail crosses a multiple of 2^(j − _longEdgeBits).
    private readonly int _longEdgeBits;

    private int[] _due = [];

    private void CacheIfDense(int vertex)
    {
        int degree = _arcs[vertex].Length;
        if (degree >= Thresholds.ToRise(1))
        {
            Cache cache = _caches[vertex] = new Cache(degree);
            ArcsScanned += degree;
            for (int edge = 0; edge < degree; edge++)
            {
                Move(vertex, cache, edge);
            }

            Unsettle(vertex, cache);
        }
    }

    private void RelaxAll(int vertex)
    {
        ArcsScanned += _arcs[vertex].Length;
        foreach (Arc<TWeight> arc in _arcs[vertex])
        {
            Relax(vertex, arc);
        }
    }

    /// <summary>Lines 19–22. The edges stay forward and their tail as heavy, so none moves in Cache or Expire.</summary>
    private void RelaxForward(int vertex, Cache cache)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _arcs[vertex];
        foreach (int edge in Due(cache, lastShelf: Cache.None, withForward: true))
        {
            Relax(vertex, arcs[edge]);
        }
    }

    /// <summary>Relaxes the edges on some lists of a Cache, and moves each to where it now belongs.</summary>
    private void Scan(int vertex, Cache cache, int lastShelf, bool withForward)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _arcs[vertex];
        foreach (int edge in Due(cache, lastShelf, withForward))
        {
            Relax(vertex, arcs[edge]);
            Move(vertex, cache, edge);
        }
    }

    private ReadOnlySpan<int> Due(Cache cache, int lastShelf, bool withForward)
    {
        Arrays.Reserve(ref _due, cache.Count);
        ReadOnlySpan<int> due = cache.Collect(lastShelf, withForward, _due);
        ArcsScanned += due.Length;
        return due;
    }

    /// <summary>Puts an edge into H if it would lower its head.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(int tail, Arc<TWeight> arc)
    {
        int offer = _labels[tail] + _rounding.Of(arc.Weight);
        if (offer < _offers[arc.Other])
        {
            _offers[arc.Other] = offer;
            _pending.Push(offer, arc.Other);
            _estimates.Offer(tail, arc);
        }
    }

    /// <summary>Files an edge by the label that its head has or is about to get, in Cache and, if it is forward, in Expire.</summary>
    private void Move(int tail, Cache cache, int edge)
    {
        (int head, TWeight weight) = _arcs[tail][edge];
        int length = _rounding.Of(weight);
        int lengthBits = 32 - BitOperations.LeadingZeroCount((uint)length - 1);

        // Lemma 4.13: range i counts only the edges up to 2^i long.
        int ring = Math.Max(RingOf(_labels[tail], _offers[head]), lengthBits);
        bool isForward = ring <= cache.Heaviness;

        // An edge can wait until its tail nears d(v) − w, and a long one for a share of its length in any case.
        int slack = RingOf(_labels[tail], Math.Max(_offers[head] - length - 1, 0));
        int shelf = Math.Min(ring, Math.Max(slack, lengthBits - _longEdgeBits + 1));

        bool isListed = cache.IsForward(edge);
        if (isListed && (!isForward || cache.PlaceInExpire(edge).Heaviness != cache.Heaviness))
        {
            Expire.Remove(head, cache.PlaceInExpire(edge));
            isListed = false;
        }

        cache.Move(edge, ring, isForward ? Cache.Forward : shelf);
        if (isForward && !isListed)
        {
            Expire.Add(head, tail, edge);
        }
    }

    /// <summary>The least i for which a slot is at or above CacheIndex(tail, 2^i).</summary>
    /// <remarks>
    /// First repair: a range has no upper end. The paper's stops at τmax, so that an unreached head, in slot τmax + 1,
    /// is never scanned.
    /// </remarks>
    private static int RingOf(int tailLabel, int slot) => slot >= tailLabel ? 0 : HighestDifferentBit(tailLabel, slot) + 1;
}
