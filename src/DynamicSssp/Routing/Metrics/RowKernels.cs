using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The loops over rows that use vector instructions. Each has a scalar twin with the same results.</summary>
/// <remarks>A dense range is a whole number of vectors long, so no loop has a remainder.</remarks>
internal static class RowKernels
{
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

    /// <summary>The least of a bound and of each entry of a row plus the label at that entry's depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLane LeastSum<TLane>(TLane least, in Node row, ushort[] depths, TLane[] weights, TLane[] labels)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        // Four at a time, as no processor can guess the length of a short row. The last entry fills the rest.
        int last = row.DenseStart - 1;
        for (int entry = row.Start; entry <= last; entry += 4)
        {
            int second = entry + (entry < last ? 1 : 0);
            int third = second + (second < last ? 1 : 0);
            int fourth = third + (third < last ? 1 : 0);
            TLane one = Lane<TLane>.Min(SumAt(entry, depths, weights, labels), SumAt(second, depths, weights, labels));
            TLane two = Lane<TLane>.Min(SumAt(third, depths, weights, labels), SumAt(fourth, depths, weights, labels));
            least = Lane<TLane>.Min(Lane<TLane>.Min(least, one), two);
        }

        return row.DenseCount == 0
            ? least
            : LeastSum<TLane>(
                least, weights.AsSpan(row.DenseStart, row.DenseCount), labels.AsSpan(row.DenseDepth, row.DenseCount));
    }

    /// <summary>Lowers one label to a distance plus a weight, and writes a middle node beside it if it falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RelaxOneThrough<TLane>(int middle, TLane distance, TLane weight, ref TLane label, ref int middles)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        if (!Vector128.IsHardwareAccelerated || !Vector128<TLane>.IsSupported)
        {
            Lane<TLane>.KeepLeast(ref label, ref middles, distance + weight, middle);
            return;
        }

        var before = Vector128.CreateScalarUnsafe(label);
        var after = Vector128.MinNative(before, Vector128.CreateScalarUnsafe(distance + weight));
        label = after.ToScalar();
        Vector128<int> stays = Vector128.Equals(before, after).AsInt32();
        middles = Vector128
            .ConditionalSelect(stays, Vector128.CreateScalarUnsafe(middles), Vector128.CreateScalarUnsafe(middle))
            .ToScalar();
    }

    /// <summary>The same for the block that starts at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RelaxBlockThrough<TLane>(
        int middle, TLane distance, ref TLane weights, ref TLane labels, ref int middles, nuint start)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        if (!Lane<TLane>.IsVectorized)
        {
            for (nuint i = start; i < start + (uint)Node.BlockLength; i++)
            {
                TLane triangle = distance + Unsafe.Add(ref weights, i);
                Lane<TLane>.KeepLeast(ref Unsafe.Add(ref labels, i), ref Unsafe.Add(ref middles, i), triangle, middle);
            }

            return;
        }

        RelaxVectorThrough(middle, distance, ref weights, ref labels, ref middles, start);
        if (Vector<int>.Count < Node.BlockLength)
        {
            // No vector has fewer than four.
            RelaxVectorThrough(middle, distance, ref weights, ref labels, ref middles, start + (uint)Vector<int>.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLane SumAt<TLane>(int entry, ushort[] depths, TLane[] weights, TLane[] labels)
        where TLane : struct, IAdditionOperators<TLane, TLane, TLane> =>
        Arrays.At(labels, Arrays.At(depths, entry)) + Arrays.At(weights, entry);

    [MethodImpl(MethodImplOptions.NoInlining)] // Few rows have a dense range.
    private static TLane LeastSum<TLane>(TLane least, ReadOnlySpan<TLane> weights, ReadOnlySpan<TLane> labels)
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        if (!Lane<TLane>.IsVectorized)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                least = Lane<TLane>.Min(least, labels[i] + weights[i]);
            }

            return least;
        }

        var leastSums = new Vector<TLane>(least);
        for (int i = 0; i < weights.Length; i += Vector<TLane>.Count)
        {
            leastSums = Vector.MinNative(leastSums, new Vector<TLane>(labels[i..]) + new Vector<TLane>(weights[i..]));
        }

        for (int i = 0; i < Vector<TLane>.Count; i++)
        {
            least = Lane<TLane>.Min(least, leastSums[i]);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RelaxVectorThrough<TLane>(
        int middle, TLane distance, ref TLane weights, ref TLane labels, ref int middles, nuint index)
    {
        var distances = new Vector<TLane>(distance);
        Vector<int> stays = RelaxVector(distances, ref weights, ref labels, index);
        if (Vector<TLane>.Count < Vector<int>.Count)
        {
            Vector<int> more = RelaxVector(distances, ref weights, ref labels, index + (nuint)Vector<TLane>.Count);
            stays = Vector.Narrow(stays.As<int, long>(), more.As<int, long>());
        }

        Vector<int> before = Vector.LoadUnsafe(ref middles, index);
        Vector.ConditionalSelect(stays, before, new Vector<int>(middle)).StoreUnsafe(ref middles, index);
    }

    /// <returns>A mask of the labels that stay.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> RelaxVector<TLane>(
        Vector<TLane> distances, ref TLane weights, ref TLane labels, nuint index)
    {
        Vector<TLane> candidates = distances + Vector.LoadUnsafe(ref weights, index);
        Vector<TLane> before = Vector.LoadUnsafe(ref labels, index);
        Vector<TLane> after = Vector.MinNative(before, candidates);
        after.StoreUnsafe(ref labels, index);
        return Vector.Equals(before, after).As<TLane, int>();
    }
}
