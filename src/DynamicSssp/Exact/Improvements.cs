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
/// Rounded sums gain only about the same, so a vertex may be due a second time, for its last bits. From then on the
/// nearest goes first, as it always does for bottlenecks. Any order ends with Dijkstra's bits: each label is the sum
/// along a path, and no arc improves it.
/// </para>
/// </remarks>
internal sealed partial class Improvements<TWeight, TCost>(TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly Offers<TWeight> _offers = new();
    private Dijkstra<TWeight>? _dijkstra;

    // For rounded sums: the round of Settle in which each vertex was last lowered. A wrong match costs time alone.
    private int[] _loweredIn = [];
    private int _round;

    public long ArcsScanned { get; private set; }

    /// <summary>Gives up the order by gain, which needs labels that no arc can improve. Set it only while nothing is queued.</summary>
    public bool IsNearestFirst { get; set; }

    /// <summary>Offers above this are dropped. It needs <see cref="IsNearestFirst"/>.</summary>
    public TWeight MaxDistance { get; init; } = Distances<TWeight>.TooFar;

    public bool IsByGain => TCost.IsSum && !IsNearestFirst;

    private static bool IsRounded => TCost.IsSum && !Distances<TWeight>.IsInteger;

    public void Reserve(long vertexCount)
    {
        _offers.Reserve(vertexCount);
        Arrays.Reserve(ref _branch, vertexCount);
        Arrays.Reserve(ref _loweredIn, IsRounded ? vertexCount : 0);
    }

    /// <summary>Queues a label for a vertex, if it beats the present one and earlier offers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(Label<TWeight>[] labels, int vertex, Label<TWeight> offer)
    {
        TWeight current = labels[vertex].Distance;
        if (Distances<TWeight>.Improves(offer.Distance, current) && offer.Distance <= MaxDistance)
        {
            _offers.Add(vertex, offer, Key(offer.Distance, current));
        }
    }

    /// <summary>Settles all offers. Every arc that gives a shorter path must have been offered.</summary>
    /// <remarks>A rule that skips scans needs an unlimited budget.</remarks>
    public void Settle<TRule>(Adjacency<TWeight> arcsOut, Label<TWeight>[] labels, TRule rule, Budget budget)
        where TRule : struct, IScanRule<TWeight>
    {
        (long scannedBefore, bool wasNearestFirst) = (ArcsScanned, IsNearestFirst);
        _round++;
        while (_offers.TryTake(out int vertex, out Label<TWeight> offer, out TWeight key))
        {
            TWeight current = labels[vertex].Distance;
            if (!Distances<TWeight>.Improves(offer.Distance, current))
            {
                continue;
            }

            // A mark for a distance gives no gain to sort by.
            if (IsRounded && IsByGain && !(current < Distances<TWeight>.TooFar && TryClaim(vertex)))
            {
                IsNearestFirst = true;
                _offers.SortByDistance();
                Offer(labels, vertex, offer);
                continue;
            }

            bool mustScan = rule.Lowered(vertex, current, offer.Distance);
            labels[vertex] = offer;
            if (mustScan)
            {
                Walk(arcsOut, labels, vertex, key, rule, budget.Arcs - (ArcsScanned - scannedBefore));
            }

            if (ArcsScanned - scannedBefore > budget.Arcs || _offers.Added > budget.Offers)
            {
                HandOver(arcsOut, labels, rule);
            }
        }

        _offers.Added = 0;
        IsNearestFirst = wasNearestFirst;
    }

    /// <summary>Lets Dijkstra's algorithm settle the offers that are left. It keeps what the walks have done.</summary>
    private void HandOver<TRule>(Adjacency<TWeight> arcsOut, Label<TWeight>[] labels, TRule rule)
        where TRule : struct, IScanRule<TWeight>
    {
        _dijkstra ??= new();
        _dijkstra.Start(arcsOut);
        while (_offers.TryTakeAny(out int vertex, out Label<TWeight> offer))
        {
            if (Distances<TWeight>.Improves(offer.Distance, labels[vertex].Distance))
            {
                rule.Lowered(vertex, labels[vertex].Distance, offer.Distance);
                labels[vertex] = offer;
            }

            if (offer.Distance == labels[vertex].Distance)
            {
                _dijkstra.Enqueue(vertex, offer.Distance);
            }
        }

        ArcsScanned += _dijkstra.Finish(arcsOut, labels, MaxDistance, cost, rule);
    }

    // Smaller for a larger gain. For integers it is never negative, so that unsigned weights work.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TWeight Key(TWeight candidate, TWeight current) =>
        !IsByGain ? candidate
        : !IsRounded ? TWeight.MaxValue - current + candidate
        : current < Distances<TWeight>.TooFar ? candidate - current
        : TWeight.MinValue;

    /// <summary>Lets each vertex be lowered once in the order of rounded gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryClaim(int vertex)
    {
        bool isFirst = _loweredIn[vertex] != _round;
        _loweredIn[vertex] = _round;
        return isFirst;
    }
}
