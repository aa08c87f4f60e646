using System.Text.RegularExpressions;
using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Replacement paths in runs of Dijkstra, and how soon the distance oracle refuses a small k.</summary>
internal static partial class ReplacementComparison
{
    private const int Rounds = 15;

    public static void Run(string path)
    {
        Graph<long> arcs = GraphFile.Read(path).ToGraph<long>();
        Graph<long> graph = Graph.Undirected(arcs.VertexCount, arcs.Edges);
        PrintBuild(graph);
        Console.WriteLine();
        PrintRefusal(graph);
    }

    private static void PrintBuild(Graph<long> graph)
    {
        var baseline = new RecomputingDijkstra<long>(graph, 0);
        int farthest = Enumerable.Range(0, graph.VertexCount)
            .MaxBy(vertex => baseline.TryGetDistance(vertex, out long distance) ? distance : 0);
        baseline.TryGetPath(farthest, out var route);
        ReplacementPaths<long> Build() => new(graph, 0, farthest);

        double dijkstra = double.MaxValue;
        double build = double.MaxValue;
        for (int round = 0; round < Rounds; round++)
        {
            dijkstra = Math.Min(dijkstra, Measure.Microseconds(() => baseline.Recompute(graph.Edges[0])));
            build = Math.Min(build, Measure.Microseconds(() => Build()));
        }

        Console.WriteLine("| edges on the path | building `ReplacementPaths` | Dijkstra | runs of Dijkstra | memory |");
        Console.WriteLine("|--:|--:|--:|--:|--:|");
        Console.WriteLine(
            $"| {route.Length - 1:N0} | {build / 1000:F0} ms | {dijkstra / 1000:F1} ms | {build / dijkstra:F1} "
            + $"| {Measure.BytesHeldBy(Build) / 1e6:F0} MB |");
    }

    private static void PrintRefusal(Graph<long> graph)
    {
        string message = "";
        double time = Measure.Microseconds(() =>
        {
            try
            {
                _ = new DecrementalDistanceOracle<long>(graph, k: 2, epsilon: 0.5, seed: 1, progress: null);
            }
            catch (InvalidOperationException refusal)
            {
                message = refusal.Message;
            }
        });
        if (Suggestion().Match(message) is not { Success: true, Groups: var groups })
        {
            throw new InvalidOperationException($"The oracle named no k that fits: '{message}'");
        }

        Console.WriteLine(
            $"`DecrementalDistanceOracle` refuses k = 2 after {time / 1e6:F1} s, and names k = {groups[1]}, "
            + $"which takes {groups[2]} bytes.");
    }

    [GeneratedRegex(@"would fit with k = (\d+), in ([\d,]+) bytes")]
    private static partial Regex Suggestion();
}
