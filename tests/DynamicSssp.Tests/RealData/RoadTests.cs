using System.Globalization;
using DynamicSssp.Formats;

namespace DynamicSssp.Tests.RealData;

public sealed class RoadTests(NewYorkFiles newYork) : IClassFixture<NewYorkFiles>
{
    [DataFact]
    public void Distances_OnNewYork_ReproduceBoostsChecksums()
    {
        // As benchmarks/native_peers.cpp prints them: the reached vertices, and the sum of their distances.
        (string Phase, int Reached, long Sum)[] boost =
            [("closures", 261_102, 192_596_133_591), ("openings", 264_346, 186_686_642_878), ("traffic", 264_346, 186_713_843_211)];
        List<string> args = ["distances", NewYorkFiles.Graph, "--source", "1"];
        foreach ((string phase, int reached, long sum) in boost)
        {
            args.AddRange("--updates", newYork.Updates(phase));
            Outcome outcome = Sandbox.Dsssp([.. args]);
            long[] distances = [.. outcome.Output.TrimEnd().Split('\n').Skip(1)
                .Select(row => row.Split(',')[1]).Where(text => text != "inf").Select(text => long.Parse(text, CultureInfo.InvariantCulture))];
            Assert.Equal((0, reached, sum), (outcome.ExitCode, distances.Length, distances.Sum()));
        }
    }

    [DataFact]
    public void Routes_OnNewYork_ReproduceBoostsChecksumAndAgreeWithDijkstra()
    {
        using var files = new Sandbox();
        IEnumerable<string> fromFirst = Enumerable.Range(1, 264_346).Select(target => $"1,{target}");
        string[] updates = [.. ((string[])["closures", "openings", "traffic"]).SelectMany(phase => new[] { "--updates", newYork.Updates(phase) })];
        Outcome all = Sandbox.Dsssp(["route", NewYorkFiles.Graph, "--pairs", files.Write("all.csv", string.Join('\n', fromFirst)), .. updates]);
        Assert.Equal(186_713_843_211, all.Output.TrimEnd().Split('\n').Skip(1).Sum(row => long.Parse(row.Split(',')[2], CultureInfo.InvariantCulture)));

        // Validation cuts the files into small batches, which the router takes edge by edge.
        Outcome one = Sandbox.Dsssp(["route", NewYorkFiles.Graph, "--source", "200000", "--target", "77", "--validate", .. updates]);
        Assert.True(one.ExitCode == 0, one.Error);
        Assert.Contains("validated: every answer", one.Error);
    }

    [DataFact]
    public void EdgeFailures_InRome_MatchWhatIfs()
    {
        Graph<int> rome = GraphFile.Read(DataFactAttribute.PathOf("road/rome99.gr")).ToGraph<int>();
        (var oracle, var paths) = (new EdgeFailureOracle<int>(rome, 0), new DynamicShortestPaths<int>(rome, 0));
        foreach ((int tail, int head, _) in rome.Edges)
        {
            using IDisposable failure = paths.WhatIf([GraphUpdate.RemoveEdge<int>(tail, head)]);
            Assert.DoesNotContain(
                Enumerable.Range(0, rome.VertexCount), vertex => paths.Distance(vertex) != (oracle.TryGetDistance(vertex, tail, head, out int distance) ? distance : null));
        }
    }

    [DataFact]
    public void Closures_OfRomesOneWayStreets_AreRightAfterEveryUpdate()
    {
        Graph<int> rome = GraphFile.Read(DataFactAttribute.PathOf("road/rome99.gr")).ToGraph<int>();
        Assert.Equal((3353, 8870), (rome.VertexCount, rome.Edges.Length));
        var checker = new ShortestPathChecker<int>(new DynamicShortestPaths<int>(rome, 0), rome, 0);
        Edge<int>[] closed = new Random(1).GetItems(rome.Edges.AsSpan(), 200);
        Assert.Null(checker.Follow([.. closed.Select(Workloads.Removal), .. closed.Select(Workloads.Insertion)]));
    }
}
