using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Lazy;

/// <summary>
/// The answers of a lazy tree: for each vertex the best estimate that any level has found, and its parent.
/// </summary>
/// <remarks>
/// <para>
/// When a level lowers a label through an edge, the same edge is relaxed here with its true weight. So an estimate is
/// never above a level's label, nor below the weight of the path that its parents give.
/// </para>
/// <para>
/// Up to <see cref="ExactDepth"/> this is itself an exact ES-tree, which replaces the levels on which no vertex can be
/// heavy. A vertex beyond that depth is scanned only once, when it becomes reachable, so that the vertices after it get
/// a first estimate.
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
        OutArcs = graph.Out;
        Source = source;
        Census = census;
        _isQueued = new bool[graph.VertexCount];
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Paths.Labels[source] = Label<TWeight>.Source;
        Enqueue(source);
        Settle();
    }

    public Adjacency<TWeight> OutArcs { get; }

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

    /// <summary>Moves the exact depth, and counts the estimates above it from scratch.</summary>
    public void SetExactDepth(TWeight depth)
    {
        bool isDeeper = depth > ExactDepth;
        ExactDepth = depth;
        Census.Clear();
        for (int vertex = 0; vertex < Paths.Labels.Length; vertex++)
        {
            TWeight distance = Paths.Labels[vertex].Distance;
            AdjustCensus(distance, +1);
            if (isDeeper && distance <= depth)
            {
                Enqueue(vertex);
            }
        }

        Settle();
    }

    /// <summary>Updates the estimates for an arc that is new or has become lighter.</summary>
    public void InsertEdge(int tail, int edge)
    {
        ArcsScanned++;
        if (Distances<TWeight>.IsReachable(Paths.Labels[tail].Distance))
        {
            Relax(tail, OutArcs[tail][edge]);
            Settle();
        }
    }

    /// <summary>Lowers the estimate of an arc's head, if the path through its reachable tail is shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Relax(int tail, Arc<TWeight> arc)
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
        Debug.Assert(vertex != Source, "No path improves on the source.");
        TWeight before = Paths.Labels[vertex].Distance;
        Paths.Labels[vertex] = label;
        AdjustCensus(label.Distance, +1);
        AdjustCensus(before, -1);

        // Beyond the exact depth a vertex is queued only for its first scan, or again to move it up in the queue.
        if (label.Distance <= ExactDepth || _isQueued[vertex] || !Distances<TWeight>.IsReachable(before))
        {
            Enqueue(vertex);
        }
    }

    private void AdjustCensus(TWeight distance, int change)
    {
        if (distance > ExactDepth && distance < Distances<TWeight>.TooFar)
        {
            Census.Adjust(distance, change);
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
                Debug.Assert(distance == Paths.Labels[vertex].Distance, "The newest entry comes up first.");
                _isQueued[vertex] = false;
                HasOverflowed |= distance == Distances<TWeight>.TooFar;
                ArcsScanned += OutArcs[vertex].Length;
                foreach (Arc<TWeight> arc in OutArcs[vertex])
                {
                    Relax(vertex, arc);
                }
            }
        }
    }
}
