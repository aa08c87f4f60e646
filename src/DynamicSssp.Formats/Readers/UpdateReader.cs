using System.Text;
using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads an update file, as typed with spaces or as saved from a spreadsheet.</summary>
internal sealed partial class UpdateReader
{
    private readonly LineReader _reader;

    public UpdateReader(LineReader reader, VertexNames names)
    {
        _reader = reader;
        Preview preview = reader.Peek();
        char? separator = SeparatorOf(preview);
        Edges = new EdgeTable(reader, usualSeparator: separator == ';' ? ',' : '.');
        using Rows row = Rows.Of(reader, separator, HeaderLine(preview, separator, reader));
        while (row.MoveNext())
        {
            GraphUpdateKind kind = ParseKind(row[0]);
            bool isRemoval = kind == GraphUpdateKind.RemoveEdge;

            // In a table, a removal may fill the column of the weights too.
            bool hasWeight = !isRemoval || (separator is not null && Preview.IsNumber(Encoding.UTF8.GetString(row[3])));
            int width = hasWeight ? 4 : 3;
            int source = names.Get(Field(row, 1, "the source"), reader);
            int target = names.Get(Field(row, 2, "the target"), reader);
            long weight = isRemoval ? 0 : ParseWeight(row);
            Edges.Add(source, target, weight);
            Kinds.Add((kind, reader.LineNumber));
            for (int i = width; i < row.Count && row[i] is not [(byte)'#', ..]; i++)
            {
                if (!row[i].IsEmpty)
                {
                    const string Advice = "a name with a space or separator needs quotes";
                    throw reader.Error($"{Fields.Quote(row[i])} is left over at the end of the line; {Advice}");
                }
            }
        }

        Edges.End();
    }

    public EdgeTable Edges { get; }

    public List<(GraphUpdateKind Kind, long Line)> Kinds { get; } = [];

    /// <summary>
    /// The separator after the first verb. Tabs count as spaces, unless they split every update into three or four
    /// fields.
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

        return updates.All(update => IsTabSeparated(update.Value)) ? '\t' : null;
    }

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
    private static int HeaderLine(Preview preview, char? separator, LineReader reader)
    {
        IEnumerable<(int, string)> linesAboveUpdates = preview.Lines
            .TakeWhile(line => !Update().IsMatch(line))
            .Index()
            .Where(line => !Preview.IsComment(line.Item));
        foreach ((int index, string line) in linesAboveUpdates)
        {
            string[] fields = Preview.Split(line, separator);
            if (ColumnNames.Ends(fields) is { } ends && fields.Length is 3 or 4 && !fields.Any(Preview.IsNumber))
            {
                if (ends != (1, 2))
                {
                    throw reader.Error(
                        $"the columns of updates must be in the order action, source, target, weight",
                        index + 1);
                }

                return index + 1;
            }

            if (fields.Count(field => field.Length > 0) is 3 or 4)
            {
                break;
            }
        }

        return 0;
    }

    private long ParseWeight(Rows row) =>
        Edges.ParseWeight(_reader.Options.IgnoreWeights ? [] : Field(row, 3, "the weight"));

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
