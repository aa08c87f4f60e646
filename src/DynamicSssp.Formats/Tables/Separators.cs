using System.Text.RegularExpressions;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Detects what stands between the fields of a table.</summary>
internal static partial class Separators
{
    // The comma comes last, as it also stands in names and in numbers.
    private const string Candidates = "\t;|,";

    /// <summary>The separator that most lines have; null for spaces.</summary>
    /// <param name="preview">The start of the file.</param>
    /// <param name="isCsv">Whether the file's name or the caller says that it is CSV.</param>
    public static char? Find(Preview preview, bool isCsv)
    {
        string[] lines = [.. preview.Content.Take(200)];
        if (lines is [['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared], ..]
            && Candidates.Contains(declared, StringComparison.Ordinal))
        {
            return declared;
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

        (char best, int agreeing, _) = Candidates
            .Select(Score)
            .MaxBy(score => (score.Lines, Math.Min(score.Fields, 3), GivesAWeight(score.Separator)));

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
        _ => "commas",
    };

    // Numbers alone, or two names and then numbers, which may have decimal commas.
    [GeneratedRegex(
        @"^([0-9]+\s+[0-9]+(\s+[-+0-9.][-+0-9.,eE]*)*"
        + @"|((""[^""]*""|[^\s,;|]+) +)(""[^""]*""|[^\s,;|]+)( +[-+0-9.][-+0-9.,eE]*)+)"
        + @"(\s+#.*)?$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Spaced();
}
