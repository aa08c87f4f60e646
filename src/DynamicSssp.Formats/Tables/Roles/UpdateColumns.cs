using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>Which columns of an update file hold what, counted from 0.</summary>
/// <param name="Action">The column of add, remove or set.</param>
/// <param name="Source">The column of the source.</param>
/// <param name="Target">The column of the target.</param>
/// <param name="Weight">The column of the weight, which may lie beyond the header.</param>
internal sealed record UpdateColumns(int Action, int Source, int Target, int Weight)
{
    public static readonly UpdateColumns WithoutHeader = new(Action: 0, Source: 1, Target: 2, Weight: 3);

    /// <summary>Chooses the columns under a header, and warns of what was guessed or is not used.</summary>
    public static UpdateColumns Find(Header header, Func<string, bool> isAction, LineReader reader)
    {
        var columns = new Columns(ColumnRules.ForUpdates(isAction), header, reader);
        ColumnWarnings.WarnOfUpdates(columns, reader);
        return new UpdateColumns(columns[Role.Action], columns.Source, columns.Target, columns.Weight);
    }
}
