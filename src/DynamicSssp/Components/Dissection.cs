using DynamicSssp.Storage;

namespace DynamicSssp.Components;

/// <summary>
/// Orders vertices so that those which cut the graph in half come last. Any order is right; this one keeps an SCC-tree
/// low.
/// </summary>
internal static class Dissection
{
    public static int[] Order(GraphStore<int> graph)
    {
        const int Cut = int.MaxValue;
        List<int> order = [];
        List<(int Vertex, int Depth)> piece = [];

        // The number of the last search that visited each vertex, or Cut once the vertex is in the order.
        int[] lastSearch = new int[graph.VertexCount];

        // Each round cuts every piece at the level of its median vertex, so log n rounds leave nothing.
        for (int round = 1; order.Count < graph.VertexCount; round += 2)
        {
            for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            {
                if (lastSearch[vertex] < round)
                {
                    // The second search starts from a far end, which gives many levels and so small ones.
                    Search(vertex, round);
                    Search(piece[^1].Vertex, round + 1);
                    int median = piece[piece.Count / 2].Depth;
                    foreach ((int member, int depth) in piece)
                    {
                        if (depth == median)
                        {
                            lastSearch[member] = Cut;
                            order.Add(member);
                        }
                    }
                }
            }
        }

        order.Reverse();
        return [.. order];

        void Search(int start, int search)
        {
            piece.Clear();
            Visit([new(start, 0)], 0, search);
            for (int next = 0; next < piece.Count; next++)
            {
                Visit(graph.Out[piece[next].Vertex], piece[next].Depth + 1, search);
                Visit(graph.In[piece[next].Vertex], piece[next].Depth + 1, search);
            }
        }

        void Visit(ReadOnlySpan<Arc<int>> arcs, int depth, int search)
        {
            foreach ((int other, _) in arcs)
            {
                if (lastSearch[other] < search)
                {
                    lastSearch[other] = search;
                    piece.Add((other, depth));
                }
            }
        }
    }
}
