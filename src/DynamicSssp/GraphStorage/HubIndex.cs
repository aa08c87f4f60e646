using System.Numerics;

namespace DynamicSssp.GraphStorage;

/// <summary>Finds an arc in a long list in expected constant time.</summary>
/// <remarks>
/// A hash table with linear probing that holds positions only and reads the keys from the list itself. It is at most
/// half full, and the hash is seeded differently in each process, so no numbering of the vertices is bad for it.
/// </remarks>
internal readonly struct HubIndex<TWeight>
{
    private const int Empty = -1;

    private readonly int[] _positions;

    /// <summary>Indexes a list that may grow up to <paramref name="capacity"/> arcs.</summary>
    public HubIndex(ReadOnlySpan<Arc<TWeight>> arcs, int capacity)
    {
        _positions = new int[BitOperations.RoundUpToPowerOf2((uint)capacity * 2)];
        Array.Fill(_positions, Empty);
        for (int position = 0; position < arcs.Length; position++)
        {
            Add(arcs, position);
        }
    }

    private int Mask => _positions.Length - 1;

    /// <summary>The position of the arc to <paramref name="other"/>, or −1.</summary>
    public int IndexOf(ReadOnlySpan<Arc<TWeight>> arcs, int other) => _positions[SlotOf(arcs, other)];

    public void Add(ReadOnlySpan<Arc<TWeight>> arcs, int position) =>
        _positions[SlotOf(arcs, arcs[position].Other)] = position;

    /// <summary>Call this just before the list's last arc overwrites the one at <paramref name="position"/>.</summary>
    public void Remove(ReadOnlySpan<Arc<TWeight>> arcs, int position)
    {
        // Shift later entries of the run back into the hole, so that removals leave no tombstones.
        int hole = SlotOf(arcs, arcs[position].Other);
        for (int slot = (hole + 1) & Mask; _positions[slot] != Empty; slot = (slot + 1) & Mask)
        {
            int home = Home(arcs[_positions[slot]].Other);
            if (((slot - home) & Mask) >= ((slot - hole) & Mask))
            {
                _positions[hole] = _positions[slot];
                hole = slot;
            }
        }

        _positions[hole] = Empty;
        if (position != arcs.Length - 1)
        {
            _positions[SlotOf(arcs, arcs[^1].Other)] = position;
        }
    }

    /// <summary>Call this just before the two arcs change places.</summary>
    public void SwapWithLast(ReadOnlySpan<Arc<TWeight>> arcs, int position)
    {
        int slot = SlotOf(arcs, arcs[position].Other);
        int lastSlot = SlotOf(arcs, arcs[^1].Other);
        _positions[slot] = arcs.Length - 1;
        _positions[lastSlot] = position;
    }

    private int Home(int other) => HashCode.Combine(other) & Mask;

    private int SlotOf(ReadOnlySpan<Arc<TWeight>> arcs, int other)
    {
        int slot = Home(other);
        while (_positions[slot] != Empty && arcs[_positions[slot]].Other != other)
        {
            slot = (slot + 1) & Mask;
        }

        return slot;
    }
}
