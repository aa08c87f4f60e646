using System.Numerics;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.VertexWeights;

public sealed class VertexWeightedTests
{
    private static readonly Graph<int> Diamond =
        Graph.Directed<int>(4, [new(0, 1, 99), new(1, 3, 99), new(0, 2, 0), new(2, 3, 0)]);

    [SeededProperty(MaxTest = 1000)]
    public void MixedUpdates_Int(Script script) => Play(script, Palettes.Integers<int>());

    [SeededProperty(MaxTest = 500)]
    public void MixedUpdates_Double(Script script) => Play(script, Palettes.Double);

    [SeededProperty(MaxTest = 100)]
    public void MixedUpdates_Decimal(Script script) => Play(script, Palettes.Decimal);

    [Fact]
    public void Distance_CountsBothEndsAndNoEdge()
    {
        var paths = new VertexWeightedShortestPaths<int>(Diamond, [1, 10, 20, 100], 0);
        Assert.Equal((true, 111), (paths.TryGetDistance(3, out int far), far));
        Assert.Equal((true, 1), (paths.TryGetDistance(0, out int near), near));
        Assert.False(paths.AddEdge(0, 1));
        Assert.True(paths.AddEdge(0, 3));
        Assert.True(paths.RemoveEdge(0, 3));
        Assert.False(paths.RemoveEdge(0, 3));
    }

    [Fact]
    public void BadInput_IsRefusedAndChangesNothing()
    {
        var paths = new VertexWeightedShortestPaths<int>(Diamond, [1, 2, 3, 4], 0);
        var negative = Assert.Throws<ArgumentOutOfRangeException>(() => paths.SetVertexWeight(1, -3));
        Assert.Contains("Vertex 1 cannot weigh -3", negative.Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.SetVertexWeight(4, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => paths.AddVertex(-1));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => new VertexWeightedShortestPaths<double>(Graph.Directed<double>(1, []), [double.NaN], 0));
        var tooFew = Assert.Throws<ArgumentException>(
            () => new VertexWeightedShortestPaths<int>(Diamond, [1, 2, 3], 0));
        Assert.Contains("3 weights for 4", tooFew.Message);
        Assert.Equal((2, 4), (paths.GetVertexWeight(1), paths.CurrentGraph.VertexCount));
        Assert.Null(new VertexWeightedChecker<int>(paths, Diamond, [1, 2, 3, 4], 0).Check());
    }

    [Fact]
    public void Checker_CatchesAWrongDistanceAndAWrongPath()
    {
        var paths = new VertexWeightedShortestPaths<int>(Diamond, [1, 2, 2, 4], 0);
        paths.TryGetPath(3, out var path);
        Graph<int> without = Graph.Directed(4, Diamond.Edges.Where(edge => (edge.Source, edge.Target) != (path[1], 3)));
        var lacksAnEdge = new VertexWeightedChecker<int>(paths, without, [1, 2, 2, 4], 0);
        Assert.Contains("is not one of weight 7", lacksAnEdge.Check()?.Reason);
        var hasAnotherWeight = new VertexWeightedChecker<int>(paths, Diamond, [1, 2, 2, 5], 0);
        Assert.Contains("is 7, but the truth is 8", hasAnotherWeight.Check()?.Reason);
        paths.SetVertexWeight(3, int.MaxValue);
        Assert.Contains("too large", new VertexWeightedChecker<int>(paths, Diamond, [1, 2, 2, 4], 0).Check()?.Reason);
    }

    private static void Play<TWeight>(Script script, TWeight[][] palettes)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Optimality.IsChecked = true;
        TWeight[] palette = palettes[script.Palette % palettes.Length];
        TWeight[] weights = new Random(script.Palette).GetItems(palette, script.VertexCount);
        Graph<TWeight> graph = script.ToGraph(palette);
        var paths = new VertexWeightedShortestPaths<TWeight>(graph, weights, 0);
        var checker = new VertexWeightedChecker<TWeight>(paths, graph, weights, 0);
        Assert.Null(checker.Check());
        foreach (Move move in script.Updates)
        {
            GraphUpdate<TWeight> update = ScriptPlayer.UpdateOf(move, paths.CurrentGraph, palette);
            Action step = update.Kind switch
            {
                _ when move.Kind % 23 == 0 => () => checker.AddVertex(update.Weight),
                GraphUpdateKind.AddEdge => () => checker.AddEdge(update.Source, update.Target),
                GraphUpdateKind.RemoveEdge => () => checker.RemoveEdge(update.Source, update.Target),
                _ => () => checker.SetVertexWeight(update.Target, update.Weight),
            };
            step();
            Assert.Null(checker.Check());
        }
    }
}
