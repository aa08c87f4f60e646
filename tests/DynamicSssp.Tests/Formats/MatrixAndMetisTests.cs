using DynamicSssp.Formats;
using static DynamicSssp.Tests.Formats.Files;

namespace DynamicSssp.Tests.Formats;

public sealed class MatrixAndMetisTests
{
    private const string Banner = "%%MatrixMarket matrix ";

    [Theory]
    [MemberData(nameof(FormNames), MemberType = typeof(Files))]
    public void MatrixMarket_AnySavedForm_GivesTheSameGraph(string form) => Assert.Equal(
        "2-1:0.5 3-3:20", GraphFile.Read(new MemoryStream(Forms[form]($"{Banner}coordinate real symmetric\n% c\n3 3 2\n2 1 .5\n3 3 2e1\n")), "g").Spell());

    [Theory]
    [InlineData("coordinate pattern general\n3 3 1\n1 3", "1>3:1")]
    [InlineData("coordinate integer general\n2 2 1\n1 2 0", "1>2:0")]
    [InlineData("array real general\n2 2\n0\n3\n4.5\n0.0e+10", "2>1:3 1>2:4.5")]
    [InlineData("array integer symmetric\n3 3\n0\n1\n2\n0\n3\n4", "2-1:1 3-1:2 3-2:3 3-3:4")]
    public void MatrixMarket_MeansThis(string text, string edges) => Assert.Equal(edges, ReadAs("g", Banner + text).Spell());

    [Theory]
    [InlineData("coordinate complex hermitian\n1 1 0", 1, "complex")]
    [InlineData("coordinate real skew-symmetric\n1 1 0", 1, "negative")]
    [InlineData("array pattern general\n1 1", 1, "starts with a line such as")]
    [InlineData("coordinate real general\n%", 2, "before the size")]
    [InlineData("coordinate real general\n2 3 0", 2, "square")]
    [InlineData("coordinate real general\n2 2 999999999\n1 2 3", 3, "after 1 of the 999999999")]
    [InlineData("coordinate real general\n2 2 0\n1 2 3", 3, "more entries")]
    [InlineData("coordinate real general\n2 2 1\n0 2 3", 3, "no vertex '0'")]
    [InlineData("coordinate pattern general\n2 2 1\n1 2 3", 3, "left over")]
    [InlineData("coordinate real general\n90000000 90000000 0", 2, "without an edge")]
    [InlineData("array real general\n90000000 90000000\n1", 3, "cut off")]
    public void MatrixMarket_BadFile_NamesTheLineAndTheCause(string text, int line, string cause) => AssertRefused(() => ReadAs("g", Banner + text), "g", line, cause);

    [Theory]
    [InlineData("% c\n4 2\n2\n1 4\n\n2\n\n\n", 4, "1-2:1 2-4:1")]
    [InlineData("4 1\n2\n% c\n1", 4, "1-2:1")]
    [InlineData("2 1 1\n2 7\n1 7", 2, "1-2:7")]
    [InlineData("2 1 10\n5 2\n6 1", 2, "1-2:1")]
    [InlineData("2 1 011 2\n5 5 2 7\n6 6 1 7", 2, "1-2:7")]
    [InlineData("2 1 111\n9 5 2 7\n9 6 1 7", 2, "1-2:7")]
    public void Metis_MeansThis(string text, int vertexCount, string edges)
    {
        GraphFile file = ReadAs("g.graph", text);
        Assert.Equal((vertexCount, edges), (file.Names.Count, file.Spell()));
    }

    [Theory]
    [InlineData("3 2\n2\n1 3\n2\n", GraphFormat.Metis)]
    [InlineData("3 1\n2 3\n1 2\n", GraphFormat.EdgeList)]
    [InlineData("3 2 1\n2 3 1\n1 2 1 1999\n", GraphFormat.EdgeList)]
    public void Metis_WithoutItsName_IsToldByItsCounts(string text, GraphFormat format) => Assert.Equal(format, ReadAs("g", text).Format);

    [Theory]
    [InlineData("", 1, "not a METIS graph")]
    [InlineData("2 1 2\n2\n1", 1, "format code")]
    [InlineData("3 2\n2\n1 3", 3, "cut off")]
    [InlineData("2 2\n2\n1", 3, "1 of the 2 edges")]
    [InlineData("2 0\n2\n1", 2, "more edges")]
    [InlineData("2 1\n2\n1\n1", 4, "more lines")]
    [InlineData("3 1\n2\n\n\n", 2, "vertex 1 lists 2, but")]
    [InlineData("3 1\n\n1\n\n", 3, "vertex 2 lists 1, but")]
    [InlineData("2 1\n1\n", 2, "itself")]
    [InlineData("2 1\n2 2\n", 2, "2 twice")]
    [InlineData("2 1 1\n2 7\n1 8", 3, "another weight on line 2")]
    [InlineData("2 1 1\n2\n1", 2, "weight of the last edge")]
    [InlineData("90000000 0", 1, "without an edge")]
    public void Metis_BadFile_NamesTheLineAndTheCause(string text, int line, string cause) => AssertRefused(() => ReadAs("g.graph", text), "g.graph", line, cause);
}
