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

            // In a table, a removal may fill the column of the weights too.
            int width = kind == GraphUpdateKind.RemoveEdge && !(separator is not null && Preview.IsNumber(Encoding.UTF8.GetString(row[3]))) ? 3 : 4;
            (int source, int target) = (names.Get(Field(row, 1, "the source"), reader), names.Get(Field(row, 2, "the target"), reader));
            Edges.Add(source, target, kind == GraphUpdateKind.RemoveEdge ? 0 : Edges.ParseWeight(reader.Options.IgnoreWeights ? [] : Field(row, 3, "the weight")));
            Kinds.Add((kind, reader.LineNumber));
            for (int i = width; i < row.Count && row[i] is not [(byte)'#', ..]; i++)
            {
                if (!row[i].IsEmpty)
                {
                    throw reader.Error($"{Fields.Quote(row[i])} is left over at the end of the line; a name with a space or separator needs quotes");
                }
            }
        }

        Edges.End();
    }

    public EdgeTable Edges { get; }

    public List<(GraphUpdateKind Kind, long Line)> Kinds { get; } = [];

    /// <summary>What follows the first verb. Tabs count as spaces unless each update is three or four fields between them.</summary>
    private static char? SeparatorOf(Preview preview)
    {
        Match[] updates = [.. preview.Lines.Select(line => Update().Match(line)).Where(match => match.Success)];
        bool IsTabbed(Match update) => !update.Value.Contains(" #", StringComparison.Ordinal) && Preview.Split(update.Value.Split("\t#")[0], '\t') is { Length: 3 or 4 } fields
            && fields[0].All(char.IsLetter) && !fields.Contains("") && (fields.Length == 4 || fields[0].Equals("remove", StringComparison.OrdinalIgnoreCase));
        return updates is [] ? Separators.Find(preview, isCsv: false) : updates[0].Groups["separator"].Value is [char separator] ? separator : updates.All(IsTabbed) ? '\t' : null;
    }

    /// <summary>Only a line that names the columns is skipped, with the title above it. Any other might be a mistyped update.</summary>
    private static int HeaderLine(Preview preview, char? separator, LineReader reader)
    {
        foreach ((int index, string line) in preview.Lines.TakeWhile(line => !Update().IsMatch(line)).Index().Where(line => !Preview.IsComment(line.Item)))
        {
            string[] fields = Preview.Split(line, separator);
            if (ColumnNames.Ends(fields) is { } ends && fields.Length is 3 or 4 && !fields.Any(Preview.IsNumber))
            {
                return ends == (1, 2) ? index + 1 : throw reader.Error($"the columns of updates must be in the order action, source, target, weight", index + 1);
            }

            if (fields.Count(field => field.Length > 0) is 3 or 4)
            {
                break;
            }
        }

        return 0;
    }

    private ReadOnlySpan<byte> Field(Rows row, int index, string what) => row[index].IsEmpty ? throw _reader.Error($"the line ends before {what}") : row[index];

    private GraphUpdateKind ParseKind(ReadOnlySpan<byte> verb) =>
        Ascii.EqualsIgnoreCase(verb, "add"u8) ? GraphUpdateKind.AddEdge
        : Ascii.EqualsIgnoreCase(verb, "remove"u8) ? GraphUpdateKind.RemoveEdge
        : Ascii.EqualsIgnoreCase(verb, "set"u8) ? GraphUpdateKind.SetWeight
        : throw _reader.Error($"an update is 'add U V W', 'remove U V' or 'set U V W', but this line starts with {Fields.Quote(verb)}; a comment starts with #");

    [GeneratedRegex("""^"?\s*(add|remove|set)\s*"?(\s*(?<separator>[,;|])|\s).*""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Update();
}
