namespace DynamicSssp.Repair;

/// <summary>How much a repair may do before Dijkstra's algorithm takes over.</summary>
/// <param name="SubtreeSize">The vertices that it raises, and their out-arcs. Beyond that the repair fails.</param>
/// <param name="InArcs">The in-arcs that it scans, twice if they are cut off. Beyond that the repair fails.</param>
/// <param name="RelaxedArcs">The arcs that it relaxes. Beyond that Dijkstra goes on from the present labels.</param>
/// <param name="Candidates">
/// The candidates that it queues, each as costly as a dozen arcs. Beyond that too Dijkstra goes on.
/// </param>
internal readonly record struct Budget(long SubtreeSize, long InArcs, long RelaxedArcs, long Candidates)
{
    // On a small graph a repair is cheap however far it goes.
    private const int Least = 64;

    public static Budget Unlimited => new(long.MaxValue, long.MaxValue, long.MaxValue, long.MaxValue);

    /// <summary>
    /// A subtree may be a third of the size. It is read up to three times, or five if it is cut off, and on a grid each
    /// pass is slower than Dijkstra. So with a larger share an update could cost more than three recomputations.
    /// </summary>
    /// <param name="size">The work of a search from scratch: all vertices, and the arcs out of reachable ones.</param>
    public static Budget ForOneUpdate(long size) => new(
        SubtreeSize: Least + (size / 3),
        InArcs: Least + (size / 2),
        RelaxedArcs: Least + size,
        Candidates: Least + (size / 128));

    /// <summary>Subtrees may lie inside each other, and so count more than once.</summary>
    /// <inheritdoc cref="ForOneUpdate" path="/param"/>
    public static Budget ForBatch(long size) => new(
        SubtreeSize: Least + (size / 4 * 3),
        InArcs: Least + size,
        RelaxedArcs: Least + size,
        Candidates: Least + (size / 32));
}
