using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>An edge out of a state, and the cost of the shortest walk from the start to the end by way of it.</summary>
internal readonly record struct ViaEdge<TWeight>(int Tail, Move<TWeight> Move, double Total)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

/// <summary>Finds the edges that an alternative route could go by, and measures how sensible that is.</summary>
/// <remarks>
/// The walk by way of an edge is shortest up to that edge, and from it. Its core is its smallest part that is no
/// shortest walk. A driver notices a detour with a short core, such as one into a side street and back.
/// </remarks>
internal sealed class ViaEdges<TWeight>(
    ArcSource<TWeight> arcs, IDistanceField<TWeight> fromStart, IDistanceField<TWeight> toEnd)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>In a graph this small, every state is tried.</summary>
    private const int SmallGraph = 2048;

    /// <summary>The separators around so many places along the shortest walk are tried.</summary>
    private const int SampleCount = 5;

    /// <summary>Edges of weight zero could lead the quick test of a core in a circle.</summary>
    private const int MostQuickSteps = 256;

    private readonly List<Move<TWeight>> _moves = [];
    private Arc<TWeight>[] _buffer = [];

    /// <summary>Lists the edges that give a walk of at most some cost, the shortest first.</summary>
    public IEnumerable<ViaEdge<TWeight>> Within(double limit, Step<TWeight>[] shortest, Hierarchy? hierarchy)
    {
        bool triesAll = hierarchy is null || arcs.Shape.VertexCount <= SmallGraph;
        HashSet<int> met = [.. shortest.Select(step => step.State)];
        if (!triesAll)
        {
            met.UnionWith(SeparatorsAround(shortest, hierarchy!));
        }

        PriorityQueue<ViaEdge<TWeight>, (double Total, long Order)> found = new();
        for (Queue<int> tails = new(met); tails.TryDequeue(out int tail);)
        {
            if (Through(tail) > limit)
            {
                continue;
            }

            arcs.ListMoves(tail, _moves);
            foreach (Move<TWeight> move in _moves)
            {
                double total = Before(tail) + double.CreateSaturating(move.Weight) + After(move.Head);
                if (total <= limit && move.Edge != ArcSource<TWeight>.NoEdge)
                {
                    found.Enqueue(new(tail, move, total), (total, arcs.Multigraph.Bundles[move.Edge].Order));
                    if (triesAll && met.Add(move.Head))
                    {
                        tails.Enqueue(move.Head);
                    }
                }
            }
        }

        while (found.TryDequeue(out ViaEdge<TWeight> via, out _))
        {
            yield return via;
        }
    }

    /// <summary>A quick test that looks only near the edge, and errs towards yes.</summary>
    public bool MayHaveCoreOf(double length, ViaEdge<TWeight> via)
    {
        (int first, int last) = (via.Tail, via.Move.Head);
        for (int step = 0; step < MostQuickSteps && via.Total - Before(first) - After(last) < length; step++)
        {
            if (!IsShortcut(first, via) && Neighbour(first, isNext: false) is var previous and >= 0)
            {
                first = previous;
            }
            else if (!IsShortcut(last, via) && Neighbour(last, isNext: true) is var next and >= 0)
            {
                last = next;
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The cost of the core of a walk, whose step at a position is by the edge.</summary>
    public double CoreOf(Step<TWeight>[] walk, int position, ViaEdge<TWeight> via)
    {
        (int first, int last) = (position - 1, position);
        while (first > 0 && !IsShortcut(walk[first].State, via))
        {
            first--;
        }

        while (last < walk.Length - 1 && !IsShortcut(walk[last].State, via))
        {
            last++;
        }

        return double.CreateSaturating(walk[last].Distance - walk[first].Distance);
    }

    /// <summary>A route that differs much must cross some of them elsewhere.</summary>
    private static HashSet<int> SeparatorsAround(Step<TWeight>[] shortest, Hierarchy hierarchy)
    {
        HashSet<int> nodes = [];
        for (int sample = 0; sample < SampleCount; sample++)
        {
            int node = hierarchy.NodeOf(shortest[(int)((shortest.Length - 1L) * sample / (SampleCount - 1))].State);
            while (node != Hierarchy.NoNode && nodes.Add(node))
            {
                node = hierarchy.Nodes[node].Parent;
            }
        }

        return [.. nodes.Select(hierarchy.VertexOf).Where(state => state != Hierarchy.Vacant)];
    }

    private static double Read(TWeight distance) =>
        distance < Distances<TWeight>.TooFar ? double.CreateSaturating(distance) : double.PositiveInfinity;

    private double Before(int state) => Read(fromStart.DistanceOf(state));

    private double After(int state) => Read(toEnd.DistanceOf(state));

    private double Through(int state) => Before(state) + After(state);

    /// <summary>Whether a shorter walk than that by the edge passes a state, by more than rounding.</summary>
    private bool IsShortcut(int state, ViaEdge<TWeight> via) =>
        Through(state) < via.Total * (1 - 1e-14 - (64 * Precision<TWeight>.SumError));

    /// <summary>The state before one on a shortest walk from the start, or after it on one to the end.</summary>
    private int Neighbour(int state, bool isNext)
    {
        int best = -1;
        (double Distance, double Gain) least = (double.PositiveInfinity, 0);
        foreach ((int other, TWeight weight) in arcs.ArcsOf(state, areOut: isNext, ref _buffer))
        {
            // Among ties, the one that stays longest on the walk by the edge.
            double distance = (isNext ? After(other) : Before(other)) + double.CreateSaturating(weight);
            if (distance <= least.Distance && (distance, -Through(other)) is var key && key.CompareTo(least) < 0)
            {
                (best, least) = (other, key);
            }
        }

        return best;
    }
}
