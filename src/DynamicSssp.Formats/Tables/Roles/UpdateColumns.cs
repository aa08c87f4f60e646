using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables;

/// <summary>Which columns of an update file hold what, counted from 0.</summary>
/// <param name="Action">The column of add, remove or set.</param>
/// <param name="Source">The column of the source.</param>
/// <param name="Target">The column of the target.</param>
/// <param name="Weight">The column of the weight, which may lie beyond the header.</param>
internal sealed record UpdateColumns(int Action, int Source, int Target, int Weight)
{
    public static readonly UpdateColumns WithoutHeader = new(Action: 0, Source: 1, Target: 2, Weight: 3);

    /// <summary>Finds the ends and the weight by their names, and the action by its words.</summary>
    public static UpdateColumns Find(Header header, Func<string, bool> isAction, LineReader reader)
    {
        (int source, int target) = ColumnNames.Ends(header.Names)!.Value;
        int[] others = [.. Enumerable.Range(0, header.Width).Except([source, target])];
        int action = others.MaxBy(column => header.ValuesOf(column).Count(isAction));
        int[] unused = [.. others.Where(column => column != action)];
        int afterEnds = Math.Max(action, Math.Max(source, target)) + 1;
        int[] named =
            [.. ColumnNames.WeightsIn(header.Names), .. unused.Where(c => ColumnNames.IsMeasure(header.NameOf(c)))];
        int weight = named.FirstOrDefault(afterEnds);
        bool needsWeight = !reader.Options.IgnoreWeights;
        if (needsWeight && named is [] && header.NameOf(weight).Length > 0 && header.HasNumbers(weight))
        {
            reader.Warn($"{header.Describe(weight)} is taken as the weight by its position", header.Line);
        }

        bool IsMeaningful(int column) =>
            ColumnNames.ResemblesDirection(header.NameOf(column))
            || (needsWeight && ColumnNames.ResemblesWeight(header.NameOf(column)) && header.HasNumbers(column));
        foreach (int column in unused.Except([weight]).Where(IsMeaningful).Take(3))
        {
            reader.Warn($"{header.Describe(column)} is not used", header.Line);
        }

        return new UpdateColumns(action, source, target, weight);
    }
}
