using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

// The walk along a branch, where a repair spends most of its time. It alternates two steps: find the improving arcs
// of some vertices, then follow them. Apart, the first needs no branch on a label, so its cache misses overlap.
internal sealed partial class Improvements<TWeight, TCost>
{
    /// <summary>A list with more arcs is taken to lie in a dense part, where few of them improve anything.</summary>
    private const int LongestShortList = 16;

    private const int FoundAtOnce = 64;

    // Rounded gains that differ by a few last bits of the distance count as equal.
    private static readonly TWeight NearlyOne = TWeight.One - TWeight.CreateSaturating(8 * Precision<TWeight>.SumError);

    private readonly (int Vertex, Label<TWeight> Offer)[] _found = new (int, Label<TWeight>)[FoundAtOnce + LongestShortList];

    // Offers at other keys. Most go to vertices that the walk then reaches, so they wait here and not in the heap.
    private readonly (int Vertex, Label<TWeight> Offer)[] _waiting = new (int, Label<TWeight>)[1024];
    private int _waitingCount;

    // The vertices that the walk has lowered and must scan.
    private int[] _branch = [];
    private int _branchCount;

    /// <summary>Settles all that a root reaches at its own key, and makes offers to the rest.</summary>
    /// <remarks>Once it has scanned more than the most arcs it stops, and <see cref="HandOver"/> must follow.</remarks>
    private void Walk<TRule>(Adjacency<TWeight> arcsOut, Label<TWeight>[] labels, int root, TWeight key, TRule rule, long mostArcs)
        where TRule : struct, IScanRule<TWeight>
    {
        (int Vertex, Label<TWeight> Offer)[] found = _found;
        int count = 0;
        long scanned = 0;
        (_branch[0], _branchCount) = (root, 1);
        int next = 0;
        while (next < _branchCount && scanned <= mostArcs)
        {
            int vertex = _branch[next++];
            TWeight distance = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            if (arcs.Length > LongestShortList)
            {
                count = ScanLongList(labels, vertex, arcs, count, key, rule);
                arcs = [];
            }

            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
                found[count] = (arc.Other, new(candidate, vertex));
                count += Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance) ? 1 : 0;
                arcsOut.Prefetch(arc.Other);
            }

            if (count >= FoundAtOnce || next == _branchCount || scanned > mostArcs)
            {
                Follow(labels, count, key, rule);
                count = 0;
            }
        }

        // As an offer of its own label, a vertex that is still to be scanned is queued once, however often it is listed.
        foreach (int vertex in _branch.AsSpan(next.._branchCount))
        {
            _offers.Add(vertex, labels[vertex], key);
        }

        OfferWaiting(labels);
        ArcsScanned += scanned;
    }

    /// <summary>Adds to the found arcs, and follows them whenever there are enough. Returns how many are left.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ScanLongList<TRule>(Label<TWeight>[] labels, int vertex, ReadOnlySpan<Arc<TWeight>> arcs, int count, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        TWeight distance = labels[vertex].Distance;
        foreach (Arc<TWeight> arc in arcs)
        {
            TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
            if (Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance) && _offers.IsBest(arc.Other, candidate))
            {
                _found[count++] = (arc.Other, new(candidate, vertex));
                if (count == FoundAtOnce)
                {
                    Follow(labels, count, key, rule);
                    count = 0;
                }
            }
        }

        return count;
    }

    /// <summary>Lowers the heads of the found arcs that belong to the walk, and lets the other offers wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow<TRule>(Label<TWeight>[] labels, int count, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        foreach ((int vertex, Label<TWeight> offer) in _found.AsSpan(0, count))
        {
            ref Label<TWeight> label = ref labels[vertex];
            if (!Distances<TWeight>.Improves(offer.Distance, label.Distance))
            {
                continue;
            }

            // Only after a batch can a walk come to a vertex twice, and so run out of room.
            if (JoinsWalk(vertex, offer, label, key) && _branchCount < _branch.Length)
            {
                if (rule.Lowered(vertex, label.Distance, offer.Distance))
                {
                    _branch[_branchCount++] = vertex;
                }

                label = offer;
                continue;
            }

            _waiting[_waitingCount++] = (vertex, offer);
            if (_waitingCount == _waiting.Length)
            {
                OfferWaiting(labels);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool JoinsWalk(int vertex, Label<TWeight> offer, Label<TWeight> label, TWeight key) => IsRounded && IsByGain
        ? (offer.Parent == label.Parent || (offer.Distance * NearlyOne) - label.Distance <= key) && TryClaim(vertex)
        : Key(offer.Distance, label.Distance) == key;

    private void OfferWaiting(Label<TWeight>[] labels)
    {
        foreach ((int vertex, Label<TWeight> offer) in _waiting.AsSpan(0, _waitingCount))
        {
            Offer(labels, vertex, offer);
        }

        _waitingCount = 0;
    }
}
