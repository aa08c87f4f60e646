using System.Diagnostics;
using DynamicSssp.Validation;
using Spectre.Console;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>
/// Closes and reopens roads in a generated city, validates, and times the repairs beside recomputation.
/// </summary>
internal static class Demo
{
    private const int Checks = 10;
    private const int PathsPerCheck = 200;
    private const int Recomputations = 25;

    public static void Run(TextWriter output, int side = 300, int closures = 5000)
    {
        Workload<long> city = Workloads.City<long>(side, closures, seed: 1);
        Say(
            output,
            $"A generated city of {city.Graph.VertexCount:N0} junctions and {city.Graph.Edges.Length:N0} roads.");
        Say(output, $"{closures:N0} roads close and reopen, one at a time. After each change,");
        Say(output, $"the distance and route from the centre to every junction are up to date.\n");

        // This pass also warms up the JIT for the timed one.
        int checks = Validate(city);
        Say(output, $"Validated: all distances matched an independent Dijkstra at {checks} checkpoints.\n");

        var engine = new DynamicShortestPaths<long>(city.Graph, city.Source);
        var baseline = new RecomputingDijkstra<long>(city.Graph, city.Source);
        Table table = Tables.Create("Time per update", "Repair", "Recompute", "Speed-up");
        double recompute = 0;
        foreach ((string name, int start) in new[] { ("Close a road", 0), ("Reopen a road", closures) })
        {
            ReadOnlySpan<GraphUpdate<long>> updates = city.Updates.AsSpan(start, closures);
            double repair = MicrosecondsPerQuery(engine, updates, updatesPerQuery: 1);
            recompute = MicrosecondsPerQuery(baseline, updates, Math.Max(1, closures / Recomputations));
            table.AddRow(
                name,
                Invariant($"{repair:N1} µs"),
                Invariant($"{recompute:N0} µs"),
                Invariant($"{recompute / repair:N0}×"));
        }

        Tables.Write(output, table);
        Say(output, $"Means, measured in this run: of every repair, and of {Recomputations} recomputations a row.\n");
        RouterDemo.Run(output, city.Graph, city.Updates[..closures], dijkstra: recompute);
        Say(output, $"For your own graph, see 'dsssp distances --help' and 'dsssp route --help'.");
    }

    public static void Say(TextWriter output, FormattableString line)
    {
        output.WriteLine(Invariant(line));
        output.Flush();
    }

    private static int Validate(Workload<long> city)
    {
        var engine = new DynamicShortestPaths<long>(city.Graph, city.Source);
        var checker = new ShortestPathChecker<long>(engine, city.Graph, city.Source);
        int checks = 0;
        foreach (GraphUpdate<long>[] updates in city.Updates.Chunk(Math.Max(1, city.Updates.Length / Checks)))
        {
            Array.ForEach(updates, checker.Apply);
            checks++;
            if (checker.Check(PathsPerCheck) is { } violation)
            {
                throw new CommandException($"validation failed: {violation}", ExitCode.ValidationFailed);
            }
        }

        return checks;
    }

    /// <summary>Applies all updates, and gives the mean time of one together with the query after it.</summary>
    private static double MicrosecondsPerQuery(
        IShortestPaths<long> paths,
        ReadOnlySpan<GraphUpdate<long>> updates,
        int updatesPerQuery)
    {
        TimeSpan total = TimeSpan.Zero;
        int queries = 0;
        paths.TryGetDistance(0, out _);
        for (int i = 0; i < updates.Length; i++)
        {
            long start = Stopwatch.GetTimestamp();
            updates[i].ApplyTo(paths);
            if (i % updatesPerQuery == 0)
            {
                paths.TryGetDistance(updates[i].Target, out _);
                total += Stopwatch.GetElapsedTime(start);
                queries++;
            }
        }

        return total.TotalMicroseconds / queries;
    }
}
