using System.Numerics;

namespace DynamicSssp.Tests.Support;

internal static class Threads
{
    /// <summary>After each update several threads are the first to ask, and all get the answers that the checker accepts.</summary>
    public static void AssertQueriesAgree<TWeight>(IShortestPaths<TWeight> paths, Workload<TWeight> workload)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var checker = new ShortestPathChecker<TWeight>(paths, workload.Graph, workload.Source);
        int last = workload.Graph.VertexCount - 1;
        foreach (GraphUpdate<TWeight> update in workload.Updates)
        {
            checker.Apply(update);
            var seen = new (TWeight?[] Distances, int[] Path)[4];
            using var start = new Barrier(seen.Length);
            Thread[] threads = [.. Enumerable.Range(0, seen.Length).Select(i => new Thread(() =>
            {
                start.SignalAndWait();
                seen[i] = (paths.Distances(), paths.Path(last));
            }))];
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());
            Assert.Null(checker.Check());
            Assert.All(seen, answers => Assert.Equal(paths.Distances(), answers.Distances));
            Assert.All(seen, answers => Assert.Equal(paths.Path(last), answers.Path));
        }
    }
}
