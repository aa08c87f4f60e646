using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Lowers labels: takes offers of shorter paths, and spreads them until no arc gives a shorter one.</summary>
/// <remarks>
/// <para>
/// This is Dijkstra's algorithm with the present labels as potentials: the vertex that gains most goes first, not the
/// nearest. Gains never grow along a path, so after one change each label is written once. A whole branch of the tree
/// gains the same amount, so it is walked without the heap, which sees only the places where the tree changes shape.
/// </para>
/// <para>
/// Rounded sums and bottlenecks do not move a branch by one amount. For them the nearest vertex goes first,
/// which gives Dijkstra's bits.
/// </para>
/// </remarks>
internal sealed class Improvements<TWeight, TCost>(TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly MinHeap<TWeight> _heap = new();

    // The best offer to each vertex in the heap; unreachable for all others.
    private Label<TWeight>[] _offers = [];

    private int[] _branch = [];

    // Offers met during a walk. Most go to vertices that the walk then reaches, so they wait here and not in the heap.
    private readonly (int Vertex, Label<TWeight> Offer)[] _waiting = new (int, Label<TWeight>)[1024];

    public long ArcsScanned { get; private set; }

    /// <summary>Gives up the order by gain, which needs labels that no arc can improve. Set it only while nothing is queued.</summary>
    public bool IsNearestFirst { get; set; }

    /// <summary>Offers above this are dropped. It needs <see cref="IsNearestFirst"/>.</summary>
    public TWeight MaxDistance { get; init; } = Distances<TWeight>.TooFar;

    public bool IsByGain => TCost.IsAdditive && !IsNearestFirst;

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _offers, vertexCount, Label<TWeight>.Unreachable);
        Arrays.Reserve(ref _branch, vertexCount);
    }

    /// <summary>Queues a label for a vertex, if it beats the present one and earlier offers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(Label<TWeight>[] labels, int vertex, Label<TWeight> offer)
    {
        TWeight current = labels[vertex].Distance;
        if (Distances<TWeight>.Improves(offer.Distance, current)
            && Distances<TWeight>.Improves(offer.Distance, _offers[vertex].Distance)
            && offer.Distance <= MaxDistance)
        {
            _offers[vertex] = offer;
            _heap.Push(Key(offer.Distance, current), vertex);
        }
    }

    /// <summary>Settles all offers. Every arc that gives a shorter path must have been offered.</summary>
    /// <returns>False if it gave up, having scanned more than so many arcs.</returns>
    public bool Settle<TRule>(Adjacency<TWeight> arcsOut, Label<TWeight>[] labels, TRule rule, long mostArcs = long.MaxValue)
        where TRule : struct, IScanRule<TWeight>
    {
        long scannedBefore = ArcsScanned;
        while (_heap.Count > 0)
        {
            int vertex = _heap.Pop(out TWeight key);
            Label<TWeight> offer = _offers[vertex];
            _offers[vertex] = Label<TWeight>.Unreachable;
            if (Distances<TWeight>.IsReachable(offer.Distance)
                && Distances<TWeight>.Improves(offer.Distance, labels[vertex].Distance)
                && ArcsScanned - scannedBefore <= mostArcs)
            {
                bool mustScan = rule.Lowered(vertex, labels[vertex].Distance, offer.Distance);
                labels[vertex] = offer;
                if (mustScan)
                {
                    Walk(arcsOut, labels, vertex, key, rule);
                }
            }
        }

        return ArcsScanned - scannedBefore <= mostArcs;
    }

    // Smaller for a larger gain, and never negative, so that unsigned weights work.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TWeight Key(TWeight candidate, TWeight current) => IsByGain ? TWeight.MaxValue - current + candidate : candidate;

    /// <summary>Settles all that a root reaches at its own key, and makes offers to the rest.</summary>
    private void Walk<TRule>(Adjacency<TWeight> arcsOut, Label<TWeight>[] labels, int root, TWeight key, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        int[] branch = _branch;
        int count = 0;
        int waiting = 0;
        long scanned = 0;
        branch[count++] = root;
        for (int next = 0; next < count; next++)
        {
            int vertex = branch[next];
            TWeight distance = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight candidate = cost.Extend(distance, arc.Other, arc.Weight);
                ref Label<TWeight> label = ref labels[arc.Other];
                if (!Distances<TWeight>.Improves(candidate, label.Distance))
                {
                    continue;
                }

                // Only after a batch can a walk come to a vertex twice, and so run out of room.
                if (Key(candidate, label.Distance) == key && (uint)count < (uint)branch.Length)
                {
                    if (rule.Lowered(arc.Other, label.Distance, candidate))
                    {
                        branch[count++] = arc.Other;
                        arcsOut.Prefetch(arc.Other);
                    }

                    label = new(candidate, vertex);
                    continue;
                }

                _waiting[waiting++] = (arc.Other, new(candidate, vertex));
                if (waiting == _waiting.Length)
                {
                    OfferWaiting(labels, waiting);
                    waiting = 0;
                }
            }
        }

        OfferWaiting(labels, waiting);
        ArcsScanned += scanned;
    }

    private void OfferWaiting(Label<TWeight>[] labels, int count)
    {
        foreach ((int vertex, Label<TWeight> offer) in _waiting.AsSpan(0, count))
        {
            Offer(labels, vertex, offer);
        }
    }
}
