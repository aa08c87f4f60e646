using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>Finds the header of a table: by the names in it, or else as the last line of text above numbers.</summary>
internal static partial class HeaderSearch
{
    public static Header Find(SampleLine[] lines, char? separator, GraphReadOptions options)
    {
        SampleLine[] rows = Array.FindAll(lines, line => !line.IsComment);
        IEnumerable<SampleLine> candidates =
            separator is null ? rows : lines.TakeWhile(line => line.IsComment).Concat(rows);
        SampleLine? last = FindByNames(candidates, rows, options)
            ?? FindAboveRowNumbers(rows)
            ?? FindAboveLeadingWeights(rows)
            ?? FindAboveNumbers(rows, separator);
        int number = last?.Number ?? 0;
        SampleLine[] below = Array.FindAll(rows, row => row.Number > number);
        string[] names = last is { Filled: > 1 } ? last.Names : [];
        if (names.Length > 0 && below.Length > 0 && below.All(row => HasRowNameOfR(row, names.Length)))
        {
            names = ["", .. names];
        }

        return new Header(number, names, [.. below.Select(row => row.Fields)]);
    }

    // Vertices can be called "source" and "target" too, so a line with such names may be an edge.
    // The signs are numbers in it, or full rows above it, especially if their vertices appear again below.
    private static SampleLine? FindByNames(
        IEnumerable<SampleLine> candidates, SampleLine[] rows, GraphReadOptions options)
    {
        int width = rows
            .CountBy(row => row.Fields.Length)
            .DefaultIfEmpty()
            .MaxBy(count => (count.Value, count.Key)).Key;
        string[] givenNames = [.. options.GivenColumns.Where(column => !column.All(char.IsAsciiDigit))];
        SampleLine[] Below(SampleLine line) => Array.FindAll(rows, row => row.Number > line.Number);
        bool NamesColumns(SampleLine line) =>
            givenNames.Intersect(line.Names, StringComparer.OrdinalIgnoreCase).Any()
            || (line.Text.Any(char.IsLetter) && NamesEnds(line));
        bool NamesEnds(SampleLine line) =>
            ColumnNames.UsualEnds(line.Names) is not null
            || (ColumnNames.Ends(line.Names) is not null && (line.Filled > 2 || !line.SharesAnEndWith(Below(line))));

        SampleLine? header = candidates.FirstOrDefault(line =>
            line.Fields.Length >= width - 1
            && NamesColumns(line)
            && (line.Fields.Length <= width || ColumnNames.WeightsIn(line.Names).Length > 0));
        if (header is null)
        {
            return null;
        }

        SampleLine[] above = Array.FindAll(rows, row => row.Number < header.Number && row.Filled >= header.Filled);
        SampleLine[] below = Below(header);
        bool isRow = above.Length > 2
            || above.Any(row => row.SharesAnEndWith(below))
            || (below.Length == 0 && (above.Length > 0 || header.IsNumeric))
            || (header.IsNumeric && (header.Filled <= 3 || header.SharesAnEndWith(below)));
        return isRow ? null : header;
    }

    /// <summary>pandas and R leave the heading of their row numbers empty, or leave it out.</summary>
    private static SampleLine? FindAboveRowNumbers(SampleLine[] rows)
    {
        if (rows is not [SampleLine first, _, ..] || (first.IsNumeric && first.Fields is not ["", "0", "1", ..]))
        {
            return null;
        }

        bool isNumbered = first.Fields is ["", _, _, ..]
            ? first.Filled == first.Fields.Length - 1 && rows.Skip(1).All(row => Counts.Parse(row.Fields[0]) >= 0)
            : first.Filled > 1 && rows.Skip(1).All(row => HasRowNameOfR(row, first.Fields.Length));
        return isNumbered ? first : null;
    }

    private static SampleLine? FindAboveLeadingWeights(SampleLine[] rows) =>
        rows is [{ Filled: > 2, IsNumeric: false } first, SampleLine second, ..]
        && first.Filled == second.Filled
        && ColumnNames.WeightsIn(first.Fields) is [0, ..]
        && Preview.IsNumber(second.Fields[0])
            ? first
            : null;

    /// <summary>The last line to skip: a header, or without one the last title of one field.</summary>
    private static SampleLine? FindAboveNumbers(SampleLine[] rows, char? separator)
    {
        int titles = rows.TakeWhile(row => separator is not null && row.Filled == 1).Count();
        int first = Array.FindIndex(rows, row => row.IsNumeric);

        // A row with a faulty weight must not pass for a header, nor one of several full lines of text.
        bool isHeader = first > titles
            && rows[titles..(first - 1)].All(row =>
                (row == rows[0] && separator is null && row.Filled > 2) || row.Filled != rows[first].Filled)
            && rows[first - 1].Filled >= Math.Min(rows[first].Filled, 3)
            && !(rows[first - 1].Fields.ElementAtOrDefault(2) is { } third && IsFaultyNumber(third))
            && !rows[first - 1].SharesAnEndWith(rows[first..]);
        if (isHeader)
        {
            return rows[first - 1];
        }

        return titles > 0 && titles < rows.Length ? rows[titles - 1] : null;
    }

    private static bool IsFaultyNumber(string text) =>
        text is [] or [(>= '0' and <= '9') or '$' or '€' or '£' or '-' or '?' or '#', ..]
        || text.ToUpperInvariant() is "N/A" or "NA" or "NULL" or "NONE";

    // R's write.table gives its row numbers no heading at all. Unlike other numbers, it quotes them.
    private static bool HasRowNameOfR(SampleLine row, int headingCount) =>
        row.Fields.Length == headingCount + 1 && QuotedRowNumber().IsMatch(row.Text);

    [GeneratedRegex("""^"[0-9]+".*(?<!"[0-9.,]+")$""")]
    private static partial Regex QuotedRowNumber();
}
