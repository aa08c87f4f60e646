using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DynamicSssp.Collections;
using DynamicSssp.Labels;
using static DynamicSssp.Collections.Arrays;

namespace DynamicSssp.GraphStorage;

/// <summary>The arcs that a pass has still to scan, first in, first out. It tests them in batches.</summary>
/// <remarks>
/// No processor can guess the degree of a junction, or which of its arcs matter, and each wrong guess costs more than
/// an arc does. So the arcs of many vertices form one flat list, and a loop without such branches turns 64 of them into
/// a mask. That loop is most of a large repair, and so goes without bounds checks. The graph must not change meanwhile.
/// </remarks>
internal sealed class ArcQueue<TWeight>(Adjacency<TWeight> adjacency)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>One arc for each bit of a word.</summary>
    public const int BatchSize = 64;

    /// <summary>A vertex with more arcs is quicker to scan in a loop of its own.</summary>
    private const int MaxDegree = 16;

    // The last batch starts at _batch, and the arcs that wait lie from _next up to _end.
    private Entry[] _entries = [];
    private int _batch;
    private int _next;
    private int _end;

    /// <summary>The number of arcs that wait.</summary>
    public int Count => _end - _next;

    /// <summary>The number of arcs in the last batch.</summary>
    public int BatchCount => _next - _batch;

    /// <summary>Queues the arcs of a vertex and starts to load them, unless they are too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddArcsOf(int vertex)
    {
        (int start, int degree) = adjacency.Slices[vertex];
        if (degree > MaxDegree)
        {
            return false;
        }

        if (_end + MaxDegree > _entries.Length)
        {
            MakeRoom();
        }

        // Even a list of three arcs lies in two cache lines about half of the time.
        ref Arc<TWeight> firstArc = ref Unsafe.Add(ref adjacency.FirstArc, (uint)start);
        Arrays.Prefetch(ref firstArc);
        Arrays.Prefetch(ref Unsafe.Add(ref firstArc, (uint)degree));

        // Four entries at a time, whatever the degree. The next vertex overwrites those that are too many.
        ref long free = ref Unsafe.As<Entry, long>(ref At(_entries, _end));
        _end += degree;
        Vector256<long> entries = Vector256.Create(new Entry(vertex, start).Bits) + Vector256.Create(0, 1, 2, 3);
        entries.StoreUnsafe(ref free);
        for (int written = 4; written < degree; written += 4)
        {
            (entries + Vector256.Create((long)written)).StoreUnsafe(ref free, (uint)written);
        }

        return true;
    }

    /// <summary>Takes the next batch.</summary>
    /// <param name="labels">A label for each vertex of the graph.</param>
    /// <param name="test">Judges each arc.</param>
    /// <returns>The arcs that pass, for <see cref="Pop"/>.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)] // In a caller's larger loop it runs out of registers.
    public ulong TakeBatch<TTest>(Label<TWeight>[] labels, TTest test)
        where TTest : struct, IArcTest<TWeight>
    {
        _batch = _next;
        _next = Math.Min(_next + BatchSize, _end);
        ref Arc<TWeight> firstArc = ref adjacency.FirstArc;
        ref Slice firstSlice = ref MemoryMarshal.GetReference(adjacency.Slices);
        ulong passed = 0;
        foreach (Entry entry in _entries.AsSpan(_batch.._next))
        {
            Arc<TWeight> arc = Unsafe.Add(ref firstArc, (uint)entry.Position);
            Arrays.Prefetch(ref Unsafe.Add(ref firstSlice, (uint)arc.Other));
            bool passes = test.Passes(entry.Vertex, arc, At(labels, entry.Vertex), At(labels, arc.Other));
            passed = (2 * passed) + (passes ? 1u : 0);
        }

        return passed << (BatchSize - BatchCount);
    }

    /// <summary>Takes the first arc out of those that passed, which must not be none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Vertex, Arc<TWeight> Arc) Pop(ref ulong passed)
    {
        int index = BitOperations.LeadingZeroCount(passed);
        passed ^= (1UL << 63) >> index;
        Entry entry = At(_entries, _batch + index);
        return (entry.Vertex, Unsafe.Add(ref adjacency.FirstArc, (uint)entry.Position));
    }

    /// <summary>Takes out one arc that waits, and gives the vertex whose list holds it.</summary>
    public bool TryTakeVertex(out int vertex)
    {
        vertex = Count > 0 ? _entries[_next].Vertex : -1;
        _next += Math.Min(Count, 1);
        return vertex >= 0;
    }

    /// <summary>Drops all arcs, and frees the memory if one wide pass has made it grow out of proportion.</summary>
    public void Clear()
    {
        (_batch, _next, _end) = (0, 0, 0);
        if (_entries.Length > 4096 + adjacency.ListCount)
        {
            _entries = [];
        }
    }

    /// <summary>Moves the arcs that are still needed to the front. They then fill at most a quarter.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom()
    {
        Arrays.Reserve(ref _entries, 4L * (_end - _batch + MaxDegree));
        _entries.AsSpan(_batch.._end).CopyTo(_entries);
        (_batch, _next, _end) = (0, _next - _batch, _end - _batch);
    }

    /// <summary>An arc's vertex, and its place in the array of all arcs. Adding 1 to the bits gives the next.</summary>
    private readonly struct Entry(int vertex, int position)
    {
        public long Bits { get; } = ((long)vertex << 32) | (uint)position;

        public int Vertex => (int)(Bits >> 32);

        public int Position => (int)Bits;
    }
}
