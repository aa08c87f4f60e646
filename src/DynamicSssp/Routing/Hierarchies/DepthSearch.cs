using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DynamicSssp.Collections;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>Searches the sparse entries of a row: a short one with one vector instruction.</summary>
internal static class DepthSearch
{
    /// <summary>How far <see cref="IndexOf"/> may read past the end of a row.</summary>
    public const int Overread = 16;

    /// <summary>Finds a depth among the sparse entries of a row, or returns <see cref="Hierarchy.NoEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(ushort[] depths, int start, int count, ushort depth)
    {
        if (Vector128.IsHardwareAccelerated && count <= Overread)
        {
            Vector256<ushort> matches =
                Vector256.Equals(Vector256.LoadUnsafe(ref Arrays.At(depths, start)), Vector256.Create(depth));
            int first = BitOperations.TrailingZeroCount(matches.AsByte().ExtractMostSignificantBits()) >> 1;
            return (start + first) & ((first - count) >> 31);
        }

        return IndexInLongRow(depths, start, count, depth);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int IndexInLongRow(ushort[] depths, int start, int count, ushort depth) =>
        depths.AsSpan(start, count).IndexOf(depth) is var position and >= 0 ? start + position : Hierarchy.NoEntry;
}
