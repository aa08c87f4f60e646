using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Holds the edges of a table against the counts above it, once all are read.</summary>
internal sealed class CountCheck(EdgeTable edges, VertexNames names, LineReader reader)
{
    /// <returns>The vertices, with those that the counts declare and no edge has.</returns>
    public VertexNames Apply(Counts counts)
    {
        if (counts.Edges is int promised && promised != edges.Count)
        {
            throw reader.Error(
                $"this line counts {promised} edges, but the file has {edges.Count}; it may be cut off",
                counts.LastLine);
        }

        bool isEdgeCount = counts.Edges is null && counts.Vertices == edges.Count;
        if (isEdgeCount)
        {
            return names;
        }

        if (names.Count > counts.Vertices)
        {
            throw reader.Error(
                $"this line counts {counts.Vertices} vertices, but the file has {names.Count}",
                counts.Line);
        }

        if (FindFirstNumber(counts.Vertices, skippedEdges: 0) is int firstNumber)
        {
            return Declare(counts.Vertices, firstNumber, droppedEdges: 0, counts.Line);
        }

        if (names.Count < counts.Vertices)
        {
            reader.Warn($"this line counts {counts.Vertices} vertices, but the file has {names.Count}", counts.Line);
        }

        return names;
    }

    /// <summary>Counts that are as wide as a row have been read as an edge. Only the other rows can tell.</summary>
    /// <returns>The vertices, which are others if the first edge is dropped.</returns>
    public VertexNames ReviewFirstRow(string[] row, long line)
    {
        int others = edges.Count - 1;
        (int vertexCount, int edgeCount) = Array.ConvertAll(row, Counts.Parse) switch
        {
            [int rows, int columns, int entries] when rows == columns => (rows, entries),
            [int first, int second, ..] => (first, second),
            _ => (-1, -1),
        };

        // As an edge, such a line would lead to a vertex that is beyond all others.
        bool isUnlikelyEdge = row.Length == 2 && edgeCount > vertexCount;
        bool isPlausible = others > 1 && vertexCount > 1 && (edgeCount == others || isUnlikelyEdge);
        if (!isPlausible || FindFirstNumber(vertexCount, skippedEdges: 1) is not int firstNumber)
        {
            return names;
        }

        if (isUnlikelyEdge && edgeCount == others)
        {
            reader.Warn($"this line is read as the counts of vertices and edges, and not as an edge", line);
            return Declare(vertexCount, firstNumber, droppedEdges: 1, line);
        }

        reader.Warn($"this line is read as an edge; remove it if it only counts the vertices and edges", line);
        return names;
    }

    /// <summary>0 or 1, if the ends of the edges are among so many numbers from there on.</summary>
    private int? FindFirstNumber(int vertexCount, int skippedEdges)
    {
        int smallest = 1;
        int largest = 0;
        for (int i = skippedEdges; i < edges.Count && smallest >= 0 && largest <= vertexCount; i++)
        {
            int source = Counts.Parse(names[edges.Stored.Ends[i].Source]);
            int target = Counts.Parse(names[edges.Stored.Ends[i].Target]);
            smallest = Math.Min(smallest, Math.Min(source, target));
            largest = Math.Max(largest, Math.Max(source, target));
        }

        return smallest >= 0 && largest - smallest < vertexCount ? smallest : null;
    }

    private VertexNames Declare(int vertexCount, int firstNumber, int droppedEdges, long line)
    {
        if (vertexCount > Limits.Vertices)
        {
            throw reader.Error($"there are more vertices than the limit of {Limits.Vertices}", line);
        }

        VertexNames declared = edges.Declare(vertexCount, edges.Count, firstNumber, line);
        int[] numbers = [.. names.Select(Counts.Parse)];
        edges.Renumber(vertex => numbers[vertex] - firstNumber, droppedEdges);
        return declared;
    }
}
