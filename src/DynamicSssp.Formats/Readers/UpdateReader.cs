using System.Text;
using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Tables.RowReading;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads an update file, as typed with spaces or as saved from a spreadsheet.</summary>
internal sealed partial class UpdateReader
{
    private readonly LineReader _reader;
    private readonly VertexNames _names;
    private readonly char? _separator;
    private readonly Header? _header;
    private readonly UpdateColumns _columns;
    private readonly EdgeTable _edges;

    public UpdateReader(LineReader reader, VertexNames names)
    {
        _reader = reader;
        _names = names;
        Preview preview = reader.Peek();
        _separator = SeparatorOf(preview);
        _header = FindHeader(preview);
        _columns = _header is null
            ? UpdateColumns.WithoutHeader
            : UpdateColumns.Find(_header, word => Update().IsMatch($"{word} "), reader);
        _edges = new EdgeTable(reader, usualSeparator: _separator == ';' ? ',' : '.');
    }

    public UpdateFile Read()
    {
        List<(GraphUpdateKind Kind, long Line)> kinds = [];
        using Rows row = Rows.Of(_reader, _separator, _header?.Line ?? 0);
        while (row.MoveNext())
        {
            GraphUpdateKind kind = ParseKind(row[_columns.Action]);
            bool isRemoval = kind == GraphUpdateKind.RemoveEdge;
            int source = _names.Get(Field(row, _columns.Source, "the source"), _reader);
            int target = _names.Get(Field(row, _columns.Target, "the target"), _reader);
            _edges.Add(source, target, isRemoval ? 0 : ParseWeight(row));
            kinds.Add((kind, _reader.LineNumber));
            ThrowIfLeftOver(row, isRemoval);
        }

        _edges.End();
        return new UpdateFile(kinds, _edges.Stored, [.. _reader.Warnings]);
    }

    /// <summary>
    /// The separator after the first verb. Tabs count as spaces, unless they split every update into three or four
    /// fields, or a header into more.
    /// </summary>
    private static char? SeparatorOf(Preview preview)
    {
        Match[] updates = [.. preview.Lines.Select(line => Update().Match(line)).Where(match => match.Success)];
        if (updates is [])
        {
            return Separators.Find(preview, isCsv: false);
        }

        if (updates[0].Groups["separator"].Value is [char separator])
        {
            return separator;
        }

        bool hasWideHeader = preview.Content
            .TakeWhile(line => !Update().IsMatch(line))
            .Select(line => Preview.Split(line, '\t'))
            .Any(fields => fields.Length > 4 && IsHeader(fields));
        return hasWideHeader || updates.All(update => IsTabSeparated(update.Value)) ? '\t' : null;
    }

    private static bool IsHeader(string[] fields) =>
        fields.Length >= 3 && ColumnNames.Ends(fields) is not null && !fields.Any(Preview.IsNumber);

    private static bool IsTabSeparated(string update)
    {
        string[] fields = Preview.Split(update.Split("\t#")[0], '\t');
        return !update.Contains(" #", StringComparison.Ordinal)
            && fields.Length is 3 or 4
            && fields[0].All(char.IsLetter)
            && !fields.Contains("")
            && (fields.Length == 4 || fields[0].Equals("remove", StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>
    /// Only a line that names the columns is skipped, with the title above it. Any other might be a mistyped update.
    /// </summary>
    private Header? FindHeader(Preview preview)
    {
        SampleLine[] rows = Array.FindAll(SampleLine.Of(preview, _separator), row => !Preview.IsComment(row.Text));
        foreach ((int index, SampleLine row) in rows.TakeWhile(row => !Update().IsMatch(row.Text)).Index())
        {
            // Between spaces, a title such as "Roads from A to B" has the words of a header too.
            bool isTitle = _separator is null && row.Fields.Length > 4 && ColumnNames.WeightsIn(row.Fields) is [];
            if (IsHeader(row.Fields) && !isTitle)
            {
                Layout.WarnOfTitles(rows, row.Number - 1, _reader);
                return new Header(row.Number, row.Fields, [.. rows.Skip(index + 1).Select(below => below.Fields)]);
            }

            if (row.Filled is 3 or 4)
            {
                break;
            }
        }

        return null;
    }

    private void ThrowIfLeftOver(Rows row, bool isRemoval)
    {
        // In a table, a removal may fill the column of the weights too.
        bool hasWeight = !isRemoval || (_separator is not null && Preview.IsNumber(Encoding.UTF8.GetString(row[3])));
        int width = Math.Max(hasWeight ? 4 : 3, _header?.Width ?? 0);
        for (int i = width; i < row.Count && row[i] is not [(byte)'#', ..]; i++)
        {
            if (!row[i].IsEmpty)
            {
                const string Advice = "quote a name with a space or separator, or name the columns in a header";
                throw _reader.Error($"{Fields.Quote(row[i])} is left over at the end of the line; {Advice}");
            }
        }
    }

    private long ParseWeight(Rows row) =>
        _edges.ParseWeight(_reader.Options.IgnoreWeights ? [] : Field(row, _columns.Weight, "the weight"));

    private ReadOnlySpan<byte> Field(Rows row, int index, string what) =>
        row[index].IsEmpty ? throw _reader.Error($"the line ends before {what}") : row[index];

    private GraphUpdateKind ParseKind(ReadOnlySpan<byte> verb)
    {
        if (Ascii.EqualsIgnoreCase(verb, "add"u8))
        {
            return GraphUpdateKind.AddEdge;
        }

        if (Ascii.EqualsIgnoreCase(verb, "remove"u8))
        {
            return GraphUpdateKind.RemoveEdge;
        }

        if (Ascii.EqualsIgnoreCase(verb, "set"u8))
        {
            return GraphUpdateKind.SetWeight;
        }

        const string Forms = "'add U V W', 'remove U V' or 'set U V W'";
        throw _reader.Error(
            $"an update is {Forms}, but this line starts with {Fields.Quote(verb)}; a comment starts with #");
    }

    [GeneratedRegex(
        """^"?\s*(add|remove|set)\s*"?(\s*(?<separator>[,;|])|\s).*""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Update();
}
