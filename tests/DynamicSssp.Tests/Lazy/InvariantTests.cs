using DynamicSssp.Lazy;
using DynamicSssp.Storage;

namespace DynamicSssp.Tests.Lazy;

// With the real thresholds a small graph has few heavy vertices or none. The invariants hold for any thresholds,
// so these tests use tiny ones.
public sealed class InvariantTests
{
    private static readonly int[][] Unit = [[1]];
    private static readonly int[][] Mixed =
        [[1, 2, 3], [1, 1, 1, 2, 9, 70], [1, 2, 3, 4, 5, 6, 7, 8], [1000, 1001, 1777]];

    [SeededProperty(MaxTest = 150, EndSize = 40)]
    public void Unweighted_HoldAfterEveryInsertion(Cascade cascade) => Replay(cascade, isWeighted: false);

    [SeededProperty(MaxTest = 150, EndSize = 40)]
    public void Weighted_HoldAfterEveryInsertion(Cascade cascade) => Replay(cascade, isWeighted: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Heaviness_RisesToThreeAndFalls_AndEntriesExpire(bool isWeighted)
    {
        Invariants<int>[] runs = [.. Enumerable.Range(0, 8).Select(seed =>
            Replay(
                new Cascade(seed, Length: 40, Width: 40, UpdateCount: 300, IsDirected: seed % 3 > 0, Epsilon: 1),
                isWeighted))];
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
            int weight = weights[random.Next(weights.Length)];
            return GraphUpdate.AddEdge(tail, step % 4 == 0 ? (tail + 1) % vertexCount : head, weight);
        });
        Replay(new Workload<int>(Graph.Directed<int>(vertexCount, []), 0, insertions), 1, isWeighted, unit: 1);
    });

    // 900 and 920 are due to rise in one pass, and the scan of 900 takes the heads that 920 has counted on.
    [Fact]
    public void Rise_OnHeadsThatAreAboutToFall_IsTakenBack()
    {
        static IEnumerable<Edge<int>> Join(int first, int last, Func<int, int> tailOf) =>
            Enumerable.Range(first, last + 1 - first).Select(head => new Edge<int>(tailOf(head), head, 1));
        Edge<int>[] edges =
        [
            .. Join(1, 519, v => v - 1),
            .. Join(901, 920, v => v - 1),
            .. Join(600, 855, _ => 519),
            .. Join(600, 855, v => v < 792 ? 900 : 920),
        ];
        var workload = new Workload<int>(
            Graph.Directed(1024, edges), 0, [GraphUpdate.AddEdge(511, 519, 1), GraphUpdate.AddEdge(499, 900, 1)]);
        Assert.True(Replay(workload, epsilon: 1, isWeighted: false, unit: null).HighestHeaviness > 0);
    }

    private static Invariants<int> Replay(Cascade cascade, bool isWeighted) =>
        Replay(
            cascade.ToWorkload(isWeighted ? Mixed : Unit),
            cascade.Epsilon,
            isWeighted,
            unit: 1 + (cascade.Seed / 4 % 2));

    private static Invariants<int> Replay(Workload<int> workload, double epsilon, bool isWeighted, int? unit)
    {
        ErrorBudget real = isWeighted ? ErrorBudget.Weighted(epsilon) : ErrorBudget.Unweighted(epsilon);
        ErrorBudget budget = real with { Thresholds = unit is null ? null : new(unit.Value, Least: 1) };
        var graph = GraphStore<int>.Of(workload.Graph, workload.Source, WeightRule.Positive);
        var levels = new LazyLevels<int>(graph, workload.Source, budget);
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
