using System.Numerics;

namespace DynamicSssp.Routing.Ordering;

/// <summary>Orders a small part greedily: next comes the vertex that would get the fewest upward arcs.</summary>
/// <remarks>
/// Sets of neighbours are bit masks. They include the separators around the part, as far as the bits go.
/// </remarks>
internal sealed class MinimumDegree(SimpleGraph wholeGraph)
{
    public const int MaxVertexCount = 48;

    private const int BitCount = 128;

    // The vertex of each bit: the part's own first.
    private readonly List<int> _vertices = [];

    /// <summary>Writes the vertices, least important first.</summary>
    public void Order(ReadOnlySpan<int> vertices, Span<int> order)
    {
        Span<UInt128> neighbours = stackalloc UInt128[vertices.Length];
        ListNeighbours(vertices, neighbours);

        // The height of the elimination tree below each vertex. It counts against the vertex, to keep the tree low.
        Span<int> heights = stackalloc int[vertices.Length];
        ulong remaining = ulong.MaxValue >> (64 - vertices.Length);
        for (int rank = 0; rank < vertices.Length; rank++)
        {
            int next = Cheapest(remaining, neighbours, heights);
            order[rank] = vertices[next];
            remaining &= ~(1UL << next);
            for (ulong rest = (ulong)neighbours[next] & remaining; rest != 0; rest &= rest - 1)
            {
                int neighbour = BitOperations.TrailingZeroCount(rest);
                UInt128 both = (1UL << next) | (1UL << neighbour);
                neighbours[neighbour] = (neighbours[neighbour] | neighbours[next]) & ~both;
                heights[neighbour] = Math.Max(heights[neighbour], heights[next] + 1);
            }
        }
    }

    private static int Cheapest(ulong candidates, ReadOnlySpan<UInt128> neighbours, ReadOnlySpan<int> heights)
    {
        int cheapest = 0;
        int leastCost = int.MaxValue;
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int vertex = BitOperations.TrailingZeroCount(candidates);
            int cost = (2 * (int)UInt128.PopCount(neighbours[vertex])) + heights[vertex];
            if (cost < leastCost)
            {
                cheapest = vertex;
                leastCost = cost;
            }
        }

        return cheapest;
    }

    private void ListNeighbours(ReadOnlySpan<int> vertices, Span<UInt128> neighbours)
    {
        _vertices.Clear();
        _vertices.AddRange(vertices);
        for (int i = 0; i < vertices.Length; i++)
        {
            foreach (int neighbour in wholeGraph[vertices[i]])
            {
                int bit = _vertices.IndexOf(neighbour);
                if (bit < 0 && _vertices.Count < BitCount)
                {
                    bit = _vertices.Count;
                    _vertices.Add(neighbour);
                }

                neighbours[i] |= bit < 0 ? UInt128.Zero : UInt128.One << bit;
            }
        }
    }
}
