using DynamicSssp.Collections;

namespace DynamicSssp.Timetables;

/// <summary>
/// A binary heap of connections by time. It records the position of each in an array, so that any can be removed.
/// </summary>
internal struct TimeHeap<TTime>(bool isLatestFirst)
    where TTime : struct, IComparable<TTime>
{
    private const int MaxUntrimmedLength = 8;

    private (TTime Time, int Slot)[] _entries = [];
    private int _count;

    public readonly bool IsEmpty => _count == 0;

    /// <summary>The time of the first entry. The heap must not be empty.</summary>
    public readonly TTime TopTime => _entries[0].Time;

    /// <summary>The slot of the first entry. The heap must not be empty.</summary>
    public readonly int TopSlot => _entries[0].Slot;

    public readonly bool StartsAt(TTime time) => IsAt(0, time);

    public void Add(TTime time, int slot, int[] positions)
    {
        Arrays.Reserve(ref _entries, _count + 1L);
        _count++;
        Sift(_count - 1, (time, slot), positions);
    }

    public void Remove(int slot, int[] positions)
    {
        _count--;
        if (positions[slot] != _count)
        {
            Sift(positions[slot], _entries[_count], positions);
        }

        // Otherwise every stop would keep the memory of its busiest moment.
        if (_entries.Length > MaxUntrimmedLength && _count < _entries.Length / 4)
        {
            Array.Resize(ref _entries, _entries.Length / 2);
        }
    }

    public readonly int SlotAt(int position) => _entries[position].Slot;

    /// <summary>
    /// Goes round the entries that share the first time: gives the position after one, and 0 after the last.
    /// </summary>
    public readonly int NextAmongFirst(int position)
    {
        // Such entries form the top of the heap, which is traversed in preorder.
        long left = (2L * position) + 1;
        for (long child = left; child <= left + 1; child++)
        {
            if (IsAt(child, TopTime))
            {
                return (int)child;
            }
        }

        for (; position > 0; position = (position - 1) / 2)
        {
            bool isLeftChild = position % 2 == 1;
            if (isLeftChild && IsAt(position + 1, TopTime))
            {
                return position + 1;
            }
        }

        return 0;
    }

    /// <summary>Where a round goes on that stopped at a position, if the heap has changed since.</summary>
    public readonly int ResumeAmongFirst(int position) => IsAt(position, TopTime) ? position : NextAmongFirst(position);

    private readonly bool IsAt(long position, TTime time) =>
        position < _count && _entries[position].Time.CompareTo(time) == 0;

    /// <summary>Moves a hole up or down to where an entry belongs, and fills it.</summary>
    private readonly void Sift(int hole, (TTime Time, int Slot) entry, int[] positions)
    {
        while (hole > 0 && Precedes(entry.Time, _entries[(hole - 1) / 2].Time))
        {
            int parent = (hole - 1) / 2;
            Put(hole, _entries[parent], positions);
            hole = parent;
        }

        while (hole < _count / 2)
        {
            int child = (2 * hole) + 1;
            child += child + 1 < _count && Precedes(_entries[child + 1].Time, _entries[child].Time) ? 1 : 0;
            if (!Precedes(_entries[child].Time, entry.Time))
            {
                break;
            }

            Put(hole, _entries[child], positions);
            hole = child;
        }

        Put(hole, entry, positions);
    }

    private readonly void Put(int position, (TTime Time, int Slot) entry, int[] positions)
    {
        _entries[position] = entry;
        positions[entry.Slot] = position;
    }

    private readonly bool Precedes(TTime one, TTime other) =>
        isLatestFirst ? one.CompareTo(other) > 0 : one.CompareTo(other) < 0;
}
