using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Lazy;

// The loops over edges that Algorithm 1 is made of, and where each edge goes in Cache.
internal sealed partial class LazyLevel<TWeight>
{
    // Scratch space for the edges of a new Cache.
    private Arc<int>[] _newEdges = [];
    private byte[] _newRings = [];

    /// <summary>The ring in which an edge can wait.</summary>
    /// <param name="slack">How far its tail can fall before the edge lowers its head.</param>
    /// <param name="length">Its length. By Lemma 4.13 a long edge can wait for a share of that, slack or not.</param>
    /// <param name="longEdgeBits">That share is 2 to the minus this power.</param>
    /// <remarks>
    /// The paper files an edge by its head's label. By slack it stays in its ring while both its ends fall together.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RingOf(int slack, int length, int longEdgeBits) =>
        BitOperations.Log2((uint)(slack | (length >> longEdgeBits)));

    /// <summary>The number of edges at the start of a list that do not lower their heads.</summary>
    /// <remarks>
    /// Nearly all scans end here. Without a call in it, and not inlined, the loop stays in registers.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CountWithSlack(ReadOnlySpan<Arc<int>> edges, int label, int[] candidates)
    {
        for (int i = 0; i < edges.Length; i++)
        {
            if (label + edges[i].Weight < candidates[edges[i].Other])
            {
                return i;
            }
        }

        return edges.Length;
    }

    private void ScanUncached(int tail)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[tail];
        if (arcs.Length >= _denseDegree)
        {
            CreateCache(tail);
            return;
        }

        ArcsScanned += arcs.Length;
        foreach (Arc<TWeight> arc in arcs)
        {
            Relax(tail, arc);
        }
    }

    /// <summary>Relaxes all arcs of a vertex, and files them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CreateCache(int tail)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[tail];
        ArcsScanned += arcs.Length;
        Arrays.Reserve(ref _newEdges, arcs.Length);
        Arrays.Reserve(ref _newRings, arcs.Length);
        Span<Arc<int>> edges = _newEdges.AsSpan(0, arcs.Length);
        Span<byte> rings = _newRings.AsSpan(0, arcs.Length);
        int label = _labels[tail];
        for (int i = 0; i < arcs.Length; i++)
        {
            var edge = new Arc<int>(arcs[i].Other, _rounding.Of(arcs[i].Weight));
            edges[i] = edge;
            rings[i] = (byte)RingOf(RelaxForSlack(tail, label, edge, _candidates), edge.Weight, Plan.LongEdgeBits);
        }

        var cache = new Cache(edges, rings) { ScannedAt = label };
        _caches[tail] = cache;
        QueueHeavinessCheck(tail, cache);
    }

    /// <summary>Line 2: files an edge that has just been relaxed.</summary>
    private void File(int tail, Cache cache, Arc<int> edge, bool isNew)
    {
        int slack = _labels[tail] + edge.Weight - _candidates[edge.Other];

        // A forward edge goes to the end of the forward neighbourhood, where it has not been offered to Expire.
        int ring = Math.Max(RingOf(slack, edge.Weight, Plan.LongEdgeBits), cache.Heaviness - 1);
        if (isNew)
        {
            cache.Add(edge, ring);
        }
        else
        {
            cache.Shorten(edge, ring);
        }
    }

    /// <summary>Lines 19–22. The edges stay forward, so none moves in Cache or Expire.</summary>
    private void ScanForward(int tail, Cache cache)
    {
        int label = _labels[tail];
        cache.ScannedAt = label;
        ReadOnlySpan<Arc<int>> edges = cache.Forward;
        ArcsScanned += edges.Length;
        while (!edges.IsEmpty && CountWithSlack(edges, label, _candidates) is var skipped && skipped < edges.Length)
        {
            RelaxFromCache(tail, edges[skipped]);
            edges = edges[(skipped + 1)..];
        }
    }

    /// <summary>
    /// Relaxes the edges in some rings, and moves each to where it now belongs, but no lower than just below the first.
    /// </summary>
    /// <returns>Whether any has moved to a lower ring.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ScanRings(int tail, Cache cache, int first, int last)
    {
        int[] candidates = _candidates;
        int label = _labels[tail];
        int longEdgeBits = Plan.LongEdgeBits;
        ReadOnlySpan<Arc<int>> edges = cache.Edges;
        bool hasGrownARange = false;
        for (int ring = first; ring <= last; ring++)
        {
            int position = cache.SizeOf(ring);
            int end = cache.SizeOf(ring + 1);
            ArcsScanned += end - position;
            while (position < end)
            {
                Arc<int> edge = edges[position];
                int newRing = RingOf(RelaxForSlack(tail, label, edge, candidates), edge.Weight, longEdgeBits);
                if (newRing == ring)
                {
                    position++;
                }
                else if (newRing < ring)
                {
                    cache.Move(position++, ring, Math.Max(newRing, first - 1));
                    hasGrownARange = true;
                }
                else
                {
                    cache.Move(position, ring, newRing);
                    end--;
                }
            }
        }

        return hasGrownARange;
    }

    /// <summary>Puts an edge of a Cache into H if it would lower its head, and returns its slack after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RelaxForSlack(int tail, int label, Arc<int> edge, int[] candidates)
    {
        int slack = label + edge.Weight - candidates[edge.Other];
        if (slack >= 0)
        {
            return slack;
        }

        RelaxFromCache(tail, edge);
        return 0;
    }

    // The estimates need the true weight, which a Cache does not keep.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RelaxFromCache(int tail, Arc<int> edge)
    {
        Arc<TWeight> arc = _rounding.IsExact
            ? new(edge.Other, TWeight.CreateTruncating(edge.Weight))
            : _outArcs[tail][_outArcs.IndexOf(tail, edge.Other)];
        Relax(tail, arc);
    }

    /// <summary>Puts an arc into H if it would lower its head.</summary>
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
}
