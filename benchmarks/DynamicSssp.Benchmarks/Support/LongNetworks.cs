using DynamicSssp.Formats;
using LongNetwork = DynamicSssp.Network<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>Numbered graphs as networks with <c>long</c> keys.</summary>
internal static class LongNetworks
{
    /// <summary>Without its parallel arcs.</summary>
    public static Graph<long> NewYork(Inputs inputs) =>
        new RecomputingDijkstra<long>(GraphFile.Read(inputs.NewYork).ToGraph<long>(), 0).CurrentGraph.ToGraph();

    // Scattered like the ids of a map, and not the numbers that the network gives them.
    public static long KeyOf(int vertex) => (long)((ulong)(vertex + 1) * 0xD6E8FEB86659FD93 >> 24);

    public static long KeyOf(int source, int target) => ((long)source << 32) + target;

    public static long[] RandomVertices(Graph<long> graph, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => KeyOf(random.Next(graph.VertexCount)))];
    }

    public static LongNetwork Build(Graph<long> graph)
    {
        var network = new LongNetwork();
        foreach ((int source, int target, long weight) in graph.Edges)
        {
            network.AddEdge(KeyOf(source, target), KeyOf(source), KeyOf(target), weight, twoWay: !graph.IsDirected);
        }

        return network;
    }
}
