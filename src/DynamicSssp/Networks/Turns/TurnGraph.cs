using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Profiles;

namespace DynamicSssp.Networks.Turns;

/// <summary>The arcs of a profile with turns: an arc leads from each state to those that one more edge gives.</summary>
/// <remarks>
/// An arc weighs its turn and the edge that it enters. A route goes from a start state, through a state for each of its
/// edges, to an end state, so trees and routers need to know nothing of turns. The shape has every turn that no
/// sequence forbids, so a closure or a new cost only changes weights.
/// </remarks>
internal sealed partial class TurnGraph<TWeight> : ArcSource<TWeight>, IProfileArcs<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // A turn from a loop into itself is kept here, but gives no arc.
    private readonly TurnTable<TWeight> _turns;
    private readonly List<(int Source, int Target)> _shapeChanges = [];

    // The packed cost of entering each state: that of its edge, or zero for an end, unless something is closed.
    private TWeight[] _entryCosts = [];

    /// <param name="graph">The network.</param>
    /// <param name="costs">The costs of its edges.</param>
    /// <param name="sequences">The forbidden sequences.</param>
    /// <param name="letterOf">Gives the letter of an edge.</param>
    /// <param name="turnCost">Is asked for each turn. Null forbids it.</param>
    public TurnGraph(
        Multigraph<TWeight> graph,
        EdgeCosts<TWeight> costs,
        SequenceAutomaton sequences,
        Func<int, int> letterOf,
        Func<DirectedEdge, DirectedEdge, TWeight?> turnCost)
        : base(graph, isStored: false)
    {
        Costs = costs;
        Lightest = costs.Lightest;
        States = new(sequences);
        _turns = new(States, graph.Bundles);
        Expand(NumberStates(letterOf), turnCost);
    }

    public ArcSource<TWeight> Source => this;

    public EdgeCosts<TWeight> Costs { get; }

    public TurnStates States { get; }

    public override IShape Shape => _turns;

    /// <summary>The state of a new edge comes first in each pair.</summary>
    public override ReadOnlySpan<(int Source, int Target)> ShapeChanges => CollectionsMarshal.AsSpan(_shapeChanges);

    public override bool HasTurns => true;

    private Bundles<TWeight> Bundles => Multigraph.Bundles;

    public override int StartOf(int vertex) => States.StartOf(vertex);

    public override int EndOf(int vertex) => States.EndOf(vertex);

    public override int VertexOf(int state) =>
        States.IsTerminal(state) ? States.VertexOf(state) : Bundles.EndsOf(States.EdgeOf(state)).Head;

    public override int TerminalOf(int state, bool isStart) =>
        States.IsTerminal(state) && States.IsEnd(state) != isStart ? States.VertexOf(state) : -1;

    public override bool IsEnd(int state) => States.IsEnd(state);

    /// <remarks>No arc leaves the start of a closed vertex, or enters its end.</remarks>
    public override bool IsOpen(int state) => true;

    public override int BestEdge(int tail, int head) => IsEnd(head) ? NoEdge : States.EdgeOf(head).Edge;

    public override IEnumerable<int> LightestEdges(int tail, int head) => [BestEdge(tail, head)];

    public override long OrderOf(int tail, int head, bool shareTail) => OrderOf(shareTail ? head : tail);

    public override TWeight? CostOf(DirectedEdge directed) => Costs[directed];

    public override void ListMoves(int state, List<Move<TWeight>> moves, VertexSet? except = null)
    {
        moves.Clear();
        foreach ((int head, TWeight turn) in _turns.Out(state))
        {
            if (head != state && except?.Contains(head) != true && Sum(turn, _entryCosts[head]) is not null)
            {
                DirectedEdge directed = IsEnd(head) ? new(NoEdge, IsBackward: false) : States.EdgeOf(head);
                moves.Add(new(head, directed, turn, _entryCosts[head]));
            }
        }
    }

    public override Move<TWeight>? MoveAlong(int state, DirectedEdge directed) =>
        States.Next(state, directed) is var head and not TurnStates.None
        && _turns.TryGetCost(state, head, out TWeight turn)
        && Sum(turn, _entryCosts[head]) is not null
            ? new(head, directed, turn, _entryCosts[head])
            : null;

    public override int StateAfter(DirectedEdge directed) => States.StateOf(directed);

    /// <remarks>They come by age, so that ties among them do not depend on history.</remarks>
    public override Arc<TWeight>[] ApproachesTo(DirectedEdge directed, bool isUnderWay)
    {
        List<Arc<TWeight>> approaches = [];
        foreach ((int tail, _) in _turns.StatesAt(Bundles.EndsOf(directed).Tail))
        {
            if (!(isUnderWay && States.IsTerminal(tail)) && MoveAlong(tail, directed) is { } move)
            {
                approaches.Add(new(tail, move.Turn));
            }
        }

        return [.. approaches.OrderBy(approach => OrderOf(approach.Other))];
    }

    /// <summary>Orders the states of edges by when those were added. A start or an end comes before all.</summary>
    public long OrderOf(int state)
    {
        if (States.IsTerminal(state))
        {
            return -1;
        }

        (int edge, bool isBackward) = States.EdgeOf(state);
        long order = (2 * Bundles[edge].Order) + (isBackward ? 1 : 0);
        return (order * States.Sequences.PrefixCount) + States.PrefixOf(state);
    }

    /// <summary>Whether an edge has its states and turns.</summary>
    public bool Contains(int edge) =>
        States.TryFind(new DirectedEdge(edge, IsBackward: false), out int state) && !_turns.Out(state).IsEmpty;

    /// <summary>The cost of a turn between two edges that it contains. Null stands for a forbidden one.</summary>
    public TWeight? TurnCost(DirectedEdge from, DirectedEdge to)
    {
        int tail = States.StateOf(from);
        int head = States.Next(tail, to);
        return head != TurnStates.None && _turns.TryGetCost(tail, head, out TWeight packed)
            ? EdgeCosts<TWeight>.Unpack(packed)
            : null;
    }

    public override void ClearChanges()
    {
        base.ClearChanges();
        Arrays.ClearAndTrim(_shapeChanges);
    }

    protected override TWeight? WeightOf(int tail, int head) =>
        tail != head && _turns.TryGetCost(tail, head, out TWeight turn) ? Sum(turn, _entryCosts[head]) : null;

    protected override ReadOnlySpan<Arc<TWeight>> ListArcs(int state, bool areOut, ref Arc<TWeight>[] buffer)
    {
        ReadOnlySpan<Arc<TWeight>> turns = areOut ? _turns.Out(state) : _turns.In(state, ref buffer);
        Arrays.Reserve(ref buffer, turns.Length);
        int count = 0;
        foreach ((int other, TWeight turn) in turns)
        {
            if (other != state && Sum(turn, _entryCosts[areOut ? other : state]) is { } weight)
            {
                buffer[count++] = new(other, weight);
            }
        }

        return buffer.AsSpan(0, count);
    }

    protected override void PrefetchShape(int soon, int later) => _turns.Prefetch(soon, later);

    private static TWeight? Sum(TWeight turn, TWeight entry) =>
        Distances<TWeight>.IsReachable(turn) && Distances<TWeight>.IsReachable(entry)
            ? Distances<TWeight>.Extend(turn, entry)
            : null;
}
