using DynamicSssp.Cli;
using DynamicSssp.Tests.Validation;
using static DynamicSssp.Tests.Support.Sandbox;

namespace DynamicSssp.Tests.Cli;

public sealed class CommandLineTests : IDisposable
{
    private readonly Sandbox _files = new();
    private readonly string _graph;

    public CommandLineTests() => _graph = _files.Write("g.gr", "p sp 4 4\na 1 2 4\na 2 3 1\na 1 3 9\na 4 1 2\n");

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("distances --source 1", "1,0 2,4 3,5 4,inf")]
    [InlineData("distances --source 1 --algorithm dijkstra", "1,0 2,4 3,5 4,inf")]
    [InlineData("distances --source 3 --undirected", "1,5 2,1 3,0 4,7")]
    [InlineData("distances --source 4 --unweighted", "1,1 2,2 3,2 4,0")]
    [InlineData("path --source 4 --target 3", "4,0 1,2 2,6 3,7")]
    [InlineData("path --source 1 --target 1", "1,0")]
    [InlineData("path --source 1 --target 4", "4,inf")]
    public void Query_WritesCsvAndNothingElse(string command, string rows)
    {
        Outcome outcome = Dsssp([.. command.Split(' '), _graph]);
        Assert.Equal((0, Csv(rows)), (outcome.ExitCode, outcome.Output));
        Assert.Matches("^dsssp: .*g.gr: DIMACS; (un)?directed, 4 vertices, 4 edges.*$", outcome.Error);
    }

    [Fact]
    public void Updates_ApplyInOrderAndMayBringFractions()
    {
        string first = _files.Write("1.txt", "remove 2 3\nadd 3 4 1\n"), second = _files.Write("2.txt", "set 3 4 0.25\n");
        Outcome outcome = Dsssp("distances", _graph, "--source", "1", "--updates", first, "--updates", second, "--validate");
        Assert.Equal((0, Csv("1,0 2,4 3,9 4,9.25")), (outcome.ExitCode, outcome.Output));
        Assert.Contains("validated: 4 checks", outcome.Error);
        Assert.Equal(Csv("1,0 2,1 3,1 4,2"), Dsssp("distances", _graph, "--source", "1", "--updates", first, "--updates", second, "--unweighted").Output);
    }

    [Theory]
    [InlineData("\nremove 3 1\nremove 3 2\n", "u.txt:2: warning: there is no such edge to remove (2 in this file)")]
    [InlineData("", "u.txt: warning: the file has no updates")]
    public void UpdatesWithoutEffect_GiveAWarning(string updates, string warning)
    {
        Outcome outcome = Dsssp("distances", _graph, "--source", "1", "--updates", _files.Write("u.txt", updates));
        Assert.Equal((0, Csv("1,0 2,4 3,5 4,inf")), (outcome.ExitCode, outcome.Output));
        Assert.Contains(warning, outcome.Error);
    }

    [Theory]
    [InlineData("distances", "'--source' is required")]
    [InlineData("path --source 1", "'--target' is required")]
    [InlineData("distances --source 5", "--source: there is no vertex '5'")]
    [InlineData("path --source 1 --target x", "--target: there is no vertex 'x'")]
    [InlineData("distances --source 1 --algorithm magic", "choose from dynamic, dijkstra")]
    [InlineData("distances --source 1 --epsilon 0", "not '0'")]
    [InlineData("distances --source 1 --epsilon NaN", "not 'NaN'")]
    [InlineData("distances --source 1 --updates nowhere.txt", "nowhere.txt: there is no such file")]
    [InlineData("distances --source 1 --updates .", "a folder")]
    [InlineData("distance --source 1", "'distance'")]
    public void BadUsage_GivesOneLine(string command, string cause) => AssertFails(Dsssp([.. command.Split(' '), _graph]), cause);

    [Theory]
    [InlineData("add 1 2 1\nadd 1 2 -1", "u.txt:2: the weight '-1' is negative")]
    [InlineData("remove 1 2\nset 1 2 5", "u.txt:2: there is no edge from 1 to 2")]
    [InlineData("add 3 4 9223372036854775807", "the distance to vertex 4 is too large")]
    public void BadUpdate_GivesOneLine(string updates, string cause) =>
        AssertFails(Dsssp("distances", _graph, "--source", "1", "--updates", _files.Write("u.txt", updates)), cause);

    [Fact]
    public void Validate_WrongAnswer_BlamesTheLineAndExitsWithTwo()
    {
        var terminal = new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null, IsInteractive: false);
        var input = new Input(new Query(_graph, "1") { UpdatePaths = [_files.Write("u.txt", "add 4 2 1\nremove 2 3\n")], Validate = true }, terminal);
        Graph<long> graph = input.Graph.ToGraph<long>();
        CommandException failure = Assert.Throws<CommandException>(new TreeReplay<long>(input, Algorithms.Find("dynamic"), graph, Faulty.WithStalePaths(graph, 0), terminal.Progress).Run);
        Assert.Equal(2, (int)failure.ExitCode);
        Assert.Contains("u.txt:2: validation failed at vertex 3", failure.Message);
    }

    [Theory]
    [InlineData("--help", "distances")]
    [InlineData("path --help", "--target")]
    public void Help_IsNoError(string command, string expected)
    {
        Outcome outcome = Dsssp(command.Split(' '));
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(expected, outcome.Output);
    }

    [Fact]
    public void NoArguments_RunsTheDemo()
    {
        Outcome outcome = Dsssp();
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Matches(@"(?s)Validated.*Close a road\W+[\d.,]+ µs.*Reopen a road\W+[\d.,]+ µs", outcome.Output);
        Assert.Matches(@"(?s)A router.*Validated.*Find a route\W+[\d.,]+ µs", outcome.Output);
    }

    internal static string Csv(string rows) => $"vertex,distance\n{rows.Replace(' ', '\n')}\n";

    internal static void AssertFails(Outcome outcome, string cause)
    {
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }
}
