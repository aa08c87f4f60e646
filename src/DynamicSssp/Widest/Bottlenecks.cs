using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Repair;

namespace DynamicSssp.Widest;

/// <summary>
/// The least capacity on a path. The repair looks for small labels, so a label is a constant minus the capacity. That
/// subtraction is exact.
/// </summary>
internal readonly struct Bottlenecks<TWeight> : IPathCost<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Labels must stay below the marks for too far and unreachable. So a type without a sign gives up two capacities.
    private static readonly TWeight Mirror =
        TWeight.MinValue < TWeight.Zero ? TWeight.Zero : Distances<TWeight>.TooFar - TWeight.One;

    public static bool IsSum => false;

    /// <summary>The greatest capacity that a label can stand for.</summary>
    public static TWeight Widest => TWeight.MinValue < TWeight.Zero ? TWeight.MaxValue : Mirror;

    /// <summary>Turns a capacity into its label, and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Flip(TWeight value) => Mirror - value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight Extend(TWeight label, int head, TWeight weight)
    {
        TWeight arcLabel = Flip(weight);
        return arcLabel > label ? arcLabel : label;
    }
}
