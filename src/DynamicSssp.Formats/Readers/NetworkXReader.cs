using System.Text;
using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads an edge list as NetworkX writes it by default: <c>U V {'weight': 4}</c>.</summary>
internal sealed partial class NetworkXReader
{
    private readonly LineReader _reader;
    private readonly EdgeTable _edges;
    private readonly WeightAttribute _weight;
    private readonly VertexNames _names = new();
    private readonly byte _delimiter;
    private readonly HashSet<string> _declared = [];

    public NetworkXReader(LineReader reader, Preview preview)
    {
        _reader = reader;
        _edges = new EdgeTable(reader);
        _weight = new WeightAttribute(reader);
        _delimiter = (byte)Edge().Match(preview.Content.First()).Groups["delimiter"].Value[0];

        // The likeliest name may be missing from the first edges.
        foreach ((int index, string line) in preview.Lines.Index().Take(SampleLine.MostRows))
        {
            if (!Preview.IsComment(line) && Edge().Match(line).Groups["attributes"] is { Success: true } attributes)
            {
                reader.LineNumber = index + 1;
                ReadAttributes(Encoding.UTF8.GetBytes(line[attributes.Index..]));
            }
        }

        reader.LineNumber = 0;
        _weight.Choose();
    }

    /// <summary>Whether the file is such a list. If the caller gives the ends or ids, it is read as a table.</summary>
    public static bool Recognises(Preview preview, GraphReadOptions options) =>
        (options.SourceColumn ?? options.TargetColumn ?? options.EdgeIdColumn) is null
        && preview.Content.FirstOrDefault() is { } first
        && first.Contains('{') // Building the pattern takes longer than reading a small file.
        && Edge().IsMatch(first);

    public GraphFile Read(GraphFormat format)
    {
        while (_reader.TryRead(out ReadOnlySpan<byte> line))
        {
            if (new Fields(line, _reader).Peek() is not (-1 or '#'))
            {
                ReadEdge(line);
            }
        }

        _weight.End();
        Lookalikes.Warn(_names, _reader);
        return _edges.ToFile(format, _names, isDirected: true, $"NetworkX edge list, {_weight}");
    }

    private void ReadEdge(ReadOnlySpan<byte> line)
    {
        int source = _names.GetOrAdd(TakeName(ref line, "source"), _reader);
        int target = _names.GetOrAdd(TakeName(ref line, "target"), _reader);
        line = line.TrimStart(" \t"u8);
        if (line is not [(byte)'{', ..])
        {
            string found = line.IsEmpty ? "the line ends" : $"{Fields.Quote(line)} stands";
            throw _reader.Error($"{found} in place of the attributes in braces; quote a name that has spaces");
        }

        int known = _declared.Count;
        long? weight = ReadAttributes(line);
        if (_weight.Name is null && _declared.Count > known)
        {
            _weight.Choose();
            weight = ReadAttributes(line);
        }

        if (weight is null)
        {
            _weight.RecordMissing();
        }

        _edges.Add(source, target, weight ?? 1);
    }

    /// <summary>A name ends at the delimiter, unless it is quoted or a tuple such as (0, 1).</summary>
    private ReadOnlySpan<byte> TakeName(ref ReadOnlySpan<byte> line, string end)
    {
        line = line.TrimStart(" \t"u8);
        int skipped = line switch
        {
            [(byte)'(', ..] => line.IndexOf((byte)')') + 1,
            [(byte)'"', .. var rest] => rest.IndexOf((byte)'"') + 2,
            _ => 0,
        };
        int length = _delimiter == ' ' ? line[skipped..].IndexOfAny(" \t"u8) : line[skipped..].IndexOf(_delimiter);
        length = length < 0 ? line.Length : skipped + length;
        ReadOnlySpan<byte> name = line[..length].TrimEnd((byte)' ');
        name = name is [(byte)'"', .. var quoted, (byte)'"'] ? quoted : name;
        line = line[Math.Min(length + 1, line.Length)..];
        return name is [] or [(byte)'{', ..] ? throw _reader.Error($"the {end} is missing") : name;
    }

    /// <returns>The weight, if the edge has one.</returns>
    private long? ReadAttributes(ReadOnlySpan<byte> text)
    {
        long? weight = null;
        var attributes = new PythonDictionary(text, _reader);
        while (attributes.TryRead(out ReadOnlySpan<byte> key, out ReadOnlySpan<byte> value))
        {
            string name = Encoding.UTF8.GetString(key);
            if (_declared.Add(name))
            {
                Declare(name, value);
            }

            weight = name == _weight.Name ? _edges.ParseWeight(value) : weight;
        }

        new Fields(attributes.Rest, _reader).End();
        return weight;
    }

    private void Declare(string name, ReadOnlySpan<byte> value)
    {
        if (_declared.Count > Limits.Attributes)
        {
            throw _reader.Error($"the edges have more attributes than the limit of {Limits.Attributes}");
        }

        _weight.Declare(name, Preview.IsNumber(Encoding.UTF8.GetString(value)));
    }

    [GeneratedRegex(
        """^[^{]+?(?<delimiter>[ \t,;|]) *(?<attributes>\{)\s*(\}\s*$|['"][^'"]*['"]\s*:)""",
        RegexOptions.NonBacktracking)]
    private static partial Regex Edge();
}
