using DynamicSssp.Formats.Tables.Headers;

namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>
/// All rules that give the columns of a table their roles, in the order in which they apply. The names that they look
/// for are in <see cref="ColumnNames"/>.
/// </summary>
internal static class ColumnRules
{
    private const int None = -1;

    public static readonly ColumnRule[] ForEdges =
    [
        new(Role.Source, Evidence.Option, table => table.Given(table.Options.SourceColumn)),
        new(Role.Source, Evidence.UsualName, table => ColumnNames.UsualEnds(table.Names)?.Source),
        new(Role.Source, Evidence.RareName, table => ColumnNames.Ends(table.Names)?.Source),

        new(Role.Target, Evidence.Option, table => table.Given(table.Options.TargetColumn)),
        new(Role.Target, Evidence.UsualName, table => ColumnNames.UsualEnds(table.Names)?.Target),
        new(Role.Target, Evidence.RareName, table => ColumnNames.Ends(table.Names)?.Target),

        new(Role.Source, Evidence.Position, table => EndsByPosition(table).First),
        new(Role.Target, Evidence.Position, table => EndsByPosition(table).Second),

        new(Role.Direction, Evidence.UsualName, MostTellingDirection),

        new(Role.Weight, Evidence.Option, GivenWeight),
        new(Role.Weight, Evidence.UsualName, NamedWeight),
        new(Role.Weight, Evidence.RareName, MeasureInPlaceOfLeadingNumber),
        new(Role.Weight, Evidence.Position, OtherOfFirstThree),
        new(Role.Weight, Evidence.RareName, MeasureWithNumbers),

        new(Role.ForwardCost, Evidence.UsualName, CostWithReverse),
        new(Role.ReverseCost, Evidence.UsualName, table => ReverseOf(table, table[Role.ForwardCost])),

        new(Role.EdgeId, Evidence.Option, table => table.Given(table.Options.EdgeIdColumn)),
        new(Role.EdgeId, Evidence.UsualName, NamedEdgeId),
    ];

    /// <summary>For an update file with a header, which always names the ends.</summary>
    public static ColumnRule[] ForUpdates(Func<string, bool> isAction) =>
    [
        new(Role.Source, Evidence.UsualName, table => ColumnNames.Ends(table.Names)?.Source),
        new(Role.Target, Evidence.UsualName, table => ColumnNames.Ends(table.Names)?.Target),
        new(Role.Action, Evidence.Values, table => WithMostValues(table, isAction)),
        new(Role.Weight, Evidence.UsualName, NamedWeight),
        new(Role.Weight, Evidence.RareName, table => First(table.Remaining.Where(table.IsMeasure))),
        new(Role.Weight, Evidence.Position, AfterActionAndEnds),
    ];

    /// <summary>The first two columns that are no weights. A column such as "id" serves if there are too few.</summary>
    public static (int First, int Second) EndsByPosition(Columns table)
    {
        int[] weights = [.. ColumnNames.WeightsIn(table.Names), GivenWeight(table) ?? None];
        int[] candidates = [.. Enumerable.Range(0, table.Header.Width).Except(weights).Where(c => !table.IsMeasure(c))];
        int[] withoutCounters = Array.FindAll(candidates, column => !table.IsCounter(column));
        return (withoutCounters.Length >= 2 ? withoutCounters : candidates) is [int first, int second, ..]
            ? (first, second)
            : (0, 1);
    }

    private static int? MostTellingDirection(Columns table)
    {
        DirectionKind? KindOf(int column) => ColumnNames.DirectionKindOf(table.Header.NameOf(column));
        return First(table.Remaining.Where(column => KindOf(column) is not null).OrderBy(KindOf));
    }

    private static int? GivenWeight(Columns table) =>
        table.Options.IgnoreWeights ? None : table.Given(table.Options.WeightColumn);

    private static int? NamedWeight(Columns table) => First(ColumnNames.WeightsIn(table.Names));

    /// <summary>A number in front of the ends is more often the name of the edge than its weight.</summary>
    private static int? MeasureInPlaceOfLeadingNumber(Columns table) =>
        OtherOfFirstThree(table) < Math.Min(table.Source, table.Target) ? MeasureWithNumbers(table) : null;

    /// <summary>Whichever of the first three columns is not an end, if it can hold weights.</summary>
    private static int? OtherOfFirstThree(Columns table)
    {
        Header header = table.Header;
        IEnumerable<int> positions = Enumerable.Range(0, Math.Max(header.Width, 3)).Where(c => !table.IsCounter(c));
        if (positions.Take(3).Except([table.Source, table.Target]).ToArray() is not [int column]
            || column == table.Direction
            || ColumnNames.IsLabel(header.NameOf(column)))
        {
            return null;
        }

        // If the ends are named, a column of text is a label. If not, it is read as weights, so that the
        // error names the line of the first faulty one.
        bool areEndsNamed = ColumnNames.Ends(header.Names) is not null;
        bool canHoldWeights = areEndsNamed ? header.HasNumbers(column) : header.ValuesOf(column).Any();
        return canHoldWeights ? column : null;
    }

    private static int? MeasureWithNumbers(Columns table) =>
        First(table.Remaining.Where(table.Header.HasNumbers).Where(table.IsMeasure));

    /// <summary>Under another weight, or none, a pair of costs still says which directions exist.</summary>
    private static int? CostWithReverse(Columns table) => First(
        ColumnNames.WeightsIn(table.Names).Prepend(table.Weight).Take(10).Where(cost => ReverseOf(table, cost) >= 0));

    private static int ReverseOf(Columns table, int column) =>
        ColumnNames.ReverseOf(table.Header.NameOf(column), table.Names);

    private static int? NamedEdgeId(Columns table) => ColumnNames.EdgeIdIn(
        [.. table.Names.Select((name, column) => column == table.Source || column == table.Target ? "" : name)]);

    private static int WithMostValues(Columns table, Func<string, bool> isWanted) =>
        table.Remaining.MaxBy(column => table.Header.ValuesOf(column).Count(isWanted));

    /// <summary>It may lie beyond the header.</summary>
    private static int? AfterActionAndEnds(Columns table) =>
        Math.Max(table[Role.Action], Math.Max(table.Source, table.Target)) + 1;

    private static int? First(IEnumerable<int> columns) => columns.Cast<int?>().FirstOrDefault();
}
