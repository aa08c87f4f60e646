using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>
/// Reads the graph format of METIS: <c>N M [FMT [NCON]]</c>, then a line of neighbours for each vertex, even if empty.
/// </summary>
internal sealed class MetisReader(LineReader reader)
{
    private readonly EdgeTable _edges = new(reader);

    // Each edge is listed at both ends. These are the edges seen so far only at the lower end.
    private readonly Dictionary<(int Lower, int Higher), (long Weight, long Line)> _halves = [];

    private VertexNames? _names;
    private int _promisedEdges;
    private int _valuesOfVertex;
    private bool _hasWeights;

    public GraphFile Read()
    {
        int vertex = 0;
        while (reader.TryRead(out ReadOnlySpan<byte> line))
        {
            var fields = new Fields(line, reader);
            if (fields.Peek() is '%' or '#' || (fields.IsAtEnd && (_names is null || vertex == _names.Count)))
            {
                continue;
            }

            if (_names is null)
            {
                ReadHeader(ref fields);
            }
            else if (vertex < _names.Count)
            {
                ReadNeighbours(ref fields, vertex);
                vertex++;
            }
            else
            {
                throw reader.Error(
                    $"there are more lines than the {vertex} vertices in the header; an empty line is a vertex too");
            }
        }

        if (_names is null)
        {
            throw reader.Error($"the file has no line 'VERTICES EDGES', so it is not a METIS graph");
        }

        // Empty lines at the end are easily lost, so missing lines are a fault only if edges are missing too.
        if (_edges.Count < _promisedEdges || (_halves.Count > 0 && vertex < _names.Count))
        {
            FormattableString vertices = $"{vertex} of the {_names.Count} vertices";
            FormattableString edges = $"{_edges.Count} of the {_promisedEdges} edges";
            throw reader.Error($"the file ends after {vertices} and {edges} in its header; it may be cut off");
        }

        if (_halves.Count > 0)
        {
            ((int lower, int higher), (_, long lineOfLower)) = _halves.MinBy(half => half.Value.Line);
            throw OneSided(lower, higher, lineOfLower);
        }

        return _edges.ToFile(GraphFormat.Metis, _names, isDirected: false, _hasWeights ? "METIS" : "METIS, no weights");
    }

    private void ReadHeader(ref Fields fields)
    {
        int vertexCount = fields.NextCount("the number of vertices", Limits.Vertices);
        _promisedEdges = fields.NextCount("the number of edges", Limits.Edges);

        // Its three digits say whether there are vertex sizes, vertex weights and edge weights.
        ReadOnlySpan<byte> code = fields.IsAtEnd ? [] : fields.Next("the format code");
        if (code.Length > 3 || code.ContainsAnyExcept("01"u8))
        {
            throw reader.Error($"the METIS format code is {Fields.Quote(code)}, not up to three digits 0 and 1");
        }

        int weightsOfVertex = fields.IsAtEnd
            ? 1
            : Math.Max(fields.NextCount("the number of weights for a vertex", Limits.LineBytes), 1);
        fields.End();
        _hasWeights = code is [.., (byte)'1'];
        _valuesOfVertex = (code is [(byte)'1', _, _] ? 1 : 0) + (code is [.., (byte)'1', _] ? weightsOfVertex : 0);
        _names = _edges.Declare(vertexCount, _promisedEdges);
    }

    private void ReadNeighbours(ref Fields fields, int vertex)
    {
        for (int i = 0; i < _valuesOfVertex; i++)
        {
            fields.Next("the vertex's own size or weight");
        }

        while (!fields.IsAtEnd)
        {
            int other = _names!.Get(fields.Next("a neighbour"), reader);
            long weight = _hasWeights ? _edges.ParseWeight(fields.Next("the weight of the last edge")) : 1;
            if (other == vertex || (other > vertex && !_halves.TryAdd((vertex, other), (weight, reader.LineNumber))))
            {
                string listed = other == vertex ? "itself" : $"{other + 1} twice";
                throw reader.Error(
                    $"vertex {vertex + 1} lists {listed}, which METIS forbids; an empty line is a vertex too");
            }

            if (other > vertex)
            {
                if (_edges.Count >= _promisedEdges)
                {
                    throw reader.Error($"there are more edges than the {_promisedEdges} in the header");
                }

                _edges.Add(vertex, other, weight);
            }
            else if (!_halves.Remove((other, vertex), out (long Weight, long Line) half))
            {
                throw OneSided(vertex, other, reader.LineNumber);
            }
            else if (half.Weight != weight)
            {
                throw reader.Error(
                    $"the edge between {other + 1} and {vertex + 1} has another weight on line {half.Line}");
            }
        }
    }

    private GraphFormatException OneSided(int vertex, int other, long line) =>
        reader.Error($"vertex {vertex + 1} lists {other + 1}, but METIS lists each edge once at both ends", line);
}
