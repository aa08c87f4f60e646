using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Where the rows of a table start, and what its columns are called.</summary>
/// <param name="SkippedLines">The lines before the first row: titles, comments and the header.</param>
/// <param name="Names">The names of the columns; none if there is no header.</param>
/// <param name="Sample">The first rows.</param>
internal sealed record Header(int SkippedLines, string[] Names, string[][] Sample)
{
    private const int MostRows = 200;

    /// <summary>Finds the header by the names in it, or else as the last line of text above the numbers.</summary>
    public static Header Find(Preview preview, char? separator, LineReader reader)
    {
        Line[] lines = [.. preview.Lines
            .Select((text, index) =>
                new Line(index + 1, Preview.Split(text, separator), Preview.IsComment(text, separator)))
            .Where(line => line.Filled > 0)];
        Line[] rows = [.. lines.Where(line => !line.IsComment).Take(MostRows)];
        IEnumerable<Line> candidates = separator is null ? rows : lines.TakeWhile(line => line.IsComment).Concat(rows);
        Line? last = FindByNames(candidates, rows, Columns.GivenNames(reader.Options))
            ?? FindAboveNumbers(rows, separator);
        int skipped = last?.Number ?? 0;
        if (last is { Filled: > 1 }
            && Array.Find(rows, row => row.Number < skipped && row.Filled == last.Filled) is { } title)
        {
            reader.Warn($"this line is skipped as a title, though it is as wide as a row", title.Number);
        }

        if (last is null && separator is not null && rows is [{ Fields: ["0", "1", "2", ..] } numbers, _, ..])
        {
            reader.Warn($"this line is read as an edge; remove it if it only numbers the columns", numbers.Number);
        }

        string[] names = last is { Filled: > 1 } ? last.Names : [];
        string[][] sample = [.. rows.Where(row => row.Number > skipped).Select(row => row.Fields)];
        return new Header(skipped, names, sample);
    }

    // Vertices can be called "source" and "target" too, so a line with such names may be an edge.
    // The signs are numbers in it, or full rows above it, especially if their vertices appear again below.
    private static Line? FindByNames(IEnumerable<Line> candidates, Line[] rows, string[] givenNames)
    {
        int width = rows
            .CountBy(row => row.Fields.Length)
            .DefaultIfEmpty()
            .MaxBy(count => (count.Value, count.Key)).Key;
        bool NamesColumns(Line line) =>
            givenNames.Intersect(line.Names, StringComparer.OrdinalIgnoreCase).Any()
            || ColumnNames.Ends(line.Names) is not null;

        Line? header = candidates.FirstOrDefault(line =>
            line.Fields.Length >= width - 1
            && NamesColumns(line)
            && (line.Fields.Length <= width || ColumnNames.WeightsIn(line.Names).Length > 0));
        if (header is null)
        {
            return null;
        }

        Line[] above = Array.FindAll(rows, row => row.Number < header.Number && row.Filled >= header.Filled);
        Line[] below = Array.FindAll(rows, row => row.Number > header.Number);
        bool isRow = above.Length > 2
            || above.Any(row => row.SharesAnEndWith(below))
            || (below.Length == 0 && (above.Length > 0 || header.IsNumeric))
            || (header.IsNumeric && (header.Filled <= 3 || header.SharesAnEndWith(below)));
        return isRow ? null : header;
    }

    /// <summary>The last line to skip: a header, or without one the last title of one field.</summary>
    private static Line? FindAboveNumbers(Line[] rows, char? separator)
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

    private sealed record Line(int Number, string[] Fields, bool IsComment)
    {
        public int Filled => Fields.Count(text => text.Length > 0);

        public string[] Names => Array.ConvertAll(Fields, name => name.TrimStart('#', '%', ' '));

        /// <summary>Whether it has numbers for both ends, or one after them.</summary>
        public bool IsNumeric =>
            (Fields.Length > 1 && Fields.Take(2).All(Preview.IsNumber)) || Fields.Skip(2).Any(Preview.IsNumber);

        public bool SharesAnEndWith(Line[] rows) =>
            Fields.Take(2).Intersect(rows.SelectMany(row => row.Fields.Take(2))).Any(name => name.Length > 0);
    }
}
