using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing.Ordering;

/// <summary>
/// Which vertices are adjacent: an immutable graph without directions, weights, loops or parallel edges.
/// </summary>
/// <param name="starts">Where the neighbours of each vertex start, and last where those of the last vertex end.</param>
/// <param name="neighbours">The neighbours of all vertices, back to back. The array may be longer.</param>
internal readonly struct SimpleGraph(int[] starts, int[] neighbours)
{
    public int VertexCount => starts.Length - 1;

    /// <summary>Twice the number of edges.</summary>
    public int ArcCount => starts[^1];

    /// <summary>The number of vertices and edges.</summary>
    public long Size => (long)VertexCount + (ArcCount / 2);

    public ReadOnlySpan<int> this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(neighbours, starts[vertex], starts[vertex + 1] - starts[vertex]);
    }

    public static SimpleGraph Of(IShape shape)
    {
        var builder = new Builder(shape.VertexCount, Arrays.Length(2L * shape.EdgeCount, spare: 0));
        List<int> neighbours = [];
        for (int vertex = 0; vertex < shape.VertexCount; vertex++)
        {
            neighbours.Clear();
            shape.ListNeighbours(vertex, neighbours);
            foreach (int neighbour in neighbours)
            {
                builder.AddNeighbour(neighbour);
            }

            builder.EndVertex();
        }

        return builder.ToGraph();
    }

    /// <summary>The same graph, in which each vertex has its position in a list as its number.</summary>
    public SimpleGraph Renumbered(int[] vertices)
    {
        int[] newNumbers = new int[vertices.Length];
        for (int position = 0; position < vertices.Length; position++)
        {
            newNumbers[vertices[position]] = position;
        }

        var builder = new Builder(vertices.Length, ArcCount);
        foreach (int vertex in vertices)
        {
            foreach (int neighbour in this[vertex])
            {
                builder.AddNeighbour(newNumbers[neighbour]);
            }

            builder.EndVertex();
        }

        return builder.ToGraph();
    }

    /// <summary>Takes the neighbours of one vertex after another, and drops loops and repeats.</summary>
    public sealed class Builder(int vertexCount, int maxArcCount)
    {
        private readonly int[] _starts = new int[vertexCount + 1];
        private readonly int[] _neighbours = new int[maxArcCount];

        // One more than the last vertex that listed each vertex as its neighbour.
        private readonly int[] _listedBy = new int[vertexCount];
        private int _vertex;
        private int _arcCount;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddNeighbour(int neighbour)
        {
            if (neighbour != _vertex && _listedBy[neighbour] != _vertex + 1)
            {
                _listedBy[neighbour] = _vertex + 1;
                _neighbours[_arcCount++] = neighbour;
            }
        }

        public void EndVertex() => _starts[++_vertex] = _arcCount;

        public SimpleGraph ToGraph() => new(_starts, _neighbours);
    }
}
