using System.Diagnostics.Metrics;

namespace DynamicSssp.Diagnostics;

/// <summary>All that the library publishes through <see cref="System.Diagnostics.Metrics"/>.</summary>
/// <remarks>The names are public: dashboards depend on them.</remarks>
internal static class Instruments
{
    private static readonly Meter Meter = new("DynamicSssp");

    public static readonly Operation NetworkUpdate =
        new(Meter, "dynamicsssp.network.update", "updates of a network, each with one repair of its trees and routers");

    public static readonly Operation SharedUpdate =
        new(Meter, "dynamicsssp.shared.update", "updates of a shared network, with both its copies");

    public static readonly Operation RouterBuild =
        new(Meter, "dynamicsssp.router.build", "first builds of a router's hierarchy");

    public static readonly Operation RouterRebuild =
        new(Meter, "dynamicsssp.router.rebuild", "builds of a hierarchy that new or removed edges have called for");
}
