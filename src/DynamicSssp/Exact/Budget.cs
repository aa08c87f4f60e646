namespace DynamicSssp.Exact;

/// <summary>How much a repair may do before it gives way to Dijkstra's algorithm, whose buckets are faster on most of a graph.</summary>
/// <param name="Branches">The vertices and arcs of the branches that it moves away. Beyond that the search starts from scratch.</param>
/// <param name="Arcs">The arcs along which it spreads improvements. Beyond that the search goes on from the labels as they are.</param>
/// <param name="Offers">The offers that it queues, each of which costs as much as a dozen arcs or more; likewise.</param>
internal readonly record struct Budget(long Branches, long Arcs, long Offers)
{
    // On a small graph a repair is cheap however far it goes.
    private const int Least = 64;

    public static Budget Unlimited => new(long.MaxValue, long.MaxValue, long.MaxValue);

    /// <summary>A branch is read about three times, or five if it is cut off after all, so beyond a third of the graph a search from scratch wins.</summary>
    /// <param name="size">The number of vertices and arcs in the graph.</param>
    public static Budget ForOneUpdate(long size) => new(Least + (size / 3), Least + size, Least + (size / 128));

    /// <summary>Branches may lie inside each other, and so count more than once.</summary>
    public static Budget ForBatch(long size) => new(Least + (size / 4 * 3), Least + size, Least + (size / 32));
}
