using System.Text.Json;
using System.Text.Json.Serialization;
using static DynamicSssp.Tests.Networks.Maps;

namespace DynamicSssp.Tests;

/// <summary>A struct without setters comes back from JSON empty, unless its constructor is marked.</summary>
public sealed partial class JsonTests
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
        NetworkChange<string, string, int>.AddEdge("AB", "A", "B", 0, twoWay: true),
        new EdgePoint<string>("AB", 0.5, Heading.Backward),
        new TripChange<int>(1, IsRerouted: true),
    ];

    private static readonly Route<(int, int), int, int> AcrossCells = new(3, [(0, 1), (2, 3)], [7], [0, 3]);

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
    public void KeysWithOnlyFields_AreKept()
    {
        object[] values =
        [
            AcrossCells,
            NetworkChange<(int, string), (int, (long, char)), int>.AddEdge((1, (2, 'c')), (3, "d"), (4, "e"), 5),
            NetworkChange<System.Numerics.Vector2, int, int>.CloseVertex(new(1, 2)),
            NetworkChange<Room, int, int>.OpenVertex(new("hall", (1, 2))),
            new NetworkEdge<(int, int), (int, int), int>((1, 2), (3, 4), (5, 6), 7, IsTwoWay: true, IsOpen: false),
            new NetworkVertex<(int, int)>((1, 2), IsOpen: true),
            new EdgePoint<(int, int)>((1, 2), 0.5),
            new TripChange<(int, int)>((1, 2), IsRerouted: true),
            new DistanceChange<(int, int), int>((1, 2), 2, null),
            GraphUpdate.SetWeight((1, 2), (3, 4), 3.5),
        ];
        Assert.All([JsonSerializerOptions.Default, JsonSerializerOptions.Web], options => Assert.All(values, value =>
            Assert.Equal(
                value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, options), value.GetType(), options))));
    }

    [Fact]
    public void SourceGenerator_KeepsRoutesAndChanges()
    {
        var change = NetworkChange<(int, int), string, double>.AddEdge("door", (0, 0), (0, 1), 0.1);
        Assert.All([AcrossCells, change, Values[7]], (object value) => Assert.Equal(
            value,
            JsonSerializer.Deserialize(
                JsonSerializer.Serialize(value, value.GetType(), Generated.Default), value.GetType(), Generated.Default)));
    }

    [Fact]
    public void Text_FollowsTheOptions_AndHoldsOnlyWhatTheKindUses()
    {
        Assert.Equal(
            """{"Kind":"SetWeight","Edge":"bridge","Weight":0}""",
            JsonSerializer.Serialize(NetworkChange<int, string, int>.SetWeight("bridge", 0)));
        Assert.Equal(
            """{"distance":5,"vertices":["A","B","C"],"edges":["AB","BC"],"distancesSoFar":[0,4,5]}""",
            JsonSerializer.Serialize(Values[7], JsonSerializerOptions.Web));
        Assert.Equal(
            NetworkChange<int, long, int>.CloseEdge(7),
            JsonSerializer.Deserialize<NetworkChange<int, long, int>>(
                """{"kind":"closeEdge","edge":"7"}""", JsonSerializerOptions.Web));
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

    internal sealed record Room(string Name, (int X, int Y) Door);

    [JsonSerializable(typeof(Route<(int, int), int, int>))]
    [JsonSerializable(typeof(Route<string, string, int>))]
    [JsonSerializable(typeof(NetworkChange<(int, int), string, double>))]
    internal sealed partial class Generated : JsonSerializerContext;
}
