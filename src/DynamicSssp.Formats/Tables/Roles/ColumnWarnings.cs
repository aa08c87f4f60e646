using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>Names the columns that were guessed, and the unused columns that look meaningful.</summary>
internal static class ColumnWarnings
{
    private const int MostUnused = 3;

    public static void WarnOfEdges(Columns columns, LineReader reader)
    {
        Header header = columns.Header;
        if (FindDoubtOfEnds(columns, header) is { } doubtOfEnds)
        {
            reader.Warn($"{doubtOfEnds}, unless you give the columns", header.Line);
        }

        bool isWeightSettled = reader.Options.IgnoreWeights || reader.Options.WeightColumn is not null;
        if (!isWeightSettled && FindDoubtOfWeight(columns, header) is { } doubt)
        {
            reader.Warn($"{doubt}", header.Line);
        }

        foreach (int column in columns.Unused.Where(MayHoldDirections).Take(MostUnused))
        {
            string name = header.Describe(column);
            reader.Warn($"{name} is not used, though it may say where or whether an edge leads", header.Line);
        }

        bool MayHoldDirections(int column)
        {
            // Beside a column such as "directed", GMNS's "dir_flag" only orients the shape of the road.
            string name = header.NameOf(column);
            bool isShape = columns.HasDirections && ColumnNames.Plain(name) == "dirflag";
            bool isOtherCost = columns.Costs is not null && ColumnNames.ResemblesWeight(name);
            return (ColumnNames.ResemblesDirection(name) && !isShape && !isOtherCost)
                || header.ValuesOf(column).Any(value => ColumnNames.Plain(value) is "undirected" or "twoway");
        }
    }

    public static void WarnOfUpdates(Columns columns, LineReader reader)
    {
        Header header = columns.Header;
        bool needsWeight = !reader.Options.IgnoreWeights;
        bool isByPosition = columns.EvidenceFor(Role.Weight) == Evidence.Position;
        int weight = columns.Weight;
        if (needsWeight && isByPosition && header.NameOf(weight).Length > 0 && header.HasNumbers(weight))
        {
            reader.Warn($"{header.Describe(weight)} is taken as the weight by its position", header.Line);
        }

        bool IsMeaningful(int column) =>
            ColumnNames.ResemblesDirection(header.NameOf(column))
            || (needsWeight && ColumnNames.ResemblesWeight(header.NameOf(column)) && header.HasNumbers(column));
        foreach (int column in columns.Remaining.Where(IsMeaningful).Take(MostUnused))
        {
            reader.Warn($"{header.Describe(column)} is not used", header.Line);
        }
    }

    public static string NoWeight(string unused) =>
        $"{unused} is not used, and every edge weighs 1 unless you give the columns";

    public static string Rivals(string chosen, string other) =>
        $"both {chosen} and {other} could be the weight; the first is used unless you give the columns";

    private static string? FindDoubtOfEnds(Columns columns, Header header)
    {
        if (!header.HasNames)
        {
            return null;
        }

        Evidence?[] evidence = [columns.EvidenceFor(Role.Source), columns.EvidenceFor(Role.Target)];
        string Describe(int one, int other) => $"{header.Describe(one)} and {header.Describe(other)}";
        string taken = $"{Describe(columns.Source, columns.Target)} are taken as the source and target";
        (int first, int second) = ColumnRules.EndsByPosition(columns);
        return evidence.Max() switch
        {
            Evidence.Position => $"{taken} by their position",

            // A late "start" and "end" may well be times.
            Evidence.RareName when Math.Min(columns.Source, columns.Target) > second =>
                $"{taken} rather than {Describe(first, second)}",
            _ => null,
        };
    }

    private static string? FindDoubtOfWeight(Columns columns, Header header)
    {
        int[] unused = [.. columns.Unused];
        int[] numeric = Array.FindAll(unused, header.HasNumbers);
        if (columns.Weight < 0)
        {
            return unused is [int first, ..] ? NoWeight(header.Describe(numeric.FirstOrDefault(first))) : null;
        }

        string weight = header.Describe(columns.Weight);
        bool isByPosition = columns.IsWeightGuessed && !ColumnNames.IsMeasure(header.NameOf(columns.Weight));
        int rival = numeric.FirstOrDefault(c => isByPosition || ColumnNames.ResemblesWeight(header.NameOf(c)), -1);
        if (rival >= 0)
        {
            return Rivals(weight, header.Describe(rival));
        }

        return isByPosition && header.HasNames
            ? $"{weight} is taken as the weight by its position, unless you give the columns"
            : null;
    }
}
