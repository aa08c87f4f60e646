using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;
using static System.FormattableString;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>
/// The one place that decides how a table is laid out: what separates its fields, what stands above its rows, and
/// whether those are edges at all.
/// </summary>
/// <param name="Separator">Null for spaces.</param>
/// <param name="Header">The names of the columns, and where the rows start.</param>
/// <param name="Counts">What a line of counts above the rows declares, if there is one.</param>
internal sealed record Layout(char? Separator, Header Header, Counts? Counts)
{
    public static Layout Find(Preview preview, GraphFormat format, LineReader reader)
    {
        char? separator = format == GraphFormat.EdgeList ? null : Separators.Choose(preview, reader) ?? ',';
        SampleLine[] lines = SampleLine.Of(preview, separator);
        SampleLine[] rows = Array.FindAll(lines, line => !line.IsComment);
        Header header = HeaderSearch.Find(lines, separator, reader.Options);
        Counts? counts = header.HasNames ? null : Counts.Find(rows, separator, reader.Options);
        if (counts is { LastLine: int last })
        {
            header = new Header(last, Names: [], [.. rows.Where(row => row.Number > last).Select(row => row.Fields)]);
        }

        // Ends that the caller or the header names leave no doubt that the rows are edges.
        if (reader.Options.SourceColumn is null && ColumnNames.Ends(header.Names) is null)
        {
            OtherLayouts.ThrowIfFound(preview, rows, header, reader);
        }

        if (counts is null)
        {
            WarnOfTitles(rows, header.Line - (header.HasNames ? 1 : 0), reader);
        }

        return new Layout(separator, header, counts);
    }

    /// <summary>Names the first of the lines up to a number, which are skipped though they are no comments.</summary>
    public static void WarnOfTitles(SampleLine[] rows, int lastLine, LineReader reader)
    {
        SampleLine[] titles = Array.FindAll(rows, row => row.Number <= lastLine && !Separators.IsDeclaration(row.Text));
        if (titles is [SampleLine first, ..])
        {
            string others = titles.Length > 1 ? Invariant($", with {titles.Length - 1} more") : "";
            reader.Warn($"this line is skipped as a title{others}: {Fields.Quote(first.Text)}", first.Number);
        }
    }

    public override string ToString()
    {
        string kind = Separator is char separator ? $"CSV with {Separators.NameOf(separator)}" : "edge list";
        if (Counts is not null)
        {
            return Invariant($"{kind}, counts on line {Counts.Line}");
        }

        return Header.HasNames ? Invariant($"{kind}, header on line {Header.Line}") : $"{kind}, no header";
    }
}
