using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Turns;

/// <summary>The shape of a graph of turns, with the packed cost of each turn.</summary>
/// <remarks>
/// A large map has millions of turns, so each is stored once, at its tail. No arc leaves the end of a vertex, so its
/// list holds the states that are at the vertex instead. The arcs into any other state are found among those.
/// </remarks>
internal sealed class TurnTable<TWeight>(TurnStates states, Bundles<TWeight> bundles) : IShape
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Adjacency<TWeight> _lists = new(arcs: [], slices: []);

    public int VertexCount => states.Count;

    public int EdgeCount { get; private set; }

    /// <summary>The arcs out of a state. Those out of a start and into an end cost zero.</summary>
    public ReadOnlySpan<Arc<TWeight>> Out(int state) => states.IsEnd(state) ? [] : _lists[state];

    /// <summary>The arcs into a state. They may lie in the buffer, which grows as needed.</summary>
    public ReadOnlySpan<Arc<TWeight>> In(int state, ref Arc<TWeight>[] buffer)
    {
        if (states.IsEnd(state))
        {
            return _lists[state];
        }

        ReadOnlySpan<Arc<TWeight>> tails = PossibleTails(state);
        Arrays.Reserve(ref buffer, tails.Length);
        int count = 0;
        foreach ((int tail, _) in tails)
        {
            if (TryGetCost(tail, state, out TWeight cost))
            {
                buffer[count++] = new(tail, cost);
            }
        }

        return buffer.AsSpan(0, count);
    }

    /// <summary>The start of a vertex and the states that arrive there, each as the other end of an arc.</summary>
    public ReadOnlySpan<Arc<TWeight>> StatesAt(int vertex) => _lists[states.EndOf(vertex)];

    public bool TryGetCost(int tail, int head, out TWeight cost)
    {
        int place = states.IsEnd(tail) ? -1 : _lists.PlaceOf(tail, head);
        cost = place < 0 ? TWeight.Zero : _lists.WeightAt(place);
        return place >= 0;
    }

    public bool AreJoined(int one, int other) => _lists.IndexOf(one, other) >= 0 || _lists.IndexOf(other, one) >= 0;

    /// <remarks>It counts an arc for each state that could lead to this one.</remarks>
    public long DegreeOf(int vertex) => _lists[vertex].Length + (long)PossibleTails(vertex).Length;

    public void ListNeighbours(int vertex, List<int> neighbours)
    {
        foreach (Arc<TWeight> arc in _lists[vertex])
        {
            neighbours.Add(arc.Other);
        }

        foreach ((int tail, _) in PossibleTails(vertex))
        {
            if (_lists.PlaceOf(tail, vertex) >= 0)
            {
                neighbours.Add(tail);
            }
        }
    }

    public void Prefetch(int soon, int later)
    {
        _lists.PrefetchSlice(later);
        _lists.Prefetch(soon);
    }

    /// <summary>Makes room for the lists that <see cref="AppendList"/> then gets.</summary>
    public void Start(int maxEntryCount) => _lists.StartAgain(states.Count, maxEntryCount);

    /// <summary>Gives a state its arcs; or an end, the states at its vertex.</summary>
    public void AppendList(int state, ReadOnlySpan<Arc<TWeight>> arcs)
    {
        _lists.AppendList(state, arcs);
        EdgeCount += states.IsEnd(state) ? 0 : arcs.Length;
    }

    public void AddNewStates() => _lists.ReserveVertices(states.Count);

    public void Add(int tail, int head, TWeight cost)
    {
        _lists.Reserve(tail);
        _lists.Add(tail, new(head, cost));
        EdgeCount++;
        if (states.IsEnd(head))
        {
            _lists.Reserve(head);
            _lists.Add(head, new(tail, cost));
        }
    }

    public void SetCost(int tail, int head, TWeight cost) => _lists.SetWeightAt(_lists.PlaceOf(tail, head), cost);

    public void Remove(int tail, int head)
    {
        _lists.RemoveAt(tail, _lists.IndexOf(tail, head));
        EdgeCount--;
        if (states.IsEnd(head))
        {
            _lists.RemoveAt(head, _lists.IndexOf(head, tail));
        }
    }

    /// <summary>For the state of an edge that is in the graph: the states at its tail.</summary>
    private ReadOnlySpan<Arc<TWeight>> PossibleTails(int state) =>
        states.IsTerminal(state) || _lists[state].IsEmpty ? [] : StatesAt(bundles.EndsOf(states.EdgeOf(state)).Tail);
}
