using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The types in which a hierarchy can keep its weights.</summary>
internal enum LaneKind
{
    /// <summary>
    /// <see cref="uint"/>, whatever the integer type of the weights: twice the lanes of a 64-bit type.
    /// </summary>
    UInt32,

    UInt64,

    /// <summary>The weights' own type, which is <see cref="float"/> or <see cref="double"/>.</summary>
    Floating,

    /// <summary><see cref="Saturating{TWeight}"/>, for any weights. It has no vector instructions.</summary>
    Saturating,
}

/// <summary>Chooses the narrowest lane in which no sum can overflow, and converts weights to it and back.</summary>
/// <remarks>
/// A shortest path uses no edge twice, so it weighs at most as much as all edges together. While that load is below
/// half the range of a lane, half the range can stand for infinity, and even two infinities add without wrapping.
/// </remarks>
internal static class Lanes<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Floating-point weights up to this cannot overflow, however many edges a path has.</summary>
    private static readonly TWeight Harmless = IsFloating
        ? TWeight.MaxValue / TWeight.CreateChecked(1L << 40)
        : default;

    private static bool IsFloating => typeof(TWeight) == typeof(double) || typeof(TWeight) == typeof(float);

    /// <summary>
    /// What an edge adds to the load. It is a whole number, so it can be taken off again without error.
    /// </summary>
    public static ulong LoadOf(TWeight weight)
    {
        if (Distances<TWeight>.IsInteger)
        {
            return ulong.CreateSaturating(weight);
        }

        return weight <= Harmless ? 0 : ulong.MaxValue;
    }

    public static LaneKind KindFor(UInt128 load)
    {
        if (Distances<TWeight>.IsInteger && load < long.MaxValue)
        {
            return load < int.MaxValue ? LaneKind.UInt32 : LaneKind.UInt64;
        }

        return IsFloating && load == 0 ? LaneKind.Floating : LaneKind.Saturating;
    }

    public static int SizeOf(LaneKind kind) => kind switch
    {
        LaneKind.UInt32 => sizeof(uint),
        LaneKind.UInt64 => sizeof(ulong),
        _ => Unsafe.SizeOf<TWeight>(),
    };

    // The JIT folds the tests of the type away, and the boxes with them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLane ToLane<TLane>(TWeight weight)
        where TLane : struct
    {
        if (typeof(TLane) == typeof(uint))
        {
            return (TLane)(object)uint.CreateTruncating(weight);
        }

        if (typeof(TLane) == typeof(ulong))
        {
            return (TLane)(object)ulong.CreateTruncating(weight);
        }

        return typeof(TLane) == typeof(TWeight) ? (TLane)(object)weight : (TLane)(object)Saturating<TWeight>.Of(weight);
    }

    /// <summary>A distance in the weights' type, or one of the marks of <see cref="Distances{TWeight}"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight ToDistance<TLane>(TLane lane)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        if (lane >= Lane<TLane>.Infinity)
        {
            return Distances<TWeight>.Unreachable;
        }

        if (typeof(TLane) == typeof(uint))
        {
            return TWeight.Min(TWeight.CreateSaturating((uint)(object)lane), Distances<TWeight>.TooFar);
        }

        if (typeof(TLane) == typeof(ulong))
        {
            return TWeight.Min(TWeight.CreateSaturating((ulong)(object)lane), Distances<TWeight>.TooFar);
        }

        return typeof(TLane) == typeof(TWeight) ? (TWeight)(object)lane : ((Saturating<TWeight>)(object)lane).Value;
    }
}

/// <summary>
/// The type of a hierarchy's weights, as <see cref="LaneKind"/> lists them. Its default value is zero.
/// </summary>
internal static class Lane<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>The weight of an arc that stands for no path. A sum with it is no less.</summary>
    public static readonly TLane Infinity = default(TLane) switch
    {
        uint => (TLane)(object)(uint)int.MaxValue,
        ulong => (TLane)(object)(ulong)long.MaxValue,
        _ => TLane.MaxValue + TLane.MaxValue,
    };

    public static bool IsVectorized => Vector.IsHardwareAccelerated && Vector<TLane>.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLane Min(TLane one, TLane other)
    {
        // The JIT would branch on the comparison, and no processor can guess it.
        if (Vector128.IsHardwareAccelerated && Vector128<TLane>.IsSupported)
        {
            var least = Vector128.MinNative(Vector128.CreateScalarUnsafe(one), Vector128.CreateScalarUnsafe(other));
            return least.ToScalar();
        }

        return other < one ? other : one;
    }

    /// <summary>Takes a triangle and its middle if it is lighter than the best so far, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void KeepLeast(ref TLane best, ref int bestMiddle, TLane triangle, int middle)
    {
        int isLighter = triangle < best ? 1 : 0;
        bestMiddle += (middle - bestMiddle) * isLighter;
        best = Min(best, triangle);
    }
}
