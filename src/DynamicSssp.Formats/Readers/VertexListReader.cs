using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Tables.RowReading;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>Reads the tool's lists of vertices, or of pairs of them: one to a row, under an optional header.</summary>
/// <remarks>
/// A row that names a vertex is never taken for a header, so no query is dropped. Other columns are allowed only under
/// a header.
/// </remarks>
internal static partial class VertexListReader
{
    /// <summary>How many lines of titles and empty lines may stand above a header.</summary>
    private const int MaxTitleLines = 10;

    public static int[] ReadVertices(Stream stream, string fileName, VertexNames names) =>
        Read(stream, fileName, names, width: 1);

    public static (int Source, int Target)[] ReadPairs(Stream stream, string fileName, VertexNames names) =>
        [.. Read(stream, fileName, names, width: 2).Chunk(2).Select(pair => (pair[0], pair[1]))];

    /// <returns>The vertices of all rows, back to back.</returns>
    private static int[] Read(Stream stream, string fileName, VertexNames names, int width)
    {
        using var reader = new LineReader(stream, fileName, new GraphReadOptions());
        Preview preview = reader.Peek();

        // A lone name may have spaces.
        char? separator = Separators.Find(preview, isCsv: true) ?? (width == 1 ? ',' : null);
        (int headerLine, int[] columns) = FindHeader(reader, preview, separator, names, width);
        List<int> vertices = [];
        using Rows row = Rows.Of(reader, separator, skippedLines: headerLine);
        while (row.MoveNext())
        {
            for (int column = width; column < row.Count && headerLine == 0; column++)
            {
                if (!row[column].IsEmpty)
                {
                    string header = width == 1 ? "vertex" : "source,target";
                    string advice =
                        $"quote a name that has a separator, or name the columns in a header, such as {header}";
                    throw reader.Error($"{Fields.Quote(row[column])} is left over at the end of the line; {advice}");
                }
            }

            foreach (int column in columns)
            {
                if (row[column].IsEmpty)
                {
                    throw reader.Error($"the line lacks a vertex");
                }

                vertices.Add(names.Get(row[column], reader));
            }
        }

        return [.. vertices];
    }

    /// <returns>The number of the header's line, or zero, and the columns to read.</returns>
    private static (int Line, int[] Columns) FindHeader(
        LineReader reader, Preview preview, char? separator, VertexNames names, int width)
    {
        foreach ((int index, string line) in preview.Lines.Take(MaxTitleLines).Index())
        {
            string[] fields = Preview.Split(line, separator);
            if (Array.Exists(fields, field => names.TryGetVertex(field, out _)))
            {
                break;
            }

            if (width == 2 && ColumnNames.Ends(fields) is var (source, target))
            {
                return (index + 1, [source, target]);
            }

            string[] headings = width == 1 ? Array.FindAll(fields, VertexHeading().IsMatch) : [];
            if (headings is [string one, string other, ..])
            {
                throw reader.Error($"both '{one}' and '{other}' could hold the vertices; keep one column", index + 1);
            }

            if (headings is [string heading])
            {
                return (index + 1, [Array.IndexOf(fields, heading)]);
            }
        }

        return (0, [.. Enumerable.Range(0, width)]);
    }

    [GeneratedRegex(
        "^(vertex|vertices|(node|source|target|origin|destination)s?|from|to|name|id)([ _]?(id|name))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VertexHeading();
}
