using System.Numerics;
using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Turns;
using static System.FormattableString;

namespace DynamicSssp.Networks;

/// <summary>Asks the user's functions of one profile, by numbers, and checks their answers.</summary>
internal sealed class CostFunctions<TVertex, TEdge, TWeight>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<TVertex, TEdge, TWeight> _network;
    private readonly Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight?> _edgeCost;
    private readonly Func<TEdge, TVertex, TEdge, TWeight?>? _turnCost;

    // The keys of the edges in forbidden sequences. Their numbers are the letters.
    private readonly KeyTable<TEdge> _letters;

    public CostFunctions(
        Network<TVertex, TEdge, TWeight> network,
        Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight?> edgeCost,
        Func<TEdge, TVertex, TEdge, TWeight?>? turnCost,
        TEdge[][] forbidden)
    {
        _network = network;
        _edgeCost = edgeCost;
        _turnCost = turnCost;
        _letters = network.EdgeKeys.Renumbered([]);
        int[][] sequences = Array.ConvertAll(forbidden, ToLetters);
        Sequences = turnCost is null && sequences.Length == 0 ? null : new SequenceAutomaton(sequences);
    }

    /// <summary>Null for a profile without turns.</summary>
    public SequenceAutomaton? Sequences { get; }

    public int LetterOf(int edge) =>
        _letters.Count > 0 && _letters.View.TryFind(_network.EdgeKeys[edge], out int letter)
            ? letter
            : SequenceAutomaton.NoLetter;

    /// <remarks>The edge is shown as open, so that closing and opening never need to ask.</remarks>
    public TWeight? EdgeCost(DirectedEdge directed)
    {
        NetworkEdge<TVertex, TEdge, TWeight> edge = _network.EdgeAt(directed) with { IsOpen = true };
        TWeight? cost = _edgeCost(edge);
        return IsBad(cost)
            ? throw Refuse(Invariant($"The edge {edge.Key} from {edge.Source} to {edge.Target}"), cost, "edgeCost")
            : cost;
    }

    public TWeight? TurnCost(DirectedEdge from, DirectedEdge to)
    {
        if (_turnCost is null)
        {
            return TWeight.Zero;
        }

        (TEdge first, TEdge second) = (_network.EdgeKeys[from.Edge], _network.EdgeKeys[to.Edge]);
        TVertex via = _network.VertexKeys[_network.Graph.Bundles.EndsOf(from).Head];
        TWeight? cost = _turnCost(first, via, second);
        return IsBad(cost)
            ? throw Refuse(Invariant($"The turn from {first} into {second} at {via}"), cost, "turnCost")
            : cost;
    }

    private static bool IsBad(TWeight? cost) =>
        cost is { } known && Arguments.IsBadWeight(known, WeightRule.NotNegative);

    private static ArgumentException Refuse(string what, TWeight? cost, string function) => new(
        Invariant($"{what} cannot cost {cost}: a cost must be finite and not negative, or null to forbid it."),
        function);

    private int[] ToLetters(TEdge[] forbidden)
    {
        if (forbidden.Length < 2)
        {
            throw new ArgumentException(
                Invariant($"A forbidden sequence needs two edges or more, but one has {forbidden.Length}. ")
                + "To forbid one edge, give it the cost null.",
                nameof(forbidden));
        }

        _network.EdgeKeys.View.FindAll(forbidden);
        return Array.ConvertAll(forbidden, key => _letters.FindOrAdd(key));
    }
}
