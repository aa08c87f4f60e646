using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Rounding;

namespace DynamicSssp.EsTrees;

/// <summary>A shortest-path tree down to a depth, whose labels fall as arcs are relaxed.</summary>
/// <remarks>
/// This is the whole of an incremental ES-tree. The arcs of a vertex are scanned only when its label has fallen, which
/// it can do once for each value up to the depth. The nearest vertex is scanned first, so each is scanned at most once
/// in an update, with its final label.
/// </remarks>
internal sealed class BoundedTree<TWeight, TLength, TLengths>
    where TLength : struct, INumber<TLength>, IMinMaxValue<TLength>
    where TLengths : struct, ILengths<TWeight, TLength>
{
    private readonly Adjacency<TWeight> _outArcs;
    private readonly TLengths _lengths;
    private readonly TLength _depth;

    // The vertices whose labels have fallen and whose arcs are still to be scanned.
    private readonly MinHeap<TLength> _queue = new();

    public BoundedTree(Adjacency<TWeight> outArcs, int vertexCount, int source, TLengths lengths, TLength? depth)
    {
        _outArcs = outArcs;
        _lengths = lengths;
        _depth = depth ?? Distances<TLength>.TooFar;
        Paths = new PathTree<TLength>(vertexCount);
        Paths.Labels[source] = Label<TLength>.Source;
        _queue.Push(TLength.Zero, source);
        Settle();
    }

    public PathTree<TLength> Paths { get; }

    public long ArcsScanned { get; private set; }

    /// <summary>Lowers the head's label if the arc gives a shorter path. <see cref="Settle"/> passes that on.</summary>
    public void RelaxArc(int tail, int head, TWeight weight)
    {
        ArcsScanned++;
        TLength distance = Paths.Labels[tail].Distance;
        if (Distances<TLength>.IsReachable(distance))
        {
            Relax(Paths.Labels, tail, distance, new(head, weight));
        }
    }

    /// <summary>Runs Dijkstra's algorithm from the vertices whose labels have fallen.</summary>
    public void Settle()
    {
        Label<TLength>[] labels = Paths.Labels;
        while (_queue.Count > 0)
        {
            int vertex = _queue.Pop(out TLength distance);
            Debug.Assert(labels[vertex].Distance <= distance, "A label does not rise while its vertex is queued.");
            if (distance == labels[vertex].Distance)
            {
                ReadOnlySpan<Arc<TWeight>> arcs = _outArcs[vertex];
                ArcsScanned += arcs.Length;
                foreach (Arc<TWeight> arc in arcs)
                {
                    Relax(labels, vertex, distance, arc);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(Label<TLength>[] labels, int tail, TLength distance, Arc<TWeight> arc)
    {
        TLength candidate = Distances<TLength>.Extend(distance, _lengths.Of(arc.Weight));
        if (Distances<TLength>.Improves(candidate, labels[arc.Other].Distance) && candidate <= _depth)
        {
            Debug.Assert(candidate >= distance, "Lengths are not negative, and sums do not wrap.");
            labels[arc.Other] = new(candidate, tail);
            _outArcs.Prefetch(arc.Other);
            _queue.Push(candidate, arc.Other);
            if (_queue.Count / 2 > labels.Length)
            {
                Purge();
            }
        }
    }

    // Drops the stale entries, which keeps the memory O(n). At most n entries remain, so the n or more pushes since
    // the last purge pay for this one.
    private void Purge() => _queue.Purge(vertex => Paths.Labels[vertex].Distance);
}
