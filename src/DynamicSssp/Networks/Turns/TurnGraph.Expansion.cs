using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Profiles;

namespace DynamicSssp.Networks.Turns;

// Making all states and turns of a network at once, junction by junction.
internal sealed partial class TurnGraph<TWeight>
{
    public (IProfileArcs<TWeight> Arcs, Renumbering States) Renumbered(
        Multigraph<TWeight> graph, Renumbering vertices, Renumbering edges)
    {
        DirectedEdge Old(DirectedEdge directed) => directed with { Edge = edges.Kept[directed.Edge] };
        var copy = new TurnGraph<TWeight>(
            graph,
            Costs.Renumbered(edges),
            States.Sequences,
            letterOf: edge => States.LetterOf(edges.Kept[edge]),
            turnCost: (from, to) => TurnCost(Old(from), Old(to)));
        int[] kept = new int[copy.States.Count];
        for (int state = 0; state < kept.Length; state++)
        {
            kept[state] = States.Find(copy.States, state, vertices, edges);
        }

        return (copy, new Renumbering(kept, States.Count));
    }

    /// <summary>Numbers the states of each junction together, and prices them.</summary>
    /// <returns>At least the number of entries in the table of turns.</returns>
    private int NumberStates(Func<int, int> letterOf)
    {
        States.Reserve(Bundles.Shape.VertexCount, Bundles.Shape.EdgeCount);
        long entryCount = 0;
        for (int vertex = 0; vertex < Bundles.Shape.VertexCount; vertex++)
        {
            int firstState = States.Count;
            States.AddVertex(vertex);
            Bundles.ListDirected(vertex, areOut: false, _arriving);
            _arriving.ForEach(directed => States.AddEdge(directed, letterOf(directed.Edge)));
            Bundles.ListDirected(vertex, areOut: true, _leaving);
            entryCount += (States.Count - firstState - 1) * (_leaving.Count + 2L);
        }

        Arrays.Reserve(ref _entryCosts, Arrays.WithSpare(States.Count), Distances<TWeight>.Unreachable);
        for (int state = 0; state < States.Count; state++)
        {
            _entryCosts[state] = EntryCostOf(state);
        }

        return Arrays.Length(entryCount, spare: 0);
    }

    private void Expand(int maxEntryCount, Func<DirectedEdge, DirectedEdge, TWeight?> turnCost)
    {
        _turns.Start(maxEntryCount);
        List<Arc<TWeight>> arcs = [];
        List<Arc<TWeight>> statesHere = [];
        int vertexCount = Bundles.Shape.VertexCount;
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            Bundles.ListDirected(vertex, areOut: true, _leaving);
            int end = EndOf(vertex);
            int limit = vertex + 1 < vertexCount ? StartOf(vertex + 1) : States.Count;
            for (int state = StartOf(vertex); state < limit; state++)
            {
                if (state != end)
                {
                    arcs.Add(new(end, TWeight.Zero));
                    ListTurns(state, turnCost, arcs);
                    _turns.AppendList(state, CollectionsMarshal.AsSpan(arcs));
                    arcs.Clear();
                    statesHere.Add(new(state, TWeight.Zero));
                }
            }

            _turns.AppendList(end, CollectionsMarshal.AsSpan(statesHere));
            statesHere.Clear();
        }
    }

    /// <summary>Adds the arcs from a state onto the edges that leave its vertex to a list.</summary>
    private void ListTurns(int state, Func<DirectedEdge, DirectedEdge, TWeight?> turnCost, List<Arc<TWeight>> arcs)
    {
        // The first state of an edge comes before its copies, so each turn is asked for once.
        bool isCopy = States.PrefixOf(state) > SequenceAutomaton.Empty;
        foreach (DirectedEdge directed in _leaving)
        {
            TWeight? cost = States.IsTerminal(state) ? TWeight.Zero
                : isCopy ? TurnCost(States.EdgeOf(state), directed)
                : turnCost(States.EdgeOf(state), directed);
            if (States.Next(state, directed) is var head and not TurnStates.None)
            {
                arcs.Add(new(head, EdgeCosts<TWeight>.Pack(cost)));
            }
        }
    }
}
