using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Headers;

/// <summary>One of the first lines of a table, split well enough to judge the layout.</summary>
internal sealed record SampleLine(int Number, string Text, string[] Fields, bool IsComment)
{
    public const int MostRows = 200;

    public int Filled => Fields.Count(text => text.Length > 0);

    /// <summary>Its fields as headings, without the mark of a comment.</summary>
    public string[] Names => Array.ConvertAll(Fields, name => name.TrimStart('#', '%', ' '));

    /// <summary>Whether it has numbers for both ends, or one after them.</summary>
    public bool IsNumeric =>
        (Fields.Length > 1 && Fields.Take(2).All(Preview.IsNumber)) || Fields.Skip(2).Any(Preview.IsNumber);

    /// <summary>The first lines that have a field.</summary>
    public static SampleLine[] Of(Preview preview, char? separator)
    {
        List<SampleLine> lines = [];
        int rowCount = 0;
        for (int i = 0; i < preview.Lines.Length && rowCount < MostRows; i++)
        {
            string text = preview.Lines[i];
            SampleLine line = new(i + 1, text, Preview.Split(text, separator), Preview.IsComment(text, separator));
            if (line.Filled > 0)
            {
                lines.Add(line);
                rowCount += line.IsComment ? 0 : 1;
            }
        }

        return [.. lines];
    }

    public bool SharesAnEndWith(SampleLine[] rows) =>
        Fields.Take(2).Intersect(rows.SelectMany(row => row.Fields.Take(2))).Any(name => name.Length > 0);
}
