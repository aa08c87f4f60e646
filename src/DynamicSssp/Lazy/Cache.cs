using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>
/// The paper's Cache of one vertex u: its out-edges, filed by the labels that their heads had when last seen.
/// </summary>
/// <remarks>
/// <para>
/// The algorithm asks only about the nested ranges Cache[CacheIndex(u, 2^i), τmax + 1], called range i here. So in
/// place of a slot for each label, an edge has a <em>ring</em>: the first range that holds it. A count for each ring
/// gives the size of a range without a pass over its edges.
/// </para>
/// <para>
/// Each edge is also on one linked list, which says when it is scanned next. The edges in range h(u) are on the list
/// for the forward neighbourhood. Any other edge is on a numbered list, called a <em>shelf</em>, whose number is at
/// most the edge's ring. Shelf i is scanned when CacheIndex(u, 2^(i−1)) changes.
/// </para>
/// <para>
/// An edge is identified by its position among the arcs of u.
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
    private PerList _firstOnList;
    private PerList _listSizes;
    private PerList _ringSizes;

    public Cache(int capacity)
    {
        _entries = new Entry[capacity];
        ((Span<int>)_firstOnList).Fill(None);
    }

    /// <summary>The paper's h(u).</summary>
    public int Heaviness { get; set; }

    /// <summary>Whether the vertex waits to have its heaviness checked.</summary>
    public bool AwaitsHeavinessCheck { get; set; }

    public int Count { get; private set; }

    public int RingOf(int edge) => _entries[edge].Ring;

    /// <summary>Where a forward edge lies in the <see cref="Expire"/> of its head.</summary>
    public ref Expire.Place PlaceInExpire(int edge) => ref _entries[edge].PlaceInExpire;

    public bool IsForward(int edge) => edge < Count && _entries[edge].List == Forward;

    /// <summary>
    /// Lists the edges on shelves 0 to <paramref name="lastShelf"/>, and the forward edges if asked. The buffer must
    /// have room for every edge of the Cache.
    /// </summary>
    public Span<int> Collect(int lastShelf, bool withForward, Span<int> buffer)
    {
        // One bit for each list to collect.
        uint shelves = (uint)((1L << (lastShelf + 1)) - 1);
        uint lists = withForward ? shelves | (1u << Forward) : shelves;
        int total = 0;
        for (uint rest = lists; rest != 0; rest &= rest - 1)
        {
            total += _listSizes[BitOperations.TrailingZeroCount(rest)];
        }

        int count = 0;
        if (total > Count / 16)
        {
            // Reading all entries in order is faster than chasing so many links.
            ReadOnlySpan<Entry> entries = _entries.AsSpan(0, Count);
            for (int edge = 0; edge < entries.Length; edge++)
            {
                // To avoid a jump, every edge is written, and the count moves on only if the edge is wanted.
                buffer[count] = edge;
                count += (int)(lists >> entries[edge].List) & 1;
            }
        }

        for (; count < total; lists &= lists - 1)
        {
            int list = BitOperations.TrailingZeroCount(lists);
            for (int edge = _firstOnList[list]; edge != None; edge = _entries[edge].Next)
            {
                buffer[count++] = edge;
            }
        }

        Debug.Assert(count == total, "The sizes of the lists are up to date.");
        return buffer[..count];
    }

    /// <summary>
    /// The arg max of Algorithm 1: the widest range, up to <paramref name="atMost"/>, that holds at least
    /// <paramref name="multiple"/> times its threshold of edges; or 0 if there is none.
    /// </summary>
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

    /// <summary>Gives an edge a new ring and list. An edge numbered <see cref="Count"/> is added.</summary>
    public void Move(int edge, int ring, int list)
    {
        Debug.Assert(edge <= Count, "Edges are added in the order of their arcs.");
        Debug.Assert(list == Forward || list <= ring, "A shelf is at most the ring.");
        if (edge == Count)
        {
            Count++;
            Arrays.Reserve(ref _entries, Count);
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
        entry.List = (byte)list;
        entry.Previous = None;
        entry.Next = _firstOnList[list];
        if (entry.Next != None)
        {
            _entries[entry.Next].Previous = edge;
        }

        _firstOnList[list] = edge;
        _listSizes[list]++;
    }

    private void Unlink(int edge)
    {
        Entry entry = _entries[edge];
        _listSizes[entry.List]--;
        if (entry.Previous == None)
        {
            _firstOnList[entry.List] = entry.Next;
        }
        else
        {
            _entries[entry.Previous].Next = entry.Next;
        }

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
