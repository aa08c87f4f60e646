using System.Text;
using DynamicSssp.Formats.Tables;
using DynamicSssp.Formats.Text;
using static System.FormattableString;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads an edge a row: CSV with a separator, or an edge list without one.</summary>
internal sealed class TableReader
{
    private readonly LineReader _reader;
    private readonly char? _separator;
    private readonly Header _header;
    private readonly Columns _columns;
    private readonly Comments _comments;
    private readonly EdgeTable _edges;
    private readonly VertexNames _names = new();

    // Whether a fourth field needs a warning: no header or option explains it, and none has been given yet.
    private bool _warnsOfFourthField;

    // Whether the first row is undirected, and its line. All other rows must agree with it.
    private (bool IsUndirected, long Line)? _direction;

    public TableReader(LineReader reader, Preview preview, char? separator)
    {
        _reader = reader;
        _separator = separator;
        _comments = new Comments(preview, reader);
        _header = Header.Find(preview, separator, reader);
        _columns = new Columns(_header, reader);
        _edges = new EdgeTable(reader, usualSeparator: separator == ';' ? ',' : '.');
        _warnsOfFourthField = _header.Names.Length == 0 && _columns.IsWeightByPlace && !_comments.IsKonect;
    }

    /// <param name="vertexPath">A Graphalytics .v file, which lists all vertices, also those without edges.</param>
    public GraphFile Read(string? vertexPath)
    {
        if (vertexPath is not null)
        {
            ReadVertices(vertexPath);
        }

        using Rows rows = Rows.Of(_reader, _separator, _header.SkippedLines);
        while (rows.MoveNext())
        {
            ReadRow(rows, areAllNamed: vertexPath is not null);
        }

        if (_names.Count == 0 && _header.Names.Length == 0)
        {
            throw _reader.Error($"the file has no edges");
        }

        _comments.CheckCount(_edges.Count);
        WarnOfTimestamps();
        WarnOfLookalikes();
        string kind = _separator is char separator ? $"CSV with {Separators.NameOf(separator)}" : "edge list";
        string start = _header.Names.Length > 0 ? Invariant($"header on line {_header.SkippedLines}") : "no header";
        string vertices = vertexPath is null ? "" : $", vertices from {Path.GetFileName(vertexPath)}";
        bool isUndirected = _comments.IsUndirected || _direction is { IsUndirected: true };
        GraphFormat format = _separator is null ? GraphFormat.EdgeList : GraphFormat.Csv;
        return _edges.ToFile(format, _names, !isUndirected, $"{kind}, {start}, {_columns}{vertices}");
    }

    private void ReadVertices(string path)
    {
        using FileStream stream = File.OpenRead(path);
        using var reader = new LineReader(stream, path, new());
        using Rows rows = Rows.Of(reader, separator: null, skippedLines: 0);
        while (rows.MoveNext())
        {
            _names.GetOrAdd(rows[0], reader);
        }
    }

    private void ReadRow(Rows row, bool areAllNamed)
    {
        // An edge list without a header may have extra fields on some lines, such as a time.
        // In any other table, an extra field means that a name or number holds a separator.
        bool mayBeLonger = _separator is null
            && _header.Names.Length == 0
            && (_columns.Weight >= 0 || _reader.Options.IgnoreWeights);
        for (int i = _columns.Width; i < row.Count && !mayBeLonger; i++)
        {
            if (!row[i].IsEmpty)
            {
                const string Advice = "quote a name or number that holds a separator";
                throw _reader.Error($"the row has {row.Count} fields, but the first has {_columns.Width}; {Advice}");
            }
        }

        if (_warnsOfFourthField && !row[3].IsEmpty)
        {
            _warnsOfFourthField = false;
            _reader.Warn(
                $"the fields after the third are not used; check that no name or number holds a separator",
                _reader.LineNumber);
        }

        ReadDirection(row[_columns.Direction]);
        int source = Vertex(row[_columns.Source], "source", areAllNamed);
        if (!row[_columns.Target].IsEmpty || !IsVertexAlone(row))
        {
            int target = Vertex(row[_columns.Target], "target", areAllNamed);
            long weight = _columns.Weight < 0 ? 1 : _edges.ParseWeight(row[_columns.Weight]);
            _edges.Add(source, target, weight);
        }
    }

    // A row that lists only a vertex must have all its separators, or it could be a row that was cut off.
    private bool IsVertexAlone(Rows row) =>
        _header.Names.Length > 2
        && row.Count == _columns.Width
        && Enumerable.Range(0, row.Count).All(i => i == _columns.Source || i == _columns.Direction || row[i].IsEmpty);

    private int Vertex(ReadOnlySpan<byte> name, string end, bool areAllNamed)
    {
        if (name.IsEmpty)
        {
            string separators = _separator is char separator ? Separators.NameOf(separator) : "spaces";
            throw _reader.Error(
                $"the {end} is missing; a row needs a source and a target, with {separators} between fields");
        }

        return areAllNamed ? _names.Get(name, _reader) : _names.GetOrAdd(name, _reader);
    }

    private void ReadDirection(ReadOnlySpan<byte> type)
    {
        bool isUndirected = Ascii.EqualsIgnoreCase(type, "undirected"u8);
        _direction ??= (isUndirected, _reader.LineNumber);
        if (_direction.Value.IsUndirected != isUndirected)
        {
            long line = _direction.Value.Line;
            throw _reader.Error(
                $"of this edge and the one on line {line} only one is undirected; write that as two directed ones");
        }
    }

    private void WarnOfLookalikes()
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string name in _names.Where(name => name.Any(char.IsLetter)))
        {
            if (!seen.Add(name) && seen.TryGetValue(name, out string? first))
            {
                _reader.Warn(
                    $"{Fields.Quote(first)} and {Fields.Quote(name)} differ only in letter case, and are two vertices",
                    line: null);
                return;
            }
        }
    }

    private void WarnOfTimestamps()
    {
        // Seconds, milliseconds, microseconds or nanoseconds since 1970, from 1979 to 2103.
        static bool IsTime(long weight) => weight
            is (>= 300_000_000 and < 4_200_000_000)
            or (>= 300_000_000_000 and < 4_200_000_000_000)
            or (>= 300_000_000_000_000 and < 4_200_000_000_000_000)
            or (>= 300_000_000_000_000_000 and < 4_200_000_000_000_000_000);

        if (_columns.IsWeightByPlace
            && _edges.Count > 0
            && Enumerable.Range(0, _edges.Count).All(i => IsTime(long.CreateSaturating(_edges.Weights.Get<double>(i)))))
        {
            const string Advice = "read the file as unweighted to count hops";
            _reader.Warn(
                $"{_columns.Describe(_columns.Weight)} looks like timestamps, but is used as the weight; {Advice}",
                _header.SkippedLines + 1);
        }
    }
}
