using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DynamicSssp.Routing;

/// <summary>The loops over rows that use vector instructions. Each has a scalar twin with the same results.</summary>
/// <remarks>A dense range is a whole number of vectors long, so no loop has a remainder.</remarks>
internal static class RowKernels
{
    /// <summary>How far <see cref="IndexOf"/> may read past the end of a row.</summary>
    public const int Overread = 16;

    /// <summary>Finds a depth among the sparse entries of a row, or returns <see cref="Hierarchy.NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(ushort[] depths, int start, int count, ushort depth)
    {
        if (Vector128.IsHardwareAccelerated && count <= Overread)
        {
            Vector256<ushort> matches = Vector256.Equals(Vector256.Create(depths, start), Vector256.Create(depth));
            int first = BitOperations.TrailingZeroCount(matches.ExtractMostSignificantBits());
            return (start + first) & (first < count ? -1 : Hierarchy.NoEntry);
        }

        int position = depths.AsSpan(start, count).IndexOf(depth);
        return position < 0 ? Hierarchy.NoEntry : start + position;
    }

    /// <summary>Lowers each label to the distance plus the weight at the same index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Relax<TLane>(TLane distance, ReadOnlySpan<TLane> weights, Span<TLane> labels)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        labels = labels[..weights.Length];
        if (!Lane<TLane>.IsVectorized)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                labels[i] = Lane<TLane>.Min(labels[i], distance + weights[i]);
            }

            return;
        }

        ref TLane firstWeight = ref MemoryMarshal.GetReference(weights);
        ref TLane firstLabel = ref MemoryMarshal.GetReference(labels);
        var distances = new Vector<TLane>(distance);
        for (nuint i = 0; i < (nuint)weights.Length; i += (nuint)Vector<TLane>.Count)
        {
            Vector<TLane> candidates = distances + Vector.LoadUnsafe(ref firstWeight, i);
            Vector.MinNative(Vector.LoadUnsafe(ref firstLabel, i), candidates).StoreUnsafe(ref firstLabel, i);
        }
    }

    /// <summary>As <see cref="Relax"/>, and writes a middle node beside each label that falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RelaxThrough<TLane>(
        int middle, TLane distance, ReadOnlySpan<TLane> weights, Span<TLane> labels, Span<int> middles)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        labels = labels[..weights.Length];
        middles = middles[..weights.Length];
        if (!Lane<TLane>.IsVectorized)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                if (distance + weights[i] < labels[i])
                {
                    labels[i] = distance + weights[i];
                    middles[i] = middle;
                }
            }

            return;
        }

        ref TLane firstWeight = ref MemoryMarshal.GetReference(weights);
        ref TLane firstLabel = ref MemoryMarshal.GetReference(labels);
        ref int firstMiddle = ref MemoryMarshal.GetReference(middles);
        var distances = new Vector<TLane>(distance);
        for (nuint i = 0; i < (nuint)weights.Length; i += (nuint)Vector<int>.Count)
        {
            Vector<int> fell = RelaxVector(distances, ref firstWeight, ref firstLabel, i);
            if (Vector<TLane>.Count < Vector<int>.Count)
            {
                Vector<int> more =
                    RelaxVector(distances, ref firstWeight, ref firstLabel, i + (nuint)Vector<TLane>.Count);
                fell = Vector.Narrow(fell.As<int, long>(), more.As<int, long>());
            }

            Vector<int> before = Vector.LoadUnsafe(ref firstMiddle, i);
            Vector.ConditionalSelect(fell, new Vector<int>(middle), before).StoreUnsafe(ref firstMiddle, i);
        }
    }

    /// <returns>A mask of the labels that fell.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> RelaxVector<TLane>(
        Vector<TLane> distances, ref TLane weights, ref TLane labels, nuint index)
    {
        Vector<TLane> candidates = distances + Vector.LoadUnsafe(ref weights, index);
        Vector<TLane> before = Vector.LoadUnsafe(ref labels, index);
        Vector.MinNative(before, candidates).StoreUnsafe(ref labels, index);
        return Vector.LessThan(candidates, before).As<TLane, int>();
    }
}
