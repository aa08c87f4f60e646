using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Collections;

/// <summary>
/// A queue of approximate buckets for Dijkstra's algorithm, where no key is pushed below the last one popped.
/// </summary>
/// <remarks>
/// Keys a little ahead wait in a ring of buckets, and a bucket comes out unsorted. Keys pushed into the bucket that is
/// being emptied, or beyond the ring, go to a heap, and follow in exact order. So a vertex comes out with a key that
/// later improves at most once, and no choice of keys costs more than twice a heap's work.
/// </remarks>
internal sealed class BucketQueue<TKey>
    where TKey : struct, INumber<TKey>
{
    /// <summary>One bucket for each bit of a word.</summary>
    private const int RingSize = 64;

    // Leaves room to add RingSize. All larger keys share this bucket.
    private const double LastBucket = 1L << 62;

    private MinHeap<TKey> _heap = new();
    private readonly Bucket[] _ring = [.. Enumerable.Repeat(new Bucket([], 0), RingSize)];
    private ulong _occupied;
    private double _bucketsPerUnit;

    // The ring holds the buckets from _current up to _current + RingSize. Of the first, _left entries remain.
    private long _current;
    private Entry[] _emptying = [];
    private int _left;

    /// <summary>Starts a search at key zero.</summary>
    public void Start(double bucketWidth)
    {
        Debug.Assert(_heap.Count == 0 && _occupied == 0 && _left == 0, "The last search ran to its end.");
        _current = 0;
        _bucketsPerUnit = Math.Clamp(1 / Math.Abs(bucketWidth), double.Epsilon, double.MaxValue);
    }

    /// <summary>
    /// After a search, frees the memory if it is out of proportion. Each bucket would keep its own peak.
    /// </summary>
    public void Trim(int vertexCount)
    {
        long capacity = _heap.Capacity;
        foreach (Bucket bucket in _ring)
        {
            capacity += bucket.Entries.Length;
        }

        if (capacity > (4L * vertexCount) + (RingSize * RingSize))
        {
            _heap = new();
            _emptying = [];
            Array.Fill(_ring, new Bucket([], 0));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TKey key, int vertex)
    {
        long number = BucketOf(key);
        if ((ulong)(number - _current - 1) >= RingSize - 1)
        {
            _heap.Push(key, vertex);
            return;
        }

        ref Bucket bucket = ref _ring[number & (RingSize - 1)];
        if (bucket.Count == bucket.Entries.Length)
        {
            Arrays.Reserve(ref bucket.Entries, bucket.Count + 8L);
        }

        bucket.Entries[bucket.Count++] = new Entry(key, vertex);
        _occupied |= 1UL << (int)number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out Entry entry)
    {
        entry = _left > 0 ? _emptying[--_left] : Advance();
        return entry.Vertex >= 0;
    }

    /// <summary>The vertex that comes out after so many more, or −1 if that is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Ahead(int count) => _left > count ? _emptying[_left - count - 1].Vertex : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long BucketOf(TKey key) =>
        double.ConvertToIntegerNative<long>(
            double.MinNative(double.CreateSaturating(key) * _bucketsPerUnit, LastBucket));

    /// <summary>
    /// Pops from the heap or opens the next bucket, whichever is due. Vertex −1 means that both are empty.
    /// </summary>
    private Entry Advance()
    {
        long inHeap = _heap.Count == 0 ? long.MaxValue : BucketOf(_heap.MinKey);
        int ahead = BitOperations.TrailingZeroCount(BitOperations.RotateRight(_occupied, (int)_current));
        long inRing = _occupied == 0 ? long.MaxValue : _current + ahead;
        _current = Math.Min(inHeap, inRing);
        if (_current == long.MaxValue)
        {
            return new Entry(default, -1);
        }

        if (inHeap < inRing)
        {
            int vertex = _heap.Pop(out TKey key);
            return new Entry(key, vertex);
        }

        ref Bucket bucket = ref _ring[_current & (RingSize - 1)];
        _emptying = bucket.Entries;
        _left = bucket.Count;
        bucket.Count = 0;
        _occupied &= ~(1UL << (int)_current);
        return _emptying[--_left];
    }

    public readonly record struct Entry(TKey Key, int Vertex);

    private struct Bucket(Entry[] entries, int count)
    {
        public Entry[] Entries = entries;
        public int Count = count;
    }
}
