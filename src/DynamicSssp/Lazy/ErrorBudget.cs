namespace DynamicSssp.Lazy;

/// <summary>How a lazy tree spends its ε.</summary>
/// <remarks>
/// A level's label is at most (1 + LongEdges) · (dist + Rounding · τ) + Laziness · τ. For dist ≥ τ the error is thus
/// below 1/16 + (17/16) · (1/9) + 3/4 of ε · dist, which leaves a sixteenth for the error of floating-point sums.
/// </remarks>
internal sealed record ErrorBudget(double Epsilon, double LongEdges, double Rounding)
{
    /// <summary>
    /// The largest share, as the work on dense graphs falls in proportion to it. It makes c = 4n / (ετ).
    /// </summary>
    public double Laziness => Epsilon * 3 / 4;

    /// <summary>
    /// Replaces the real thresholds, for tests. The invariants hold for any thresholds; the stretch does not.
    /// </summary>
    public Thresholds? Thresholds { get; init; }

    /// <summary>
    /// With unit weights no edge is long and no scale below n is rounded. So neither causes an error, and both shares
    /// can be 1.
    /// </summary>
    public static ErrorBudget Unweighted(double epsilon) => new(epsilon, LongEdges: 1, Rounding: 1);

    public static ErrorBudget Weighted(double epsilon) => new(epsilon, LongEdges: epsilon / 16, Rounding: epsilon / 9);
}
