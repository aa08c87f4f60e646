namespace DynamicSssp.Tests;

// The samples of docs/variants.md.
public sealed partial class DocsTests
{
    [Fact]
    public void WidestPath()
    {
        var links = Graph.Undirected<int>(3, [new(0, 1, 100), new(1, 2, 40), new(0, 2, 10)]);
        var bandwidth = new WidestPaths<int>(links, source: 0);
        bandwidth.TryGetCapacity(2, out int before); // 40, through 1
        bandwidth.RemoveEdge(0, 1);
        bandwidth.TryGetCapacity(2, out int after); // 10

        Assert.Equal((40, 10), (before, after));
    }

    [Fact]
    public void VertexWeights()
    {
        var square = Graph.Undirected<int>(4, [new(0, 1, 0), new(1, 3, 0), new(0, 2, 0), new(2, 3, 0)]);
        var tolls = new VertexWeightedShortestPaths<int>(square, vertexWeights: [1, 2, 5, 1], source: 0);
        tolls.SetVertexWeight(1, 9);
        tolls.TryGetDistance(3, out int toll); // 7, through 2

        Assert.Equal(7, toll);
    }

    [Fact]
    public void EarliestArrival()
    {
        var trains = new EarliestArrivals<TimeOnly>(stopCount: 3, source: 0, start: new(8, 0));
        int express = trains.AddConnection(0, 2, departure: new(8, 5), arrival: new(8, 30));
        trains.AddConnection(0, 1, departure: new(8, 10), arrival: new(8, 25));
        trains.AddConnection(1, 2, departure: new(8, 25), arrival: new(8, 50));
        trains.RemoveConnection(express);
        trains.TryGetArrival(2, out TimeOnly time); // 8:50
        trains.TryGetItinerary(2, out var legs); // 1, 2

        Assert.Equal(new(8, 50), time);
        Assert.Equal([1, 2], legs.AsEnumerable());
    }
}
