using System.Numerics;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Turns;
using DynamicSssp.Routing.Ordering;
using DynamicSssp.Threading;

namespace DynamicSssp.Networks;

/// <summary>Finds the orders for one hierarchy of a network.</summary>
/// <remarks>
/// A search goes by the vertices as they were added, so that the choice among tied routes does not depend on their
/// numbers.
/// </remarks>
/// <param name="arcs">Any source of arcs with the hierarchy's shape.</param>
/// <param name="known">For a graph of turns: an order of the vertices, if one is known.</param>
/// <param name="knownEdges">For a graph of turns: an order of the edges for the first build, or none.</param>
/// <param name="isKnownUsed">Whether the hierarchy starts in that order, so that a search must find a new one.</param>
internal sealed class RouterOrders<TWeight>(ArcSource<TWeight> arcs, int[]? known, int[] knownEdges, bool isKnownUsed)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Multigraph<TWeight> _graph = arcs.Multigraph;
    private readonly TurnGraph<TWeight>? _turns = arcs as TurnGraph<TWeight>;

    /// <summary>For a graph of turns: an order of vertices that gives its cuts. It may lack new vertices.</summary>
    public int[]? OfVertices { get; private set; } = known;

    /// <summary>The same order with the new vertices fitted in; without them if they are too many for that.</summary>
    public int[] Completed() => OfVertices is { } order
        ? TryComplete(order) ?? order
        : [.. Enumerable.Range(0, _graph.Bundles.Shape.VertexCount)];

    /// <inheritdoc cref="OrderSearch"/>
    public int[]? Find(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        int[] byAge = _graph.VerticesByAge();
        int[]? ToNumbers(int[]? order) => order is null ? null : Array.ConvertAll(order, age => byAge[age]);
        if (_turns is null)
        {
            return ToNumbers(NestedDissection.TryOrder(graph.Renumbered(byAge), limits, progress, cancellationToken));
        }

        var ages = new Renumbering(byAge, byAge.Length);
        SimpleGraph asAdded = SimpleGraph.Of(_graph.Bundles.Shape).Renumbered(byAge);
        int[]? given = isKnownUsed || OfVertices is null ? null : TryComplete(OfVertices);
        isKnownUsed = true;
        EdgeOrder? edges = (given, knownEdges) switch
        {
            (not null, _) => EdgeOrder.Derive(asAdded, ages.Apply(given)),
            (_, []) => EdgeOrder.TryFind(asAdded, limits, progress, cancellationToken),
            _ => EdgeOrder.Of(asAdded, knownEdges.Select(edge => _graph.Bundles[edge]).Select(EndsByAge)),
        };
        knownEdges = [];
        OfVertices = given ?? ToNumbers(edges?.ToVertexOrder()) ?? OfVertices;
        return edges is null ? null : OrderStates(_turns, graph, edges, ages);

        (int, int) EndsByAge(EdgeState<TWeight> edge) => (ages[edge.Source], ages[edge.Target]);
    }

    /// <summary>Each state ranks as its edge. Starts, ends, loops and unused states rank lowest.</summary>
    private static int[] OrderStates(TurnGraph<TWeight> turns, SimpleGraph shape, EdgeOrder edges, Renumbering ages)
    {
        bool IsLowest(int state) => turns.States.IsTerminal(state) || shape[state].IsEmpty;
        int[] states = [.. Enumerable.Range(0, shape.VertexCount).Where(state => !IsLowest(state))];
        int[] ranks = Array.ConvertAll(states, RankOf);
        Array.Sort(ranks, states);

        // The states of one edge, and of parallel ones, go by age.
        Comparison<int> byAge = (one, other) => turns.OrderOf(one).CompareTo(turns.OrderOf(other));
        for (int start = 0, end = 1; start < states.Length; end++)
        {
            if (end == states.Length || ranks[end] != ranks[start])
            {
                states.AsSpan(start..end).Sort(byAge);
                start = end;
            }
        }

        return new EliminationTree(shape, [.. Enumerable.Range(0, shape.VertexCount).Where(IsLowest), .. states])
            .Postorder();

        int RankOf(int state)
        {
            (int tail, int head) = turns.Multigraph.Bundles.EndsOf(turns.States.EdgeOf(state));
            return tail == head ? -1 : edges.RankOf(ages[tail], ages[head]);
        }
    }

    private int[]? TryComplete(int[] order) => order.Length == _graph.Bundles.Shape.VertexCount
        ? order
        : Demotion.TryComplete(SimpleGraph.Of(_graph.Bundles.Shape), order);
}
