using System.Numerics;

namespace DynamicSssp.Tests.Profiles;

/// <summary>What a profile is made with.</summary>
internal sealed record Vehicle<TWeight>(
    Func<NetworkEdge<int, string, TWeight>, TWeight?> EdgeCost,
    Func<string, int, string, TWeight?>? TurnCost,
    string[][] Forbidden)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public bool HasTurns => TurnCost is not null || Forbidden.Length > 0;

    /// <summary>Leaves out the sequences that the network has lost an edge of, as they would be refused.</summary>
    public NetworkProfile<int, string, TWeight> CreateProfile(Network<int, string, TWeight> network) =>
        network.CreateProfile(
            EdgeCost,
            TurnCost ?? (HasTurns ? (_, _, _) => TWeight.Zero : null),
            Forbidden.Where(sequence => sequence.All(network.ContainsEdge)));

    public ProfileChecker<int, string, TWeight> CreateChecker(Network<int, string, TWeight> network) =>
        new(network, EdgeCost, TurnCost, Forbidden);
}
