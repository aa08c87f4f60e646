using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Looks for ways into the top of an orphan's subtree, while the rest still has its old labels.</summary>
/// <remarks>
/// A closed road is mostly passed by going round the block. Once the top has taken that way, the rest can be raised by
/// about the right amount, and need not be lowered again. To miss a way costs time alone, as all in-arcs are scanned
/// later.
/// </remarks>
internal sealed class BypassSearch<TWeight, TCost>(Adjacency<TWeight> inArcs, TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>The arcs looked at so far, those to parents included.</summary>
    public long ArcsScanned { get; private set; }

    /// <summary>Queues the arcs into the top whose tails are sure to lie outside the subtree.</summary>
    /// <param name="labels">The labels, of which only the top's have been raised.</param>
    /// <param name="top">The raised vertices, the orphan first.</param>
    /// <param name="before">The old distance of the orphan.</param>
    /// <param name="relaxation">Gets the candidates.</param>
    /// <param name="maxArcs">It stops after so many.</param>
    /// <returns>Whether it has found one.</returns>
    public bool TryQueue(
        Label<TWeight>[] labels,
        ReadOnlySpan<int> top,
        TWeight before,
        Relaxation<TWeight, TCost> relaxation,
        long maxArcs)
    {
        long end = ArcsScanned + maxArcs;
        bool hasFound = false;
        foreach (int head in top)
        {
            foreach ((int tail, TWeight weight) in inArcs[head])
            {
                if (++ArcsScanned > end)
                {
                    return hasFound;
                }

                TWeight distance = labels[tail].Distance;
                if (Distances<TWeight>.IsReachable(distance)
                    && Distances<TWeight>.Improves(cost.Extend(distance, head, weight), labels[head].Distance)
                    && IsOutside(labels, tail, orphan: top[0], before, end))
                {
                    relaxation.EnqueueArc(labels, tail, head, weight);
                    hasFound = true;
                }
            }
        }

        return hasFound;
    }

    /// <summary>Follows the parents until they are nearer than the orphan was, or come to a root.</summary>
    private bool IsOutside(Label<TWeight>[] labels, int vertex, int orphan, TWeight before, long end)
    {
        while (labels[vertex].Distance >= before && labels[vertex].Parent != Label<TWeight>.NoParent)
        {
            if (++ArcsScanned > end)
            {
                return false;
            }

            vertex = labels[vertex].Parent;
        }

        return vertex != orphan;
    }
}
