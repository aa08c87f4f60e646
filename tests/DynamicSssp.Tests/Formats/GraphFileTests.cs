using System.Globalization;
using DynamicSssp.Formats;
using static DynamicSssp.Tests.Formats.Files;

namespace DynamicSssp.Tests.Formats;

public sealed class GraphFileTests
{
    private const string Sample = "c three arcs\np sp 4 3\nc a comment after the header\na 1 2 7\na 2 3 0\na 1 2 9007199254740993\n";

    [Theory]
    [MemberData(nameof(FormNames), MemberType = typeof(Files))]
    public void Read_AnySavedForm_GivesTheSameGraph(string form)
    {
        GraphFile file = ReadGraph(Forms[form](Sample));
        Graph<long> graph = file.ToGraph<long>();
        Assert.Equal((4, true, true), (graph.VertexCount, graph.IsDirected, file.HasIntegerWeights));
        Assert.Equal([new(0, 1, 7), new(1, 2, 0), new(0, 1, 9007199254740993)], graph.Edges.AsEnumerable());
    }

    [Theory]
    [InlineData("", 1, "no line 'p sp")]
    [InlineData("a 1 2 3", 1, "before the line 'p sp")]
    [InlineData("1 2 3", 1, "starts with c, p or a, not '1'")]
    [InlineData("\u001b[2J", 1, "not '?[2J'")]
    [InlineData("p max 2 1", 1, "the problem is 'max'")]
    [InlineData("p sp 2", 1, "ends before the number of arcs")]
    [InlineData("p sp -2 0", 1, "number of vertices is '-2'")]
    [InlineData("p sp 2000000000 0", 1, "limit of 100000000")]
    [InlineData("p sp 2 0\np sp 2 0", 2, "second 'p' line")]
    [InlineData("p sp 2 900000000\na 1 2 3\n", 2, "after 1 of the 900000000 arcs")]
    [InlineData("p sp 2 0\r\n\r\na 1 2 3", 3, "more arcs than the 0")]
    [InlineData("p sp 2 1\na 0 2 3", 2, "no vertex '0'")]
    [InlineData("p sp 2 1\na 1 3 3", 2, "no vertex '3'")]
    [InlineData("p sp 2 1\na 1 2", 2, "ends before the weight")]
    [InlineData("p sp 2 1\na 1 2 3 4", 2, "'4' is left over")]
    [InlineData("p sp 2 1\na 1 2 -3", 2, "'-3' is negative")]
    [InlineData("p sp 2 1\na 1 2 NaN", 2, "not finite")]
    [InlineData("p sp 2 1\na 1 2 1e999", 2, "not finite")]
    [InlineData("p sp 2 1\na 1 2 1,500", 2, "ambiguous")]
    [InlineData("p sp 50000000 1\na 1 2 3", 1, "limit of 2000000 vertices without an edge")]
    [InlineData("c undirected: each edge is two arcs in a row\np sp 2 2\na 1 2 3\na 2 1 4", 4, "opposite pairs")]
    [InlineData("p sp 2 1\na 1 2 15\0\0", 2, "NUL")]
    [InlineData("p sp 2 1\na 1 2 9223372036854775808", 2, "64-bit")]
    public void Read_BadFile_NamesTheLineAndTheCause(string text, int line, string cause) => AssertRefused(() => ReadGraph(text), "g.gr", line, cause);

    [Fact]
    public void Read_EndlessLine_IsRefused() => AssertRefused(() => ReadGraph("c\nc" + new string('x', 17 << 20)), "g.gr", 2, "longer than the limit");

    [Fact]
    public void Read_LineEndsOnTheBufferEdge_AreCountedOnce()
    {
        for (int shift = 0; shift < 3; shift++)
        {
            string text = new string('c', shift) + string.Concat(Enumerable.Repeat("c\r\n", 50_000)) + "x";
            AssertRefused(() => ReadGraph(text), "g.gr", 50_001, "'x'");
        }
    }

    [Fact]
    public void ToGraph_TypeThatCannotHoldAWeight_NamesItsLine()
    {
        GraphFile file = ReadGraph("p sp 2 3\na 1 2 4.0\na 1 2 .5\na 1 2 1e40");
        Assert.False(file.HasIntegerWeights);
        Assert.Equal([4, 0.5, 1e40], file.ToGraph<double>().Edges.Select(edge => edge.Weight));
        AssertRefused(() => file.ToGraph<long>(), "g.gr", 3, "0.5 is not an exact integer");
        AssertRefused(() => file.ToGraph<float>(), "g.gr", 4, "too large for Single");
        AssertRefused(() => ReadGraph(Sample).ToGraph<int>(), "g.gr", 6, "too large for Int32");
    }

    [Fact]
    public void Read_InACultureWithDecimalCommas_StillReadsPoints()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Equal(1.25m, ReadGraph("p sp 2 1\na 1 2 1.25").ToGraph<decimal>().Edges[0].Weight);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Names_CountFromOne()
    {
        VertexNames names = ReadGraph(Sample).Names;
        Assert.Equal((4, "1", true, 3), (names.Count, names[0], names.TryGetVertex("4", out int vertex), vertex));
        Assert.All(["0", "5", "x", ""], name => Assert.False(names.TryGetVertex(name, out _)));
        Assert.Throws<ArgumentOutOfRangeException>(() => names[4]);
    }
}
