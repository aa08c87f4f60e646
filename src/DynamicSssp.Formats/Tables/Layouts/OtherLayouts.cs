using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>Recognises the ways of writing a graph that would pass for an edge a row, and give a wrong graph.</summary>
internal static partial class OtherLayouts
{
    private const string Advice = "write one edge a line, as source, target and weight";

    public static void ThrowIfFound(Preview preview, SampleLine[] rows, Header header, LineReader reader)
    {
        SampleLine[] body = Array.FindAll(rows, row => row.Number > header.Line);
        if (body is [])
        {
            return;
        }

        if (FindTgfDivider(preview, body, reader) is int divider)
        {
            throw reader.Error($"this seems to be Trivial Graph Format (TGF); keep only the lines below #", divider);
        }

        if (IsLabelledMatrix(rows))
        {
            throw reader.Error($"this seems to be a matrix; {Advice}", rows[0].Number);
        }

        if (IsMatrix(body, preview))
        {
            // So small a matrix is just as good a list of edges.
            if (body.Length > 3)
            {
                throw reader.Error($"this seems to be a matrix; {Advice}", body[0].Number);
            }

            reader.Warn($"this could be a matrix, but each line is read as an edge", body[0].Number);
        }

        if (IsAdjacencyList(body, reader))
        {
            throw reader.Error($"this seems to be an adjacency list; {Advice}", body[0].Number);
        }

        if (!header.HasNames && body.All(HasArrow))
        {
            throw reader.Error($"an arrow such as -> stands between the vertices; {Advice}", body[0].Number);
        }
    }

    /// <summary>TGF lists each vertex with a label, then a lone #, and then the edges.</summary>
    private static int? FindTgfDivider(Preview preview, SampleLine[] rows, LineReader reader)
    {
        int divider = Array.IndexOf(preview.Lines, "#", rows[0].Number) + 1;
        if (divider == 0)
        {
            return null;
        }

        string[][] Split(Range lines) =>
            [.. preview.Lines[lines].Select(line => Preview.Split(line, null)).Where(fields => fields.Length > 0)];

        string[][] vertices = Split(..divider);
        string[][] edges = Split(divider..);
        HashSet<string> ids = [.. vertices.Select(fields => fields[0])];
        bool fits = ids.Count == vertices.Length
            && edges.Length > 0
            && edges.All(fields => fields.Length > 1 && fields.Take(2).All(ids.Contains))
            && !vertices.Any(fields => fields.Length > 1 && ids.Contains(fields[1]));
        return fits || reader.Extension == ".tgf" ? divider : null;
    }

    /// <summary>The first row lists the same vertices as the first column.</summary>
    private static bool IsLabelledMatrix(SampleLine[] rows)
    {
        if (rows is not [SampleLine top, { Fields.Length: >= 3 } second, _, ..])
        {
            return false;
        }

        string[] labels = [.. top.Fields.TakeLast(second.Fields.Length - 1)];
        bool hasNumberInCorner = top.Fields.Length == second.Fields.Length && Preview.IsNumber(top.Fields[0]);
        return !hasNumberInCorner
            && labels.Take(SampleLine.MostRows - 1).SequenceEqual(rows.Skip(1).Select(row => row.Fields[0]))
            && rows.Skip(1).All(row => row.Fields.Skip(1).All(IsEntry));
    }

    /// <summary>As many rows as columns, and no edge on the diagonal or else nothing but zeros and ones.</summary>
    private static bool IsMatrix(SampleLine[] rows, Preview preview)
    {
        int width = rows[0].Fields.Length;
        bool isAll = preview.IsWhole && !preview.Lines.Skip(rows[^1].Number).Any(line => line.Length > 0);
        bool isSquare = width > 1
            && (isAll ? rows.Length == width : rows.Length <= width)
            && rows.All(row => row.Fields.Length == width && row.Fields.All(IsEntry));
        return isSquare
            && (rows.Index().All(row => NoEdge().IsMatch(row.Item.Fields[row.Index]))
                || rows.All(row => row.Fields.All(entry => entry is "0" or "1")));
    }

    private static bool HasArrow(SampleLine row) =>
        Arrow().IsMatch(row.Fields[0]) || (row.Fields is [_, string second, _, ..] && LoneArrow().IsMatch(second));

    private static bool IsEntry(string field) => Preview.IsNumber(field) || NoEdge().IsMatch(field);

    /// <summary>Lines such as "A: B C" or "A B,4 C,2", or of many lengths, or in a file named so.</summary>
    private static bool IsAdjacencyList(SampleLine[] rows, LineReader reader)
    {
        string[][] lines = [.. rows.Select(row => Preview.Split(row.Text, null)).Where(words => words.Length > 0)];
        HashSet<string> vertices = [.. lines.Select(words => words[0])];
        Match[] neighbours = [.. lines.SelectMany(words => words.Skip(1)).Select(word => Neighbour().Match(word))];
        bool hasWeights = lines.Any(words => words.Length > 2)
            && neighbours.All(neighbour => neighbour.Success)
            && neighbours.Any(neighbour => vertices.Contains(neighbour.Groups[1].Value));
        int[] lengths = [.. rows.Select(row => row.Filled).Distinct()];
        bool hasOneRowEach = rows.DistinctBy(row => row.Fields[0]).Count() == rows.Length;
        return hasWeights
            || (lengths.Length > 2 && lengths.Contains(1) && hasOneRowEach)
            || (lines.Length > 0 && lines.All(words => words is [[_, .., ':'], ..] or [_, ":", ..]))
            || (reader.Extension == ".adjlist" && lines.Any(words => words.Length != 2));
    }

    [GeneratedRegex(
        "^(0+([.,]0*(e[-+]?0+)?)?|-?|-1|inf|∞|na|nan)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoEdge();

    [GeneratedRegex("^([^,:]+)[,:][0-9.]+$")]
    private static partial Regex Neighbour();

    [GeneratedRegex("->|<-|=>|[→←↔]")]
    private static partial Regex Arrow();

    [GeneratedRegex("^(<?[-=]+>?|[→←↔>])$")]
    private static partial Regex LoneArrow();
}
