using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DynamicSssp.Storage;

/// <summary>A priority queue for keys that never fall below the last one popped, as in Dijkstra's algorithm.</summary>
/// <remarks>
/// Keys a little ahead of the last one wait unsorted in a ring of narrow buckets. A heap holds the rest: the bucket that
/// is being emptied, and keys beyond the ring. So the order is exact, and no choice of keys makes it worse than the heap.
/// </remarks>
internal sealed class BucketQueue<TKey>
    where TKey : struct, INumber<TKey>
{
    private const int RingSize = 64 * 64;
    private const int None = -1;

    // Leaves room to add RingSize. All larger keys share this bucket, which keeps them in order.
    private const double LastBucket = 1L << 62;

    private readonly MinHeap<TKey> _heap = new();

    // A bit for each bucket that has nodes, a bit for each word of those that is not zero, and each bucket's first node.
    private readonly ulong[] _occupied = new ulong[RingSize / 64];
    private ulong _occupiedWords;
    private readonly int[] _heads = [.. Enumerable.Repeat(None, RingSize)];

    private Node[] _nodes = [];
    private int _nodeCount;
    private int _freeNode = None;

    // The ring holds buckets above _current and below _current + RingSize.
    private long _current;
    private double _bucketsPerUnit;

    /// <summary>Starts a search at key zero. It is quickest if few keys lie more than <paramref name="reach"/> ahead.</summary>
    public void Start(double reach)
    {
        Debug.Assert(_heap.Count == 0 && _occupiedWords == 0, "The last search ran to its end.");
        _current = 0;
        _bucketsPerUnit = Math.Clamp(RingSize / Math.Abs(reach), double.Epsilon, double.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TKey key, int vertex)
    {
        long bucket = BucketOf(key);
        if ((ulong)(bucket - _current - 1) >= RingSize - 1)
        {
            _heap.Push(key, vertex);
            return;
        }

        int slot = (int)bucket & (RingSize - 1);
        int node = _freeNode == None ? NewNode() : _freeNode;
        _freeNode = _nodes[node].Next;
        _nodes[node] = new Node(key, vertex, _heads[slot]);
        _heads[slot] = node;
        _occupied[slot >> 6] |= 1UL << slot;
        _occupiedWords |= 1UL << (slot >> 6);
    }

    public bool TryPop(out TKey key, out int vertex)
    {
        long heapBucket = _heap.Count == 0 ? long.MaxValue : BucketOf(_heap.MinKey);
        long ringBucket = heapBucket == _current || _occupiedWords == 0 ? long.MaxValue : NextBucket();
        _current = Math.Min(heapBucket, ringBucket);
        if (_current == long.MaxValue)
        {
            (key, vertex) = (default, None);
            return false;
        }

        if (ringBucket == _current)
        {
            int node = Detach((int)ringBucket & (RingSize - 1));
            if (_nodes[node].Next == None && heapBucket != _current)
            {
                (key, vertex, _) = Release(node);
                return true;
            }

            while (node != None)
            {
                (key, vertex, node) = Release(node);
                _heap.Push(key, vertex);
            }
        }

        vertex = _heap.Pop(out key);
        return true;
    }

    private long BucketOf(TKey key) =>
        double.ConvertToIntegerNative<long>(double.MinNative(double.CreateSaturating(key) * _bucketsPerUnit, LastBucket));

    private long NextBucket()
    {
        int from = (int)_current & (RingSize - 1);
        ulong rest = _occupied[from >> 6] >> from;
        if (rest != 0)
        {
            return _current + BitOperations.TrailingZeroCount(rest);
        }

        int after = (from >> 6) + 1;
        int word = (after + BitOperations.TrailingZeroCount(BitOperations.RotateRight(_occupiedWords, after))) & 63;
        int slot = (word << 6) + BitOperations.TrailingZeroCount(_occupied[word]);
        return _current + ((slot - from) & (RingSize - 1));
    }

    private int Detach(int slot)
    {
        int head = _heads[slot];
        _heads[slot] = None;
        ulong word = _occupied[slot >> 6] &= ~(1UL << slot);
        _occupiedWords ^= (word == 0 ? 1UL : 0UL) << (slot >> 6);
        return head;
    }

    private int NewNode()
    {
        Arrays.Reserve(ref _nodes, _nodeCount + 1L);
        _nodes[_nodeCount].Next = None;
        return _nodeCount++;
    }

    private Node Release(int node)
    {
        Node released = _nodes[node];
        _nodes[node].Next = _freeNode;
        _freeNode = node;
        return released;
    }

    private record struct Node(TKey Key, int Vertex, int Next);
}
