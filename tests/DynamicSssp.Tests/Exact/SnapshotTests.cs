using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace DynamicSssp.Tests.Exact;

public sealed class SnapshotTests
{
    [Fact]
    public async Task OnOtherThreadsDuringUpdates_EachEqualsTheDijkstraOfItsMoment()
    {
        // More vertices than one shelf of pages holds.
        Workload<long> city = Workloads.City<long>(side: 70, closureCount: 60, seed: 3);
        var paths = new DynamicShortestPaths<long>(city.Graph, city.Source);
        using var taken = new BlockingCollection<(ShortestPathSnapshot<long> Snapshot, Graph<long> Graph)>(boundedCapacity: 4);
        Task<Violation<long>?[]>[] readers = [.. Enumerable.Range(0, 3).Select(_ => Task.Factory.StartNew(
            () => taken.GetConsumingEnumerable().Select(moment => Check(moment.Snapshot, moment.Graph, city.Source)).ToArray(),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default))];
        foreach (GraphUpdate<long> update in city.Updates)
        {
            update.ApplyTo(paths);
            paths.AddEdge(update.Source, paths.AddVertex(), 7);
            Assert.True(taken.TryAdd((paths.Snapshot(), paths.CurrentGraph.ToGraph()), TimeSpan.FromMinutes(1)));
        }

        taken.CompleteAdding();
        Violation<long>?[] verdicts = [.. (await Task.WhenAll(readers)).SelectMany(verdict => verdict)];
        Assert.Equal(city.Updates.Length, verdicts.Length);
        Assert.All(verdicts, Assert.Null);
    }

    [Fact]
    public void AfterASmallUpdate_SharesNearlyAllOfTheOneBefore()
    {
        Workload<long> grid = Workloads.Grid<long>(300, 300, 0, seed: 1);
        var paths = new DynamicShortestPaths<long>(grid.Graph, 0);
        long Allocation()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            paths.Snapshot();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long first = Allocation();
        paths.IsolateVertex(89_999);
        Assert.InRange(Allocation(), 1, first / 100);
    }

    private static Violation<long>? Check(ShortestPathSnapshot<long> snapshot, Graph<long> graph, int source) =>
        new ShortestPathChecker<long>(new Frozen(snapshot, new RecomputingDijkstra<long>(graph, source).CurrentGraph), graph, source).Check(maxPaths: 200);

    private sealed record Frozen(ShortestPathSnapshot<long> Snapshot, IGraphView<long> CurrentGraph) : IShortestPaths<long>
    {
        public double Epsilon => 0;

        public long EdgesScanned => 0;

        public bool TryGetDistance(int vertex, out long distance) => Snapshot.TryGetDistance(vertex, out distance);

        public bool TryGetPath(int vertex, out ImmutableArray<int> path) => Snapshot.TryGetPath(vertex, out path);
    }
}
