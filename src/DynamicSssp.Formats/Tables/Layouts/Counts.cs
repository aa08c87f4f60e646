using System.Globalization;
using DynamicSssp.Formats.Tables.Headers;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>The counts above an edge list: of the vertices and then the edges, on one line or two.</summary>
/// <param name="Line">The line where they start.</param>
/// <param name="LastLine">The line where they end.</param>
/// <param name="Vertices">The first number. If it stands alone, it may count the edges instead.</param>
/// <param name="Edges">The second number, if there is one.</param>
internal sealed record Counts(int Line, int LastLine, int Vertices, int? Edges)
{
    /// <summary>Finds counts that are too short to be a row. In CSV, a line of one field is a title.</summary>
    public static Counts? Find(SampleLine[] rows, char? separator, GraphReadOptions options)
    {
        int[] widths = Array.ConvertAll(rows, row => row.Filled);

        // Without weights, two fields are an edge, unless the vertices below fit the count.
        bool MayBeCounts() => !options.IgnoreWeights
            || rows.Skip(1).SelectMany(row => row.Fields.Take(2)).Distinct().Count() <= Parse(rows[0].Fields[0]);
        int lineCount = widths switch
        {
            [2, _, ..] when widths.Skip(1).All(width => width > 2) && MayBeCounts() => 1,
            [1, 1, > 1, ..] when separator is null => 2,
            [1, > 1, ..] when separator is null => 1,
            _ => 0,
        };
        int[] numbers = [.. rows.Take(lineCount).SelectMany(row => row.Fields.Take(row.Filled)).Select(Parse)];
        return numbers switch
        {
            [> 0 and int vertices] => new Counts(rows[0].Number, rows[0].Number, vertices, Edges: null),
            [> 0 and int vertices, >= 0 and int edges] =>
                new Counts(rows[0].Number, rows[lineCount - 1].Number, vertices, edges),
            _ => null,
        };
    }

    /// <summary>A whole number, or −1 for any other text.</summary>
    public static int Parse(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;
}
