using System.Diagnostics;
using System.Globalization;
using DynamicSssp.Validation;

namespace DynamicSssp.Benchmarks;

/// <summary>A generated city of 2.5 and of 25 million junctions: built, updated and validated, each in a process of its own.</summary>
internal static class ScaleComparison
{
    private const int Rounds = 3;
    private const int Closures = 1000;

    public static void Run(Inputs inputs, string? side)
    {
        if (side is not null)
        {
            Console.WriteLine(string.Join(' ', Survey(int.Parse(side, CultureInfo.InvariantCulture))));
            return;
        }

        // The sizes take turns, and each keeps its least figures.
        double[] Figures(string size) => Array.ConvertAll(inputs.RunApart("scale", size).Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
        (double[] small, double[] large) = Enumerable.Range(0, Rounds)
            .Select(_ => (Small: Figures("1582"), Large: Figures("5000")))
            .Aggregate((one, other) => (Measure.Least(one.Small, other.Small), Measure.Least(one.Large, other.Large)));
        Console.WriteLine("| vertices | edges | build | engine | an update | validation | peak of the process |\n|--:|--:|--:|--:|--:|--:|--:|");
        foreach (double[] row in (double[][])[small, large])
        {
            Console.WriteLine($"| {row[0]:N0} | {row[1]:N0} | {row[2] / 1e6:F2} s | {row[3] / 1e6:N0} MB | {row[4]:N0} µs | {row[5] / 1e6:F1} s | {row[6] / 1e6:N0} MB |");
        }

        Console.WriteLine($"| {string.Join(" | ", large.Zip(small, (more, less) => $"{more / less:F1}×"))} |");
    }

    private static double[] Survey(int side)
    {
        // A small city first, so that compiling does not flatter the growth.
        Workload<long> town = Workloads.City<long>(side: 300, Closures, seed: 1);
        new DynamicShortestPaths<long>(town.Graph, town.Source).ApplyEach(town.Updates);

        Workload<long> city = Workloads.City<long>(side, Closures, seed: 1);
        DynamicShortestPaths<long> engine = null!;
        long without = Measure.BytesInUse();
        double build = Measure.Microseconds(() => engine = new(city.Graph, city.Source));
        long bytes = Measure.BytesInUse() - without;
        double update = Measure.Microseconds(() => engine.ApplyEach(city.Updates)) / city.Updates.Length;

        // The roads are all open again. Close some, so that the check sees the work of both kinds of update.
        double validation = Measure.Microseconds(() =>
        {
            var checker = new ShortestPathChecker<long>(engine, city.Graph, city.Source);
            city.Updates[..Closures].ToList().ForEach(checker.Apply);
            if (checker.Check(maxPaths: 100) is { } violation)
            {
                throw new InvalidOperationException(violation.ToString());
            }
        });
        using var self = Process.GetCurrentProcess();
        return [city.Graph.VertexCount, city.Graph.Edges.Length, build, bytes, update, validation, self.PeakWorkingSet64];
    }
}
