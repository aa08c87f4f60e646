using DynamicSssp.Formats;
using DynamicSssp.Formats.Tables.Headers;
using DynamicSssp.Formats.Tables.Roles;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Tests.Formats;

public sealed class ColumnRuleTests
{
    [Theory]
    [InlineData("from,to,x,cost", "x", "UsualName", 2, "Option")]
    [InlineData("from,to,x,cost", null, "UsualName", 3, "UsualName")]
    [InlineData("start,end,x,minutes", null, "RareName", 2, "Position")]
    [InlineData("x,from,to,minutes", null, "UsualName", 3, "RareName")]
    [InlineData("a,b,year,minutes", null, "Position", 3, "RareName")]
    public void Columns_TellWhatDecidedThem(string names, string? option, string ends, int weight, string evidence)
    {
        using var reader = new LineReader(Stream.Null, "roads.csv", new GraphReadOptions { WeightColumn = option });
        var columns = Columns.OfEdges(new Header(Line: 1, names.Split(','), Sample: [["1", "2", "3", "4"]]), reader);
        Assert.Equal(
            (ends, weight, evidence),
            ($"{columns.EvidenceFor(Role.Source)}", columns.Weight, $"{columns.EvidenceFor(Role.Weight)}"));
    }
}
