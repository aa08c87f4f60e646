using System.Numerics;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Widest;

public sealed class WidestPathsTests
{
    private static readonly Graph<int> Diamond =
        Graph.Directed<int>(4, [new(0, 1, 5), new(1, 3, 5), new(0, 2, 5), new(2, 3, 5)]);

    [SeededProperty(MaxTest = 1000)]
    public void MixedUpdates_Int(Script script) => Play(script, Palettes.Integers<int>());

    [SeededProperty]
    public void MixedUpdates_Double(Script script) => Play(script, Palettes.Double);

    [SeededProperty(MaxTest = 100)]
    public void MixedUpdates_Decimal(Script script) => Play(script, Palettes.Decimal);

    [SeededProperty(MaxTest = 100)]
    public void MixedUpdates_Unsigned(Script script) => Play<byte>(script, [[0, 1, 2], [0, 100, 252, 253]]);

    [Fact]
    public void ParallelEdges_AreOneEdgeWithTheLargerCapacity()
    {
        var paths = new WidestPaths<int>(Graph.Directed<int>(2, [new(0, 1, 4), new(0, 1, 7), new(0, 1, 5)]), 0);
        Assert.Equal((false, 7), (paths.AddEdge(0, 1, 6), Capacity(paths, 1)));
        Assert.Equal((false, int.MaxValue), (paths.AddEdge(0, 1, int.MaxValue), Capacity(paths, 1)));
        paths.DecreaseWeight(0, 1, 0);
        Assert.Equal((0, int.MaxValue), (Capacity(paths, 1), Capacity(paths, 0)));
        paths.IncreaseWeight(0, 1, 2);
        paths.SetWeight(0, 1, 1);
        Assert.Equal(1, Capacity(paths, 1));
        Assert.True(paths.RemoveEdge(0, 1));
        Assert.Null(Capacity(paths, 1));
        Assert.False(paths.RemoveEdge(0, 1));
    }

    [Fact]
    public void BadInput_IsRefusedAndChangesNothing()
    {
        var paths = new WidestPaths<int>(Diamond, 0);
        Assert.Contains("-3", Assert.Throws<ArgumentOutOfRangeException>(() => paths.AddEdge(0, 3, -3)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.TryGetCapacity(4, out _));
        Assert.Throws<ArgumentException>(() => paths.SetWeight(3, 0, 1));
        Assert.Throws<ArgumentException>(() => paths.IncreaseWeight(0, 1, 4));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => new WidestPaths<byte>(Graph.Directed<byte>(2, [new(0, 1, 254)]), 0));
        Assert.Null(new WidestPathChecker<int>(paths, Diamond, 0).Check());
    }

    [Fact]
    public void CycleOfAMillionTies_DoesNotHoldItselfUp()
    {
        const int Last = 999_999;
        IEnumerable<Edge<int>> line = Enumerable.Range(0, Last).Select(v => new Edge<int>(v, v + 1, 9));
        var paths = new WidestPaths<int>(Graph.Directed<int>(Last + 1, [new(Last, 1, 9), .. line]), 0);
        paths.DecreaseWeight(0, 1, 2);
        Assert.Equal((2, true, Last + 1), (Capacity(paths, Last), paths.TryGetPath(Last, out var path), path.Length));
        paths.RemoveEdge(0, 1);
        Assert.Null(Capacity(paths, Last));
    }

    [Fact]
    public void Checker_CatchesAWrongCapacityAndAWrongPath()
    {
        var paths = new WidestPaths<int>(Diamond, 0);
        paths.TryGetPath(3, out var path);
        Graph<int> without = Graph.Directed(4, Diamond.Edges.Where(edge => (edge.Source, edge.Target) != (path[1], 3)));
        Assert.Contains("is not one of capacity 5", new WidestPathChecker<int>(paths, without, 0).Check()?.Reason);
        paths.SetWeight(0, 1, 6);
        var checker = new WidestPathChecker<int>(paths, Diamond, 0);
        Assert.Equal("At vertex 1: the answer is 6, but the truth is 5.", checker.Check()?.ToString());
    }

    private static int? Capacity(WidestPaths<int> paths, int vertex) =>
        paths.TryGetCapacity(vertex, out int capacity) ? capacity : null;

    private static void Play<TWeight>(Script script, TWeight[][] palettes)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Optimality.IsChecked = true;
        TWeight[] weights = palettes[script.Palette % palettes.Length];
        Graph<TWeight> graph = script.ToGraph(weights);
        var paths = new WidestPaths<TWeight>(graph, 0);
        var checker = new WidestPathChecker<TWeight>(paths, graph, 0);
        Assert.Null(checker.Check());
        foreach (Move move in script.Updates)
        {
            if (move.Kind % 23 == 0)
            {
                checker.AddVertex();
            }

            checker.Apply(ScriptPlayer.UpdateOf(move, paths.CurrentGraph, weights));
            Assert.Null(checker.Check());
        }
    }
}
