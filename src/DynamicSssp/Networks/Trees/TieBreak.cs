using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Trees;

/// <summary>Chooses among the tight arcs into one vertex. It only reads, so threads may share it.</summary>
/// <remarks>
/// The edge that was added earliest wins. Where flat arcs could form a cycle, only those that give the vertex its rank
/// take part. The ranks are null if no flat arc matters.
/// </remarks>
internal sealed class TieBreak<TWeight>(ArcSource<TWeight> graph, TightArcs<TWeight> arcs)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int NoParent = Label<TWeight>.NoParent;

    /// <summary>Whether an arc into a vertex with a route could be flat, or one before it could weigh zero.</summary>
    public bool MayNeedRanks(int vertex)
    {
        TWeight distance = arcs.DistanceOf(vertex);
        return TightArcs<TWeight>.IsTight(distance, graph.Lightest, distance);
    }

    /// <summary>The parent of a vertex, or none if it is a root or has no route.</summary>
    public int ChooseParent(int vertex, Ranks<TWeight>? ranks, out int tightCount)
    {
        tightCount = 0;
        if (!arcs.HasRoute(vertex) || arcs.IsRoot(vertex))
        {
            return NoParent;
        }

        Label<TWeight>[] labels = arcs.Labels;
        TWeight distance = labels[vertex].Distance;
        int parent = NoParent;

        // Only a tie needs it.
        long? earliest = null;
        foreach ((int tail, TWeight weight) in arcs.In[vertex])
        {
            if (!TightArcs<TWeight>.IsTight(labels[tail].Distance, weight, distance))
            {
                continue;
            }

            tightCount++;
            if (!GivesRank(tail, vertex, ranks))
            {
                continue;
            }

            if (parent == NoParent)
            {
                parent = tail;
            }
            else if (OrderOf(tail, vertex) is var order && order < (earliest ??= OrderOf(parent, vertex)))
            {
                (parent, earliest) = (tail, order);
            }
        }

        Debug.Assert(parent != NoParent, "A tight arc leads to each vertex with a route, unless it is a root.");
        return parent;
    }

    /// <summary>In a reversed tree: the first arcs of a vertex's shortest routes, the way they are travelled.</summary>
    public (int Tail, int Head)[] ArrowsOf(int vertex, Ranks<TWeight>? ranks)
    {
        List<(int Tail, int Head)> arrows = [];
        foreach ((int next, TWeight weight) in arcs.In[vertex])
        {
            if (arcs.IsTight(next, weight, vertex) && GivesRank(next, vertex, ranks))
            {
                arrows.Add((vertex, next));
            }
        }

        return [.. arrows];
    }

    /// <summary>The edge that a route takes for an arc of the tree.</summary>
    public int EdgeOf(int tail, int head) =>
        arcs.IsReversed ? graph.BestEdge(head, tail) : graph.BestEdge(tail, head);

    private static bool GivesRank(int tail, int head, Ranks<TWeight>? ranks) =>
        ranks is null || ranks.Across(tail, head) == ranks[head];

    private long OrderOf(int tail, int head) =>
        arcs.IsReversed ? graph.OrderOf(head, tail, shareTail: true) : graph.OrderOf(tail, head, shareTail: false);
}
