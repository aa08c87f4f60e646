using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Profiles;

namespace DynamicSssp.Networks.Turns;

// Following one change. Each costs the turns of the edges that it touches.
internal sealed partial class TurnGraph<TWeight>
{
    // Scratch space.
    private readonly List<DirectedEdge> _arriving = [];
    private readonly List<DirectedEdge> _leaving = [];
    private readonly List<int> _states = [];
    private Arc<TWeight>[] _arcs = [];

    public void SetCost(DirectedEdge directed, TWeight? cost)
    {
        Costs[directed] = cost;
        Lightest = Costs.Lightest;
        UpdateEntryCosts(directed);
    }

    /// <inheritdoc cref="TurnCost"/>
    public void SetTurnCost(DirectedEdge from, DirectedEdge to, TWeight? cost)
    {
        TWeight turn = EdgeCosts<TWeight>.Pack(cost);
        States.ListStates(from, _states);
        foreach (int tail in _states)
        {
            int head = States.Next(tail, to);
            if (head != TurnStates.None && _turns.TryGetCost(tail, head, out TWeight before))
            {
                _turns.SetCost(tail, head, turn);
                Reweigh(tail, head, Sum(before, _entryCosts[head]), Sum(turn, _entryCosts[head]));
            }
        }
    }

    public void OnVertexAdded(int vertex)
    {
        States.AddVertex(vertex);
        AddNewStates();
        if (!_turns.AreJoined(StartOf(vertex), EndOf(vertex)))
        {
            Join(StartOf(vertex), EndOf(vertex), isTailNew: true);
        }

        UpdateEntryCost(EndOf(vertex));
    }

    public void OnVertexToggled(int vertex)
    {
        UpdateEntryCost(EndOf(vertex));
        Bundles.ListDirected(vertex, areOut: false, _arriving);
        Bundles.ListDirected(vertex, areOut: true, _leaving);
        _arriving.ForEach(UpdateEntryCosts);
        _leaving.ForEach(UpdateEntryCosts);
    }

    /// <remarks>Its states wait for <see cref="AddEdge"/>, as its letter is not known yet.</remarks>
    public void OnEdgeAdded(int edge)
    {
    }

    public void OnEdgeToggled(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            UpdateEntryCosts(directed);
        }
    }

    /// <remarks>Its states have gone with <see cref="RemoveEdge"/>.</remarks>
    public void OnRemovingEdge(int edge)
    {
    }

    /// <summary>Gives an edge without costs its states and its turns, which are all forbidden.</summary>
    public void AddEdge(int edge, int letter)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            States.AddEdge(directed, letter);
            AddNewStates();
            (int tail, int head) = Bundles.EndsOf(directed);
            States.ListStates(directed, _states);
            foreach (int state in _states)
            {
                JoinToNextEdges(state, head);
                Join(state, EndOf(head), isTailNew: true);
            }

            foreach ((int state, _) in _turns.StatesAt(tail).ToArray())
            {
                Join(state, States.Next(state, directed), isTailNew: false);
            }
        }
    }

    /// <summary>Takes away the states of an edge without costs.</summary>
    public void RemoveEdge(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            States.ListStates(directed, _states);
            foreach (int state in _states)
            {
                // In this order, as a state without arcs out of it counts as gone.
                Array.ForEach(_turns.In(state, ref _arcs).ToArray(), arc => Part(arc.Other, state));
                Array.ForEach(_turns.Out(state).ToArray(), arc => Part(state, arc.Other));
            }
        }

        States.RemoveEdge(edge);
    }

    private void AddNewStates()
    {
        Arrays.Reserve(ref _entryCosts, States.Count, Distances<TWeight>.Unreachable);
        _turns.AddNewStates();
        AddNewVertices();
    }

    private void JoinToNextEdges(int state, int vertex)
    {
        foreach ((int first, _) in _turns.Out(StartOf(vertex)).ToArray())
        {
            if (!IsEnd(first))
            {
                Join(state, States.Next(state, States.EdgeOf(first)), isTailNew: true);
            }
        }
    }

    private void Join(int tail, int head, bool isTailNew)
    {
        if (head == TurnStates.None)
        {
            return;
        }

        if (tail != head && !_turns.AreJoined(tail, head))
        {
            _shapeChanges.Add(isTailNew ? (tail, head) : (head, tail));
        }

        bool isTurn = !States.IsTerminal(tail) && !States.IsTerminal(head);
        _turns.Add(tail, head, isTurn ? Distances<TWeight>.Unreachable : TWeight.Zero);
        Reweigh(tail, head, before: null, after: WeightOf(tail, head));
    }

    private void Part(int tail, int head)
    {
        Reweigh(tail, head, before: WeightOf(tail, head), after: null);
        _turns.Remove(tail, head);
        if (tail != head && !_turns.AreJoined(tail, head))
        {
            _shapeChanges.Add((tail, head));
        }
    }

    private TWeight EntryCostOf(int state)
    {
        if (States.IsTerminal(state))
        {
            return Multigraph.IsOpen(VertexOf(state)) ? TWeight.Zero : Distances<TWeight>.Unreachable;
        }

        return EdgeCosts<TWeight>.Pack(CostIfOpen(States.EdgeOf(state)));
    }

    private void UpdateEntryCosts(DirectedEdge directed)
    {
        if (Contains(directed.Edge))
        {
            States.ListStates(directed, _states);
            foreach (int state in _states)
            {
                UpdateEntryCost(state);
            }
        }
    }

    private void UpdateEntryCost(int state)
    {
        TWeight before = _entryCosts[state];
        TWeight after = _entryCosts[state] = EntryCostOf(state);
        foreach ((int tail, TWeight turn) in IsStale ? [] : _turns.In(state, ref _arcs))
        {
            Reweigh(tail, state, Sum(turn, before), Sum(turn, after));
        }
    }

    private void Reweigh(int tail, int head, TWeight? before, TWeight? after)
    {
        if (before != after && tail != head)
        {
            UpdateArc(tail, head, before, after, changesBest: before is null || after is null);
        }
    }
}
