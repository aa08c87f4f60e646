namespace DynamicSssp.Exact;

/// <summary>How much a repair may do before it gives way to a recomputation.</summary>
/// <param name="Branches">The vertices and arcs of the branches that it moves away.</param>
/// <param name="Total">Those, the arcs along which it spreads improvements, and <see cref="WaitCost"/> for each offer that it queues and each step of a walk.</param>
internal readonly record struct Budget(long Branches, long Total)
{
    /// <summary>About as many arcs as can be scanned while one offer passes through the heap, or one step waits for memory.</summary>
    public const int WaitCost = 12;

    // On a small graph a repair is cheap however far it goes.
    private const int Least = 64;

    public static Budget Unlimited => new(long.MaxValue, long.MaxValue);

    /// <summary>Keeps what is spent before giving up below two recomputations, even where those are at their fastest.</summary>
    /// <param name="size">The number of vertices and arcs in the graph.</param>
    public static Budget ForOneUpdate(long size) => new(Least + (size / 2), (Least * WaitCost) + (size / 8 * 5));

    /// <summary>In a batch improvements can keep overtaking each other. The larger it is, the likelier that is, and the sooner it gives up.</summary>
    public static Budget ForBatch(long size, int updateCount) =>
        new(Least + (size / 4 * 3), (Least * WaitCost) + Math.Max(size / 4, (3 * size) - (384L * updateCount)));
}
