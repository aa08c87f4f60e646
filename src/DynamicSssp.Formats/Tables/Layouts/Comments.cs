using System.Globalization;
using System.Text.RegularExpressions;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Layouts;

/// <summary>What SNAP and KONECT declare in the comments above an edge list.</summary>
internal sealed partial class Comments
{
    private readonly LineReader _reader;
    private readonly (long Count, int Line)? _edges;

    public Comments(Preview preview, LineReader reader)
    {
        _reader = reader;
        string[] lines = [.. preview.Lines.TakeWhile(line => line.Length == 0 || Preview.IsComment(line))];
        string konect = lines
            .Select(line => Konect().Match(line).Groups[1].Value.ToLowerInvariant())
            .FirstOrDefault(kind => kind.Length > 0) ?? "";
        if (konect == "bip")
        {
            const string Advice = "give the two sides different names and drop this line";
            throw reader.Error($"this KONECT graph is bipartite, so one number names two vertices; {Advice}");
        }

        IsKonect = konect.Length > 0;
        MayRemoveEdges = IsKonect && !lines.Any(KonectSigned().IsMatch);
        IsUndirected = konect == "sym" || lines.Any(SnapUndirected().IsMatch);
        foreach ((int index, string line) in lines.Index())
        {
            Match size = (IsKonect ? KonectSize() : SnapSize()).Match(line);
            if (size.Success)
            {
                _edges ??= (long.Parse(size.Groups[1].ValueSpan, CultureInfo.InvariantCulture), index + 1);
            }
        }
    }

    /// <summary>Whether the file is from KONECT, where a fourth column is a time.</summary>
    public bool IsKonect { get; }

    /// <summary>Whether a weight of −1 removes an edge, as in KONECT unless the weights can be negative.</summary>
    public bool MayRemoveEdges { get; }

    public bool IsUndirected { get; }

    public bool HasCount => _edges is not null;

    /// <summary>A wrong count is only a warning, as people edit such files without updating the comments.</summary>
    public void CheckCount(int edgeCount)
    {
        if (_edges is var (promised, line) && promised != edgeCount)
        {
            _reader.Warn(
                $"this comment counts {promised} edges, but the file has {edgeCount}; it may be cut off",
                line);
        }
    }

    [GeneratedRegex(@"^%\s*(sym|asym|bip)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Konect();

    [GeneratedRegex(
        @"^%\s*a?sym\s+(multi)?(signed|weighted)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KonectSigned();

    [GeneratedRegex(@"^%\s*([0-9]{1,18})\s+[0-9]+\s+[0-9]+$")]
    private static partial Regex KonectSize();

    [GeneratedRegex(@"^#\s*undirected\s+graph\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SnapUndirected();

    [GeneratedRegex(
        @"^#\s*nodes:\s*[0-9]+\s+edges:\s*([0-9]{1,18})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SnapSize();
}
