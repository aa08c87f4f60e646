using DynamicSssp.Storage;

namespace DynamicSssp.Variants;

/// <summary>A binary heap of connections by time. It notes where each one stands in an array of places, so that any can be removed.</summary>
internal struct TimeHeap<TTime>(bool isLatestFirst)
    where TTime : struct, IComparable<TTime>
{
    private (TTime Time, int Slot)[] _entries = [];
    private int _count;

    /// <summary>The first entry; null if there is none.</summary>
    public readonly (TTime Time, int Slot)? Top => _count > 0 ? _entries[0] : null;

    public void Add(TTime time, int slot, int[] places)
    {
        Arrays.Reserve(ref _entries, _count + 1L);
        Settle(_count++, (time, slot), places);
    }

    public void Remove(int slot, int[] places)
    {
        if (places[slot] != --_count)
        {
            Settle(places[slot], _entries[_count], places);
        }
    }

    /// <summary>Lists the entries at a time which none comes before.</summary>
    public readonly void Collect(TTime time, List<int> slots)
    {
        // Until the end, the list holds places.
        slots.Clear();
        for (int next = -1; next < slots.Count; next++)
        {
            (long first, long last) = next < 0 ? (0, 0) : ((2L * slots[next]) + 1, (2L * slots[next]) + 2);
            for (long place = first; place <= last && place < _count; place++)
            {
                if (_entries[place].Time.CompareTo(time) == 0)
                {
                    slots.Add((int)place);
                }
            }
        }

        for (int i = 0; i < slots.Count; i++)
        {
            slots[i] = _entries[slots[i]].Slot;
        }
    }

    /// <summary>Moves a hole up or down to where an entry belongs, and fills it.</summary>
    private readonly void Settle(int hole, (TTime Time, int Slot) entry, int[] places)
    {
        for (; hole > 0 && Precedes(entry.Time, _entries[(hole - 1) / 2].Time); hole = (hole - 1) / 2)
        {
            Put(hole, _entries[(hole - 1) / 2], places);
        }

        while (hole < _count / 2)
        {
            int child = (2 * hole) + 1;
            child += child + 1 < _count && Precedes(_entries[child + 1].Time, _entries[child].Time) ? 1 : 0;
            if (!Precedes(_entries[child].Time, entry.Time))
            {
                break;
            }

            Put(hole, _entries[child], places);
            hole = child;
        }

        Put(hole, entry, places);
    }

    private readonly void Put(int place, (TTime Time, int Slot) entry, int[] places) => (_entries[place], places[entry.Slot]) = (entry, place);

    private readonly bool Precedes(TTime one, TTime other) => isLatestFirst ? one.CompareTo(other) > 0 : one.CompareTo(other) < 0;
}
