namespace DynamicSssp.Repair;

/// <summary>How much a repair may do before Dijkstra's algorithm takes over.</summary>
/// <param name="TopSize">The vertices and out-arcs at the top of a subtree, in which it looks for a bypass.</param>
/// <param name="SubtreeSize">
/// The vertices that it raises, and their out-arcs. Beyond that the repair fails, unless they have risen little.
/// </param>
/// <param name="InArcs">The in-arcs that it scans, twice if they are cut off. Beyond that the repair fails.</param>
/// <param name="RelaxedArcs">The arcs that it relaxes. Beyond that Dijkstra goes on from the present labels.</param>
/// <param name="Candidates">
/// The candidates that it queues, each as costly as a dozen arcs. Beyond that too Dijkstra goes on.
/// </param>
/// <param name="AllArcs">The arcs of all its steps together. A step gets no more than the earlier ones left.</param>
internal readonly record struct Budget(
    long TopSize, long SubtreeSize, long InArcs, long RelaxedArcs, long Candidates, long AllArcs)
{
    // On a small graph a repair is cheap however far it goes.
    private const int Least = 64;

    /// <summary>Some dozens of blocks of a street map.</summary>
    private const int MaxTopSize = 2000;

    /// <summary>It tries no bypass. After one a label may fall several times, and only a limit bounds that.</summary>
    public static Budget Unlimited =>
        new(long.MaxValue, long.MaxValue, long.MaxValue, long.MaxValue, long.MaxValue, long.MaxValue);

    /// <summary>
    /// A subtree that rises far may be a third of the size. It is read three times, or five if it is cut off, so with a
    /// larger share a recomputation is quicker.
    /// </summary>
    /// <param name="size">The work of a search from scratch: all vertices, and the arcs out of reachable ones.</param>
    public static Budget ForOneUpdate(long size) => new(
        TopSize: TopSizeFor(size),
        SubtreeSize: Least + (size / 3),
        InArcs: Least + size,
        RelaxedArcs: Least + size,
        Candidates: Least + (size / 128),
        AllArcs: Least + (2 * size));

    /// <summary>Subtrees may lie inside each other, and so count more than once.</summary>
    /// <inheritdoc cref="ForOneUpdate" path="/param"/>
    public static Budget ForBatch(long size) => new(
        TopSize: TopSizeFor(size),
        SubtreeSize: Least + (size / 4 * 3),
        InArcs: Least + size,
        RelaxedArcs: Least + size,
        Candidates: Least + (size / 32),
        AllArcs: Least + (3 * size));

    /// <summary>What is left once so many arcs have been scanned.</summary>
    public Budget After(long arcsScanned) => this with
    {
        SubtreeSize = Math.Min(SubtreeSize, AllArcs - arcsScanned),
        RelaxedArcs = Math.Min(RelaxedArcs, AllArcs - arcsScanned),
    };

    private static long TopSizeFor(long size) => Math.Min(4 + (size / 32), MaxTopSize);
}
