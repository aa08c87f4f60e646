namespace DynamicSssp.Tests.Networks;

/// <summary>Packets that are forwarded hop by hop, with weights that rounding can and cannot lose.</summary>
public sealed class ForwardingTests
{
    private const int Count = 14;

    private static readonly int[] Vertices = [.. Enumerable.Range(0, Count)];

    [Theory]
    [InlineData(new[] { 0, 1, 100_000f })] // Whole numbers, and no route above 2^24.
    [InlineData(new[] { 0, 0.25f, 3.75f, 10_000f })] // Multiples of one power of two, likewise.
    [InlineData(new[] { 0, 0.1f, 0.7f, 1000.3f })] // Each above the longest route times its edges, over 2^22.
    public void ByEachVertexsOwnTree_SafeWeightsNeverLoop(float[] weights)
    {
        foreach (Network<int, int, float> network in NetworksOf(weights))
        {
            NetworkPaths<int, int, float>[] trees = Array.ConvertAll(Vertices, vertex => network.PathsFrom([vertex]));
            Assert.All(Vertices, target => Assert.False(CanLoop(network, at => trees[at].GetFirstEdges(target))));
        }
    }

    [Fact]
    public void ByTheTargetsTree_NoWeightsLoop()
    {
        foreach (Network<int, int, float> network in NetworksOf([0, 0.001f, 100_000]))
        {
            foreach (NetworkPaths<int, int, float> tree in Vertices.Select(target => network.PathsTo([target])))
            {
                Assert.False(CanLoop(network, at => tree.GetFirstEdges(at)));
                Assert.False(CanLoop(network, at => tree.TryGetNextStep(at, out int edge, out _) ? [edge] : []));
            }
        }
    }

    // The short edge changes the first sum on each way round, and is lost only in the second. So from either end both
    // ways are shortest, and neither tree can tell that its neighbour is no nearer.
    [Fact]
    public void ByEachVertexsOwnTree_AWeightThatRoundingLosesCanLoop()
    {
        var links = new Network<char, string, float>();
        (string Name, float Weight)[] edges = [("ab", 0.001f), ("ax", 1), ("by", 1), ("xt", 100_000), ("yt", 100_000)];
        Array.ForEach(edges, edge => links.AddEdge(edge.Name, edge.Name[0], edge.Name[1], edge.Weight, twoWay: true));
        Assert.Equal(["ab", "ax"], links.PathsFrom(['a']).GetFirstEdges('t').AsEnumerable());
        Assert.Equal(["ab", "by"], links.PathsFrom(['b']).GetFirstEdges('t').AsEnumerable());
        Assert.Equal("ax", links.PathsTo(['t']).GetFirstEdges('a').Single());
    }

    private static IEnumerable<Network<int, int, float>> NetworksOf(float[] weights)
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            var network = new Network<int, int, float>();
            for (int edge = 0; edge < 2 * Count; edge++)
            {
                int target = (edge + random.Next(1, Count)) % Count;
                network.AddEdge(edge, edge % Count, target, weights[random.Next(weights.Length)], twoWay: true);
            }

            yield return network;
        }
    }

    /// <summary>Whether some packet is still under way after as many hops as there are vertices.</summary>
    private static bool CanLoop(Network<int, int, float> network, Func<int, IEnumerable<int>> edgesOutOf)
    {
        int[][] nextHops = Array.ConvertAll(
            Vertices,
            at => edgesOutOf(at).Select(network.GetEdge).Select(edge => edge.Source + edge.Target - at).ToArray());
        int[] underWay =
            Vertices.Aggregate(Vertices, (places, _) => [.. places.SelectMany(at => nextHops[at]).Distinct()]);
        return underWay.Length > 0;
    }
}
