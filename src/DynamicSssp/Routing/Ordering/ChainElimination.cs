namespace DynamicSssp.Routing.Ordering;

/// <summary>Ranks dead ends and chains lowest: vertices with at most two neighbours, which need no separator.</summary>
/// <remarks>
/// Each round takes such vertices, no two of them adjacent, and joins the two neighbours of each. So a chain halves in
/// every round, and adds only its logarithm to the height of the elimination tree.
/// </remarks>
internal static class ChainElimination
{
    /// <summary>
    /// A round copies the graph, so it must remove at least one vertex for this many vertices and edges.
    /// </summary>
    private const int MaxSizePerRemoval = 128;

    private const int Removed = -1;

    /// <summary>Fills the start of the order, and returns the rest of the graph.</summary>
    public static Part Run(SimpleGraph graph, int[] order, CancellationToken cancellationToken)
    {
        var rest = new Part(graph, [.. Enumerable.Range(0, graph.VertexCount)], FirstRank: 0, Depth: 0);
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            List<int> chosen = ChooseIndependent(rest.Graph);
            if (chosen.Count <= rest.Graph.Size / MaxSizePerRemoval)
            {
                return rest;
            }

            for (int i = 0; i < chosen.Count; i++)
            {
                order[rest.FirstRank + i] = rest.Vertices[chosen[i]];
            }

            rest = Eliminate(rest, chosen);
        }
    }

    private static List<int> ChooseIndependent(SimpleGraph graph)
    {
        List<int> chosen = [];
        bool[] isBlocked = new bool[graph.VertexCount];

        // Dead ends go first, as they add no edge.
        for (int maxDegree = 1; maxDegree <= 2; maxDegree++)
        {
            for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            {
                if (!isBlocked[vertex] && graph[vertex].Length <= maxDegree)
                {
                    chosen.Add(vertex);
                    isBlocked[vertex] = true;
                    foreach (int neighbour in graph[vertex])
                    {
                        isBlocked[neighbour] = true;
                    }
                }
            }
        }

        return chosen;
    }

    private static Part Eliminate(Part part, List<int> chosen)
    {
        SimpleGraph graph = part.Graph;
        int[] newNumbers = new int[graph.VertexCount];
        chosen.ForEach(vertex => newNumbers[vertex] = Removed);
        int[] kept = [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => newNumbers[vertex] != Removed)];
        for (int i = 0; i < kept.Length; i++)
        {
            newNumbers[kept[i]] = i;
        }

        var builder = new SimpleGraph.Builder(kept.Length, graph.ArcCount);
        foreach (int vertex in kept)
        {
            foreach (int neighbour in graph[vertex])
            {
                if (newNumbers[neighbour] != Removed)
                {
                    builder.AddNeighbour(newNumbers[neighbour]);
                    continue;
                }

                foreach (int beyond in graph[neighbour])
                {
                    builder.AddNeighbour(newNumbers[beyond]);
                }
            }

            builder.EndVertex();
        }

        int[] vertices = Array.ConvertAll(kept, vertex => part.Vertices[vertex]);
        return new Part(builder.ToGraph(), vertices, part.FirstRank + chosen.Count, Depth: 0);
    }
}
