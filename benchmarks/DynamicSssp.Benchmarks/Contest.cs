using System.Collections.Immutable;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

internal sealed record Contestant(string Name, Func<Graph<int>, int, IShortestPaths<int>> Create);

/// <summary>One workload, on which several structures take turns. A query follows each update.</summary>
internal sealed record Contest(Graph<int> Graph, int Source, ImmutableArray<GraphUpdate<int>> Updates)
{
    private const int LeastRounds = 2;
    private const double LeastMicroseconds = 10e6;
    private const int StageCount = 50;
    private const int PathsPerCheck = 64;

    public Contest(Workload<int> workload)
        : this(workload.Graph, workload.Source, workload.Updates)
    {
    }

    public static void PrintHeader() =>
        Console.WriteLine("| workload | structure | time | speed | edges scanned | worst stretch | memory |\n|---|---|--:|--:|--:|--:|--:|");

    /// <summary>For a directed graph under insertions.</summary>
    public Contest Scaled(int factor) => this with
    {
        Graph = DynamicSssp.Graph.Directed(Graph.VertexCount, Graph.Edges.Select(edge => edge with { Weight = factor * edge.Weight })),
        Updates = [.. Updates.Select(update => GraphUpdate.AddEdge(update.Source, update.Target, factor * update.Weight))],
    };

    public void Run(string name, Contestant[] contestants)
    {
        (long Work, double Stretch)[] facts = Array.ConvertAll(contestants, Validate);
        long[] bytes = Array.ConvertAll(contestants, MostBytesHeld);
        List<double[]> rounds = [];
        while (rounds.Count < LeastRounds || rounds.Sum(round => round.Sum()) < LeastMicroseconds)
        {
            rounds.Add(Array.ConvertAll(contestants, Time));
        }

        double[] best = [.. contestants.Select((_, i) => rounds.Min(round => round[i]))];
        for (int i = 0; i < contestants.Length; i++)
        {
            Console.WriteLine($"| {(i == 0 ? name : "")} | `{contestants[i].Name}` | {best[i] / 1000:N0} ms | {best[0] / best[i]:F2}× "
                + $"| {facts[i].Work / 1e6:N2} M | {facts[i].Stretch:F3} | {bytes[i] / 1e6:N0} MB |");
        }
    }

    private double Time(Contestant contestant)
    {
        IShortestPaths<int> paths = contestant.Create(Graph, Source);
        GC.Collect();
        return Measure.Microseconds(() =>
        {
            foreach (GraphUpdate<int> update in Updates)
            {
                update.ApplyTo(paths);
                paths.TryGetDistance(update.Target, out _);
            }
        });
    }

    /// <summary>An untimed run, which also warms the code up.</summary>
    private (long Work, double Stretch) Validate(Contestant contestant)
    {
        IShortestPaths<int> paths = contestant.Create(Graph, Source);
        long atStart = paths.EdgesScanned;
        var checker = new ShortestPathChecker<int>(paths, Graph, Source);
        foreach (GraphUpdate<int>[] updates in Stages())
        {
            Array.ForEach(updates, checker.Apply);
            if (checker.Check(PathsPerCheck) is { } violation)
            {
                throw new InvalidOperationException($"{contestant.Name}: {violation}");
            }
        }

        return (paths.EdgesScanned - atStart, checker.WorstStretch);
    }

    private long MostBytesHeld(Contestant contestant)
    {
        GraphUpdate<int>[][] stages = Stages();
        long without = GC.GetTotalMemory(forceFullCollection: true);
        IShortestPaths<int> paths = contestant.Create(Graph, Source);
        return stages.Max(updates =>
        {
            paths.ApplyEach([.. updates]);
            return GC.GetTotalMemory(forceFullCollection: true) - without;
        });
    }

    private GraphUpdate<int>[][] Stages() => [.. Updates.Chunk((Updates.Length / StageCount) + 1)];
}
