using System.Numerics;

namespace DynamicSssp.Tests.Docs;

public sealed class OtherRoutesGuideTests
{
    [Fact]
    public void OtherRoutes()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "Depot", "Mill", 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", 6, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", 20, twoWay: true);
        roads.AddEdge("Ring Road", "Depot", "Farm", 12);
        using var router = roads.CreateRouter();

        router.TryGetRoute("Depot", "Farm", (road, _) => road.Key == "Old Bridge" ? null : 0, out var around); // 12

        // The bridge is up from minute 3 to minute 5, so a vehicle that comes then must wait.
        int? Wait(NetworkEdge<string, string, int> road, int minute) =>
            road.Key == "Old Bridge" && minute is >= 3 and < 5 ? 5 - minute : 0;
        router.TryGetRoute("Depot", "Farm", Wait, out var timed); // 11
        Assert.Equal((12, 11), (around.Distance, timed.Distance));

        var here = new EdgePoint<string>("Mill Lane", Fraction: 0.25, Heading.Backward);
        var there = new EdgePoint<string>("Old Bridge", Fraction: 0.5);
        router.TryGetRouteBetween(here, there, out var trip); // 8: on to the depot, back by Mill Lane, and half the bridge
        Assert.Equal("Depot → Mill (8)", trip.ToString());

        var choices = router.GetAlternatives("Depot", "Farm"); // 10 and 12
        var firstThree = router.GetShortestRoutes("Depot", "Farm").Take(3).ToList(); // 10, 12 and 24
        Assert.Equal([10, 12, 10, 12, 24], choices.Concat(firstThree).Select(route => route.Distance));

        using var stable = roads.CreateRouter(new RouterOptions { StableTies = true });
        Assert.Equal(choices[0], stable.GetAlternatives("Depot", "Farm")[0]);

        var metres = new Dictionary<string, int> { ["Mill Lane"] = 2100, ["Old Bridge"] = 3400 };
        router.TryGetRoute("Depot", "Farm", out var quickest);
        int length = quickest.Edges.Sum(road => metres[road]); // 5500
        Assert.Equal(5500, length);

        var places = new Dictionary<string, Vector2> { ["Depot"] = new(0, 0), ["Mill"] = new(2, 0), ["Farm"] = new(5, 1) };
        roads.CloseVertex("Farm");
        using var fromDepot = roads.PathsFrom(["Depot"]);
        string? nearest = fromDepot.Reached.MinBy(place => Vector2.Distance(places[place], places["Farm"])); // "Mill"
        Assert.Equal("Mill", nearest);
    }
}
