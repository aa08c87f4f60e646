using DynamicSssp.Collections;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Turns;

/// <summary>Numbers the states of a graph of turns, and tells what each stands for.</summary>
/// <remarks>
/// A vertex has a start state and an end state. A directed edge has a state for a route that has just travelled it, and
/// a copy of that for each long prefix of a forbidden sequence that ends with it. A state stays with the number of its
/// vertex or edge, so an edge that comes back finds its arcs in a router's hierarchy.
/// </remarks>
internal sealed class TurnStates(SequenceAutomaton sequences)
{
    public const int None = -1;

    // In place of a prefix.
    private const int Start = -1;
    private const int End = -2;

    // The letters of the edges that are in some sequence.
    private readonly Dictionary<int, int> _letters = [];
    private readonly Dictionary<(int Prefix, bool IsBackward), int> _copies = [];

    // The vertex or the index of the directed edge, and the prefix; for an edge's first state the empty one.
    private (int Owner, int Prefix)[] _states = [];
    private int[] _starts = [];
    private int[] _statesOfEdges = [];

    public SequenceAutomaton Sequences => sequences;

    public int Count { get; private set; }

    public int StartOf(int vertex) => _starts[vertex];

    public int EndOf(int vertex) => _starts[vertex] + 1;

    public bool IsEnd(int state) => _states[state].Prefix == End;

    /// <summary>Whether a state is a start or an end, and so has no edge.</summary>
    public bool IsTerminal(int state) => _states[state].Prefix < 0;

    /// <summary>The vertex of a start or an end.</summary>
    public int VertexOf(int terminal) => _states[terminal].Owner;

    public DirectedEdge EdgeOf(int state) => DirectedEdge.At(_states[state].Owner);

    /// <summary>The long prefix of a copy; otherwise the empty one.</summary>
    public int PrefixOf(int state) => _states[state].Prefix;

    public int LetterOf(int edge) =>
        _letters.Count > 0 && _letters.TryGetValue(edge, out int letter) ? letter : SequenceAutomaton.NoLetter;

    /// <summary>The state of a route that has travelled an edge, and is then in a prefix.</summary>
    public int StateOf(DirectedEdge directed, int prefix = SequenceAutomaton.Empty) =>
        sequences.IsLong(prefix) ? _copies[(prefix, directed.IsBackward)] : _statesOfEdges[directed.Index];

    /// <returns>False if no edge with this number has had a state.</returns>
    public bool TryFind(DirectedEdge directed, out int state)
    {
        state = directed.Index < _statesOfEdges.Length ? _statesOfEdges[directed.Index] : None;
        return state != None;
    }

    /// <summary>Fills a list with the first state of an edge, and its copies.</summary>
    public void ListStates(DirectedEdge directed, List<int> states)
    {
        states.Clear();
        states.Add(StateOf(directed));
        IReadOnlyList<int> prefixes = sequences.LongPrefixesEndingWith(LetterOf(directed.Edge));
        for (int i = 0; i < prefixes.Count; i++)
        {
            states.Add(StateOf(directed, prefixes[i]));
        }
    }

    /// <summary>The state after one more edge, or none if that would complete a forbidden sequence.</summary>
    public int Next(int state, DirectedEdge directed)
    {
        int letter = LetterOf(directed.Edge);
        if (letter == SequenceAutomaton.NoLetter || IsTerminal(state))
        {
            return StateOf(directed);
        }

        int prefix = PrefixOf(state);
        prefix = sequences.IsLong(prefix) ? prefix : sequences.Next(prefix, LetterOf(EdgeOf(state).Edge));
        prefix = sequences.Next(prefix, letter);
        return sequences.IsForbidden(prefix) ? None : StateOf(directed, prefix);
    }

    /// <summary>Spares the copying and the waste of growing step by step.</summary>
    public void Reserve(int vertexCount, int directedEdgeCount) =>
        Arrays.Reserve(ref _states, Arrays.WithSpare((2L * vertexCount) + directedEdgeCount));

    /// <summary>Gives a vertex its states, unless its number has had them before.</summary>
    public void AddVertex(int vertex)
    {
        Arrays.Reserve(ref _starts, vertex + 1L, None);
        if (_starts[vertex] == None)
        {
            _starts[vertex] = Add(vertex, Start);
            Add(vertex, End);
        }
    }

    /// <summary>Gives a directed edge its states, unless they are left from an earlier one.</summary>
    public void AddEdge(DirectedEdge directed, int letter)
    {
        Arrays.Reserve(ref _statesOfEdges, directed.Index + 1L, None);
        if (_statesOfEdges[directed.Index] == None)
        {
            _statesOfEdges[directed.Index] = Add(directed.Index, SequenceAutomaton.Empty);
        }

        if (letter == SequenceAutomaton.NoLetter)
        {
            return;
        }

        _letters[directed.Edge] = letter;
        foreach (int prefix in sequences.LongPrefixesEndingWith(letter))
        {
            if (!_copies.TryGetValue((prefix, directed.IsBackward), out int copy))
            {
                _copies.Add((prefix, directed.IsBackward), copy = Add(directed.Index, prefix));
            }

            _states[copy].Owner = directed.Index;
        }
    }

    public void RemoveEdge(int edge) => _letters.Remove(edge);

    /// <summary>The state here that stands for the same as one among those of a renumbered network.</summary>
    public int Find(TurnStates renumbered, int state, Renumbering vertices, Renumbering edges)
    {
        (int owner, int prefix) = renumbered._states[state];
        DirectedEdge directed = DirectedEdge.At(owner);
        return prefix switch
        {
            Start => StartOf(vertices.Kept[owner]),
            End => EndOf(vertices.Kept[owner]),
            _ => StateOf(directed with { Edge = edges.Kept[directed.Edge] }, prefix),
        };
    }

    private int Add(int owner, int prefix)
    {
        Arrays.Reserve(ref _states, Count + 1L);
        _states[Count] = (owner, prefix);
        return Count++;
    }
}
