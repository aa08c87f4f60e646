using DynamicSssp.Tests.Saving;
using static DynamicSssp.Tests.Support.Sandbox;

namespace DynamicSssp.Tests.Cli;

public sealed class SavedNetworkTests : IDisposable
{
    private readonly Sandbox _files = new();

    private string Saved => Path.Combine(_files.Folder, "roads.network");

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("distances", "--source", "Depot")]
    [InlineData("tree", "--source", "Café")]
    [InlineData("route", "--source", "Café", "--target", "Depot", "--validate")]
    public void SavedGraph_GivesTheSameAnswers(string command, params string[] args)
    {
        string csv = Repository.PathOf("samples/roads.csv");
        Assert.Contains("Load<string, string, double>", Dsssp("save", csv, "--output", Saved, "--undirected").Error);
        string[] updates = ["--updates", Repository.PathOf("samples/flood.txt"), .. args];
        Outcome expected = Dsssp([command, csv, "--undirected", .. updates]);
        Assert.Equal((0, expected.Output), (expected.ExitCode, Dsssp([command, Saved, .. updates]).Output));
        Assert.Equal(expected.Output, Pipe(File.ReadAllBytes(Saved), [command, "-", .. updates]).Output);
    }

    [Fact]
    public void AnyKeys_BecomeNames_AndWhatIsClosedIsLeftOut()
    {
        var maze = new Network<(int, int), Guid, float>();
        maze.AddEdge(Guid.Empty, (0, 0), (0, 1), 0.1f);
        maze.AddEdge(Guid.AllBitsSet, (0, 1), (1, 1), 2);
        maze.CloseVertex((1, 1));
        Outcome outcome = Pipe(maze.ToBytes(), "distances", "-", "--source", "0,0");
        Assert.Equal("vertex,distance\n\"0,0\",0\n\"0,1\",0.1\n\"1,1\",inf\n", outcome.Output);
        Assert.Contains("without 1 closed", outcome.Error);
    }

    [Fact]
    public void EveryFixture_IsRead() => Assert.All(
        Directory.GetFiles(Repository.PathOf("tests/DynamicSssp.Tests/Saving/Fixtures")),
        fixture => Assert.Matches(
            "a saved network already|control character|empty", Dsssp("save", fixture, "--output", Saved).Error));

    [Theory]
    [InlineData("cut short", 1)]
    [InlineData("no format, separator or columns", 0, "--weight-column", "3")]
    public void BadInput_IsRefused(string cause, int cut, params string[] args)
    {
        Outcome outcome = Pipe(Profiles.Streets.Of("ab").ToBytes()[..^cut], ["distances", "-", "--source", "a", .. args]);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }
}
