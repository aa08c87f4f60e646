using static DynamicSssp.Tests.Cli.CommandLineTests;
using static DynamicSssp.Tests.Support.Sandbox;

namespace DynamicSssp.Tests.Cli;

public sealed class RouteCommandTests : IDisposable
{
    private readonly Sandbox _files = new();
    private readonly string _graph;

    public RouteCommandTests() =>
        _graph = _files.Write("g.csv", "from,to,weight\nu,v,4\nv,Old Mill,1\nu,Old Mill,9\n=x,u,2\n");

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("u", "Old Mill")]
    [InlineData("Old Mill", "u")]
    [InlineData("v", "v")]
    public void Route_WritesWhatPathDoes(string source, string target)
    {
        string updates = _files.Write("u.txt", "remove u v\nadd u v 2.5\nset u v 3\n");
        string[] args = [_graph, "--source", source, "--target", target, "--updates", updates, "--validate"];
        Outcome outcome = Dsssp(["route", .. args]);
        Assert.Equal((0, Dsssp(["path", .. args]).Output), (outcome.ExitCode, outcome.Output));
    }

    [Theory]
    [InlineData("u,v\nv,Old Mill\nv,u\n")]
    [InlineData("u v\nv \"Old Mill\"\n\n# back\nv u\n")]
    [InlineData("\uFEFFTrips\r\n\r\nid;To;From\r\n1;v;u\r\n2;Old Mill;v\r\n3;u;v\r\n")]
    public void Pairs_AreAnsweredInOrder(string pairs)
    {
        Outcome outcome = Dsssp("route", _graph, "--pairs", _files.Write("p.csv", pairs), "--validate");
        Assert.Equal("source,target,distance\nu,v,4\nv,Old Mill,1\nv,u,inf\n", outcome.Output);
    }

    [Fact]
    public void Matrix_HasARowForEachSource()
    {
        string targets = _files.Write("t.csv", "vertex,note\nOld Mill,far\n=x,\n");
        Outcome outcome =
            Pipe("u\n=x\nu\n"u8.ToArray(), "matrix", _graph, "--sources", "-", "--targets", targets, "--validate");
        Assert.Equal("source,Old Mill,\"'=x\"\nu,5,inf\n\"'=x\",7,0\nu,5,inf\n", outcome.Output);
    }

    [Theory]
    [InlineData("u,v\nu,Old Mil\n", "p.csv:2: there is no vertex 'Old Mil'; did you mean 'Old Mill'?")]
    [InlineData("u,w\nu,v\n", "p.csv:1: there is no vertex 'w'")]
    [InlineData("u,v\nu\n", "p.csv:2: the line lacks a vertex")]
    [InlineData("v,u,v\n", "p.csv:1: 'v' is left over")]
    public void BadPairs_AreRefusedByLine(string pairs, string cause) =>
        AssertFails(Dsssp("route", _graph, "--pairs", _files.Write("p.csv", pairs)), cause);

    [Theory]
    [InlineData("--source", "u")]
    [InlineData("--source", "u", "--target", "v", "--pairs", "-")]
    public void Route_NeedsOneKindOfQuestion(params string[] args) =>
        AssertFails(Dsssp(["route", _graph, .. args]), "either --source and --target, or --pairs");

    [Fact]
    public void ListWithTwoColumnsOfNames_IsNotGuessedAt()
    {
        string list = _files.Write("l.csv", "id,name\n1,u\n");
        AssertFails(Dsssp("matrix", _graph, "--sources", list, "--targets", list), "l.csv:1: both 'id' and 'name'");
    }

    [Fact]
    public void UpdateOfAnEdgeRemovedEarlierInTheBatch_IsRefusedByLine()
    {
        string updates = _files.Write("u.txt", "remove v u\nset u v 3\n");
        Outcome outcome =
            Dsssp("route", _graph, "--undirected", "--source", "u", "--target", "v", "--updates", updates);
        AssertFails(outcome, "u.txt:2: there is no edge from u to v");
    }

    [Fact]
    public void DistanceTooLarge_IsRefusedByItsNames()
    {
        string graph = _files.Write("far.txt", $"a b {long.MaxValue - 9}\nb c 99\n");
        string ends = _files.Write("ends.txt", "a\nc\n");
        AssertFails(Dsssp("matrix", graph, "--sources", ends, "--targets", ends), "from vertex a to c is too large");
    }
}
