using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>The paper's Cache of one vertex u: its out-edges, filed by the labels that their heads had when last seen.</summary>
/// <remarks>
/// <para>
/// The algorithm asks only about the nested ranges Cache[CacheIndex(u, 2^i), τmax + 1], called range i here. So in place
/// of a slot for each label, an edge has a <em>ring</em>: the first range that holds it. A count for each ring gives
/// the size of a range without a walk.
/// </para>
/// <para>
/// Each edge is also on one list: the forward neighbourhood, which is range h(u), or else a <em>shelf</em>, at most its
/// ring. Shelf i is due when CacheIndex(u, 2^(i−1)) moves. An edge is known by its position among the arcs of u.
/// </para>
/// </remarks>
internal sealed class Cache
{
    /// <summary>Labels and lengths are below 2^30, so no ring is higher.</summary>
    public const int LastRing = 30;

    /// <summary>The list that is the forward neighbourhood.</summary>
    public const int Forward = LastRing + 1;

    public const int None = -1;

    private Entry[] _entries;
    private PerList _first;
    private PerList _listSizes;
    private PerList _ringSizes;

    public Cache(int capacity)
    {
        _entries = new Entry[capacity];
        ((Span<int>)_first).Fill(None);
    }

    /// <summary>The paper's h(u).</summary>
    public int Heaviness { get; set; }

    /// <summary>Whether the vertex waits to have its heaviness checked.</summary>
    public bool IsUnsettled { get; set; }

    public int Count { get; private set; }

    public int RingOf(int edge) => _entries[edge].Ring;

    /// <summary>Where a forward edge lies in the <see cref="Expire"/> of its head.</summary>
    public ref Expire.Place PlaceInExpire(int edge) => ref _entries[edge].PlaceInExpire;

    public bool IsForward(int edge) => edge < Count && _entries[edge].List == Forward;

    /// <summary>The edges on the shelves up to one, and if asked the forward ones, written to a buffer as long as the Cache.</summary>
    public Span<int> Collect(int lastShelf, bool withForward, Span<int> buffer)
    {
        uint lists = (uint)((1L << (lastShelf + 1)) - 1) | (withForward ? 1u << Forward : 0);
        int due = 0;
        for (uint rest = lists; rest != 0; rest &= rest - 1)
        {
            due += _listSizes[BitOperations.TrailingZeroCount(rest)];
        }

        int count = 0;
        if (due > Count / 16)
        {
            // Reading all entries in order is faster than chasing so many links.
            ReadOnlySpan<Entry> entries = _entries.AsSpan(0, Count);
            for (int edge = 0; edge < entries.Length; edge++)
            {
                buffer[count] = edge;
                count += (int)(lists >> entries[edge].List) & 1;
            }
        }

        for (; count < due; lists &= lists - 1)
        {
            for (int edge = _first[BitOperations.TrailingZeroCount(lists)]; edge != None; edge = _entries[edge].Next)
            {
                buffer[count++] = edge;
            }
        }

        return buffer[..count];
    }

    /// <summary>The arg max of Algorithm 1: the widest range that is as large as a multiple of its threshold, or 0.</summary>
    /// <remarks>Below the heaviness, the sizes are right only just after the forward edges have been moved.</remarks>
    public int WidestRange(Thresholds thresholds, int multiple, int atMost)
    {
        int widest = 0;
        int size = _ringSizes[0];
        for (int range = 1; range <= atMost && Count >= multiple * thresholds.ToKeep(range); range++)
        {
            size += _ringSizes[range];
            widest = size >= multiple * thresholds.ToKeep(range) ? range : widest;
        }

        return widest;
    }

    /// <summary>Files an edge anew, or adds the next one.</summary>
    public void Move(int edge, int ring, int list)
    {
        if (edge == Count)
        {
            Arrays.Reserve(ref _entries, ++Count);
            Link(edge, list);
        }
        else
        {
            _ringSizes[_entries[edge].Ring]--;
            if (_entries[edge].List != list)
            {
                Unlink(edge);
                Link(edge, list);
            }
        }

        _entries[edge].Ring = (byte)ring;
        _ringSizes[ring]++;
    }

    private void Link(int edge, int list)
    {
        ref Entry entry = ref _entries[edge];
        (entry.List, entry.Previous, entry.Next) = ((byte)list, None, _first[list]);
        if (entry.Next != None)
        {
            _entries[entry.Next].Previous = edge;
        }

        _first[list] = edge;
        _listSizes[list]++;
    }

    private void Unlink(int edge)
    {
        Entry entry = _entries[edge];
        _listSizes[entry.List]--;
        (entry.Previous == None ? ref _first[entry.List] : ref _entries[entry.Previous].Next) = entry.Next;
        if (entry.Next != None)
        {
            _entries[entry.Next].Previous = entry.Previous;
        }
    }

    private struct Entry
    {
        public int Previous;
        public int Next;
        public Expire.Place PlaceInExpire;
        public byte Ring;
        public byte List;
    }

    [InlineArray(Forward + 1)]
    private struct PerList
    {
        private int _element;
    }
}
