using DynamicSssp.Validation;
using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>What a game does to an open grid of unit weights, with a flow field and with a router.</summary>
internal sealed class GameComparison
{
    private const int Side = 300;
    private const int Middle = (Side / 2 * Side) + (Side / 2);
    private const int Rounds = 10;
    private const int MoveCount = 20;

    private readonly Graph<long> _grid = Graph.Undirected(
        Side * Side, Workloads.Grid<long>(Side, Side, 0, seed: 1).Graph.Edges.Select(edge => edge with { Weight = 1 }));

    private readonly Action _runDijkstra;

    public GameComparison()
    {
        // Halfway between a corner and the middle, like an average goal.
        var baseline = new RecomputingDijkstra<long>(_grid, source: (Side / 4 * Side) + (Side / 4));
        _runDijkstra = () => baseline.Recompute(_grid.Edges[0]);
    }

    public void Run()
    {
        Console.WriteLine("| | time | runs of Dijkstra |\n|---|--:|--:|");
        CompareMoves();
        CompareSealing();
        CompareRouter();
        PrintNextSteps();
    }

    private static void Print(string label, double time, double dijkstra) =>
        Console.WriteLine($"| {label} | {time / 1000:F2} ms | {time / dijkstra:F2} |");

    private void CompareMoves()
    {
        LongNetwork network = Build(_grid);
        long[] goals = Array.ConvertAll(RouterTimes.RandomVertices(Side * Side, MoveCount, seed: 1), KeyOf);
        using var field = network.PathsTo([goals[^1]]);
        Action Moves(Action<long, long> move) => () =>
        {
            for (int i = 0; i < MoveCount; i++)
            {
                move(goals[(i + MoveCount - 1) % MoveCount], goals[i]);
                field.TryGetRoute(KeyOf(0), out _);
            }
        };
        double[] times = Measure.RaceAgainst(
            _runDijkstra,
            Rounds,
            Moves((from, to) =>
            {
                using IDisposable batch = network.Batch();
                _ = field.AddSource(to) && field.RemoveSource(from);
            }),
            Moves((from, to) => _ = field.RemoveSource(from) && field.AddSource(to)),
            Moves((from, to) => _ = field.AddSource(to) && field.RemoveSource(from)));
        Print("moving the goal in a batch, and one route", times[1] / MoveCount, times[0]);
        Print("without a batch, if the old goal goes first", times[2] / MoveCount, times[0]);
        Print("without a batch, if the new goal comes first", times[3] / MoveCount, times[0]);
    }

    private void CompareSealing()
    {
        LongNetwork network = Build(_grid);
        using var field = network.PathsTo([KeyOf(Middle)]);
        Array.ForEach([Middle - 1, Middle - Side, Middle + Side], cell => network.CloseVertex(KeyOf(cell)));
        double[] times = Measure.RaceAgainst(
            _runDijkstra,
            10 * Rounds,
            () => network.CloseVertex(KeyOf(Middle + 1)),
            () => network.OpenVertex(KeyOf(Middle + 1)));
        Print("closing the last way to the goal", times[1], times[0]);
        Print("opening it again", times[2], times[0]);
    }

    private void CompareRouter()
    {
        var router = new DynamicRouter<long>(_grid);
        Edge<long>[] edges = new Random(1).GetItems(_grid.Edges.AsSpan(), 300);
        double[] times = Measure.RaceAgainst(
            _runDijkstra,
            rounds: 5,
            [
                .. edges.SelectMany(edge => new Action[]
                {
                    () => router.RemoveEdge(edge.Source, edge.Target),
                    () => router.AddEdge(edge.Source, edge.Target, edge.Weight),
                }),
            ]);
        double[] closures = [.. times.Where((_, i) => i % 2 == 1)];
        Print("a closure in a router, on average", closures.Average(), times[0]);
        Print($"the slowest of {edges.Length}", closures.Max(), times[0]);

        int[] ends = RouterTimes.RandomVertices(Side * Side, 400, seed: 2);
        double newEdge = router.TimeNewEdges([.. ends.Chunk(2).Select(pair => new Edge<long>(pair[0], pair[1], 1))]);
        router.Verify(ends);
        Print("a new edge between random cells, and a query, on average over 200", newEdge, times[0]);
    }

    private void PrintNextSteps()
    {
        using var field = Build(_grid).PathsTo([KeyOf(Middle)]);
        long[] agents = Array.ConvertAll(RouterTimes.RandomVertices(Side * Side, 100_000, seed: 1), KeyOf);
        void Step()
        {
            foreach (long cell in agents)
            {
                field.TryGetNextStep(cell, out _, out _);
            }
        }

        double time = Measure.Race(2 * Rounds, Step)[0];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Step();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine($"\n`TryGetNextStep` takes {1000 * time / agents.Length:F0} ns at a random cell. "
            + $"{agents.Length:N0} calls allocate {allocated:N0} bytes.");
    }
}
