using DynamicSssp.Validation.Reductions;

namespace DynamicSssp.Tests.Validation;

// Each answer is read off an exact tree, under insertions and under removals, and compared with brute force.
public sealed class ReductionTests
{
    [Fact]
    public void KCycle_FindsTheVerticesOnACycle() => AssertAgree(seed =>
    {
        (int size, int k) = (1 + (seed % 9), 2 + (seed % 5));
        var problem = new KCycleProblem(size, k, degree: 1 + (seed % 2), new SeededRandom(seed));
        bool Closes(int start, int vertex, int layer) =>
            layer == k ? vertex == start : problem.Next[layer][vertex].Any(next => Closes(start, next, layer + 1));
        return (Enumerable.Range(0, size).Select(vertex => Closes(vertex, vertex, 0)), Excesses(problem.Reduce()).Select(excess => excess == 0));
    });

    [Fact]
    public void Omv3_FindsTheTrianglesOfEachQuery() => AssertAgree(seed =>
    {
        IEnumerable<int> all = Enumerable.Range(0, 1 + (seed % 8));
        var problem = new Omv3Problem(all.Count(), new SeededRandom(seed));
        bool[][] matrix = problem.Matrix;
        IEnumerable<bool> expected =
            from query in problem.Queries
            from a in all
            select all.Any(b => all.Any(c => query[0][a] && query[1][b] && query[2][c] && matrix[a][b] && matrix[b][c] && matrix[c][a]));
        return (expected, Excesses(problem.Reduce()).Select(excess => excess == 0));
    });

    [Fact]
    public void FourClique_FindsTheLightestCliqueOnEachPair() => AssertAgree(seed =>
    {
        IEnumerable<int> all = Enumerable.Range(0, 1 + (seed % 7)).Reverse();
        var problem = new FourCliqueProblem(all.Count(), new SeededRandom(seed));
        int?[][][][] w = problem.Weights;
        IEnumerable<long?> expected =
            from d in all
            from a in all
            select all.Min(b => all.Min(c =>
                (long?)w[1][0][a][b] + w[2][0][a][c] + w[3][0][a][d] + w[2][1][b][c] + w[3][1][b][d] + w[3][2][c][d]));
        return (expected, Excesses(problem.Reduce()).Select(excess => excess < FourCliqueProblem.W ? excess / FourCliqueProblem.Factor : null));
    });

    private static void AssertAgree<T>(Func<int, (IEnumerable<T> Expected, IEnumerable<T> Actual)> solve)
    {
        HashSet<T> seen = [];
        for (int seed = 0; seed < 60; seed++)
        {
            (IEnumerable<T> expected, IEnumerable<T> actual) = solve(seed);
            Assert.Equal(expected, actual);
            seen.UnionWith(expected);
        }

        Assert.Contains(default!, seen);
        Assert.True(seen.Count > 1);
    }

    /// <summary>The target's distance above the floor at each probe; null if it is unreachable.</summary>
    private static long?[] Excesses(Reduction reduction)
    {
        Workload<long> forwards = reduction.ToWorkload<long>();
        Workload<long> backwards = forwards.Reversed();
        long?[] distances = Trace(new IncrementalEsTree<long>(forwards.Graph, forwards.Source), forwards);
        Assert.Equal(Enumerable.Reverse(distances), Trace(new DecrementalEsTree<long>(backwards.Graph, backwards.Source), backwards));
        long?[] excesses = [.. reduction.Probes.Select(probe => distances[probe.Insertions] - probe.Floor)];
        Assert.DoesNotContain(excesses, excess => excess < 0);
        return excesses;
    }

    private static long?[] Trace(IShortestPaths<long> paths, Workload<long> workload) =>
    [
        paths.Distance(Reduction.Target),
        .. workload.Updates.Select(update =>
        {
            update.ApplyTo(paths);
            return paths.Distance(Reduction.Target);
        }),
    ];
}
