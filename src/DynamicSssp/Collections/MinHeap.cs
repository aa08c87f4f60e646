using System.Diagnostics;
using System.Numerics;

namespace DynamicSssp.Collections;

/// <summary>
/// A binary heap of vertices. It has no decrease-key: push again, and skip the stale entry when it comes up.
/// </summary>
internal sealed class MinHeap<TKey>
    where TKey : struct, IComparisonOperators<TKey, TKey, bool>
{
    // No entry is smaller than the one at half its index; index 0 is unused.
    private Entry[] _entries = new Entry[16];

    public int Count { get; private set; }

    public int Capacity => _entries.Length;

    public TKey MinKey => _entries[1].Key;

    /// <summary>The vertex of one of the entries, which are in no useful order.</summary>
    public int this[int index] => _entries[index + 1].Vertex;

    public void Push(TKey key, int vertex)
    {
        if (Count + 1 == _entries.Length)
        {
            Arrays.Reserve(ref _entries, Count + 2L);
        }

        SiftUp(_entries, ++Count, new Entry(key, vertex));
    }

    public int Pop(out TKey key)
    {
        Debug.Assert(Count > 0, "The heap is empty.");
        Entry[] entries = _entries;
        (key, int vertex) = entries[1];

        // The last entry nearly always belongs near the bottom. So the hole goes all the way down,
        // which needs no branch on the keys, and the entry climbs from there.
        int last = Count--;
        int hole = 1;
        for (int child = 2; (uint)child < (uint)last; child = 2 * hole)
        {
            child += entries[child + 1].Key < entries[child].Key ? 1 : 0;
            entries[hole] = entries[child];
            hole = child;
        }

        SiftUp(entries, hole, entries[last]);
        return vertex;
    }

    /// <summary>Removes whichever entry is cheapest to remove, in constant time.</summary>
    public int PopAny() => _entries[Count--].Vertex;

    /// <summary>Drops the stale entries: those whose key is not the vertex's distance.</summary>
    public void Purge(Func<int, TKey> distanceOf)
    {
        int count = Count;
        Count = 0;
        foreach ((TKey key, int vertex) in _entries.AsSpan(1, count))
        {
            if (key == distanceOf(vertex))
            {
                Push(key, vertex);
            }
        }
    }

    private static void SiftUp(Entry[] entries, int hole, Entry entry)
    {
        while (hole > 1 && entry.Key < entries[hole >> 1].Key)
        {
            entries[hole] = entries[hole >> 1];
            hole >>= 1;
        }

        entries[hole] = entry;
    }

    private readonly record struct Entry(TKey Key, int Vertex);
}
