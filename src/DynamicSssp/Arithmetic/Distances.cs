using System.Numerics;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Arithmetic;

/// <summary>Arithmetic on distances that never wraps, with two marks above all real ones.</summary>
/// <remarks>
/// The order is: real distances, <see cref="TooFar"/>, <see cref="Unreachable"/>. Floating-point types use infinity
/// and NaN, and so lose no finite value; others give up their top two. The JIT folds the tests of the type away.
/// </remarks>
internal static class Distances<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Whether sums are exact, so that a whole subtree moves by one and the same amount.</summary>
    public static readonly bool IsInteger = TWeight.One / (TWeight.One + TWeight.One) == TWeight.Zero;

    private static readonly bool HasNaN = TWeight.IsNaN(TWeight.CreateSaturating(double.NaN));

    /// <summary>Marks a vertex that is reachable, at a distance too large for the type.</summary>
    public static readonly TWeight TooFar = HasNaN
        ? TWeight.MaxValue + TWeight.MaxValue
        : TWeight.MaxValue - TWeight.One;

    public static readonly TWeight Unreachable = HasNaN ? TWeight.CreateSaturating(double.NaN) : TWeight.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsReachable(TWeight distance) => distance <= TooFar;

    /// <summary>Adds a weight to a reachable distance. The sum stops at <see cref="TooFar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Extend(TWeight distance, TWeight weight) =>
        HasNaN || weight < TooFar - distance ? distance + weight : TooFar;

    /// <summary>Whether a reachable distance is below another one. The negation makes NaN the largest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Improves(TWeight candidate, TWeight current) => !(candidate >= current);

    /// <summary>The farther of two, either of which may be a mark.</summary>
    public static TWeight Max(TWeight one, TWeight other) => IsReachable(one) && Improves(one, other) ? other : one;

    public static TWeight Min(TWeight one, TWeight other) => IsReachable(one) && Improves(one, other) ? one : other;
}
