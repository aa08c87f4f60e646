using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Lazy;

namespace DynamicSssp.Tests.Lazy;

/// <summary>
/// Checks the levels of a lazy tree against docs/how-it-works/lazy-es-tree.md, and records what it has seen them do. The shares of ε
/// are written out here, so that the tree cannot take more unnoticed.
/// </summary>
internal sealed class Invariants<TWeight>(LazyLevels<TWeight> levels, double epsilon, bool isWeighted, Tuning tuning)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Dictionary<Cache, (int Heaviness, int OfferedCount)> _before = [];

    public int HighestHeaviness { get; private set; }

    /// <summary>How often a heaviness fell from 3 or more.</summary>
    public int Falls { get; private set; }

    /// <summary>Whether a witness has expired and been replaced.</summary>
    public bool HasReplacedAWitness { get; private set; }

    public int MostDoublings { get; private set; }

    /// <summary>The longest union of debts, as a share of what it may be.</summary>
    public double MostOfAllowance { get; private set; }

    private double Laziness => isWeighted ? epsilon * 3 / 4 : epsilon;

    private double LongEdgeShare => isWeighted ? epsilon / 16 : 0;

    private int VertexCount => levels.Graph.VertexCount;

    public void Check()
    {
        foreach (LazyLevel<TWeight> level in levels.Levels)
        {
            ILookup<int, int> witnesses = WitnessesOf(level);
            for (int tail = 0; tail < VertexCount; tail++)
            {
                bool isReached = level.Labels[tail] <= level.Rounding.Depth;
                bool isDense = levels.Graph.Out[tail].Length >= 2 * tuning.LeastThreshold;
                Assert.True(level.Caches[tail] is null != (isReached && isDense), "Just the dense have a Cache.");
                if (level.Caches[tail] is { } cache)
                {
                    CheckEdges(level, tail, cache);
                    CheckHeaviness(level, tail, cache, [.. witnesses[tail]]);
                    Observe(cache);
                }
                else if (isReached)
                {
                    Assert.True(
                        EdgesOf(level, tail).All(edge => SlackOf(level, tail, edge) >= 0), "An edge is overdue.");
                }
            }

            CheckCertificate(level);
            CheckPlan(level);
        }
    }

    private static int CacheIndex(int label, int heaviness) => label - (label % (1 << heaviness));

    private static int SlackOf(LazyLevel<TWeight> level, int tail, Arc<int> edge) =>
        level.Labels[tail] + edge.Weight - level.Labels[edge.Other];

    /// <summary>The blocks that hold the heads of a vertex's witnesses.</summary>
    private static double WindowOf(LazyLevel<TWeight> level) => 3 + Math.Pow(2, level.Plan.LongEdgeBits);

    private static long UnionOf(IEnumerable<(int Start, int End)> intervals)
    {
        long length = 0;
        int covered = 0;
        foreach ((int start, int end) in intervals.Order())
        {
            length += Math.Max(end - Math.Max(start, covered), 0);
            covered = Math.Max(covered, end);
        }

        return length;
    }

    private IEnumerable<Arc<int>> EdgesOf(LazyLevel<TWeight> level, int tail) =>
        levels.Graph.Out[tail].ToArray().Select(arc => new Arc<int>(arc.Other, level.Rounding.Of(arc.Weight)));

    private double Threshold(LazyLevel<TWeight> level, int heaviness) =>
        Math.Floor(Math.Max(level.Thresholds.Unit * (1L << heaviness), tuning.LeastThreshold));

    /// <summary>The heads of each tail's current entries in Expire.</summary>
    private ILookup<int, int> WitnessesOf(LazyLevel<TWeight> level)
    {
        List<(int Tail, int Head)> witnesses = [];
        for (int head = 0; head < VertexCount; head++)
        {
            for (int heaviness = 0; heaviness < level.Expire[head].Length; heaviness++)
            {
                foreach (Expire.Entry entry in level.Expire[head][heaviness]?.Where(level.Expire.IsCurrent) ?? [])
                {
                    Assert.True(level.Caches[entry.Tail]!.Heaviness == heaviness, "Expire is out of date.");
                    witnesses.Add((entry.Tail, head));
                }
            }
        }

        return witnesses.ToLookup(witness => witness.Tail, witness => witness.Head);
    }

    private void CheckEdges(LazyLevel<TWeight> level, int tail, Cache cache)
    {
        Arc<int>[] edges = [.. cache.Edges];
        Assert.True(edges.Length == levels.Graph.Out[tail].Length, "Cache has each edge once.");
        Assert.True(edges.ToHashSet().SetEquals(EdgesOf(level, tail)), "Cache has the present lengths.");
        int label = level.Labels[tail];
        int debt = cache.ScannedAt - label;
        Assert.True(debt >= 0 && cache.ScannedAt < CacheIndex(label, cache.Heaviness) + (1 << cache.Heaviness));
        int ring = 0;
        for (int position = 0; position < edges.Length; position++)
        {
            while (position >= cache.SizeOf(ring + 1))
            {
                ring++;
            }

            int slack = SlackOf(level, tail, edges[position]);
            int length = edges[position].Weight;
            if (ring < cache.Heaviness)
            {
                Assert.True(slack >= -debt, "Invariant 4.4 fails.");
                continue;
            }

            Assert.True(slack >= -length * LongEdgeShare, "An edge that is not forward is overdue.");
            bool isLong = length >> level.Plan.LongEdgeBits >= 1 << ring;
            Assert.True(ring == 0 || isLong || label - slack < CacheIndex(label, ring), "A range lacks an edge.");
        }
    }

    private void CheckHeaviness(LazyLevel<TWeight> level, int tail, Cache cache, int[] witnesses)
    {
        int heaviness = cache.Heaviness;
        Assert.True(witnesses.Length == cache.WitnessCount && heaviness <= level.Thresholds.MaxHeaviness);
        if (heaviness > 0)
        {
            int start = CacheIndex(level.Labels[tail], heaviness) - (2 << heaviness);
            double end = start + (WindowOf(level) * (1 << heaviness));
            int inWindow = witnesses.Intersect(cache.Forward.ToArray().Select(edge => edge.Other))
                .Count(head => level.Labels[head] >= start && level.Labels[head] < end);
            Assert.True(inWindow >= Threshold(level, heaviness), "Lemma 4.5 fails.");
        }

        for (int range = heaviness + 1; range <= level.Thresholds.MaxHeaviness; range++)
        {
            Assert.True(cache.SizeOf(range) < 2 * Threshold(level, range), "Invariant 4.7 fails.");
        }
    }

    private void CheckCertificate(LazyLevel<TWeight> level)
    {
        (int Label, Cache Cache)[] heavy =
        [
            .. from tail in Enumerable.Range(0, VertexCount)
               where level.Caches[tail] is { Heaviness: > 0 }
               select (level.Labels[tail], level.Caches[tail]!),
        ];
        (int Start, int End)[] debts = [.. heavy.Select(vertex => (vertex.Label, vertex.Cache.ScannedAt))];
        double allowance = Laziness * level.Rounding.Tau;
        Assert.True(UnionOf(debts) <= allowance, "The debts pass the allowance.");
        MostOfAllowance = Math.Max(MostOfAllowance, UnionOf(debts) / allowance);

        int bits = level.Plan.CellBits;
        long cells = UnionOf(debts.Where(debt => debt.End > debt.Start)
            .Select(debt => (debt.Start >> bits, ((debt.End - 1) >> bits) + 1)));
        Assert.True(level.Debts.Length == cells << bits, "The measure of the debts has drifted.");

        long blocks = UnionOf(
            from vertex in heavy
            let start = CacheIndex(vertex.Label, vertex.Cache.Heaviness)
            select (start, start + (1 << vertex.Cache.Heaviness)));
        Assert.True(blocks <= 2 * WindowOf(level) * VertexCount / level.Thresholds.Unit, "Too many blocks are heavy.");
    }

    private void CheckPlan(LazyLevel<TWeight> level)
    {
        LevelPlan plan = level.Plan;
        double tau = level.Rounding.Tau;
        double safeUnit = 2 * WindowOf(level) * plan.Capacity / Math.Floor(Laziness * tau);
        Assert.True(plan.Capacity >= VertexCount && plan.SafeUnit >= safeUnit, "The last unit is not safe.");
        Assert.True(level.Thresholds.Unit < 2 * safeUnit, "The unit has passed what the bound on work allows.");
        Assert.True(2 << level.Thresholds.MaxHeaviness > Laziness * tau / 2, "The largest block is too small.");
        Assert.True(level.Rounding.IsExact || VertexCount <= epsilon / 9 * tau, "Rounding can pass its share.");
        Assert.True(
            !isWeighted || Math.Pow(2, -plan.LongEdgeBits) <= LongEdgeShare, "Long edges can pass their share.");
        MostDoublings = Math.Max(MostDoublings, (int)Math.Log2(level.Thresholds.Unit / plan.FirstUnit));
    }

    private void Observe(Cache cache)
    {
        if (_before.TryGetValue(cache, out (int Heaviness, int OfferedCount) before))
        {
            Falls += cache.Heaviness < before.Heaviness && before.Heaviness >= 3 ? 1 : 0;
            HasReplacedAWitness |= cache.Heaviness == before.Heaviness
                && cache.OfferedCount > Math.Max(before.OfferedCount, cache.WitnessCount);
        }

        HighestHeaviness = Math.Max(HighestHeaviness, cache.Heaviness);
        _before[cache] = (cache.Heaviness, cache.OfferedCount);
    }
}
