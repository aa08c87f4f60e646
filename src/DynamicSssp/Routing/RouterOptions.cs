using System.Collections.Immutable;
using DynamicSssp.Routing.Ordering;

namespace DynamicSssp;

/// <summary>How a <see cref="DynamicRouter{TWeight}"/> is built. Immutable.</summary>
public sealed record RouterOptions
{
    /// <summary>
    /// The <see cref="DynamicRouter{TWeight}.Order"/> of an earlier router, to skip the slow part of building.
    /// If it is not set, or empty, the router finds an order.
    /// </summary>
    /// <remarks>
    /// It lists each vertex once, but for any that have been added since. Any such list gives right answers, but a poor
    /// one gives them slowly.
    /// </remarks>
    public ImmutableArray<int> Order { get; init; } = [];

    /// <summary>
    /// The most memory that the hierarchy may take, apart from the copy of the graph: 2 GiB if not set.
    /// </summary>
    /// <remarks>A router whose hierarchy would be larger does without one. Zero asks for that.</remarks>
    public long MaxBytes { get; init; } = 1L << 31;

    /// <summary>
    /// Is told the share of the constructor's work that is done: rising, from any thread, and 1 last.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// Whether a network's router takes the very route of <c>PathsFrom([source])</c> among tied ones, whatever its
    /// history or its order. Routes then take longer.
    /// </summary>
    /// <remarks><see cref="DynamicRouter{TWeight}"/> refuses it, as its edges have no order to go by.</remarks>
    public bool StableTies { get; init; }

    /// <summary>The promotions that even a small hierarchy has room for. Tests lower it, to reach rebuilds.</summary>
    internal int MinPromotions { get; init; } = 32;

    /// <summary>
    /// A new order costs hundreds of runs of Dijkstra, so this many new edges must share it. Tests lower it.
    /// </summary>
    internal int NewEdgesPerOrdering { get; init; } = 512;

    /// <summary>Finds each new order. If not set, that is a nested dissection of the graph as it is numbered.</summary>
    internal OrderSearch? FindOrder { get; init; }

    /// <summary>Whether the graph is one of turns, where a new edge is a new vertex with many arcs.</summary>
    internal bool HasTurns { get; init; }
}
