using static DynamicSssp.Tests.Support.Sandbox;

namespace DynamicSssp.Tests.Cli;

public sealed class RouteChoiceTests
{
    private const string Csv = "from,to,cost\na,b,0.1\nb,\"z, east\",0.2\na,c,0.2\nc,\"z, east\",0.15\nb,c,1\n";

    [Theory]
    [InlineData("a b", "--avoid", "c")]
    [InlineData("a c", "--avoid", "b,z, east")]
    [InlineData("a b c", "--avoid", "b,z, east", "--avoid", "a, c")]
    [InlineData("a c", "--avoid", "b,a", "--undirected")]
    [InlineData("", "--avoid", "z, east")]
    public void Avoid_KeepsOffVerticesAndEdges(string before, params string[] args)
    {
        string[] lines = Route(args).Output.Trim().Split('\n');
        Assert.Equal(before, string.Join(' ', lines[1..^1].Select(line => line[0])));
        Assert.Equal(before.Length == 0, lines[^1].EndsWith("inf", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1a 1b 1\" 2a 2c 2\" 3a 3b 3c 3\"", "--shortest-routes", "9")]
    [InlineData("1a 1b 1\" 2a 2c 2\"", "--alternatives", "9")]
    [InlineData("1a 1c 1\"", "--alternatives", "9", "--avoid", "b")]
    public void SeveralRoutes_AreNumbered(string expected, params string[] args)
    {
        Outcome outcome = Route(args);
        string[] rows = outcome.Output.Trim().Split('\n')[1..];
        Assert.Equal(expected, string.Join(' ', rows.Select(row => $"{row[0]}{row[2]}")));
        Assert.Contains("of the 9 routes", outcome.Error);
    }

    [Theory]
    [InlineData("--avoid: there is no vertex 'x'", "--avoid", "x")]
    [InlineData("--avoid: there is no edge from b to a", "--avoid", "b,a")]
    [InlineData("at least 1 route", "--alternatives", "0")]
    [InlineData("either --alternatives or", "--alternatives", "2", "--shortest-routes", "2")]
    public void BadChoice_IsRefused(string cause, params string[] args)
    {
        Outcome outcome = Route(args);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }

    private static Outcome Route(string[] args) => Pipe(
        System.Text.Encoding.UTF8.GetBytes(Csv),
        ["route", "-", "--source", "a", "--target", "z, east", "--validate", .. args]);
}
