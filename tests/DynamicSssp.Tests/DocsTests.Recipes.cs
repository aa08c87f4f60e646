namespace DynamicSssp.Tests;

// The samples of docs/recipes.md.
public sealed partial class DocsTests
{
    [Fact]
    public void NearestDepot()
    {
        (string From, string To, int Minutes)[] roads =
            [("North", "Mill", 4), ("Mill", "Farm", 3), ("Farm", "Lake", 5), ("Lake", "South", 6)];
        var depots = DynamicShortestPaths.Undirected(roads, road => road, sources: ["North", "South"], new() { TrackChanges = true });

        depots.RemoveEdge("Mill", "Farm");
        List<string> news = [];
        foreach (var (place, before, after) in depots.LastChanges)
        {
            news.Add(after is not null && depots.TryGetNearestSource(place, out string? depot)
                ? $"{place}: {before} -> {after} minutes, from {depot}"
                : $"{place} is cut off");
        }

        Assert.Equal(["Farm: 7 -> 11 minutes, from South"], news);
    }

    [Fact]
    public void FlowField()
    {
        const int Width = 4, Height = 3, Goal = 3;
        IEnumerable<Edge<int>> Steps(int cell) =>
            from next in new[] { cell - Width, cell - 1, cell + 1, cell + Width }
            where next >= 0 && next < Width * Height && Math.Abs((next % Width) - (cell % Width)) <= 1
            select new Edge<int>(cell, next, 1);
        var field = new DynamicShortestPaths<int>(Graph.Undirected(Width * Height, Enumerable.Range(0, Width * Height).SelectMany(Steps)), Goal);

        HashSet<int> walls = [];
        void Toggle(int cell)
        {
            if (walls.Add(cell))
            {
                field.IsolateVertex(cell);
                return;
            }

            walls.Remove(cell);
            field.Apply([.. Steps(cell).Where(step => !walls.Contains(step.Target)).Select(step => GraphUpdate.AddEdge(cell, step.Target, 1))]);
        }

        Toggle(1);
        Toggle(5);
        field.TryGetParent(0, out int around); // 4: down and around the wall
        Toggle(1);
        field.TryGetParent(0, out int through); // 1

        Assert.Equal((4, 1), (around, through));
    }

    [Fact]
    public void MostCriticalLink()
    {
        var network = Graph.Undirected<int>(4, [new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 0, 9), new(1, 3, 3)]);
        var oracle = new DiameterFailureOracle<int>(network);
        Edge<int> critical = network.Edges.MaxBy(link =>
            oracle.TryGetDiameter(link.Source, link.Target, out int diameter) ? diameter : int.MaxValue); // 0 to 1

        Assert.Equal(new(0, 1, 1), critical);
    }
}
