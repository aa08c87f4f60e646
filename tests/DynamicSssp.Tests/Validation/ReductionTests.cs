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

    [Fact]
    public void WidestFourClique_FindsThePairsInAClique() => AssertAgree(seed =>
    {
        int size = 1 + (seed % 7);
        var problem = new CliqueDetection(size, new SeededRandom(seed));
        Workload<long> workload = HardInstances.WidestFourClique<long>(size, seed);
        long?[] capacities = BothWays(workload, start =>
        {
            var paths = new WidestPaths<long>(start.Graph, start.Source);
            return (paths.Apply, () => paths.TryGetCapacity(Reduction.Target, out long capacity) ? capacity : null);
        });
        return (Cliques(problem, size, isDownThroughA: false), problem.ToBottlenecks().Probes.Select(probe => capacities[probe.Insertions] >= probe.Floor));
    });

    [Fact]
    public void VertexWeightedFourClique_FindsThePairsInAClique() => AssertAgree(seed =>
    {
        int size = 1 + (seed % 7);
        var problem = new CliqueDetection(size, new SeededRandom(seed));
        var (workload, weights) = HardInstances.VertexWeightedFourClique(size, seed);
        long?[] distances = BothWays(workload, start =>
        {
            var paths = new VertexWeightedShortestPaths<long>(start.Graph, weights, start.Source);
            return (
                update => Assert.True(update.Kind == GraphUpdateKind.AddEdge ? paths.AddEdge(update.Source, update.Target) : paths.RemoveEdge(update.Source, update.Target)),
                () => paths.TryGetDistance(Reduction.Target, out long distance) ? distance : null);
        });
        IEnumerable<long?> excesses = problem.ToVertexWeights().Reduction.Probes.Select(probe => distances[probe.Insertions] - probe.Floor);
        return (Cliques(problem, size, isDownThroughA: true), excesses.Select(excess => excess < 10_000L * size * size));
    });

    private static IEnumerable<bool> Cliques(CliqueDetection problem, int size, bool isDownThroughA)
    {
        (IEnumerable<int> all, bool[][][][] e) = (Enumerable.Range(0, size), problem.AreJoined);
        return
            from d in all
            from a in isDownThroughA ? all.Reverse() : all
            select all.Any(b => all.Any(c => e[1][0][a][b] && e[2][0][a][c] && e[3][0][a][d] && e[2][1][b][c] && e[3][1][b][d] && e[3][2][c][d]));
    }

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
        Workload<long> workload = reduction.ToWorkload<long>();
        long?[] distances = BothWays(workload, start =>
        {
            IShortestPaths<long> tree = start == workload ? new IncrementalEsTree<long>(start.Graph, start.Source) : new DecrementalEsTree<long>(start.Graph, start.Source);
            return (update => update.ApplyTo(tree), () => tree.Distance(Reduction.Target));
        });
        long?[] excesses = [.. reduction.Probes.Select(probe => distances[probe.Insertions] - probe.Floor)];
        Assert.DoesNotContain(excesses, excess => excess < 0);
        return excesses;
    }

    /// <summary>The answer before the first update and after each, which must be the same when the workload runs backwards.</summary>
    private static long?[] BothWays(Workload<long> forwards, Func<Workload<long>, (Action<GraphUpdate<long>> Apply, Func<long?> Ask)> create)
    {
        List<long?> Trace(Workload<long> workload)
        {
            (Action<GraphUpdate<long>> apply, Func<long?> ask) = create(workload);
            List<long?> answers = [ask()];
            foreach (GraphUpdate<long> update in workload.Updates)
            {
                apply(update);
                answers.Add(ask());
            }

            return answers;
        }

        long?[] answers = [.. Trace(forwards)];
        Assert.Equal(Enumerable.Reverse(answers), Trace(forwards.Reversed()));
        return answers;
    }
}
