namespace DynamicSssp.Tests.Queries;

/// <summary>The queries on graphs that are large enough for the hierarchy's short cuts to matter.</summary>
public sealed class QueryCostTests
{
    private const int Side = 70;
    private const int Corner = (Side * Side) - 1;

    [Fact]
    public void ExtraCosts_OnAGridOfTies_AskOnlyAlongTheRoute()
    {
        int askCount = 0;
        using var router = GridOf(maxWeight: 1).CreateRouter();
        Assert.True(router.TryGetRoute(0, Corner, (_, _) => askCount++ * 0, out var route));
        Assert.Equal(route.Edges.Length, askCount);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void ShortestRoutes_AllocateInProportionToTheRoutes(int maxWeight)
    {
        const int Count = 200;
        using var router = GridOf(maxWeight).CreateRouter();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(Count, router.GetShortestRoutes(0, Corner).Take(Count).Distinct().Count());

        // A search for each deviation would take some thousand bytes for each edge of each route.
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / (Count * 2 * Side), 1, 600);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(100, true)]
    [InlineData(100, false)]
    public void Alternatives_AreFoundAcrossAGrid(int maxWeight, bool hasHierarchy)
    {
        using var router = GridOf(maxWeight).CreateRouter(new() { MaxBytes = hasHierarchy ? int.MaxValue : 0 });
        Assert.Equal(3, router.GetAlternatives(Side + 3, Corner - (2 * Side)).Length);
    }

    [Fact]
    public void StableTies_SurviveANewRoadThatIsUndone_AndAnotherOrder()
    {
        Grid grid = GridOf(maxWeight: 1);
        var options = new RouterOptions { StableTies = true };
        using var router = grid.CreateRouter(options);
        using (grid.BeginTransaction())
        {
            grid.AddEdge((-1, -1), 5, Corner - 9, 1);
        }

        using var late = grid.CreateRouter(options, router.Order);
        using var tree = grid.PathsFrom([Side + 1]);
        Assert.All(Enumerable.Range(0, Corner / 50).Select(i => 50 * i), target =>
        {
            tree.TryGetRoute(target, out var expected);
            Assert.Equal((true, expected), (router.TryGetRoute(Side + 1, target, out var route), route));
            Assert.Equal(expected, late.GetShortestRoutes(Side + 1, target).First());
        });
    }

    [Fact]
    public void Queries_GiveTheSameAnswersOnManyThreads()
    {
        using var router = GridOf(maxWeight: 100).CreateProfile(edge => edge.Weight, (_, _, _) => 3).CreateRouter();
        string Answers(int source) => string.Join(
            ' ',
            [
                .. router.GetAlternatives(source, Corner),
                .. router.GetShortestRoutes(source, Corner).Take(3),
                router.TryGetRoute(source, Corner, (edge, _) => edge.Source % 9, out var dearer) ? dearer : default,
                router.TryGetRouteBetween(new((source, source + 1), 0.5), new((0, 1), 0), out var on) ? on : default,
            ]);
        int[] sources = [.. Enumerable.Range(0, 24).Select(row => row * Side)];
        Assert.Equal(
            sources.Select(Answers), sources.AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(Answers));
    }

    private static Grid GridOf(int maxWeight)
    {
        var random = new Random(1);
        var grid = new Grid();
        for (int cell = 0; cell < Corner; cell++)
        {
            foreach (int next in (int[])[cell % Side < Side - 1 ? cell + 1 : -1, cell + Side])
            {
                if (next is >= 0 and <= Corner)
                {
                    grid.AddEdge((cell, next), cell, next, random.Next(1, maxWeight + 1), twoWay: true);
                }
            }
        }

        return grid;
    }
}
