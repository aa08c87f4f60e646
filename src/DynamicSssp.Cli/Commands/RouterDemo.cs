using System.Collections.Immutable;
using System.Diagnostics;
using DynamicSssp.Validation;
using Spectre.Console;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>
/// The second half of the demo: routes between random junctions of the same city, while its roads close.
/// </summary>
internal static class RouterDemo
{
    private const int TripCount = 5000;
    private const int CheckedSources = 5;
    private const int CheckedTargets = 200;

    /// <param name="output">Where to write.</param>
    /// <param name="city">The roads.</param>
    /// <param name="closures">The updates to time.</param>
    /// <param name="dijkstra">The microseconds that one run of Dijkstra takes on the city.</param>
    public static void Run(
        TextWriter output,
        Graph<long> city,
        ImmutableArray<GraphUpdate<long>> closures,
        double dijkstra)
    {
        var clock = Stopwatch.StartNew();
        var router = new DynamicRouter<long>(city);
        Demo.Say(
            output,
            $"A router answers between any two junctions. Building it took {clock.Elapsed.TotalSeconds:F1} s.");

        var random = new Random(1);
        int[] ends = [.. Enumerable.Range(0, TripCount + 1).Select(_ => random.Next(city.VertexCount))];
        bool FindDistance(int trip) => router.TryGetDistance(ends[trip], ends[trip + 1], out _);
        bool FindRoute(int trip) => router.TryGetPath(ends[trip], ends[trip + 1], out _);

        // Warms up the JIT.
        for (int trip = 0; trip < TripCount; trip++)
        {
            FindDistance(trip);
            FindRoute(trip);
        }

        Table table = Tables.Create("Time per call", "Router", "Speed-up over Dijkstra");
        AddRow("Close a road", closures.Length, i => router.RemoveEdge(closures[i].Source, closures[i].Target));
        AddRow("Find a distance", TripCount, FindDistance);
        AddRow("Find a route", TripCount, FindRoute);

        var checker = new PairChecker<long>(city, router.TryGetDistance, router.TryGetPath);
        closures.ToList().ForEach(checker.Record);
        if (checker.Check(ends.AsSpan(0, CheckedSources), ends.AsSpan(^CheckedTargets)) is { } violation)
        {
            throw new CommandException($"validation failed: {violation}", ExitCode.ValidationFailed);
        }

        const int CheckedRoutes = CheckedSources * CheckedTargets;
        Demo.Say(
            output,
            $"Validated: after the closures, {CheckedRoutes:N0} routes matched an independent Dijkstra.\n");
        Tables.Write(output, table);

        void AddRow(string name, int count, Func<int, bool> call)
        {
            clock.Restart();
            for (int i = 0; i < count; i++)
            {
                call(i);
            }

            double time = clock.Elapsed.TotalMicroseconds / count;
            table.AddRow(name, Invariant($"{time:N1} µs"), Invariant($"{dijkstra / time:N0}×"));
        }
    }
}
