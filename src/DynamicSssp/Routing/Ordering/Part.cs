using System.Runtime.InteropServices;

namespace DynamicSssp.Routing.Ordering;

/// <summary>A subgraph that is still to be ordered. It numbers its vertices from 0.</summary>
/// <param name="Graph">The edges among its vertices.</param>
/// <param name="Vertices">For each of its vertices, the number in the whole graph.</param>
/// <param name="FirstRank">Its vertices get the ranks from this one on.</param>
/// <param name="Depth">The number of vertices in the separators around it.</param>
internal sealed record Part(SimpleGraph Graph, int[] Vertices, int FirstRank, int Depth)
{
    private const int Unvisited = -1;
    private const int Removed = -2;

    /// <summary>
    /// The connected parts that remain without a separator. They take the ranks below the separator's.
    /// </summary>
    /// <remarks>
    /// Each is numbered breadth first, which keeps neighbours near in memory and puts a far vertex last.
    /// </remarks>
    public List<Part> Split(ReadOnlySpan<int> separator)
    {
        int[] newNumbers = new int[Vertices.Length];
        Array.Fill(newNumbers, Unvisited);
        foreach (int vertex in separator)
        {
            newNumbers[vertex] = Removed;
        }

        List<Part> parts = [];
        List<int> members = [];
        int firstRank = FirstRank;
        for (int root = 0; root < Vertices.Length; root++)
        {
            if (newNumbers[root] == Unvisited)
            {
                int arcCount = ListComponent(root, members, newNumbers);
                SimpleGraph graph = Subgraph(CollectionsMarshal.AsSpan(members), newNumbers, arcCount);
                int[] vertices = [.. members.Select(member => Vertices[member])];
                parts.Add(new Part(graph, vertices, firstRank, Depth + separator.Length));
                firstRank += members.Count;
            }
        }

        return parts;
    }

    /// <returns>The number of arcs that leave the members.</returns>
    private int ListComponent(int root, List<int> members, int[] newNumbers)
    {
        members.Clear();
        members.Add(root);
        newNumbers[root] = 0;
        int arcCount = 0;
        for (int next = 0; next < members.Count; next++)
        {
            ReadOnlySpan<int> neighbours = Graph[members[next]];
            arcCount += neighbours.Length;
            foreach (int neighbour in neighbours)
            {
                if (newNumbers[neighbour] == Unvisited)
                {
                    newNumbers[neighbour] = members.Count;
                    members.Add(neighbour);
                }
            }
        }

        return arcCount;
    }

    private SimpleGraph Subgraph(ReadOnlySpan<int> members, int[] newNumbers, int maxArcCount)
    {
        int[] starts = new int[members.Length + 1];
        int[] neighbours = new int[maxArcCount];
        int arcCount = 0;
        for (int i = 0; i < members.Length; i++)
        {
            foreach (int neighbour in Graph[members[i]])
            {
                if (newNumbers[neighbour] != Removed)
                {
                    neighbours[arcCount++] = newNumbers[neighbour];
                }
            }

            starts[i + 1] = arcCount;
        }

        return new SimpleGraph(starts, neighbours);
    }
}
