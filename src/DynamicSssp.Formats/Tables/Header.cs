using System.Text.RegularExpressions;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Where the rows of a table start, and what its columns are called.</summary>
/// <param name="SkippedLines">The lines before the first row: titles, comments and the header.</param>
/// <param name="Names">The names of the columns; none if there is no header.</param>
/// <param name="Sample">The first rows.</param>
internal sealed partial record Header(int SkippedLines, string[] Names, string[][] Sample)
{
    public static readonly string[] SourceNames = ["source", "from", "origin"];
    public static readonly string[] TargetNames = ["target", "to", "destination"];
    public static readonly string[] WeightNames = ["weight", "cost", "length", "distance"];

    private const int MostRows = 200;

    /// <summary>Finds the header by the names in it, or else as the last line of text above the numbers.</summary>
    public static Header Find(Preview preview, char? separator, string[] givenNames)
    {
        Line[] lines = [.. preview.Lines
            .Select((text, index) => new Line(index + 1, Preview.Split(text, separator), Preview.IsComment(text, separator)))
            .Where(line => line.Filled > 0)];
        Line[] rows = [.. lines.Where(line => !line.IsComment).Take(MostRows)];
        Line? last = FindByNames(separator is null ? rows : lines.Take(MostRows), rows, givenNames) ?? FindAboveNumbers(rows, separator);
        int skipped = last?.Number ?? 0;
        return new Header(skipped, last is { Filled: > 1 } ? last.Names : [], [.. rows.Where(row => row.Number > skipped).Select(row => row.Fields)]);
    }

    /// <summary>The columns that have one of some names, the best first. A name may go on, as in "source_id" or "Length (km)".</summary>
    public static int[] ColumnsNamed(string[] names, string[] wanted)
    {
        int[] Matches(Func<string, string> part) =>
            [.. wanted.SelectMany(word => Enumerable.Range(0, names.Length).Where(i => part(names[i]).Equals(word, StringComparison.OrdinalIgnoreCase)))];
        return Matches(name => name) is [_, ..] exact ? exact : Matches(name => FirstWord().Match(name).Value);
    }

    public static bool HasUsualNames(string[] fields) =>
        ColumnsNamed(fields, SourceNames).Length > 0 && ColumnsNamed(fields, TargetNames).Length > 0 && !fields.Any(Preview.IsNumber);

    // Vertices can be called "source" and "target" too, so nothing above the header may look like a row.
    private static Line? FindByNames(IEnumerable<Line> candidates, Line[] rows, string[] givenNames)
    {
        int width = rows.CountBy(row => row.Fields.Length).DefaultIfEmpty().MaxBy(count => (count.Value, count.Key)).Key;
        Line? header = candidates
            .Where(line => givenNames.Length > 0 ? givenNames.Intersect(line.Names, StringComparer.OrdinalIgnoreCase).Any() : HasUsualNames(line.Names))
            .FirstOrDefault(line => line.Fields.Length == width || (line.Fields.Length > width && line.Names.Intersect(WeightNames, StringComparer.OrdinalIgnoreCase).Any()));
        return rows.Any(row => row.Number < header?.Number && row.Filled >= header.Filled && (width == 2 || row.IsNumeric)) ? null : header;
    }

    /// <summary>The last line to skip: a header, or without one the last title of one field.</summary>
    private static Line? FindAboveNumbers(Line[] rows, char? separator)
    {
        int titles = rows.TakeWhile(row => separator is not null && row.Filled == 1).Count();
        int first = Array.FindIndex(rows, row => row.IsNumeric);

        // Several full lines of text are rows, whose faults must not pass for a header. So is one that shares a name with later rows.
        bool isHeader = first > titles
            && rows[titles..(first - 1)].All(row => row == rows[0] || row.Filled != rows[first].Filled)
            && rows[first - 1].Filled >= Math.Min(rows[first].Filled, 3)
            && !rows[first - 1].Fields.Take(2).Intersect(rows[first..].SelectMany(row => row.Fields.Take(2))).Any(name => name.Length > 0);
        return isHeader ? rows[first - 1] : titles > 0 && titles < rows.Length ? rows[titles - 1] : null;
    }

    [GeneratedRegex(@"^(\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll}))")]
    private static partial Regex FirstWord();

    private sealed record Line(int Number, string[] Fields, bool IsComment)
    {
        public int Filled => Fields.Count(text => text.Length > 0);

        public string[] Names => Array.ConvertAll(Fields, name => name.TrimStart('#', '%', ' '));

        /// <summary>Whether it has numbers for both ends, or for the weight.</summary>
        public bool IsNumeric => (Fields.Length > 1 && Fields.Take(2).All(Preview.IsNumber)) || (Fields.Length > 2 && Preview.IsNumber(Fields[2]));
    }
}
