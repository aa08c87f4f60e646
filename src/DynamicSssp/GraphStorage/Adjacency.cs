using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp.GraphStorage;

/// <summary>A list of arcs for each vertex, all as slices of one array.</summary>
/// <remarks>
/// Finding an arc takes expected constant time, and adding or removing one amortised constant time. An arc keeps its
/// position in its list, except that a removal moves the list's last arc into the gap.
/// </remarks>
internal sealed class Adjacency<TWeight>
{
    /// <summary>Up to this length a scan of the list is as quick as a hash lookup.</summary>
    private const int LongestScan = 32;

    private const int Lookahead = 16;

    // Holds exactly the vertices whose capacity is above LongestScan.
    private readonly Dictionary<int, HubIndex<TWeight>> _hubs = [];

    // Free from _used on. Below that, slices that have moved leave gaps until the next Compact.
    private Arc<TWeight>[] _arcs;
    private int _used;
    private int _arcCount;
    private Slice[] _slices;

    // Apart from the slices, as searches never read it.
    private int[] _capacities;

    /// <summary>Takes over slices that lie back to back from the start of an array.</summary>
    public Adjacency(Arc<TWeight>[] arcs, Slice[] slices)
    {
        _arcs = arcs;
        _slices = slices;
        _capacities = new int[slices.Length];
        for (int vertex = 0; vertex < slices.Length; vertex++)
        {
            _used += slices[vertex].Count;
            SetCapacity(vertex, slices[vertex].Count);
        }

        _arcCount = _used;
    }

    /// <summary>At least the number of vertices. The spare lists are empty.</summary>
    public int ListCount => _slices.Length;

    /// <summary>Where the list of each vertex lies after <see cref="FirstArc"/>; valid until the next change.</summary>
    public ReadOnlySpan<Slice> Slices => _slices;

    /// <summary>The start of the array that all lists share; valid until the next change.</summary>
    public ref Arc<TWeight> FirstArc => ref MemoryMarshal.GetArrayDataReference(_arcs);

    /// <summary>The arcs of a vertex; valid until the next change.</summary>
    public ReadOnlySpan<Arc<TWeight>> this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Slice slice = _slices[vertex];
            return new ReadOnlySpan<Arc<TWeight>>(_arcs, slice.Start, slice.Count);
        }
    }

    /// <summary>Starts to load the arcs of a vertex that will be scanned soon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int vertex)
    {
        // Even a list of three arcs lies in two cache lines about half of the time.
        Slice slice = _slices[vertex];
        ref Arc<TWeight> first = ref Unsafe.Add(ref FirstArc, slice.Start);
        Arrays.Prefetch(ref first);
        Arrays.Prefetch(ref Unsafe.Add(ref first, slice.Count));
    }

    /// <summary>Starts to load the place of a vertex's arcs, which <see cref="Prefetch"/> has to wait for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchSlice(int vertex) => Arrays.Prefetch(ref _slices[vertex]);

    /// <summary>Starts to load what a pass over a list of vertices will soon scan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAhead(ReadOnlySpan<int> vertices, int position)
    {
        PrefetchSlice(vertices[Math.Min(position + (2 * Lookahead), vertices.Length - 1)]);
        Prefetch(vertices[Math.Min(position + Lookahead, vertices.Length - 1)]);
    }

    /// <summary>Replaces all arcs by copies of another's, in the order of the vertices and without gaps.</summary>
    /// <returns>The number of arcs.</returns>
    public int CopyFrom<TOther, TMap>(Adjacency<TOther> other, int vertexCount, TMap map)
        where TMap : struct, IArcMap<TOther, TWeight>
    {
        StartAgain(vertexCount, other._arcCount);
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            CopyList(vertex, other, map);
        }

        return _arcCount;
    }

    /// <summary>Drops all arcs, and makes room for the lists that <see cref="AppendList"/> then gets.</summary>
    public void StartAgain(int vertexCount, int maxArcCount)
    {
        // Hubs get spare room too, as the first new arc would move one, and build its index again.
        int length = Arrays.WithSpare(Arrays.WithSpare(maxArcCount));
        if (_arcs.Length < length || _arcs.Length > 2L * length)
        {
            _arcs = new Arc<TWeight>[length];
        }

        ReserveVertices(vertexCount > ListCount ? Arrays.WithSpare(vertexCount) : 0);
        Array.Clear(_slices);
        Array.Clear(_capacities);
        _hubs.Clear();
        _used = 0;
        _arcCount = 0;
    }

    /// <summary>Gives a vertex its arcs, after <see cref="StartAgain"/>.</summary>
    public void AppendList(int vertex, ReadOnlySpan<Arc<TWeight>> arcs)
    {
        arcs.CopyTo(_arcs.AsSpan(_used));
        EndList(vertex, arcs.Length);
    }

    public void ReserveVertices(long count)
    {
        Arrays.Reserve(ref _slices, count);
        Arrays.Reserve(ref _capacities, count);
    }

    /// <summary>The position of the arc to <paramref name="other"/> in the list of a vertex, or −1.</summary>
    public int IndexOf(int vertex, int other)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = this[vertex];
        if (arcs.Length > LongestScan)
        {
            return _hubs[vertex].IndexOf(arcs, other);
        }

        for (int position = 0; position < arcs.Length; position++)
        {
            if (arcs[position].Other == other)
            {
                return position;
            }
        }

        return -1;
    }

    /// <summary>
    /// The place of the arc to <paramref name="other"/> among all arcs, or −1; valid until an arc comes or goes.
    /// </summary>
    /// <remarks>It reads a short list without a branch, which pays in a loop over many.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(int vertex, int other)
    {
        (int start, int count) = _slices[vertex];
        if (count > 4 || start > _arcs.Length - 4)
        {
            return IndexOf(vertex, other) is var found and >= 0 ? start + found : -1;
        }

        ref Arc<TWeight> first = ref Arrays.At(_arcs, start);
        int matches = (first.Other == other ? 1 : 0)
            + (2 * (Unsafe.Add(ref first, 1).Other == other ? 1 : 0))
            + (4 * (Unsafe.Add(ref first, 2).Other == other ? 1 : 0))
            + (8 * (Unsafe.Add(ref first, 3).Other == other ? 1 : 0));
        int position = BitOperations.TrailingZeroCount(matches);
        return position < count ? start + position : -1;
    }

    public TWeight WeightAt(int place) => _arcs[place].Weight;

    public void SetWeightAt(int place, TWeight weight) => _arcs[place] = _arcs[place] with { Weight = weight };

    /// <summary>Makes room for one more arc, so that the <see cref="Add"/> that follows cannot fail.</summary>
    public void Reserve(int vertex)
    {
        int count = _slices[vertex].Count;
        if (count < _capacities[vertex])
        {
            return;
        }

        int capacity = RoomFor(count);
        if (capacity > _arcs.Length - _used)
        {
            Compact(capacity);
        }

        this[vertex].CopyTo(_arcs.AsSpan(_used));
        _slices[vertex].Start = _used;
        _used += capacity;
        SetCapacity(vertex, capacity);
    }

    public void Add(int vertex, Arc<TWeight> arc)
    {
        ref Slice slice = ref _slices[vertex];
        Debug.Assert(slice.Count < _capacities[vertex], "Reserve comes first.");
        _arcs[slice.Start + slice.Count++] = arc;
        _arcCount++;
        if (_capacities[vertex] > LongestScan)
        {
            _hubs[vertex].Add(this[vertex], slice.Count - 1);
        }
    }

    public void SetWeight(int vertex, int position, TWeight weight) =>
        SetWeightAt(_slices[vertex].Start + position, weight);

    public void RemoveAt(int vertex, int position)
    {
        if (_capacities[vertex] > LongestScan)
        {
            _hubs[vertex].Remove(this[vertex], position);
        }

        ref Slice slice = ref _slices[vertex];
        slice.Count--;
        _arcs[slice.Start + position] = _arcs[slice.Start + slice.Count];
        _arcCount--;

        // Compacting leaves less than half of this, so the removals since then have paid for it.
        if (_arcs.Length > 1024 + (8 * ((long)_arcCount + _slices.Length)))
        {
            Compact(extra: 0);
        }
    }

    /// <summary>After an <see cref="Add"/>, this undoes a <see cref="RemoveAt"/>.</summary>
    public void SwapWithLast(int vertex, int position)
    {
        if (_capacities[vertex] > LongestScan)
        {
            _hubs[vertex].SwapWithLast(this[vertex], position);
        }

        Span<Arc<TWeight>> arcs = _arcs.AsSpan(_slices[vertex].Start, _slices[vertex].Count);
        (arcs[position], arcs[^1]) = (arcs[^1], arcs[position]);
    }

    private static int RoomFor(int count) => Arrays.Length(count + 2L, spare: count / 2);

    private void CopyList<TOther, TMap>(int vertex, Adjacency<TOther> other, TMap map)
        where TMap : struct, IArcMap<TOther, TWeight>
    {
        int original = map.OriginalOf(vertex);
        Span<Arc<TWeight>> room = _arcs.AsSpan(_used);
        int count = 0;
        (int start, int length) = other._slices[original];
        Arc<TOther>[] arcs = other._arcs;
        for (int place = start; place < start + length; place++)
        {
            map.Prefetch(arcs[place < arcs.Length - (2 * Lookahead) ? place + (2 * Lookahead) : place]);
            count += map.TryMap(original, arcs[place], out room[count]) ? 1 : 0;
        }

        EndList(vertex, count);
    }

    private void EndList(int vertex, int count)
    {
        _slices[vertex] = new Slice(_used, count);
        SetCapacity(vertex, Arrays.WithSpare(count));
        _used += _capacities[vertex];
        _arcCount += count;
    }

    private void SetCapacity(int vertex, int capacity)
    {
        if (capacity > LongestScan)
        {
            _hubs[vertex] = new HubIndex<TWeight>(this[vertex], capacity);
        }
        else if (_capacities[vertex] > LongestScan)
        {
            _hubs.Remove(vertex);
        }

        _capacities[vertex] = capacity;
    }

    /// <summary>
    /// Copies the slices to a new array in vertex order, closing the gaps and trimming lists that shrank.
    /// </summary>
    private void Compact(int extra)
    {
        long needed = extra;
        for (int vertex = 0; vertex < _slices.Length; vertex++)
        {
            int room = RoomFor(_slices[vertex].Count);
            if (room < _capacities[vertex])
            {
                SetCapacity(vertex, room);
            }

            needed += _capacities[vertex];
        }

        // The spare room pays for this pass, which visits the vertices without arcs too.
        var arcs = new Arc<TWeight>[Arrays.Length(needed, spare: (needed + _slices.Length) / 2)];
        _used = 0;
        for (int vertex = 0; vertex < _slices.Length; vertex++)
        {
            this[vertex].CopyTo(arcs.AsSpan(_used));
            _slices[vertex].Start = _used;
            _used += _capacities[vertex];
        }

        _arcs = arcs;
    }
}
