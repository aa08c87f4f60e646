namespace DynamicSssp.Tests.Widest;

public sealed class AllPairsWidestPathsBoundsTests
{
    private const int Side = 150;

    [Fact]
    public void RandomUpdates_OnAGrid_AverageAHundredthOfBuilding()
    {
        Graph<int> grid = Grid();
        var pairs = new AllPairsWidestPaths<int>(grid);
        long building = pairs.EdgesScanned;
        Edge<int>[] chosen = new Random(2).GetItems(grid.Edges.AsSpan(), 500);
        foreach ((int source, int target, int capacity) in chosen)
        {
            pairs.RemoveEdge(source, target);
            pairs.AddEdge(source, target, capacity);
            pairs.IncreaseWeight(source, target, 2 * capacity);
            pairs.DecreaseWeight(source, target, capacity / 2);
        }

        Assert.InRange((pairs.EdgesScanned - building) / (4 * chosen.Length), 1, building / 100);
        Assert.InRange(Footprint.ArrayElements(pairs), grid.Edges.Length, 10 * grid.Edges.Length);
    }

    // The line grows at one end, which leaves its root at the other.
    [Fact]
    public void Updates_AtTheEndsOfALine_StayThere()
    {
        const int Last = 5000;
        var pairs = new AllPairsWidestPaths<int>(Graph.Undirected<int>(Last + 1, []));
        for (int vertex = 1; vertex <= Last; vertex++)
        {
            pairs.AddEdge(vertex - 1, vertex, 1);
        }

        for (int round = 0; round < 100; round++)
        {
            pairs.SetWeight(2, 3, round + 2);
            pairs.RemoveEdge(Last - 1, Last);
            pairs.AddEdge(Last, Last - 1, 1);
        }

        Assert.InRange(pairs.EdgesScanned, Last, 15 * Last);
    }

    [Fact]
    public void EdgesOutsideTheForest_AndQueries_ScanNoSubtree()
    {
        var pairs = new AllPairsWidestPaths<int>(Grid());
        long before = pairs.EdgesScanned;
        pairs.AddEdge(0, (Side * Side) - 1, 0);
        pairs.RemoveEdge(0, (Side * Side) - 1);
        Assert.Equal(0, Costs.Allocated(() => pairs.TryGetCapacity(0, Side * Side / 2, out _)));
        Assert.Equal(before + 2, pairs.EdgesScanned);
    }

    private static Graph<int> Grid()
    {
        var random = new Random(1);
        IEnumerable<(int From, int To)> pairs = Enumerable.Range(0, Side * Side)
            .SelectMany(v => new[] { (v, (v + 1) % Side == 0 ? int.MaxValue : v + 1), (v, v + Side) });
        return Graph.Undirected(
            Side * Side,
            pairs.Where(p => p.To < Side * Side).Select(p => new Edge<int>(p.From, p.To, random.Next(1, 1000))));
    }
}
