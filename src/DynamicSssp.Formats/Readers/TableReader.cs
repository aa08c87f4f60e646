using System.Text;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Tables.RowReading;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads an edge a row: CSV with a separator, or an edge list without one.</summary>
internal sealed class TableReader
{
    private readonly LineReader _reader;
    private readonly Layout _layout;
    private readonly Columns _columns;
    private readonly Comments _comments;
    private readonly RowChecks _checks;
    private readonly Directions? _directions;
    private readonly EdgeTable _edges;
    private readonly VertexNames _names = new();

    private Direction _lastDirection;
    private bool _hasWarnedOfEmptyCost;

    public TableReader(LineReader reader, Preview preview, GraphFormat format)
    {
        _reader = reader;
        _comments = new Comments(preview, reader);
        _layout = Layout.Find(preview, format, reader);
        _columns = Columns.OfEdges(Header, reader);
        _checks = new RowChecks(_layout, _columns, _comments, reader);
        _directions = _columns.Direction < 0 ? null : new Directions(Header.NameOf(_columns.Direction), reader);
        _edges = new EdgeTable(reader, usualSeparator: _layout.Separator == ';' ? ',' : '.');
    }

    private Header Header => _layout.Header;

    /// <param name="vertexPath">A Graphalytics .v file, which lists all vertices, also those without edges.</param>
    public GraphFile Read(string? vertexPath)
    {
        if (vertexPath is not null)
        {
            ReadVertices(vertexPath);
        }

        using Rows rows = Rows.Of(_reader, _layout.Separator, Header.Line, _checks.CheckComment);
        while (rows.MoveNext())
        {
            ReadRow(rows, areAllNamed: vertexPath is not null);
        }

        if (_names.Count == 0 && !Header.HasNames)
        {
            throw _reader.Error($"the file has no edges");
        }

        _comments.CheckCount(_edges.Count);
        _directions?.End(_edges.Stored);
        _checks.End(_edges.Stored, _names);
        Lookalikes.Warn(_names, _reader);
        VertexNames names = vertexPath is null ? CheckCounts() : _names;
        bool isAllTwoWay = _edges.Stored.TwoWayCount == _edges.Count && _lastDirection == Direction.Both;
        string vertices = vertexPath is null ? "" : $", vertices from {Path.GetFileName(vertexPath)}";
        return _edges.ToFile(
            _layout.Separator is null ? GraphFormat.EdgeList : GraphFormat.Csv,
            names,
            isDirected: !_comments.IsUndirected && !isAllTwoWay,
            $"{_layout}, {_columns}{vertices}");
    }

    private VertexNames CheckCounts()
    {
        var check = new CountCheck(_edges, _names, _reader);
        if (_layout.Counts is { } counts)
        {
            return check.Apply(counts);
        }

        bool isExplained = Header.HasNames || _comments.HasCount || _reader.Options.GivenColumns.Any();
        return !isExplained && Header.Sample is [string[] first, ..]
            ? check.ReviewFirstRow(first, _checks.FirstLine)
            : _names;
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
        _checks.CheckRow(row);
        int source = Vertex(row[_columns.Source], "source", areAllNamed);
        if (row[_columns.Target].IsEmpty && IsVertexAlone(row))
        {
            // In a graph without edges, only these rows can say that it is undirected.
            _lastDirection = _edges.Count == 0 ? ReadDirection(row) : _lastDirection;
            return;
        }

        int target = Vertex(row[_columns.Target], "target", areAllNamed);
        if (_columns.Costs is var (forward, reverse))
        {
            AddIfOpen(row, source, target, forward, isReverse: false);
            AddIfOpen(row, target, source, reverse, isReverse: true);
            return;
        }

        _lastDirection = ReadDirection(row);
        bool isBackward = _lastDirection == Direction.Backward;
        Add(row, isBackward ? target : source, isBackward ? source : target, _columns.Weight, isReverse: false);
        if (_lastDirection == Direction.Both)
        {
            _edges.Stored.MakeLastTwoWay();
        }
    }

    private Direction ReadDirection(Rows row) => _directions?.Read(row[_columns.Direction]) ?? Direction.Forward;

    /// <summary>Adds one direction of a row with two costs, unless its cost is negative, infinite or empty.</summary>
    private void AddIfOpen(Rows row, int source, int target, int costColumn, bool isReverse)
    {
        ReadOnlySpan<byte> cost = row[costColumn];
        if (cost.IsEmpty && !_hasWarnedOfEmptyCost)
        {
            _hasWarnedOfEmptyCost = true;
            _reader.Warn($"{Header.Describe(costColumn)} is empty, which is read as no edge", _reader.LineNumber);
        }

        bool isClosed = cost.IsEmpty
            || Ascii.EqualsIgnoreCase(cost, "inf"u8)
            || (!char.IsAsciiDigit((char)cost[0]) && _edges.ParseNumber(cost) is < 0 or double.PositiveInfinity);
        if (!isClosed)
        {
            bool isCostTheWeight = _columns.Weight == _columns.Costs?.Forward;
            Add(row, source, target, isCostTheWeight ? costColumn : _columns.Weight, isReverse);
        }
    }

    private void Add(Rows row, int source, int target, int weightColumn, bool isReverse)
    {
        _edges.Add(source, target, weightColumn < 0 ? 1 : _edges.ParseWeight(row[weightColumn]));
        if (_columns.EdgeId >= 0)
        {
            _edges.AddId(row[_columns.EdgeId], isReverse);
        }
    }

    // A row that lists only a vertex must have all its separators, or it could be a row that was cut off.
    private bool IsVertexAlone(Rows row) =>
        Header.Names.Length > 2
        && row.Count == Header.Width
        && Enumerable.Range(0, row.Count).All(i =>
            i == _columns.Source || i == _columns.Direction || row[i].IsEmpty || (i == 0 && Header.Names[0] == ""));

    private int Vertex(ReadOnlySpan<byte> name, string end, bool areAllNamed)
    {
        if (name.IsEmpty)
        {
            string separators = _layout.Separator is char separator ? Separators.NameOf(separator) : "spaces";
            throw _reader.Error(
                $"the {end} is missing; a row needs a source and a target, with {separators} between fields");
        }

        return areAllNamed ? _names.Get(name, _reader) : _names.GetOrAdd(name, _reader);
    }
}
