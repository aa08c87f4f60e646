namespace DynamicSssp.Lazy;

/// <summary>
/// How many forward neighbours a vertex needs for heaviness h: 2^h times the unit c, and never fewer than
/// <paramref name="Least"/>.
/// </summary>
internal readonly record struct Thresholds(double Unit, int Least)
{
    /// <summary>The thresholds under which laziness adds at most <paramref name="error"/> to a label.</summary>
    /// <remarks>
    /// c = 3n / error, without the paper's log n; docs/lazy-es-tree.md has the proof. Any larger threshold is as safe,
    /// and a scan of a few dozen arcs is cheaper than keeping a Cache for them.
    /// </remarks>
    public static Thresholds For(long vertexCount, double error) => new(3 * vertexCount / error, Least: 16);

    /// <summary>Lemma 4.5: a vertex of this heaviness, if above 0, has at least so many forward neighbours.</summary>
    public double ToKeep(int heaviness) => Math.Max(Unit * (1L << heaviness), Least);

    /// <summary>
    /// Invariant 4.7: a vertex below this heaviness has fewer edges than this in that range of its Cache.
    /// </summary>
    public double ToRise(int heaviness) => 2 * ToKeep(heaviness);
}
