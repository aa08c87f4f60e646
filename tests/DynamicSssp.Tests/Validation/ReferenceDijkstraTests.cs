namespace DynamicSssp.Tests.Validation;

public sealed class ReferenceDijkstraTests
{
    [SeededProperty]
    public void Distances_AgreeWithBellmanFord(int seed, bool directed)
    {
        Graph<int> graph = Workloads.RandomGraph<int>(15, 30, 0, seed, directed).Graph;
        Edge<int>[] arcs = [.. graph.Edges, .. graph.Edges.Where(_ => !directed).Select(e => new Edge<int>(e.Target, e.Source, e.Weight))];
        int?[] expected = [0, .. new int?[14]];
        foreach ((int source, int target, int weight) in Enumerable.Repeat(arcs, 15).SelectMany(round => round))
        {
            expected[target] = new[] { expected[target], expected[source] + weight }.Min();
        }

        var reference = new ReferenceDijkstra<int>(graph, 0);
        Assert.Equal(expected, Enumerable.Range(0, 15).Select(v => reference.TryGetDistance(v, out int d) ? d : (int?)null));
    }

    [Fact]
    public void TryGetDistance_UsesTheWholeRangeOfTheType()
    {
        var reference = new ReferenceDijkstra<int>(Graph.Directed<int>(3, [new(0, 1, int.MaxValue), new(1, 2, 1)]), 0);
        Assert.True(reference.TryGetDistance(1, out int distance) && distance == int.MaxValue);
        Assert.Throws<OverflowException>(() => reference.TryGetDistance(2, out _));
    }

    [Fact]
    public void Apply_BadUpdate_IsRefused()
    {
        var reference = new ReferenceDijkstra<int>(Graph.Directed<int>(2, []), 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => reference.Apply(GraphUpdate.AddEdge(0, 2, 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => reference.Apply(GraphUpdate.AddEdge(0, 1, -1)));
        Assert.Throws<ArgumentException>(() => reference.Apply(GraphUpdate.SetWeight(0, 1, 1)));
        Assert.False(reference.TryGetDistance(1, out _));
    }
}
