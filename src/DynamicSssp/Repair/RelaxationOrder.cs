using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>
/// Decides which candidate is next: the one that gains most, or the nearest as in Dijkstra's algorithm.
/// </summary>
/// <remarks>
/// <para>
/// The gain of a candidate is how far it lowers its vertex. If no arc could improve the labels before a change, gains
/// never grow along a path, so in the order by gain each label is lowered once. And a whole subtree gains the same
/// amount, so it needs no heap.
/// </para>
/// <para>
/// Rounded sums gain only about the same, and after several changes one gain can overtake another. Then a vertex may be
/// due a second time. Where this order watches for that, the nearest goes first from there on.
/// </para>
/// </remarks>
/// <param name="mayWatchExactSums">Whether to keep the memory that <see cref="WatchesExactSums"/> needs.</param>
internal sealed class RelaxationOrder<TWeight, TCost>(bool mayWatchExactSums = false)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    // Rounded gains that differ by a few last bits of the distance count as equal.
    private static readonly TWeight NearlyOne = TWeight.One - TWeight.CreateSaturating(8 * Precision<TWeight>.SumError);

    // The round in which each vertex was last lowered by gain. When the count wraps, a wrong match costs time alone.
    private int[] _loweredInRound = [];
    private int _round;

    /// <summary>Whether sums are rounded, so that a subtree does not move by exactly one amount.</summary>
    public static bool IsRounded => TCost.IsSum && !Distances<TWeight>.IsInteger;

    /// <summary>Gives up the order by gain. Queued candidates must be sorted again when this changes.</summary>
    public bool IsNearestFirst { get; set; }

    /// <summary>Whether to watch for a second lowering even if sums are exact. It may be set at any time.</summary>
    public bool WatchesExactSums { get; set; }

    public bool IsByGain => TCost.IsSum && !IsNearestFirst;

    private bool IsWatching => IsByGain && (IsRounded || WatchesExactSums);

    public void Reserve(long vertexCount) =>
        Arrays.Reserve(ref _loweredInRound, IsRounded || mayWatchExactSums ? vertexCount : 0);

    public void StartRound() => _round++;

    /// <summary>
    /// The key of a candidate in the queue. For exact sums it is never negative, so unsigned weights work.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight KeyOf(TWeight candidate, TWeight current)
    {
        if (!IsByGain)
        {
            return candidate;
        }

        if (!IsRounded)
        {
            return TWeight.MaxValue - current + candidate;
        }

        return current < Distances<TWeight>.TooFar ? candidate - current : TWeight.MinValue;
    }

    /// <summary>
    /// Claims a vertex that has come out of the queue. False means that the order by gain has broken down.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryClaim(int vertex, TWeight current)
    {
        // Infinity and NaN give no gain to sort by.
        bool hasGain = !IsRounded || current < Distances<TWeight>.TooFar;
        return !IsWatching || (hasGain && IsFirstLowering(vertex));
    }

    /// <summary>
    /// Claims a vertex whose candidate has the key that is being settled, so that it can skip the queue.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryClaimAtKey(int vertex, Label<TWeight> candidate, Label<TWeight> current, TWeight key)
    {
        bool hasKey = IsRounded && IsByGain
            ? candidate.Parent == current.Parent || (candidate.Distance * NearlyOne) - current.Distance <= key
            : KeyOf(candidate.Distance, current.Distance) == key;
        return hasKey && (!IsWatching || IsFirstLowering(vertex));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFirstLowering(int vertex)
    {
        bool isFirst = _loweredInRound[vertex] != _round;
        _loweredInRound[vertex] = _round;
        return isFirst;
    }
}
