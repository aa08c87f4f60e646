using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>A queue of labels that vertices have been offered. It keeps the best for each vertex.</summary>
internal sealed class Offers<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private MinHeap<TWeight> _heap = new();
    private MinHeap<TWeight> _spare = new();

    // The best offer to each vertex in the heap; unreachable for all others.
    private Label<TWeight>[] _best = [];

    /// <summary>How many were added since this was last set to zero.</summary>
    public long Added { get; set; }

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _best, vertexCount, Label<TWeight>.Unreachable);

    /// <summary>Whether a distance beats what a vertex has been offered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBest(int vertex, TWeight distance) => Distances<TWeight>.Improves(distance, _best[vertex].Distance);

    /// <summary>Queues an offer, unless the vertex has one as good.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int vertex, Label<TWeight> offer, TWeight key)
    {
        if (IsBest(vertex, offer.Distance))
        {
            _best[vertex] = offer;
            _heap.Push(key, vertex);
            Added++;
        }
    }

    /// <summary>Takes out the offer with the least key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int vertex, out Label<TWeight> offer, out TWeight key)
    {
        while (_heap.Count > 0)
        {
            vertex = _heap.Pop(out key);
            (offer, _best[vertex]) = (_best[vertex], Label<TWeight>.Unreachable);
            if (Distances<TWeight>.IsReachable(offer.Distance))
            {
                return true;
            }
        }

        (vertex, offer, key) = (default, default, default);
        return false;
    }

    /// <summary>Makes the distance of each offer its key.</summary>
    public void SortByDistance()
    {
        while (_heap.Count > 0)
        {
            int vertex = _heap.PopAny();
            if (Distances<TWeight>.IsReachable(_best[vertex].Distance))
            {
                _spare.Push(_best[vertex].Distance, vertex);
            }
        }

        (_heap, _spare) = (_spare, _heap);
    }

    /// <summary>Takes out an offer in constant time.</summary>
    public bool TryTakeAny(out int vertex, out Label<TWeight> offer)
    {
        (vertex, offer) = (default, Label<TWeight>.Unreachable);
        while (_heap.Count > 0 && !Distances<TWeight>.IsReachable(offer.Distance))
        {
            vertex = _heap.PopAny();
            (offer, _best[vertex]) = (_best[vertex], Label<TWeight>.Unreachable);
        }

        return Distances<TWeight>.IsReachable(offer.Distance);
    }
}
