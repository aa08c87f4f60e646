using System.Globalization;
using System.Text;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;
using static System.FormattableString;

namespace DynamicSssp.Formats.Readers;

/// <summary>
/// Reads a network of Transportation Networks for Research: lines <c>&lt;TAG&gt; value</c>, then a link a line.
/// </summary>
internal sealed class TntpReader(LineReader reader)
{
    private const int FreeFlowTimeColumn = 4;
    private const int LongestHeader = 1 << 16;

    private static readonly string[] StandardNames =
        ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

    private readonly EdgeTable _edges = new(reader);

    private int? _nodeCount;
    private int? _linkCount;
    private int _firstThruNode = 1;
    private Header _header = new(Line: 0, StandardNames, Sample: []);
    private (int Source, int Target, int Weight, int Width)? _columns;

    public GraphFile Read()
    {
        while (reader.TryRead(out ReadOnlySpan<byte> line))
        {
            switch (new Fields(line, reader).Peek())
            {
                case -1 or '#':
                    break;
                case '<' when _columns is null:
                    ReadMetadata(line);
                    break;
                case '~':
                    ReadComment(line);
                    break;
                default:
                    ReadLink(line);
                    break;
            }
        }

        (int nodeCount, int linkCount) = GetCounts();
        if (_edges.Count < linkCount)
        {
            throw reader.Error(
                $"the file ends after {_edges.Count} of the {linkCount} links in its metadata; it may be cut off");
        }

        (VertexNames names, int zoneCount) = NameNodes(nodeCount);
        string weight = _columns is { Weight: >= 0 and int column } ? $", weight {_header.Describe(column)}" : "";
        string zones = zoneCount > 0 ? Invariant($", {zoneCount} zones that no path may pass through") : "";
        return _edges.ToFile(GraphFormat.Tntp, names, isDirected: true, $"TNTP{weight}{zones}", zoneCount);
    }

    private void ReadMetadata(ReadOnlySpan<byte> line)
    {
        int end = line.IndexOf((byte)'>');
        if (end < 0)
        {
            throw reader.Error($"the tag {Fields.Quote(line)} is never closed");
        }

        var value = new Fields(line[(end + 1)..], reader);
        switch (ColumnNames.Plain(Encoding.UTF8.GetString(line[..end])))
        {
            case "numberofnodes":
                _nodeCount = value.NextCount("the number of nodes", Limits.Vertices);
                break;
            case "numberoflinks":
                _linkCount = value.NextCount("the number of links", Limits.Edges);
                break;
            case "firstthrunode" or "firstthroughnode":
                _firstThruNode = value.NextCount("the first thru node", int.MaxValue);
                break;
        }
    }

    /// <summary>A comment above the links may name their columns.</summary>
    private void ReadComment(ReadOnlySpan<byte> line)
    {
        if (_columns is not null || line.Length > LongestHeader)
        {
            return;
        }

        string text = Encoding.UTF8.GetString(line).Trim().Trim('~', ';').Trim();
        string[] names = [.. Preview.Split(text, text.Contains('\t') ? '\t' : null).Where(name => name.Length > 0)];
        if (names.Length > 2 && (ColumnNames.Ends(names) is not null || Array.Exists(names, IsFreeFlowTime)))
        {
            _header = new Header((int)reader.LineNumber, names, Sample: []);
        }
    }

    private void ReadLink(ReadOnlySpan<byte> line)
    {
        int linkCount = GetCounts().Links;
        if (_edges.Count == linkCount)
        {
            throw reader.Error($"there are more links than the {linkCount} in the metadata");
        }

        int end = line.IndexOf((byte)';');
        if (end >= 0 && new Fields(line[(end + 1)..], reader).Peek() is not (-1 or '~' or '#'))
        {
            throw reader.Error($"{Fields.Quote(line[(end + 1)..])} follows the semicolon that ends a link");
        }

        line = end < 0 ? line : line[..end];
        _columns ??= ChooseColumns(CountFields(line));
        (int sourceColumn, int targetColumn, int weightColumn, int width) = _columns.Value;
        int source = 0;
        int target = 0;
        long weight = 1;
        int column = 0;
        for (var fields = new Fields(line, reader); !fields.IsAtEnd; column++)
        {
            ReadOnlySpan<byte> field = fields.Next("a field");
            source = column == sourceColumn ? ParseNode(field) : source;
            target = column == targetColumn ? ParseNode(field) : target;
            weight = column == weightColumn ? _edges.ParseWeight(field) : weight;
        }

        if (column != width)
        {
            throw reader.Error($"the link has {column} fields, but the first has {width}");
        }

        _edges.Add(source, target, weight);
    }

    private int CountFields(ReadOnlySpan<byte> line)
    {
        int count = 0;
        for (var fields = new Fields(line, reader); !fields.IsAtEnd; count++)
        {
            fields.Next("a field");
        }

        return count <= Limits.Attributes
            ? count
            : throw reader.Error($"the link has more fields than the limit of {Limits.Attributes}");
    }

    private (int Source, int Target, int Weight, int Width) ChooseColumns(int width)
    {
        // Between spaces, a heading such as "Free Flow Time" falls apart, so that the headings outnumber the fields.
        int named = Array.FindIndex(_header.Names, IsFreeFlowTime);
        if (_header.Width != width && named != FreeFlowTimeColumn)
        {
            _header = new Header(_header.Line, StandardNames, Sample: []);
            named = FreeFlowTimeColumn;
        }

        _header = new Header(_header.Line, [.. Enumerable.Range(0, width).Select(_header.NameOf)], Sample: []);
        GraphReadOptions options = reader.Options;
        (int Source, int Target) ends = ColumnNames.Ends(_header.Names) ?? (0, 1);
        int source = FindColumn(options.SourceColumn) ?? ends.Source;
        int target = FindColumn(options.TargetColumn) ?? ends.Target;
        int? given = options.IgnoreWeights ? -1 : FindColumn(options.WeightColumn);
        int weight = given ?? (named >= 0 ? named : FreeFlowTimeColumn);
        if (Math.Max(target, weight) >= width)
        {
            throw reader.Error($"the link has {width} fields, but needs its two nodes, and a time as the fifth");
        }

        if (source == target || weight == source || weight == target)
        {
            throw reader.Error($"a column cannot serve twice; give the source, target and weight columns");
        }

        if (given is null && named < 0)
        {
            const string Guess = "is taken as the free-flow time by its position, unless you give the columns";
            reader.Warn($"{_header.Describe(weight)} {Guess}", _header.Line);
        }

        return (source, target, weight, width);
    }

    // Files spell the same heading as "free_flow_time" and as "Free Flow Time (min)".
    private int? FindColumn(string? option)
    {
        string? heading = Array.Find(
            _header.Names,
            name => option is not null && name.Length > 0 && ColumnNames.Plain(name) == ColumnNames.Plain(option));
        return _header.FindColumn(heading ?? option, reader);
    }

    private static bool IsFreeFlowTime(string name) =>
        ColumnNames.Plain(name) is "freeflowtime" or "fftt" or "fft" or "ftime";

    private int ParseNode(ReadOnlySpan<byte> field) =>
        int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int node)
            ? node
            : throw reader.Error($"the node {Fields.Quote(field)} is not a whole number from 0 to {int.MaxValue}");

    private (int Nodes, int Links) GetCounts() => (_nodeCount, _linkCount) is (int nodes, int links)
        ? (nodes, links)
        : throw reader.Error($"a TNTP network starts with <NUMBER OF NODES> and <NUMBER OF LINKS>, unlike this file");

    /// <summary>Nodes are 1 to n in most files, but some keep the numbers of a larger network.</summary>
    private (VertexNames Names, int ZoneCount) NameNodes(int nodeCount)
    {
        bool IsDeclared(int node) => node >= 1 && node <= nodeCount;
        var ends = Enumerable.Range(0, _edges.Count).Select(i => _edges.Stored.Ends[i]);
        if (ends.All(link => IsDeclared(link.Source) && IsDeclared(link.Target)))
        {
            VertexNames declared = _edges.Declare(nodeCount, _edges.Count, line: 1);
            _edges.Renumber(node => node - 1);
            return (declared, Math.Clamp(_firstThruNode - 1, 0, nodeCount));
        }

        int[] nodes = [.. ends.Select(link => link.Source).Union(ends.Select(link => link.Target)).Order()];
        FormattableString mismatch = $"the metadata counts {nodeCount} nodes, but the links have {nodes.Length}";
        if (nodes.Length > nodeCount)
        {
            throw reader.Error(mismatch, line: 1);
        }

        if (nodes.Length < nodeCount)
        {
            reader.Warn(mismatch, line: null);
        }

        var names = new VertexNames();
        foreach (int node in nodes)
        {
            names.GetOrAdd(Encoding.UTF8.GetBytes(Invariant($"{node}")), reader);
        }

        _edges.Renumber(node => Array.BinarySearch(nodes, node));
        return (names, _firstThruNode > 1 ? nodes.Count(node => node < _firstThruNode) : 0);
    }
}
