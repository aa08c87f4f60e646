using System.Diagnostics;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>
/// The paper's Expire of every vertex v in a level: the edges by which v is in a forward neighbourhood.
/// </summary>
/// <remarks>
/// v leaves FN(u) when its label falls below CacheIndex(u), which is a multiple of 2^h(u). So the entries are filed by
/// h(u) rather than by that index. Then they need not move when u falls, and those under heaviness h need a check only
/// when the label of v falls below a multiple of 2^h.
/// </remarks>
internal sealed class Expire(Cache?[] caches)
{
    private readonly Bucket[]?[] _buckets = new Bucket[]?[caches.Length];

    /// <summary>The buckets of a vertex, by the heaviness of the tails; valid until the next change.</summary>
    public ReadOnlySpan<Bucket> this[int head] => _buckets[head];

    /// <summary>Files a forward edge under its tail's heaviness.</summary>
    public void Add(int head, int tail, int edge)
    {
        Cache cache = caches[tail]!;
        ref Bucket[]? buckets = ref _buckets[head];
        if (buckets is null || buckets.Length <= cache.Heaviness)
        {
            Array.Resize(ref buckets, cache.Heaviness + 1);
        }

        Debug.Assert(cache.IsForward(edge), "Only forward edges expire.");
        int slot = buckets[cache.Heaviness].Add(new Entry(tail, edge));
        cache.PlaceInExpire(edge) = new Place(cache.Heaviness, slot);
    }

    public void Remove(int head, Place place)
    {
        Entry moved = _buckets[head]![place.Heaviness].RemoveAt(place.Slot);
        caches[moved.Tail]!.PlaceInExpire(moved.Edge) = place;
    }

    /// <summary>An edge, by its tail and its position among the tail's arcs.</summary>
    public readonly record struct Entry(int Tail, int Edge);

    public readonly record struct Place(int Heaviness, int Slot);

    public struct Bucket
    {
        private Entry[]? _entries;
        private int _count;

        public readonly ReadOnlySpan<Entry> Entries => _entries.AsSpan(0, _count);

        public int Add(Entry entry)
        {
            _entries ??= [];
            Arrays.Reserve(ref _entries, _count + 1L);
            _entries[_count] = entry;
            return _count++;
        }

        /// <summary>Fills the slot with the last entry, and returns that.</summary>
        public Entry RemoveAt(int slot)
        {
            Debug.Assert(slot < _count, "The slot is in use.");
            _count--;
            Entry last = _entries![_count];
            _entries[slot] = last;

            // An edge passes through many buckets. If each kept its peak size, the memory would not be O(m).
            if (_count < _entries.Length / 8)
            {
                Array.Resize(ref _entries, 2 * _count);
            }

            return last;
        }
    }
}
