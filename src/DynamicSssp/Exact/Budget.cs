namespace DynamicSssp.Exact;

/// <summary>How much a repair may do before it gives way to a recomputation.</summary>
/// <param name="Branches">The vertices and arcs of the branches that it moves away.</param>
/// <param name="Arcs">The arcs along which it spreads improvements.</param>
/// <param name="Offers">The offers that it queues, each of which costs as much as a dozen arcs or more.</param>
internal readonly record struct Budget(long Branches, long Arcs, long Offers)
{
    // On a small graph a repair is cheap however far it goes.
    private const int Least = 64;

    public static Budget Unlimited => new(long.MaxValue, long.MaxValue, long.MaxValue);

    /// <summary>A branch is read about three times, so beyond half the graph a search from scratch wins.</summary>
    /// <param name="size">The number of vertices and arcs in the graph.</param>
    public static Budget ForOneUpdate(long size) => new(Least + (size / 2), long.MaxValue, Least + (size / 16));

    /// <summary>In a batch improvements can keep overtaking each other. The larger it is, the likelier that is, and the sooner it gives up.</summary>
    public static Budget ForBatch(long size, int updateCount) =>
        new(Least + (size / 4 * 3), Math.Max(size / 8, (2 * size) - (256L * updateCount)), Least + (size / 4));
}
