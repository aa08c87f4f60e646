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

    // Whether no header, option or warning has accounted for a fourth field yet.
    private bool _isFourthFieldOdd;

    // What the rows say of their direction, and the first that does.
    private (bool IsUndirected, long Line)? _direction;

    public TableReader(LineReader reader, Preview preview, char? separator)
    {
        (_reader, _separator) = (reader, separator);
        _comments = new Comments(preview, reader);
        _header = Header.Find(preview, separator, reader);
        _columns = new Columns(_header, reader);
        _edges = new EdgeTable(reader, usualSeparator: separator == ';' ? ',' : '.');
        _isFourthFieldOdd = _header.Names.Length == 0 && _columns.IsWeightByPlace && !_comments.IsKonect;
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
        return _edges.ToFile(_separator is null ? GraphFormat.EdgeList : GraphFormat.Csv, _names, !isUndirected, $"{kind}, {start}, {_columns}{vertices}");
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
        // A bare edge list may have more on some lines, such as a time. Elsewhere that is a separator in a name or a number.
        bool mayBeLonger = _separator is null && _header.Names.Length == 0 && (_columns.Weight >= 0 || _reader.Options.IgnoreWeights);
        for (int i = _columns.Width; i < row.Count && !mayBeLonger; i++)
        {
            if (!row[i].IsEmpty)
            {
                throw _reader.Error($"the row has {row.Count} fields, but the first has {_columns.Width}; quote a name or number that holds a separator");
            }
        }

        if (_isFourthFieldOdd && !row[3].IsEmpty)
        {
            _isFourthFieldOdd = false;
            _reader.Warn($"the fields after the third are not used; check that no name or number holds a separator", _reader.LineNumber);
        }

        ReadDirection(row[_columns.Direction]);
        int source = Vertex(row[_columns.Source], "source", areAllNamed);
        if (!row[_columns.Target].IsEmpty || !IsVertexAlone(row))
        {
            _edges.Add(source, Vertex(row[_columns.Target], "target", areAllNamed), _columns.Weight < 0 ? 1 : _edges.ParseWeight(row[_columns.Weight]));
        }
    }

    // All its separators must be there, or it could be a row that was cut off.
    private bool IsVertexAlone(Rows row) => _header.Names.Length > 2 && row.Count == _columns.Width
        && Enumerable.Range(0, row.Count).All(i => i == _columns.Source || i == _columns.Direction || row[i].IsEmpty);

    private int Vertex(ReadOnlySpan<byte> name, string end, bool areAllNamed) =>
        name.IsEmpty ? throw _reader.Error($"the {end} is missing; a row needs a source and a target, with {(_separator is char separator ? Separators.NameOf(separator) : "spaces")} between fields")
        : areAllNamed ? _names.Get(name, _reader)
        : _names.GetOrAdd(name, _reader);

    private void ReadDirection(ReadOnlySpan<byte> type)
    {
        bool isUndirected = Ascii.EqualsIgnoreCase(type, "undirected"u8);
        _direction ??= (isUndirected, _reader.LineNumber);
        if (_direction.Value.IsUndirected != isUndirected)
        {
            throw _reader.Error($"of this edge and the one on line {_direction.Value.Line} only one is undirected; write that as two directed ones");
        }
    }

    private void WarnOfLookalikes()
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        if (_names.FirstOrDefault(name => name.Any(char.IsLetter) && !seen.Add(name)) is { } second && seen.TryGetValue(second, out string? first))
        {
            _reader.Warn($"{Fields.Quote(first)} and {Fields.Quote(second)} differ only in letter case, and are two vertices", line: null);
        }
    }

    private void WarnOfTimestamps()
    {
        // Seconds, milliseconds, microseconds or nanoseconds since 1970, from 1979 to 2103.
        static bool IsTime(long weight) => weight is (>= 300_000_000 and < 4_200_000_000) or (>= 300_000_000_000 and < 4_200_000_000_000)
            or (>= 300_000_000_000_000 and < 4_200_000_000_000_000) or (>= 300_000_000_000_000_000 and < 4_200_000_000_000_000_000);
        if (_columns.IsWeightByPlace && _edges.Count > 0 && Enumerable.Range(0, _edges.Count).All(i => IsTime(long.CreateSaturating(_edges.Weights.Get<double>(i)))))
        {
            _reader.Warn($"{_columns.Describe(_columns.Weight)} looks like timestamps, but is used as the weight; read the file as unweighted to count hops", _header.SkippedLines + 1);
        }
    }
}
