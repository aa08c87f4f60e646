using System.Numerics;
using DynamicSssp.Lazy;
using DynamicSssp.Storage;

namespace DynamicSssp.Tests.Lazy;

/// <summary>
/// Checks the levels of a lazy tree against the paper's definitions, and records what it has seen them do.
/// </summary>
internal sealed class Invariants<TWeight>(LazyLevels<TWeight> levels, ErrorBudget budget)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Dictionary<Cache, (int Heaviness, bool[] IsForward)> _before = [];

    public int HighestHeaviness { get; private set; }

    /// <summary>How often a heaviness fell from 3 or more.</summary>
    public int Falls { get; private set; }

    /// <summary>How often an edge left a forward neighbourhood whose heaviness stayed.</summary>
    public int Expiries { get; private set; }

    public void Check()
    {
        foreach (LazyLevel<TWeight> level in levels.Levels)
        {
            HashSet<int> blocks = [];
            int forwardCount = 0;
            for (int tail = 0; tail < levels.Graph.VertexCount; tail++)
            {
                if (level.Labels[tail] <= level.Rounding.Depth)
                {
                    int heaviness = level.Caches[tail]?.Heaviness ?? 0;
                    CheckHeaviness(level, tail, heaviness);
                    forwardCount += CheckEdges(level, tail, heaviness);
                    int blockLength = heaviness > 0 ? 1 << heaviness : 0;
                    blocks.UnionWith(Enumerable.Range(CacheIndex(level.Labels[tail], heaviness), blockLength));
                    Observe(level.Caches[tail]);
                }
            }

            int vertexCount = levels.Graph.VertexCount;
            Assert.Equal(forwardCount, Enumerable.Range(0, vertexCount).Sum(head => CheckExpire(level, head)));
            Assert.True(
                blocks.Count <= 3 * vertexCount / level.Thresholds.Unit, "The heavy blocks cover more than 3n / c.");
        }
    }

    private static int CacheIndex(int label, int heaviness) => label - (label % (1 << heaviness));

    private static bool IsInRange(LazyLevel<TWeight> level, int tail, Arc<TWeight> arc, int range) =>
        level.Rounding.Of(arc.Weight) <= 1 << range
        && level.Labels[arc.Other] >= CacheIndex(level.Labels[tail], range);

    private void CheckHeaviness(LazyLevel<TWeight> level, int tail, int heaviness)
    {
        Arc<TWeight>[] arcs = [.. levels.Graph.Out[tail]];
        int forward = arcs.Count(arc => IsInRange(level, tail, arc, heaviness));
        Assert.True(heaviness == 0 || forward >= level.Thresholds.ToKeep(heaviness), "Lemma 4.5 fails.");

        // Invariant 4.7 speaks of Cache, which may be out of date. It must hold all that belongs there,
        // and still be small.
        Cache? cache = level.Caches[tail];
        for (int range = heaviness + 1; arcs.Length >= level.Thresholds.ToRise(range); range++)
        {
            Assert.NotNull(cache);
            int[] cached = [.. Enumerable.Range(0, arcs.Length).Where(edge => cache.RingOf(edge) <= range)];
            Assert.True(cached.Length < level.Thresholds.ToRise(range), "Invariant 4.7 fails.");
            IEnumerable<int> inRange = Enumerable.Range(0, arcs.Length)
                .Where(edge => IsInRange(level, tail, arcs[edge], range));
            Assert.Empty(inRange.Except(cached));
        }
    }

    /// <returns>The number of edges that must be in Expire.</returns>
    private int CheckEdges(LazyLevel<TWeight> level, int tail, int heaviness)
    {
        int forwardCount = 0;
        int label = level.Labels[tail];
        for (int edge = 0; edge < levels.Graph.Out[tail].Length; edge++)
        {
            Arc<TWeight> arc = levels.Graph.Out[tail][edge];
            int length = level.Rounding.Of(arc.Weight);
            int atHead = level.Labels[arc.Other];
            bool isForward = IsInRange(level, tail, arc, heaviness);
            if (level.Caches[tail] is { } cache)
            {
                Assert.True(isForward == cache.IsForward(edge), "The forward neighbourhood is not as defined.");
                forwardCount += isForward ? 1 : 0;
            }

            if (isForward)
            {
                int lastOfBlock = CacheIndex(label, heaviness) + (1 << heaviness) - 1;
                Assert.True(atHead <= lastOfBlock + length, "Invariant 4.4 fails.");
            }
            else
            {
                double stretch = length > 1 << heaviness ? 1 + budget.LongEdges : 1;
                Assert.True(atHead <= label + (length * stretch), "An edge that is not forward is overdue.");
            }
        }

        return forwardCount;
    }

    /// <returns>The number of entries.</returns>
    private int CheckExpire(LazyLevel<TWeight> level, int head)
    {
        HashSet<Expire.Entry> entries = [];
        for (int heaviness = 0; heaviness < level.Expire[head].Length; heaviness++)
        {
            foreach (Expire.Entry entry in level.Expire[head][heaviness].Entries)
            {
                Cache cache = level.Caches[entry.Tail]!;
                bool isCurrent = cache.IsForward(entry.Edge) && cache.Heaviness == heaviness;
                Assert.True(entries.Add(entry) && isCurrent, "Expire is out of date.");
                Assert.Equal(head, levels.Graph.Out[entry.Tail][entry.Edge].Other);
            }
        }

        return entries.Count;
    }

    private void Observe(Cache? cache)
    {
        if (cache is null)
        {
            return;
        }

        bool[] isForward = [.. Enumerable.Range(0, cache.Count).Select(cache.IsForward)];
        if (_before.TryGetValue(cache, out var before))
        {
            Falls += cache.Heaviness < before.Heaviness && before.Heaviness >= 3 ? 1 : 0;
            if (cache.Heaviness == before.Heaviness)
            {
                Expiries += before.IsForward.Where((was, edge) => was && !isForward[edge]).Count();
            }
        }

        HighestHeaviness = Math.Max(HighestHeaviness, cache.Heaviness);
        _before[cache] = (cache.Heaviness, isForward);
    }
}
