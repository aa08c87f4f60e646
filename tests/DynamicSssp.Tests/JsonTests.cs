using System.Text.Json;
using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests;

/// <summary>A struct without setters comes back from JSON empty, unless its constructor is marked.</summary>
public sealed class JsonTests
{
    private static readonly Roads Town = RoadsOf(("AB", 4), ("BC", 1));

    private static readonly object[] Values =
    [
        new Edge<int>(1, 2, 3),
        new DistanceChange<int>(1, null, 3),
        new DistanceChange<string, int>("A", 2, null),
        GraphUpdate.SetWeight(1, 2, 3.5),
        GraphUpdate.SetWeight("A", "B", 3.5),
        Town.GetEdge("AB"),
        Town.GetVertex("A"),
        Town.PathsFrom(["A"]).Route("C"),
    ];

    [Fact]
    public void EveryPublicStruct_MakesTheRoundTrip()
    {
        IEnumerable<Type> structs =
            typeof(Graph).Assembly.ExportedTypes.Where(type => type is { IsValueType: true, IsEnum: false });
        Assert.Equal(structs.Select(type => type.Name).Order(), Values.Select(value => value.GetType().Name).Order());
        Assert.All(Values, value =>
            Assert.Equal(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value), value.GetType())));
    }

    [Fact]
    public void NoRoute_StaysNoRoute()
    {
        string json = JsonSerializer.Serialize(default(Route<string, string, int>));
        Assert.Equal("no route", JsonSerializer.Deserialize<Route<string, string, int>>(json).ToString());
    }

    [Fact]
    public void UnknownKindOfUpdate_IsRefused() => Assert.Throws<ArgumentOutOfRangeException>(
        "kind", () => JsonSerializer.Deserialize<GraphUpdate<int>>("""{ "Kind": 7 }"""));
}
