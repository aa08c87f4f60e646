using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>
/// The edges that a reader has found. It grows with the lines read, so that a header alone allocates nothing.
/// </summary>
internal sealed class EdgeTable(LineReader reader, char usualSeparator = '.')
{
    private readonly DecimalStyle _style = new(reader, usualSeparator);

    public Chunks<(int Source, int Target)> Ends { get; } = new();

    public WeightColumn Weights { get; } = new(reader.FileName);

    public int Count => Ends.Count;

    public long ParseWeight(ReadOnlySpan<byte> field) => WeightColumn.Parse(field, reader, _style);

    public void Add(int source, int target, long weight)
    {
        if (Count == Limits.Edges)
        {
            throw reader.Error($"there are more edges than the limit of {Limits.Edges}");
        }

        Ends.Add((source, target));
        Weights.Add(weight, reader.LineNumber);
    }

    /// <summary>The vertices 1 to n that a header declares.</summary>
    public VertexNames Declare(int vertexCount, long edgeCount)
    {
        const int Limit = Limits.UnmentionedVertices;
        if (vertexCount - (2 * edgeCount) > Limit)
        {
            throw reader.Error(
                $"{vertexCount} vertices for {edgeCount} edges is past the limit of {Limit} vertices without an edge");
        }

        return new VertexNames(vertexCount);
    }

    /// <summary>Call this after the last edge.</summary>
    public void End() => _style.ThrowIfAmbiguous();

    public GraphFile ToFile(GraphFormat format, VertexNames names, bool isDirected, string description)
    {
        End();
        return new GraphFile(format, names, Ends, Weights, isDirected, description, [.. reader.Warnings]);
    }
}
