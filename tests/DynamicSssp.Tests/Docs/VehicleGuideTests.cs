namespace DynamicSssp.Tests.Docs;

public sealed class VehicleGuideTests
{
    [Fact]
    public void VehiclesAndTurns()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("Mill Lane", "Depot", "Mill", 4, twoWay: true);
        roads.AddEdge("Old Bridge", "Mill", "Farm", 3, twoWay: true);
        roads.AddEdge("Ford", "Mill", "Farm", 12, twoWay: true);
        roads.AddEdge("Ring Road", "Depot", "Farm", 20, twoWay: true);

        using var car = roads.CreateProfile(
            edgeCost: road => road.Weight,
            turnCost: (from, via, to) => from == to ? null : 1, // a minute for each turn, and no turning round
            forbidden: [["Mill Lane", "Old Bridge"]]); // no left turn at the mill
        using var lorry = roads.CreateProfile(road => road.Key == "Old Bridge" ? null : 2 * road.Weight);
        using var carRouter = car.CreateRouter();
        using var lorryRouter = lorry.CreateRouter();

        carRouter.TryGetRoute("Depot", "Farm", out var byCar); // 17, by Mill Lane and Ford
        roads.CloseEdge("Ford");
        lorryRouter.TryGetRoute("Depot", "Farm", out var byLorry); // 40, by Ring Road
        Assert.Equal(["Mill Lane", "Ford"], byCar.Edges.ToArray());
        Assert.Equal([0, 4, 17], byCar.DistancesSoFar.ToArray());
        Assert.Equal((40, "Ring Road"), (byLorry.Distance, byLorry.Edges.Single()));

        var heightLimits = new Dictionary<string, double>();
        using var van = roads.CreateProfile(road => heightLimits.GetValueOrDefault(road.Key, 9) < 2.6 ? null : road.Weight);

        heightLimits["Mill Lane"] = 2.2;
        roads.RefreshEdge("Mill Lane");
        Assert.Equal((true, 23), (van.PathsFrom(["Depot"]).TryGetDistance("Mill", out int byVan), byVan));

        roads.OpenEdge("Ford");
        using var toFarm = car.PathsTo(["Farm"]);
        toFarm.TryGetNextStep("Mill", out string? fresh, out _); // "Old Bridge"
        toFarm.TryGetNextStep("Mill", cameBy: ["Mill Lane"], out string? underWay, out _); // "Ford"
        Assert.Equal(("Old Bridge", "Ford"), (fresh, underWay));
    }

    [Fact]
    public void NetworkProfile()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        using var lorry = roads.CreateProfile(edge => edge.Key == "bridge" ? null : edge.Weight);
        lorry.CreateRouter().TryGetDistance("Depot", "Harbour", out int distance); // 50
        Assert.Equal(50, distance);
    }
}
