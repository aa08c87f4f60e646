namespace DynamicSssp.Lazy;

/// <summary>How a lazy tree spends its ε.</summary>
/// <remarks>
/// A level's label is at most (1 + LongEdges) · (dist + Rounding · τ) + Laziness · τ. docs/lazy-es-tree.md has the proof.
/// </remarks>
internal sealed record ErrorBudget(double Epsilon, double Laziness, double LongEdges, double Rounding)
{
    /// <summary>Replaces the real thresholds, for tests. The invariants hold for any thresholds; the stretch does not.</summary>
    public Thresholds? Thresholds { get; init; }

    /// <summary>No edge is long and no scale below n is rounded, so the two shares of 1 are never spent.</summary>
    public static ErrorBudget Unweighted(double epsilon) => new(epsilon, Laziness: epsilon, LongEdges: 1, Rounding: 1);

    /// <summary>
    /// For dist ≥ τ the error is at most 2/3 + 1/8 + (9/8) · (1/8) of ε · dist, which leaves the sixteenth that the
    /// arithmetic needs. Laziness gets most, as the work on dense graphs falls in proportion to it.
    /// </summary>
    public static ErrorBudget Weighted(double epsilon) =>
        new(epsilon, Laziness: epsilon * 2 / 3, LongEdges: epsilon / 8, Rounding: epsilon / 8);
}
