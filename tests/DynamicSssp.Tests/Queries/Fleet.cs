using System.Numerics;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Queries;

/// <summary>A router of a random vehicle, or of the network's own weights, now and then without a hierarchy.</summary>
internal sealed class Fleet<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Network<int, string, TWeight> _network;
    private readonly NetworkProfile<int, string, TWeight>? _profile;

    public Fleet(RandomNetwork<TWeight> world, RouterOptions options)
    {
        _network = world.Network;
        bool isOwn = world.Random.Next(4) == 0;
        Vehicle = isOwn ? new(edge => edge.Weight, TurnCost: null, Forbidden: []) : world.AnyVehicle();
        _profile = isOwn ? null : Vehicle.CreateProfile(_network);
        options = options with { MinPromotions = 2, MaxBytes = world.Random.Next(4) == 0 ? 0 : options.MaxBytes };
        Router = _profile?.CreateRouter(options) ?? _network.CreateRouter(options);
    }

    public Vehicle<TWeight> Vehicle { get; }

    public NetworkRouter<int, string, TWeight> Router { get; }

    public NetworkPaths<int, string, TWeight> PathsFrom(int source) =>
        _profile?.PathsFrom([source]) ?? _network.PathsFrom([source]);
}
