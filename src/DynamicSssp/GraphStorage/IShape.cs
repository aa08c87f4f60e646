namespace DynamicSssp.GraphStorage;

/// <summary>Which vertices of a graph are joined, whatever the type of its weights.</summary>
internal interface IShape
{
    int VertexCount { get; }

    int EdgeCount { get; }

    /// <summary>Whether there is an edge between two vertices, either way.</summary>
    bool AreJoined(int one, int other);

    /// <summary>The number of edges into and out of a vertex.</summary>
    long DegreeOf(int vertex);

    /// <summary>Appends the other end of each of those edges to a list.</summary>
    void ListNeighbours(int vertex, List<int> neighbours);
}
