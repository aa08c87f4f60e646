namespace DynamicSssp.Tests.Docs;

/// <summary>The code of the README, and of the guide's pages on routes.</summary>
public sealed class RouteGuideTests
{
    private Transcript Console { get; } = new();

    [Fact]
    public void Readme()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        using var fromDepot = roads.PathsFrom(["Depot"]);

        roads.CloseEdge("bridge");
        fromDepot.TryGetRoute("Harbour", out var route); // route.Distance is 50, and route.Edges is ["ferry"]

        Assert.Equal((50, "ferry"), (route.Distance, route.Edges.Single()));
    }

    [Fact]
    public void GettingStarted()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "Depot", "Mill", weight: 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", weight: 3, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", weight: 12, twoWay: true);
        roads.AddEdge("Hill Road", "Depot", "Farm", weight: 20);

        using var fromDepot = roads.PathsFrom(["Depot"]);
        string RouteTo(string place) => fromDepot.TryGetRoute(place, out var route)
            ? $"{route.Distance} minutes by {string.Join(", ", route.Edges)}"
            : "no route";

        Console.WriteLine(RouteTo("Farm")); // 7 minutes by Mill Lane, Old Bridge

        roads.CloseEdge("Old Bridge");
        Console.WriteLine(RouteTo("Farm")); // 16 minutes by Mill Lane, Ford

        roads.SetWeight("Mill Lane", 10);
        Console.WriteLine(RouteTo("Farm")); // 20 minutes by Hill Road

        roads.OpenEdge("Old Bridge");
        Console.WriteLine(RouteTo("Farm")); // 13 minutes by Mill Lane, Old Bridge

        roads.CloseVertex("Farm");
        Console.WriteLine(RouteTo("Farm")); // no route

        string[] expected =
        [
            "7 minutes by Mill Lane, Old Bridge",
            "16 minutes by Mill Lane, Ford",
            "20 minutes by Hill Road",
            "13 minutes by Mill Lane, Old Bridge",
            "no route",
        ];
        Assert.Equal(expected, Console.Lines);
    }

    [Fact]
    public void OneToAll()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "North", "Mill", 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", 3, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", 12, twoWay: true);
        roads.AddEdge("Lake Road", "South", "Farm", 6);
        using var vans = roads.PathsFrom(["North"], new() { TrackChanges = true });
        vans.AddSource("South", startingCost: 5); // this van is back in five minutes

        vans.TryGetNearestSource("Farm", out string? depot); // North, at 7 minutes against 5 + 6

        vans.TakeChanges(); // all four places

        roads.CloseEdge("Old Bridge");
        foreach (string place in vans.TakeChanges())
        {
            Console.WriteLine(vans.TryGetRoute(place, out var route)
                ? $"{place}: {route.Distance} minutes from {route.Vertices[0]}, by {string.Join(", ", route.Edges)}"
                : $"{place} is cut off"); // Farm: 11 minutes from South, by Lake Road
        }

        using var nearNorth = roads.PathsFrom(["North"], new() { MaxDistance = 10 });
        string[] places = [.. nearNorth.Reached]; // North and Mill, in no set order

        Assert.Equal("North", depot);
        Assert.Equal(["Farm: 11 minutes from South, by Lake Road"], Console.Lines);
        Assert.Equal(["Mill", "North"], places.Order());
    }

    [Fact]
    public void BetweenAnyTwo()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "Depot", "Mill", 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", 3, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", 12, twoWay: true);
        using var router = roads.CreateRouter();

        roads.CloseEdge("Old Bridge");
        router.TryGetRoute("Farm", "Depot", out var route); // 16, by Ford and Mill Lane

        int?[,] minutes = router.GetDistances(sources: ["Depot", "Mill"], targets: ["Farm"]);
        int? millToFarm = minutes[1, 0]; // 12; null if there were no route

        string[] stored = [.. router.Order];
        using var nextRouter = roads.CreateRouter(new RouterOptions(), stored);

        Assert.Equal((16, 12), (route.Distance, millToFarm));
        Assert.Equal(["Ford", "Mill Lane"], route.Edges.AsEnumerable());
        Assert.Equal(stored, nextRouter.Order);
    }

    [Fact]
    public void FlowField()
    {
        var map = new Network<Cell, (Cell From, Cell To), int>();
        for (int y = 0; y < 3; y++)
        {
            for (int x = 0; x < 3; x++)
            {
                Cell cell = new(x, y);
                Cell[] neighbours = [new(x + 1, y), new(x, y + 1), new(x - 1, y), new(x, y - 1)];
                foreach (Cell next in neighbours.Where(next => next is { X: >= 0 and < 3, Y: >= 0 and < 3 }))
                {
                    map.AddEdge((cell, next), cell, next, weight: 1);
                }
            }
        }

        using var field = map.PathsTo([new Cell(2, 0)]);
        map.CloseVertex(new Cell(1, 0)); // a tower
        field.TryGetNextStep(new Cell(0, 0), out _, out Cell step); // (0, 1): down, and around the tower

        Assert.Equal(new Cell(0, 1), step);
    }

    [Fact]
    public void Forwarding()
    {
        var links = new Network<string, string, int>();
        links.AddEdge("eth0", "R1", "R2", 10, twoWay: true);
        links.AddEdge("eth1", "R1", "R2", 10, twoWay: true);
        links.AddEdge("eth2", "R1", "R3", 10, twoWay: true);
        links.AddEdge("R2-R4", "R2", "R4", 5, twoWay: true);
        links.AddEdge("R3-R4", "R3", "R4", 5, twoWay: true);
        using var paths = links.PathsFrom(["R1"], new() { TrackChanges = true });
        void Install()
        {
            foreach (string router in paths.TakeChanges())
            {
                var hops = links.ContainsVertex(router) ? paths.GetFirstEdges(router) : [];
                Console.WriteLine($"{router} via [{string.Join(", ", hops)}]");
            }
        }

        Install(); // all four, with R4 via [eth0, eth1, eth2]
        links.CloseEdge("R2-R4");
        Install(); // R4 via [eth2]

        string[] first = ["R1 via []", "R2 via [eth0, eth1]", "R3 via [eth2]", "R4 via [eth0, eth1, eth2]"];
        Assert.Equal(first, Console.Lines[..4].Order());
        Assert.Equal(["R4 via [eth2]"], Console.Lines[4..]);
    }

    internal readonly record struct Cell(int X, int Y);
}
