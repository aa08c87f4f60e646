using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>The candidates that wait for their turn: in the queue, or in a buffer in front of it.</summary>
/// <remarks>
/// Most candidates that a traversal finds are for vertices that it reaches a moment later by a better arc. In the
/// buffer they go stale before they have cost a place in the heap.
/// </remarks>
internal sealed class Frontier<TWeight, TCost>(RelaxationOrder<TWeight, TCost> order, TWeight maxDistance)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly Candidate<TWeight>[] _buffer = new Candidate<TWeight>[1024];
    private int _bufferCount;

    public CandidateQueue<TWeight> Queue { get; } = new();

    /// <summary>Queues a candidate if it beats the label and earlier candidates, and lies within the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(Label<TWeight>[] labels, int vertex, Label<TWeight> candidate)
    {
        TWeight current = labels[vertex].Distance;
        if (Distances<TWeight>.Improves(candidate.Distance, current) && candidate.Distance <= maxDistance)
        {
            Queue.Add(vertex, candidate, order.KeyOf(candidate.Distance, current));
        }
    }

    /// <summary>Holds a candidate back until the next <see cref="Flush"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Buffer(Label<TWeight>[] labels, Candidate<TWeight> candidate)
    {
        _buffer[_bufferCount++] = candidate;
        if (_bufferCount == _buffer.Length)
        {
            Flush(labels);
        }
    }

    public void Flush(Label<TWeight>[] labels)
    {
        foreach ((int vertex, Label<TWeight> candidate) in _buffer.AsSpan(0, _bufferCount))
        {
            Enqueue(labels, vertex, candidate);
        }

        _bufferCount = 0;
    }
}
