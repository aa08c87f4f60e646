using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>A priority queue of candidates that keeps only the best for each vertex.</summary>
internal sealed class CandidateQueue<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private MinHeap<TWeight> _heap = new();
    private MinHeap<TWeight> _spare = new();

    // The best candidate of each vertex that has one; unreachable for all others, whose heap entries are stale.
    private Label<TWeight>[] _best = [];

    /// <summary>How many candidates were added since the last <see cref="Reset"/>.</summary>
    public long AddedCount { get; private set; }

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _best, vertexCount, Label<TWeight>.Unreachable);

    /// <summary>Starts to count again, once the queue is empty.</summary>
    public void Reset()
    {
        if (AddedCount > _best.Length)
        {
            // Otherwise the heaps would keep the size of the densest graph that they have seen.
            _heap = new();
            _spare = new();
        }

        AddedCount = 0;
    }

    /// <summary>Whether a distance beats the queued candidate of a vertex, or there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBest(int vertex, TWeight distance) => Distances<TWeight>.Improves(distance, _best[vertex].Distance);

    /// <summary>Queues a candidate, unless its vertex has one as good.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int vertex, Label<TWeight> label, TWeight key)
    {
        if (IsBest(vertex, label.Distance))
        {
            _best[vertex] = label;
            _heap.Push(key, vertex);
            AddedCount++;
        }
    }

    /// <summary>Takes out the candidate with the least key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeFirst(out Candidate<TWeight> candidate, out TWeight key)
    {
        while (_heap.Count > 0)
        {
            if (TryTake(_heap.Pop(out key), out candidate))
            {
                return true;
            }
        }

        candidate = default;
        key = default;
        return false;
    }

    /// <summary>Takes out some candidate, without the cost of keeping the order.</summary>
    public bool TryTakeAny(out Candidate<TWeight> candidate)
    {
        while (_heap.Count > 0)
        {
            if (TryTake(_heap.PopAny(), out candidate))
            {
                return true;
            }
        }

        candidate = default;
        return false;
    }

    /// <summary>Makes the distance of each candidate its key.</summary>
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTake(int vertex, out Candidate<TWeight> candidate)
    {
        candidate = new(vertex, _best[vertex]);
        _best[vertex] = Label<TWeight>.Unreachable;
        return Distances<TWeight>.IsReachable(candidate.Label.Distance);
    }
}
