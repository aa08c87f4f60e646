using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Routing.Hierarchies;
using static System.Runtime.CompilerServices.Unsafe;
using static DynamicSssp.Collections.Arrays;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The inner loops of a customization, on the arrays of a <see cref="RowBuffer{TWeight, TLane}"/>.</summary>
/// <remarks>They go without bounds checks: every entry lies in its row, and every depth in half of the buffer.</remarks>
internal static class LowerTriangles<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>Lowers the arcs of the node at a depth to their triangles through its lower neighbours.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Relax<TDirections>(
        Hierarchy hierarchy,
        ArcWeights<TLane> arcs,
        ReadOnlySpan<int> lowerRanks,
        int ownDepth,
        TLane[] weights,
        int[] middles,
        int half)
        where TDirections : struct, IDirections
    {
        ref TLane same = ref At(arcs.Weights, 0);
        ref TLane opposite = ref At(arcs.Opposite.Weights, 0);
        ref ushort depths = ref At(hierarchy.EntryDepths, 0);
        ref TLane bestWeights = ref At(weights, 0);
        ref int bestMiddles = ref At(middles, 0);
        foreach (int rank in lowerRanks)
        {
            // The entries before the one for this node are those for the nodes above it.
            int middle = Hierarchy.NodeOfRank(rank);
            ref Node lower = ref At(hierarchy.Nodes, middle);
            int entry = hierarchy.Find(lower, ownDepth);
            TLane toMiddle = Add(ref opposite, (uint)entry);
            TLane fromMiddle = Add(ref same, (uint)entry);
            int denseStart = lower.DenseStart;
            for (nuint i = (uint)lower.Start, end = (uint)Lesser(entry, denseStart); i < end; i++)
            {
                nuint depth = Add(ref depths, i);
                RowKernels.RelaxOneThrough(
                    middle,
                    toMiddle,
                    Add(ref same, i),
                    ref Add(ref bestWeights, depth),
                    ref Add(ref bestMiddles, depth));
                if (TDirections.AreBoth)
                {
                    depth += (uint)half;
                    RowKernels.RelaxOneThrough(
                        middle,
                        fromMiddle,
                        Add(ref opposite, i),
                        ref Add(ref bestWeights, depth),
                        ref Add(ref bestMiddles, depth));
                }
            }

            if (entry > denseStart)
            {
                RelaxDense<TDirections>(
                    ref Add(ref same, (uint)denseStart),
                    ref Add(ref opposite, (uint)denseStart),
                    count: (uint)(entry - denseStart),
                    ref Add(ref bestWeights, lower.DenseDepth),
                    ref Add(ref bestMiddles, lower.DenseDepth),
                    (uint)half,
                    middle);
            }
        }
    }

    /// <summary>Copies the buffer to the sparse entries of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSparse<TDirections>(
        ReadOnlySpan<ushort> depths, TLane[] weights, int[] middles, int half, ArcWeights<TLane> arcs, int start)
        where TDirections : struct, IDirections
    {
        (TLane[] sameWeights, int[] sameMiddles) = (arcs.Weights, arcs.Middles);
        (TLane[] oppositeWeights, int[] oppositeMiddles) = (arcs.Opposite.Weights, arcs.Opposite.Middles);
        int entry = start;
        foreach (int depth in depths)
        {
            At(sameWeights, entry) = At(weights, depth);
            At(sameMiddles, entry) = At(middles, depth);
            if (TDirections.AreBoth)
            {
                At(oppositeWeights, entry) = At(weights, half + depth);
                At(oppositeMiddles, entry) = At(middles, half + depth);
            }

            entry++;
        }
    }

    /// <summary>Relaxes through the start of a dense range. The first leg of each triangle follows that start.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // In its caller's loop it runs out of registers.
    private static void RelaxDense<TDirections>(
        ref TLane same, ref TLane opposite, nuint count, ref TLane weights, ref int middles, nuint half, int middle)
        where TDirections : struct, IDirections
    {
        TLane toMiddle = Add(ref opposite, count);
        TLane fromMiddle = Add(ref same, count);
        ref TLane oppositeWeights = ref Add(ref weights, half);
        ref int oppositeMiddles = ref Add(ref middles, half);
        for (nuint i = 0; i < count; i += (uint)Node.BlockLength)
        {
            RowKernels.RelaxBlockThrough(middle, toMiddle, ref same, ref weights, ref middles, i);
            if (TDirections.AreBoth)
            {
                RowKernels.RelaxBlockThrough(
                    middle, fromMiddle, ref opposite, ref oppositeWeights, ref oppositeMiddles, i);
            }
        }
    }

    /// <summary>In a loop the JIT would branch for <see cref="Math.Min(int, int)"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lesser(int one, int other) => other + ((one - other) & ((one - other) >> 31));
}
