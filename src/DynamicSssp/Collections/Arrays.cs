using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace DynamicSssp.Collections;

internal static class Arrays
{
    /// <summary>
    /// Makes an array at least this long. It grows by half or more, so that appends are amortised constant.
    /// </summary>
    public static void Reserve<T>(ref T[] array, long length)
    {
        if (length > array.Length)
        {
            Array.Resize(ref array, Length(length, spare: array.Length / 2));
        }
    }

    /// <summary>As <see cref="Reserve{T}(ref T[], long)"/>, with the new elements set to a value.</summary>
    public static void Reserve<T>(ref T[] array, long length, T fill)
    {
        int before = array.Length;
        Reserve(ref array, length);
        array.AsSpan(before).Fill(fill);
    }

    /// <summary>The length for a copy of this many elements, with room for the next few.</summary>
    public static int WithSpare(long count) => Length(count, spare: count / 32);

    /// <summary>Empties a scratch list, and frees its memory if one large call has made it grow.</summary>
    public static void ClearAndTrim<T>(List<T> list)
    {
        list.Clear();
        if (list.Capacity > 4096)
        {
            list.Capacity = 0;
        }
    }

    /// <summary>Empties a list, and trims it unless it is to be filled as far again.</summary>
    public static void Clear<T>(List<T> list, bool keepsRoom)
    {
        list.Clear();
        if (!keepsRoom)
        {
            ClearAndTrim(list);
        }
    }

    /// <summary>
    /// The length for an array of this many elements, with as much of the spare room as an array allows.
    /// </summary>
    public static int Length(long needed, long spare) => needed <= Array.MaxLength
        ? (int)Math.Min(needed + spare, Array.MaxLength)
        : throw new InvalidOperationException(
            $"The graph is too large: an array holds at most {Array.MaxLength} items.");

    /// <summary>An element without a bounds check, for the few loops where that check was measured to matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] array, int index)
    {
        Debug.Assert((uint)index < (uint)array.Length, "The index lies in the array.");
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
    }

    /// <summary>Starts to load an element that will be read soon.</summary>
    /// <remarks>A prefetch never faults, so it does no harm if the collector moves the array meanwhile.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T element)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref element));
        }
    }
}
