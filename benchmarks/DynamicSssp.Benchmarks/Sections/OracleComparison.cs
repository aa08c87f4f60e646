using DynamicSssp.Formats;

namespace DynamicSssp.Benchmarks;

/// <summary>Building the failure oracles, beside a run of Dijkstra's algorithm for each edge of the tree.</summary>
internal static class OracleComparison
{
    // A build is so short that the JIT takes several to finish with its code.
    private const int Rounds = 40;

    public static void Run(string path)
    {
        Graph<long> graph = GraphFile.Read(path).ToGraph<long>();
        var tree = new DynamicShortestPaths<long>(graph, 0);
        List<Edge<long>> treeEdges = [];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (tree.TryGetParent(vertex, out int parent) && tree.CurrentGraph.TryGetWeight(parent, vertex, out long weight))
            {
                treeEdges.Add(new(parent, vertex, weight));
            }
        }

        var baseline = new RecomputingDijkstra<long>(graph, 0);
        double first = Measure.Microseconds(() => _ = new EdgeFailureOracle<long>(graph, 0));
        (double oracle, double dijkstras) = (first, double.MaxValue);
        for (int round = 0; round < Rounds; round++)
        {
            oracle = Math.Min(oracle, Measure.Microseconds(() => _ = new EdgeFailureOracle<long>(graph, 0)));
            dijkstras = Math.Min(dijkstras, Measure.Microseconds(() => treeEdges.ForEach(edge =>
            {
                baseline.RemoveEdge(edge.Source, edge.Target);
                baseline.TryGetDistance(edge.Target, out _);
                baseline.AddEdge(edge.Source, edge.Target, edge.Weight);
            })));
        }

        Console.WriteLine($"`EdgeFailureOracle` is built in {oracle / 1000:F1} ms, {dijkstras / oracle:F0}× as fast as {treeEdges.Count:N0} runs of Dijkstra ({dijkstras / 1000:F0} ms).");
        Console.WriteLine($"The first build in a process, which the JIT slows, takes {first / 1000:F0} ms.");
        Graph<long> twoWay = Graph.Undirected(graph.VertexCount, graph.Edges);
        Console.WriteLine($"`DiameterFailureOracle`, with all streets two-way, is built in {Measure.Microseconds(() => _ = new DiameterFailureOracle<long>(twoWay)) / 1e6:F0} s.");
    }
}
