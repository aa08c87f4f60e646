using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>The answers of a lazy tree: for each vertex the best estimate that any level has found, and its parent.</summary>
/// <remarks>
/// <para>
/// When a level lowers a label through an edge, the same edge is offered here with its true weight. So an estimate is
/// never above a level's label, nor below the weight of the path that its parents give.
/// </para>
/// <para>
/// Up to <see cref="ExactDepth"/> this is itself an exact ES-tree, which stands in for the levels on which nothing can be
/// heavy. Beyond that it scans a vertex once, when it becomes reachable, which gives it a first estimate.
/// </para>
/// </remarks>
internal sealed class Estimates<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly MinHeap<TWeight> _queue = new();
    private bool[] _isQueued;

    /// <summary>Finds the exact distances in the graph as it is.</summary>
    public Estimates(GraphStore<TWeight> graph, int source, Census<TWeight> census)
    {
        (Arcs, Source, Census) = (graph.Out, source, census);
        _isQueued = new bool[graph.VertexCount];
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Paths.Labels[source] = Label<TWeight>.Source;
        Enqueue(source);
        Settle();
    }

    public Adjacency<TWeight> Arcs { get; }

    public int Source { get; }

    public PathTree<TWeight> Paths { get; }

    /// <summary>Counts the estimates above the exact depth.</summary>
    public Census<TWeight> Census { get; }

    public TWeight ExactDepth { get; private set; } = Distances<TWeight>.TooFar;

    /// <summary>Whether an estimate has ever been too large for the type.</summary>
    public bool HasOverflowed { get; private set; }

    public long ArcsScanned { get; private set; }

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        Arrays.Reserve(ref _isQueued, vertexCount);
    }

    /// <summary>Moves the exact depth, and takes the census anew.</summary>
    public void SetExactDepth(TWeight depth)
    {
        bool isDeeper = depth > ExactDepth;
        ExactDepth = depth;
        Census.Clear();
        for (int vertex = 0; vertex < Paths.Labels.Length; vertex++)
        {
            TWeight distance = Paths.Labels[vertex].Distance;
            Count(distance, +1);
            if (isDeeper && distance <= depth)
            {
                Enqueue(vertex);
            }
        }

        Settle();
    }

    /// <summary>Takes in an arc that is new or has become lighter.</summary>
    public void InsertEdge(int tail, int edge)
    {
        ArcsScanned++;
        if (Distances<TWeight>.IsReachable(Paths.Labels[tail].Distance))
        {
            Offer(tail, Arcs[tail][edge]);
            Settle();
        }
    }

    /// <summary>Lowers the estimate of an arc's head, if the way through its reachable tail is shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int tail, Arc<TWeight> arc)
    {
        Label<TWeight>[] labels = Paths.Labels;
        TWeight candidate = Distances<TWeight>.Extend(labels[tail].Distance, arc.Weight);
        if (Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance))
        {
            Lower(arc.Other, new(candidate, tail));
        }
    }

    private void Lower(int vertex, Label<TWeight> label)
    {
        TWeight before = Paths.Labels[vertex].Distance;
        Paths.Labels[vertex] = label;
        Count(label.Distance, +1);
        Count(before, -1);
        if (label.Distance <= ExactDepth || _isQueued[vertex] || !Distances<TWeight>.IsReachable(before))
        {
            Enqueue(vertex);
        }
    }

    private void Count(TWeight distance, int change)
    {
        if (distance > ExactDepth && distance < Distances<TWeight>.TooFar)
        {
            Census.Count(distance, change);
        }
    }

    private void Enqueue(int vertex)
    {
        _isQueued[vertex] = true;
        _queue.Push(Paths.Labels[vertex].Distance, vertex);
    }

    private void Settle()
    {
        while (_queue.Count > 0)
        {
            int vertex = _queue.Pop(out TWeight distance);
            if (_isQueued[vertex])
            {
                _isQueued[vertex] = false;
                HasOverflowed |= distance == Distances<TWeight>.TooFar;
                ArcsScanned += Arcs[vertex].Length;
                foreach (Arc<TWeight> arc in Arcs[vertex])
                {
                    Offer(vertex, arc);
                }
            }
        }
    }
}
