using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests.Networks;

/// <summary>What a game asks of a tree. The model checks that each step is that of the route.</summary>
public sealed class NextStepTests
{
    private const int Side = 40;

    [Fact]
    public void Step_LeadsTowardsTheSourceOrTarget_AndThereIsNoneThere()
    {
        var roads = new Roads();
        roads.AddEdge("out", "A", "B", 1);
        roads.AddEdge("back", "B", "A", 1);
        roads.AddVertex("island");
        static string Step(NetworkPaths<string, string, int> paths, string vertex) =>
            paths.TryGetNextStep(vertex, out string? edge, out string? next) ? $"{edge} {next}" : "none";
        string[] vertices = ["A", "B", "island"];
        Assert.Equal(["none", "out A", "none"], vertices.Select(vertex => Step(roads.PathsFrom(["A"]), vertex)));
        Assert.Equal(["none", "back A", "none"], vertices.Select(vertex => Step(roads.PathsTo(["A"]), vertex)));
        Assert.Throws<ArgumentOutOfRangeException>("vertex", () => Step(roads.PathsTo(["A"]), "X"));
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("zero weights")]
    [InlineData("hub")]
    public void Steps_AllocateNothing_EvenRightAfterAChange(string kind)
    {
        Grid grid = GridOf(Side);
        for (int cell = 0; cell < 200 && kind != "plain"; cell++)
        {
            (int target, int weight) = kind == "hub" ? (5, Side) : (cell + Side + 1, 0);
            grid.AddEdge((-1, cell), cell, target, weight, twoWay: true);
        }

        using var field = grid.PathsTo([0]);
        long AllocatedAfterClosing(int tower)
        {
            grid.CloseVertex(tower);
            long before = GC.GetAllocatedBytesForCurrentThread();
            int stepCount = 0;
            for (int cell = 0; cell < Side * Side; cell++)
            {
                stepCount += field.TryGetNextStep(cell, out _, out _) ? 1 : 0;
            }

            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.InRange(stepCount, (Side * Side) - 5, Side * Side);
            return allocated;
        }

        // The first round warms up, and the runtime may charge the thread a few bytes of its own in another.
        Assert.Equal(0, Enumerable.Range(1, 4).Min(round => AllocatedAfterClosing(round * (Side + 1))));
        Assert.Equal(kind != "plain", field.RepairedTree.Routes.Tree is not null);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void MovingTheOnlyGoal_ScansOnce_AndAFewRoutesSettleNoOtherTies(bool isBatch)
    {
        Grid grid = GridOf(Side);
        using var field = grid.PathsTo([0]);
        field.TryGetNearestSource(1, out _);
        long fromScratch = field.RepairedTree.Distances.ArcsScanned;
        long suspectCount = field.RepairedTree.Routes.Tree!.SuspectCount;
        using (isBatch ? grid.Batch() : null)
        {
            field.RemoveSource(0);
            field.AddSource(Side - 1);
        }

        Assert.Equal((Side - 1, (0, 1)), (field.Route(0).Edges.Length, field.GetFirstEdges(0).Single()));
        Assert.InRange(field.RepairedTree.Distances.ArcsScanned - fromScratch, 1, 1.1 * fromScratch);
        Assert.Equal(suspectCount, field.RepairedTree.Routes.Tree.SuspectCount);
    }

    [Fact]
    public void ManyRoutes_AreTheSameBeforeAndAfterTheirTiesAreSettled_OnAnyThread()
    {
        Grid grid = GridOf(Side);
        using var field = grid.PathsTo([0]);
        int[] cells = [.. Enumerable.Range(0, Side * Side)];
        Route<int, (int, int), int>[] first = [.. cells.AsParallel().AsOrdered().Select(field.Route)];
        Assert.NotNull(field.RepairedTree.Routes.Tree);
        Assert.Equal(first, cells.Select(field.Route));
    }
}
