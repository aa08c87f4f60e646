using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Names a weight that was guessed, and the unused columns that look meaningful.</summary>
internal static class ColumnWarnings
{
    private const int MostDirections = 3;

    public static void Warn(Columns columns, Header header, LineReader reader)
    {
        bool isWeightSettled = reader.Options.IgnoreWeights || reader.Options.WeightColumn is not null;
        if (!isWeightSettled && FindDoubtOfWeight(columns, header) is { } doubt)
        {
            reader.Warn($"{doubt}", header.Line);
        }

        foreach (int column in columns.Unused.Where(MayHoldDirections).Take(MostDirections))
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

    public static string NoWeight(string unused) =>
        $"{unused} is not used, and every edge weighs 1 unless you give the columns";

    public static string Rivals(string chosen, string other) =>
        $"both {chosen} and {other} could be the weight; the first is used unless you give the columns";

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
