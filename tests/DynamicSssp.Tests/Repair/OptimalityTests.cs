using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Repair;

public sealed class OptimalityTests
{
    private static readonly GraphStore<int> Roads =
        new(Graph.Directed<int>(5, [new(0, 1, 4), new(1, 2, 1), new(0, 2, 9), new(3, 4, 0), new(4, 3, 0)]));

    [Theory]
    [InlineData(2, 5, 1, null)]
    [InlineData(2, 9, 0, "improves 2")]
    [InlineData(2, 4, 1, "not that of its parent")]
    [InlineData(2, int.MaxValue, -1, "improves 2")]
    [InlineData(3, 7, 4, "do not lead to a source")]
    [InlineData(0, 0, 1, "A source has a parent")]
    public void WrongLabel_IsFound(int vertex, int distance, int parent, string? fault)
    {
        var labels = new Label<int>[Roads.VertexCount];
        new Dijkstra<int>().Run(Roads.Out, [0], labels);
        labels[vertex] = new(distance, parent);
        string? found = Optimality.FindFault(Roads.Out, labels, default(EdgeSums<int>), [0], maxDistance: null);
        Assert.Equal(fault is null, found is null);
        Assert.Contains(fault ?? "", found ?? "");
    }
}
