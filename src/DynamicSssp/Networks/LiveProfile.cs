using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Profiles;
using DynamicSssp.Networks.Turns;
using DynamicSssp.Routing;

namespace DynamicSssp.Networks;

/// <summary>Keeps the costs of one profile in step with its network.</summary>
/// <remarks>
/// A change first asks the functions of all profiles, and applies the answers only if none has failed. A transaction
/// keeps the old answers, so undoing asks nothing.
/// </remarks>
internal sealed partial class LiveProfile<TVertex, TEdge, TWeight>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<TVertex, TEdge, TWeight> _network;

    // Both are null once the profile is disposed.
    private CostFunctions<TVertex, TEdge, TWeight>? _functions;
    private IProfileArcs<TWeight>? _arcs;

    // The answers that wait to be applied.
    private readonly List<(int Edge, int Letter)> _newEdges = [];
    private readonly List<(DirectedEdge Directed, TWeight? Cost)> _costs = [];
    private readonly List<(DirectedEdge From, DirectedEdge To, TWeight? Cost)> _turnCosts = [];

    // Scratch space.
    private readonly List<DirectedEdge> _arriving = [];
    private readonly List<DirectedEdge> _leaving = [];
    private readonly List<(DirectedEdge From, DirectedEdge To)> _turns = [];

    public LiveProfile(Network<TVertex, TEdge, TWeight> network, CostFunctions<TVertex, TEdge, TWeight> functions)
    {
        _network = network;
        _functions = functions;
        var costs = new EdgeCosts<TWeight>(network.EdgeKeys.Limit);
        foreach (int edge in network.EdgeKeys.Numbers)
        {
            foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
            {
                costs[directed] = functions.EdgeCost(directed);
            }
        }

        _arcs = functions.Sequences is { } sequences
            ? new TurnGraph<TWeight>(network.Graph, costs, sequences, functions.LetterOf, functions.TurnCost)
            : new ProfileArcs<TWeight>(network.Graph, costs);
        View = new(network, Arcs.Source);
    }

    public IProfileArcs<TWeight> Arcs => _arcs!;

    public NetworkView<TVertex, TEdge, TWeight> View { get; }

    private Bundles<TWeight> Bundles => _network.Graph.Bundles;

    /// <summary>Asks for the costs of an edge.</summary>
    public void AskEdge(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            _costs.Add((directed, Ask(static (functions, directed) => functions.EdgeCost(directed), directed)));
        }
    }

    /// <summary>Asks for the costs of an edge and of its turns.</summary>
    public void AskNewEdge(int edge)
    {
        AskEdge(edge);
        if (Arcs is TurnGraph<TWeight>)
        {
            int? letter = Ask(static (functions, edge) => (int?)functions.LetterOf(edge), edge);
            _newEdges.Add((edge, letter ?? SequenceAutomaton.NoLetter));
            ListTurnsOf(edge);
            AskTurns();
        }
    }

    /// <summary>Asks for the costs of the turns at a vertex.</summary>
    public void AskVertex(int vertex)
    {
        if (Arcs is TurnGraph<TWeight>)
        {
            Bundles.ListDirected(vertex, areOut: false, _arriving);
            Bundles.ListDirected(vertex, areOut: true, _leaving);
            _turns.AddRange(_arriving.SelectMany(_ => _leaving, (from, to) => (from, to)));
            AskTurns();
        }
    }

    public void ApplyAnswers()
    {
        foreach ((int edge, int letter) in _newEdges)
        {
            AddStates(edge, letter);
        }

        foreach ((DirectedEdge from, DirectedEdge to, TWeight? cost) in _turnCosts)
        {
            SetTurnCost(from, to, cost);
        }

        foreach ((DirectedEdge directed, TWeight? cost) in _costs)
        {
            SetCost(directed, cost);
        }

        ForgetAnswers();
    }

    public void ForgetAnswers()
    {
        Arrays.ClearAndTrim(_newEdges);
        Arrays.ClearAndTrim(_costs);
        Arrays.ClearAndTrim(_turnCosts);
        Arrays.ClearAndTrim(_turns);
    }

    public void OnRemovingEdge(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            SetCost(directed, cost: null);
        }

        if (Arcs is TurnGraph<TWeight> turns && turns.Contains(edge))
        {
            // One by one, so that a transaction keeps their costs.
            ListTurnsOf(edge);
            _turns.ForEach(turn => SetTurnCost(turn.From, turn.To, cost: null));
            Arrays.ClearAndTrim(_turns);
            RemoveStates(edge);
        }

        Arcs.OnRemovingEdge(edge);
    }

    /// <inheritdoc cref="NetworkView{TVertex, TEdge, TWeight}.Renumber"/>
    public void Renumber(
        Renumbering vertices, Renumbering edges, Dictionary<LiveHierarchy<TWeight>, LiveHierarchy<TWeight>> hierarchies)
    {
        (_arcs, Renumbering states) = Arcs.Renumbered(_network.Graph, vertices, edges);
        View.Renumber(Arcs.Source, vertices, states, hierarchies);
    }

    /// <summary>Adds the turns into and out of an edge to their list, each once.</summary>
    private void ListTurnsOf(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            (int tail, int head) = Bundles.EndsOf(directed);
            Bundles.ListDirected(tail, areOut: false, _arriving);
            Bundles.ListDirected(head, areOut: true, _leaving);
            _turns.AddRange(_arriving.Where(from => from.Edge != edge).Select(from => (from, directed)));
            _turns.AddRange(_leaving.Select(to => (directed, to)));
        }
    }

    private void AskTurns()
    {
        foreach ((DirectedEdge From, DirectedEdge To) turn in _turns)
        {
            TWeight? cost = Ask(static (functions, turn) => functions.TurnCost(turn.From, turn.To), turn);
            _turnCosts.Add((turn.From, turn.To, cost));
        }

        _turns.Clear();
    }
}
