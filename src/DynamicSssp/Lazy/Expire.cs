using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>The paper's Expire of every vertex v in a level: the edges by which v is in a forward neighbourhood.</summary>
/// <remarks>
/// v leaves FN(u) when its label falls below CacheIndex(u), a multiple of 2^h(u). So the entries are sorted by h(u)
/// rather than by that index: they need not move while u falls, and those that can be due form a prefix.
/// </remarks>
internal sealed class Expire(Cache?[] caches)
{
    private readonly (Entry[]? Entries, int Count)[] _lists = new (Entry[]?, int)[caches.Length];

    /// <summary>The entries of a vertex, by ascending heaviness; valid until the next change.</summary>
    public ReadOnlySpan<Entry> this[int head] => _lists[head].Entries.AsSpan(0, _lists[head].Count);

    public void Add(int head, Entry entry)
    {
        Entry[] entries = _lists[head].Entries ?? [];
        int hole = _lists[head].Count;
        Arrays.Reserve(ref entries, hole + 1L);
        _lists[head] = (entries, hole + 1);

        // Each run of heavier entries makes room by moving its first entry to its end.
        while (hole > 0 && entries[hole - 1].Heaviness > entry.Heaviness)
        {
            int first = CountBelow(entries.AsSpan(0, hole), entries[hole - 1].Heaviness);
            Put(entries, hole, entries[first]);
            hole = first;
        }

        Put(entries, hole, entry);
    }

    public void RemoveAt(int head, int hole)
    {
        Span<Entry> entries = _lists[head].Entries.AsSpan(0, _lists[head].Count--);
        while (hole < entries.Length - 1)
        {
            int last = CountBelow(entries, entries[hole + 1].Heaviness + 1) - 1;
            Put(entries, hole, entries[last]);
            hole = last;
        }
    }

    private static int CountBelow(ReadOnlySpan<Entry> entries, int heaviness)
    {
        // Most lists are one run.
        int low = entries[^1].Heaviness < heaviness ? entries.Length : 0;
        int high = entries[0].Heaviness >= heaviness ? 0 : entries.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = entries[middle].Heaviness < heaviness ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Put(Span<Entry> entries, int slot, Entry entry)
    {
        entries[slot] = entry;
        caches[entry.Tail]!.ExpireSlot(entry.Edge) = slot;
    }

    /// <summary>An edge, by its tail and its position among the tail's arcs, and the tail's heaviness.</summary>
    public readonly record struct Entry(int Tail, int Edge, int Heaviness);
}
