using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Trees;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>Finds the very path that a tree from the same start has, by the rules of its tie-break.</summary>
internal sealed class StablePath<TWeight>(ArcSource<TWeight> arcs, IDistanceField<TWeight> fromStart, int start)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private Arc<TWeight>[] _buffer = [];

    // The tree's own labels, for the states on nearly shortest paths. Null if the router's distances tell all.
    private Dictionary<int, (TWeight Distance, Rank Rank)>? _labels;

    /// <param name="end">A state at a distance that the type can hold.</param>
    /// <param name="distance">The distance as the tree sums it.</param>
    public int[] To(int end, out TWeight distance)
    {
        if (!Distances<TWeight>.IsInteger || arcs.Lightest == TWeight.Zero)
        {
            _labels = FindLabels(ListNearlyTightArcs(end));
        }

        distance = _labels?[end].Distance ?? fromStart.DistanceOf(end);
        Stack<int> path = new([end]);
        while (path.Peek() != start)
        {
            path.Push(ParentOf(path.Peek()));
        }

        return [.. path];
    }

    private int ParentOf(int head)
    {
        int parent = -1;
        foreach ((int tail, TWeight weight) in arcs.ArcsOf(head, areOut: false, ref _buffer))
        {
            if (GivesLabel(tail, weight, head)
                && (parent < 0 || arcs.OrderOf(tail, head, shareTail: false) < arcs.OrderOf(parent, head, false)))
            {
                parent = tail;
            }
        }

        return parent;
    }

    private bool GivesLabel(int tail, TWeight weight, int head) => _labels is null
        ? TightArcs<TWeight>.IsTight(fromStart.DistanceOf(tail), weight, fromStart.DistanceOf(head))
        : _labels.TryGetValue(tail, out var label) && Across(label, weight, head) == _labels[head];

    private (TWeight Distance, Rank Rank) Across((TWeight Distance, Rank Rank) label, TWeight weight, int head)
    {
        TWeight distance = Distances<TWeight>.Extend(label.Distance, weight);
        bool isFlat = distance == label.Distance;
        return (distance, arcs.IsEnd(head) ? label.Rank : label.Rank.After(distance == TWeight.Zero, isFlat));
    }

    /// <summary>The arcs of all paths to a state that rounding could make the shortest, by their tails.</summary>
    private Dictionary<int, List<Arc<TWeight>>> ListNearlyTightArcs(int end)
    {
        double share = Math.Min(4 * Precision<TWeight>.SumError * arcs.Shape.VertexCount, 1);
        TWeight slack = TWeight.CreateSaturating(share * double.CreateSaturating(fromStart.DistanceOf(end)));
        Dictionary<int, List<Arc<TWeight>>> outArcs = new() { [end] = [] };
        Stack<int> heads = new([end]);
        while (heads.TryPop(out int head))
        {
            TWeight most = Distances<TWeight>.Extend(fromStart.DistanceOf(head), slack);
            foreach ((int tail, TWeight weight) in head == start ? [] : arcs.ArcsOf(head, areOut: false, ref _buffer))
            {
                TWeight before = fromStart.DistanceOf(tail);
                if (Distances<TWeight>.IsReachable(before) && Distances<TWeight>.Extend(before, weight) <= most)
                {
                    if (outArcs.TryAdd(tail, []))
                    {
                        heads.Push(tail);
                    }

                    outArcs[tail].Add(new(head, weight));
                }
            }
        }

        return outArcs;
    }

    /// <summary>Dijkstra's algorithm by distance and then rank, with sums in the tree's order.</summary>
    private Dictionary<int, (TWeight Distance, Rank Rank)> FindLabels(Dictionary<int, List<Arc<TWeight>>> outArcs)
    {
        Dictionary<int, (TWeight Distance, Rank Rank)> labels = [];
        PriorityQueue<(int State, Rank Rank), (TWeight Distance, long Rank)> queue = new();
        queue.Enqueue((start, default), default);
        while (queue.TryDequeue(out (int State, Rank Rank) next, out (TWeight Distance, long Rank) key))
        {
            if (labels.TryAdd(next.State, (key.Distance, next.Rank)))
            {
                foreach ((int head, TWeight weight) in CollectionsMarshal.AsSpan(outArcs[next.State]))
                {
                    (TWeight distance, Rank rank) = Across((key.Distance, next.Rank), weight, head);
                    queue.Enqueue((head, rank), (distance, rank.Key));
                }
            }
        }

        return labels;
    }
}
