using System.Globalization;
using System.Text.RegularExpressions;
using DynamicSssp.Formats.Tables.Layouts;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Readers;

/// <summary>
/// Detects a file's format: by a mark in its content, or else by its name, or else by the shape of its lines.
/// </summary>
internal static partial class FormatDetection
{
    public static GraphFormat Detect(Preview preview, LineReader reader)
    {
        ForeignFormats.ThrowIfFound(preview, reader);
        if (DetectByMark(preview) is { } marked)
        {
            return marked;
        }

        string[] notComments = [.. preview.Content.Where(line => line[0] is not ('c' or 'C')).Take(20)];
        if (notComments.Any(Problem().IsMatch))
        {
            return GraphFormat.Dimacs;
        }

        return reader.Extension switch
        {
            _ when reader.Options.Separator is char given => given == ' ' ? GraphFormat.EdgeList : GraphFormat.Csv,
            ".gr" or ".dimacs" => GraphFormat.Dimacs,
            ".mtx" => GraphFormat.MatrixMarket,
            ".graph" or ".metis" => GraphFormat.Metis,
            ".tntp" => GraphFormat.Tntp,
            ".graphml" => GraphFormat.GraphML,
            _ when notComments.Length > 0 && notComments.All(Arc().IsMatch) => GraphFormat.Dimacs,
            _ when IsMetis(preview) => GraphFormat.Metis,
            _ when Separators.Choose(preview, reader) is null => GraphFormat.EdgeList,
            _ => GraphFormat.Csv,
        };
    }

    private static GraphFormat? DetectByMark(Preview preview)
    {
        string first = preview.Lines.FirstOrDefault(line => line.Length > 0) ?? "";
        if (first is ['%', ..] && first.TrimStart('%').StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase))
        {
            return GraphFormat.MatrixMarket;
        }

        // Comments can put the root of XML far down, so it is the reader that refuses other XML.
        if (Xml().IsMatch(first))
        {
            return GraphFormat.GraphML;
        }

        string[] top = [.. preview.Content.Take(20)];
        if (top.Any(TntpTag().IsMatch))
        {
            return GraphFormat.Tntp;
        }

        return MapHeader().IsMatch(string.Join('\n', top.Take(3))) ? GraphFormat.MovingAI : null;
    }

    // An edge list has lines of one length, or of very few. Adjacency lists have many, or counts that fit their header.
    private static bool IsMetis(Preview preview)
    {
        string[][] rows = [.. preview.Lines
            .Where(line => !Preview.IsComment(line))
            .SkipWhile(line => line.Length == 0)
            .Select(line => Preview.Split(line, null))];
        if (rows is not [[string vertices, string edges, ..] header, _, ..]
            || !MetisHeader().IsMatch(string.Join(' ', header))
            || !rows.All(row => row.All(Preview.IsNumber)))
        {
            return false;
        }

        int[] lengths = [.. rows.Select(row => row.Length).Where(length => length > 0).Distinct()];
        long values = rows.Skip(1).Sum(row => row.Length);
        long perEdge = header is [_, _, [.., '1'], ..] ? 4 : 2;
        bool countsFit = values == perEdge * long.Parse(edges, CultureInfo.InvariantCulture)
            && rows.Length > long.Parse(vertices, CultureInfo.InvariantCulture);
        return lengths.Length > 3 || (lengths.Length > 1 && (preview.IsWhole ? countsFit : lengths.Max() > 4));
    }

    [GeneratedRegex(
        @"^p\s+(sp|aux|edge|col|max|min|asn|tw)\s+\S+\s+\S",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Problem();

    [GeneratedRegex(@"^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml\b|gexf\b)")]
    private static partial Regex Xml();

    [GeneratedRegex(@"^<NUMBER\s+OF\s+(ZONES|NODES|LINKS)>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TntpTag();

    [GeneratedRegex(
        @"^(type\s+octile\b|type\s+\w+(\n(height|width)\s+[0-9]+){2}$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MapHeader();

    [GeneratedRegex(@"^a\s+[0-9]+\s+[0-9]+\s+\S+$")]
    private static partial Regex Arc();

    [GeneratedRegex("^[0-9]{1,10} [0-9]{1,10}( [01]{1,3}( [0-9]+)?)?$")]
    private static partial Regex MetisHeader();
}
