using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Rounding;
using DynamicSssp.Storage;

namespace DynamicSssp.EsTrees;

/// <summary>A shortest-path tree down to a depth, whose labels fall when they are offered something better.</summary>
/// <remarks>
/// This is the whole of an incremental ES-tree. The arcs of a vertex are scanned only when its label has fallen, which
/// it can do once for each value up to the depth. Nearest first, so that a label falls to its new value in one jump.
/// </remarks>
internal sealed class BoundedTree<TWeight, TLength, TLengths>
    where TLength : struct, INumber<TLength>, IMinMaxValue<TLength>
    where TLengths : struct, ILengths<TWeight, TLength>
{
    private readonly Adjacency<TWeight> _arcsOut;
    private readonly TLengths _lengths;
    private readonly TLength _depth;
    private readonly MinHeap<TLength> _fallen = new();

    public BoundedTree(Adjacency<TWeight> arcsOut, int vertexCount, int source, TLengths lengths, TLength? depth)
    {
        _arcsOut = arcsOut;
        _lengths = lengths;
        _depth = depth ?? Distances<TLength>.TooFar;
        Paths = new PathTree<TLength>(vertexCount);
        Paths.Labels[source] = Label<TLength>.Source;
        _fallen.Push(TLength.Zero, source);
        Settle();
    }

    public PathTree<TLength> Paths { get; }

    public long ArcsScanned { get; private set; }

    /// <summary>Lowers the head's label if the arc gives a shorter path. <see cref="Settle"/> passes that on.</summary>
    public void Offer(int tail, int head, TWeight weight)
    {
        ArcsScanned++;
        TLength distance = Paths.Labels[tail].Distance;
        if (Distances<TLength>.IsReachable(distance))
        {
            Relax(Paths.Labels, tail, distance, new(head, weight));
        }
    }

    public void Settle()
    {
        Label<TLength>[] labels = Paths.Labels;
        while (_fallen.Count > 0)
        {
            int vertex = _fallen.Pop(out TLength distance);
            if (distance == labels[vertex].Distance)
            {
                ReadOnlySpan<Arc<TWeight>> arcs = _arcsOut[vertex];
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
            labels[arc.Other] = new(candidate, tail);
            _arcsOut.Prefetch(arc.Other);
            _fallen.Push(candidate, arc.Other);
            if (_fallen.Count / 2 > labels.Length)
            {
                Purge();
            }
        }
    }

    // Keeps the memory O(n). At most n entries are live, so the pushes since the last purge pay for this one.
    private void Purge() => _fallen.Purge(vertex => Paths.Labels[vertex].Distance);
}
