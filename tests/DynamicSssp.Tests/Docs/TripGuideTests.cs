namespace DynamicSssp.Tests.Docs;

public sealed class TripGuideTests
{
    private Transcript Console { get; } = new();

    [Fact]
    public void WatchingTrips()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "Depot", "Mill", 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", 3, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", 12, twoWay: true);
        using var router = roads.CreateRouter();
        using var vans = router.Watch<string>();
        vans.Set("Ann", "Depot", "Farm");
        vans.Set("Bob", "Depot", "Mill");

        vans.Advance("Ann", edgeCount: 1); // Ann is at the mill
        roads.CloseEdge("Old Bridge");
        foreach (var (van, isRerouted) in vans.TakeChanges())
        {
            vans.TryGetRoute(van, out var route);
            Console.WriteLine($"{van}: {(isRerouted ? "new route" : "new time")} {route}"); // Ann: new route Mill → Farm (12)
        }

        Assert.Equal(["Ann: new route Mill → Farm (12)"], Console.Lines);

        using var calmVans = router.Watch<string>(tolerance: 0.1);
        calmVans.Set("Cat", "Depot", "Farm");
        roads.SetWeight("Old Bridge", 11);
        roads.OpenEdge("Old Bridge");
        Assert.Empty(calmVans.TakeChanges());
    }

    [Fact]
    public void TripWatch()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        using var vans = roads.CreateRouter().Watch<int>();
        vans.Set(7, "Depot", "Harbour");
        roads.CloseEdge("bridge");
        int moved = vans.TakeChanges()[0].Trip; // 7
        Assert.Equal(7, moved);
    }
}
