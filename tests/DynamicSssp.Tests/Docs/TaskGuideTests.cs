using DynamicSssp.Formats;

namespace DynamicSssp.Tests.Docs;

/// <summary>The code of the guide's pages on transactions, files and approximation.</summary>
public sealed class TaskGuideTests
{
    private Transcript Console { get; } = new();

    [Fact]
    public void TryingChanges()
    {
        var roads = new Network<string, string, int>();
        roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
        roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
        using var fromDepot = roads.PathsFrom(["Depot"]);

        bool TryClose(string road)
        {
            using var transaction = roads.BeginTransaction();
            roads.CloseEdge(road);
            if (!fromDepot.TryGetDistance("Harbour", out _))
            {
                return false;
            }

            transaction.Commit();
            return true;
        }

        bool bridgeIsClosed = TryClose("bridge"); // true
        bool ferryIsClosed = TryClose("ferry"); // false, as it is the last way there; it stays open

        using (var transaction = roads.BeginTransaction())
        {
            using (roads.Batch())
            {
                roads.OpenEdge("bridge");
                roads.SetWeight("ferry", 45);
            }

            transaction.Commit();
        }

        Assert.Equal((true, false), (bridgeIsClosed, ferryIsClosed));
        Assert.Equal((true, 10), (fromDepot.TryGetDistance("Harbour", out int distance), distance));
        Assert.Equal((true, 45), (roads.GetEdge("ferry").IsOpen, roads.GetEdge("ferry").Weight));
    }

    [Fact]
    public void MostCriticalLink()
    {
        var links = Graph.Undirected<int>(4, [new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 0, 9), new(1, 3, 3)]);
        var oracle = new DiameterFailureOracle<int>(links);
        Edge<int> critical = links.Edges.MaxBy(link =>
            oracle.TryGetDiameter(link.Source, link.Target, out int diameter) ? diameter : int.MaxValue); // 0 to 1

        Assert.Equal(new(0, 1, 1), critical);
    }

    [Fact]
    public void LoadingAFile()
    {
        using var files = new Sandbox();
        string page = File.ReadAllText(Repository.PathOf("docs/guide/loading-and-saving.md"));
        string linkPath = files.Write("links.csv", page.Split("```csv\n")[1].Split("```")[0]);

        GraphFile file = GraphFile.Read(linkPath);
        foreach (string warning in file.Warnings)
        {
            Console.Error.WriteLine(warning);
        }

        Network<string, string, double> roads = file.ToNetwork<double>();
        using var fromDepot = roads.PathsFrom(["Depot"]);
        roads.CloseEdge("bridge");
        fromDepot.TryGetDistance("Harbour", out double minutes); // 50

        Assert.Equal(50, minutes);
        Assert.Empty(Console.Lines);
    }

    [Fact]
    public void Approximation()
    {
        Workload<int> funnel = HardInstances.Funnel<int>(vertexCount: 1024, seed: 1);
        var exact = new DynamicShortestPaths<int>(funnel.Graph, funnel.Source);
        var lazy = new LazyEsTree(funnel.Graph, funnel.Source, epsilon: 0.1);
        foreach (GraphUpdate<int> shortcut in funnel.Updates)
        {
            exact.Apply(shortcut);
            lazy.Apply(shortcut);
        }

        long saving = exact.EdgesScanned / lazy.EdgesScanned; // 4, and it grows with the graph

        Assert.Equal(4, saving);
    }
}
