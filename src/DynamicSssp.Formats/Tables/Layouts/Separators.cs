using System.Text.RegularExpressions;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>Detects what stands between the fields of a table.</summary>
internal static partial class Separators
{
    // The comma comes last, as it also stands in names and in numbers.
    private const string Candidates = "\t;|,";

    /// <summary>The separator of a graph file: the caller's, or else the one that it has. Null for spaces.</summary>
    public static char? Choose(Preview preview, LineReader reader) => reader.Options.Separator switch
    {
        ' ' => null,
        char given => given,
        null => Find(preview, reader.Options.Format == GraphFormat.Csv || reader.Extension is ".csv" or ".tsv"),
    };

    /// <summary>Whether a line is such as "sep=;", by which Excel is told the separator.</summary>
    public static bool IsDeclaration(string line) =>
        line is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared]
        && Candidates.Contains(declared, StringComparison.Ordinal);

    /// <summary>The separator that most lines have; null for spaces.</summary>
    /// <param name="preview">The start of the file.</param>
    /// <param name="isCsv">Whether the file's name or the caller says that it is CSV.</param>
    public static char? Find(Preview preview, bool isCsv)
    {
        string[] lines = [.. preview.Content.Take(200)];
        if (lines is [string first, ..] && IsDeclaration(first))
        {
            return first[^1];
        }

        if (!isCsv && lines.All(Spaced().IsMatch))
        {
            return null;
        }

        // A title or a name can hold any character, so count the lines with the commonest number of fields.
        (char Separator, int Lines, int Fields) Score(char separator) => lines
            .Select(line => Preview.Split(line, separator).Length)
            .Where(count => count > 1)
            .CountBy(count => count)
            .Select(count => (separator, count.Value, count.Key))
            .DefaultIfEmpty((separator, 0, 0))
            .Max();

        bool GivesAWeight(char separator) =>
            lines.Length > 0
            && Preview.Split(lines[^1], separator) is [_, _, string third, ..]
            && Preview.IsNumber(third);

        // Names hold commas far more often than tabs.
        bool GivesPlainNames(char separator) =>
            lines.Any(line => !Preview.Split(line, separator).Take(2).Any(name => name.Contains('\t')));

        (char best, int agreeing, _) = Candidates.Select(Score).MaxBy(score =>
            (score.Lines, GivesPlainNames(score.Separator), Math.Min(score.Fields, 3), GivesAWeight(score.Separator)));

        // Tabs that line fields up, or stand among spaces, are spaces too.
        if (!isCsv
            && best == '\t'
            && lines.Select(line => Preview.Split(line, null).Length).Distinct().ToArray() is [int width]
            && lines.Any(line => Preview.Split(line, '\t').Count(text => text.Length > 0) == width))
        {
            return null;
        }

        int spaced = lines.Count(Spaced().IsMatch);
        bool isConvincing = 2 * agreeing >= lines.Length && (best != ',' || agreeing > spaced);
        return agreeing > 0 && (isCsv || isConvincing) ? best : null;
    }

    public static string NameOf(char separator) => separator switch
    {
        '\t' => "tabs",
        ';' => "semicolons",
        '|' => "bars",
        ',' => "commas",
        _ => $"'{separator}'",
    };

    // Numbers alone, or two names and then numbers, which may have decimal commas.
    [GeneratedRegex(
        @"^([0-9]+\s+[0-9]+(\s+[-+0-9.][-+0-9.,eE]*)*"
        + @"|((""[^""]*""|[^\s,;|]+) +)(""[^""]*""|[^\s,;|]+)( +[-+0-9.][-+0-9.,eE]*)+)"
        + @"(\s+#.*)?$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Spaced();
}
