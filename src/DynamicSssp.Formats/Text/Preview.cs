using System.Text.RegularExpressions;

namespace DynamicSssp.Formats.Text;

/// <summary>The lines at the start of a file, trimmed.</summary>
/// <param name="Lines">
/// Line 1 comes first. A row with line breaks in quotes stands on its last line, and the others are empty.
/// </param>
/// <param name="IsWhole">Whether the file has no more.</param>
internal sealed partial record Preview(string[] Lines, bool IsWhole)
{
    /// <summary>The lines that are neither empty nor comments.</summary>
    public IEnumerable<string> Content => Lines.Where(line => line.Length > 0 && !IsComment(line));

    public static Preview Of(string text, bool isWhole)
    {
        const int MostLinesInRow = 50;
        static bool HasLoneQuote(string line) => line.AsSpan().Count('"') % 2 != 0;
        string[] lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.TrimEntries);
        for (int first = 0; first < lines.Length; first++)
        {
            if (!HasLoneQuote(lines[first]) || IsComment(lines[first]))
            {
                continue;
            }

            int linesToSearch = Math.Min(MostLinesInRow, lines.Length - first - 1);
            int last = Array.FindIndex(lines, first + 1, linesToSearch, HasLoneQuote);
            if (last >= 0)
            {
                lines[last] = string.Join(' ', lines[first..(last + 1)]);
                lines.AsSpan(first..last).Fill("");
            }
        }

        return new Preview(lines, isWhole);
    }

    public static bool IsComment(string line) => line is ['#' or '%', ..];

    /// <summary>
    /// In CSV a name can start with # or %, so there a comment has a space after the mark, or no separator.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line, char? separator) =>
        line is ['#' or '%', .. var rest]
        && (separator is not char given || rest is [' ' or '#' or '%', ..] || !rest.Contains(given));

    /// <summary>Whether a field is meant as a number, in any culture.</summary>
    public static bool IsNumber(string field) => Number().IsMatch(field);

    /// <summary>Splits a line well enough to judge its layout: at a separator, or without one at spaces.</summary>
    public static string[] Split(string line, char? separator)
    {
        List<string> fields = [];
        int start = 0;
        bool isQuoted = false;
        bool IsSeparator(char character) => separator is null ? char.IsWhiteSpace(character) : character == separator;
        for (int i = 0; i <= line.Length; i++)
        {
            if (i == line.Length || (!isQuoted && IsSeparator(line[i])))
            {
                fields.Add(line[start..i].Trim().Trim('"').Trim());
                start = i + 1;
            }

            isQuoted ^= i < line.Length && line[i] == '"';
        }

        return separator is null
            ? [.. fields.Where(field => field.Length > 0).TakeWhile(field => field[0] is not ('#' or '%'))]
            : [.. fields];
    }

    [GeneratedRegex(
        @"^[-+−]?([.,]?[0-9][0-9.,]*(e[-+]?[0-9]+)?|inf|infinity|nan)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Number();
}
