using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Finds the arcs that improve the vertices of a raised subtree, and queues their candidates.</summary>
/// <remarks>The subtree rose as one, so an unchanged arc inside it can improve its head only through rounding.</remarks>
internal sealed class InArcScan<TWeight, TCost>(Adjacency<TWeight> inArcs, TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>So many arcs wait in the queue, which gives them the time to arrive from memory.</summary>
    private const int ArcsAhead = 2 * ArcQueue<TWeight>.BatchSize;

    private readonly ArcQueue<TWeight> _arcs = new(inArcs);

    /// <returns>The arcs scanned. If they are more than the limit it has stopped early.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)] // So that the JIT has the budget to inline all that the loop calls.
    public long Run(
        Label<TWeight>[] labels, ReadOnlySpan<int> vertices, Relaxation<TWeight, TCost> relaxation, long maxArcs)
    {
        long scanned = 0;
        int next = 0;
        while ((next < vertices.Length || _arcs.Count > 0) && scanned <= maxArcs)
        {
            for (; next < vertices.Length && _arcs.Count < ArcsAhead && scanned <= maxArcs; next++)
            {
                if (!_arcs.TryAddArcsOf(vertices[next]))
                {
                    scanned += ScanDense(labels, vertices[next], relaxation);
                }
            }

            ulong improving = _arcs.TakeBatch(labels, new ImprovesVertex(cost));
            scanned += _arcs.BatchCount;
            while (improving != 0)
            {
                (int head, Arc<TWeight> arc) = _arcs.Pop(ref improving);
                relaxation.EnqueueArc(labels, arc.Other, head, arc.Weight);
            }
        }

        _arcs.Clear();
        return scanned;
    }

    /// <returns>The number of arcs scanned.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ScanDense(Label<TWeight>[] labels, int head, Relaxation<TWeight, TCost> relaxation)
    {
        var test = new ImprovesVertex(cost);
        Label<TWeight> label = labels[head];
        ReadOnlySpan<Arc<TWeight>> arcs = inArcs[head];
        foreach (Arc<TWeight> arc in arcs)
        {
            if (test.Passes(head, arc, label, labels[arc.Other]))
            {
                relaxation.EnqueueArc(labels, arc.Other, head, arc.Weight);
            }
        }

        return arcs.Length;
    }

    private readonly struct ImprovesVertex(TCost cost) : IArcTest<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Passes(int vertex, Arc<TWeight> arc, in Label<TWeight> label, in Label<TWeight> otherLabel) =>
            Distances<TWeight>.IsReachable(otherLabel.Distance)
            && Distances<TWeight>.Improves(cost.Extend(otherLabel.Distance, vertex, arc.Weight), label.Distance);
    }
}
