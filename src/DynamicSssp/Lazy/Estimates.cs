using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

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
/// Up to <see cref="ExactDepth"/> this is itself an exact tree, which replaces the levels that could save nothing. A
/// vertex beyond that depth is scanned only once, when it becomes reachable, so that the vertices after it get a first
/// estimate.
/// </para>
/// </remarks>
internal sealed class Estimates<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Relaxation<TWeight, EdgeSums<TWeight>> _relaxation;
    private readonly int _denseDegree;
    private long _arcsScanned;

    /// <summary>Finds the exact distances in the graph as it is.</summary>
    public Estimates(GraphStore<TWeight> graph, int source, Census<TWeight> census, int denseDegree)
    {
        OutArcs = graph.Out;
        Source = source;
        Census = census;
        Paths = new PathTree<TWeight>(graph.VertexCount);
        _denseDegree = denseDegree;
        _relaxation = new(graph.Out, cost: default, new(), maxDistance: null);
        _relaxation.Reserve(graph.VertexCount);
        Recompute();
    }

    public Adjacency<TWeight> OutArcs { get; }

    public int Source { get; }

    public PathTree<TWeight> Paths { get; }

    /// <summary>Counts the estimates above the exact depth.</summary>
    public Census<TWeight> Census { get; }

    public TWeight ExactDepth { get; private set; } = Distances<TWeight>.TooFar;

    /// <summary>Whether an estimate has ever been too large for the type.</summary>
    public bool HasOverflowed { get; private set; }

    public long ArcsScanned => _arcsScanned + _relaxation.ArcsScanned;

    /// <summary>Those of the scans that laziness could spare: at dense vertices, and not their first.</summary>
    public long DenseArcsRescanned { get; private set; }

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        _relaxation.Reserve(vertexCount);
    }

    /// <summary>Moves the exact depth, and counts the estimates above it from scratch.</summary>
    public void SetExactDepth(TWeight depth)
    {
        if (depth > ExactDepth)
        {
            Recompute();
        }

        ExactDepth = depth;
        Census.Clear();
        foreach (Label<TWeight> label in Paths.Labels)
        {
            if (IsCounted(label.Distance))
            {
                Census.Add(label.Distance);
            }
        }
    }

    /// <summary>Updates the estimates for an edge that is new or has become lighter.</summary>
    public void InsertEdge(Edge<TWeight> edge, bool isDirected)
    {
        _arcsScanned++;
        _relaxation.EnqueueArc(Paths.Labels, edge.Source, edge.Target, edge.Weight);
        if (!isDirected)
        {
            _relaxation.EnqueueArc(Paths.Labels, edge.Target, edge.Source, edge.Weight);
        }

        _relaxation.Settle(Paths.Labels, new Rule(this), Budget.Unlimited);
    }

    /// <summary>Lowers the estimate of an arc's head, if the path through its reachable tail is shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Relax(int tail, Arc<TWeight> arc)
    {
        Label<TWeight>[] labels = Paths.Labels;
        TWeight candidate = Distances<TWeight>.Extend(labels[tail].Distance, arc.Weight);
        TWeight before = labels[arc.Other].Distance;
        if (candidate < before)
        {
            Debug.Assert(candidate > ExactDepth, "No level improves on the exact tree.");
            labels[arc.Other] = new(candidate, tail);
            Census.Move(before, candidate);
        }
    }

    private void Recompute()
    {
        _arcsScanned += new Dijkstra<TWeight>().Run(OutArcs, [Source], Paths.Labels);
        HasOverflowed |= Array.Exists(Paths.Labels, label => label.Distance == Distances<TWeight>.TooFar);
    }

    private bool IsCounted(TWeight distance) => distance > ExactDepth && distance < Distances<TWeight>.TooFar;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MustScan(int vertex, TWeight before, TWeight after)
    {
        if (before <= ExactDepth)
        {
            int degree = OutArcs[vertex].Length;
            DenseArcsRescanned += degree >= _denseDegree ? degree : 0;
            return true;
        }

        return MustScanBeyondDepth(before, after);
    }

    private bool MustScanBeyondDepth(TWeight before, TWeight after)
    {
        HasOverflowed |= after == Distances<TWeight>.TooFar;
        if (IsCounted(after))
        {
            Census.Add(after);
        }

        if (IsCounted(before))
        {
            Census.Remove(before);
        }

        return after <= ExactDepth || !Distances<TWeight>.IsReachable(before);
    }

    private readonly struct Rule(Estimates<TWeight> owner) : IScanRule<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool OnLowering(int vertex, TWeight before, TWeight after) => owner.MustScan(vertex, before, after);
    }
}
