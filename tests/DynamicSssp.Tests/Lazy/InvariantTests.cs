using DynamicSssp.Lazy;
using DynamicSssp.Storage;

namespace DynamicSssp.Tests.Lazy;

// With the real thresholds a small graph has few heavy vertices or none. The invariants hold for any, so these are tiny.
public sealed class InvariantTests
{
    private static readonly int[][] Unit = [[1]];
    private static readonly int[][] Mixed = [[1, 2, 3], [1, 1, 1, 2, 9, 70], [1, 2, 3, 4, 5, 6, 7, 8], [1000, 1001, 1777]];

    [SeededProperty(MaxTest = 150, EndSize = 40)]
    public void Unweighted_HoldAfterEveryInsertion(Cascade cascade) => Follow(cascade, isWeighted: false);

    [SeededProperty(MaxTest = 150, EndSize = 40)]
    public void Weighted_HoldAfterEveryInsertion(Cascade cascade) => Follow(cascade, isWeighted: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Heaviness_RisesToThreeAndFalls_AndEntriesExpire(bool isWeighted)
    {
        Invariants<int>[] runs = [.. Enumerable.Range(0, 8).Select(seed =>
            Follow(new Cascade(seed, Length: 40, Width: 40, UpdateCount: 300, IsDirected: seed % 3 > 0, Epsilon: 1), isWeighted))];
        Assert.Contains(runs, run => run.HighestHeaviness >= 3 && run.Falls > 0 && run.Expiries > 0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RandomStreams_FromNoEdges_KeepThem(bool isWeighted) => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        // Heads lie near their tails in number, so that distances stay long while degrees grow.
        var random = new Random(seed);
        int vertexCount = random.Next(20, 60);
        int[] weights = isWeighted ? Mixed[seed % Mixed.Length] : Unit[0];
        IEnumerable<GraphUpdate<int>> insertions = Enumerable.Range(0, 600).Select(step =>
        {
            int tail = random.Next(vertexCount);
            int head = random.Next(Math.Min(tail + 2 + (step / 100), vertexCount));
            return GraphUpdate.AddEdge(tail, step % 4 == 0 ? (tail + 1) % vertexCount : head, weights[random.Next(weights.Length)]);
        });
        Follow(new Workload<int>(Graph.Directed<int>(vertexCount, []), 0, insertions), 1, isWeighted, unit: 1);
    });

    private static Invariants<int> Follow(Cascade cascade, bool isWeighted) =>
        Follow(cascade.ToWorkload(isWeighted ? Mixed : Unit), cascade.Epsilon, isWeighted, unit: 1 + (cascade.Seed / 4 % 2));

    private static Invariants<int> Follow(Workload<int> workload, double epsilon, bool isWeighted, int unit)
    {
        ErrorBudget real = isWeighted ? ErrorBudget.Weighted(epsilon) : ErrorBudget.Unweighted(epsilon);
        ErrorBudget budget = real with { Thresholds = new(unit, Least: 1) };
        var levels = new LazyLevels<int>(GraphStore<int>.Of(workload.Graph, workload.Source, WeightRule.Positive), workload.Source, budget);
        var invariants = new Invariants<int>(levels, budget);
        invariants.Check();
        foreach (GraphUpdate<int> update in workload.Updates)
        {
            levels.AddEdge(update.Source, update.Target, update.Weight);
            invariants.Check();
        }

        return invariants;
    }
}
