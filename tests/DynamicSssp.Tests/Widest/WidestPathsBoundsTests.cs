namespace DynamicSssp.Tests.Widest;

public sealed class WidestPathsBoundsTests
{
    private const int Wide = 1_000_000;
    private const int Spokes = 100;
    private const int FunnelEdges = 1 + Spokes + (2 * Spokes * Spokes);

    [Fact]
    public void Construction_ScansEachEdgeOnce()
    {
        Graph<int> graph = Funnel(bystanders: 0);
        Assert.InRange(new WidestPaths<int>(graph, 0).EdgesScanned, 1, graph.Edges.Length);
    }

    [Fact]
    public void Update_ScansADenseBlockAFewTimesAndNothingElse()
    {
        var paths = new WidestPaths<int>(Funnel(bystanders: 10 * FunnelEdges), 0);
        Action[] updates =
        [
            () => paths.SetWeight(0, 1, 1),
            () => paths.SetWeight(0, 1, Wide),
            () => paths.AddEdge(0, 2, 50),
            () => paths.RemoveEdge(0, 1),
            () => paths.AddEdge(0, 1, Wide),
            () => paths.Apply([GraphUpdate.SetWeight(0, 1, 2)]),
        ];
        Assert.All(updates, update => Assert.InRange(Scans(paths, update), 1, 7 * FunnelEdges));
    }

    // Among ties an arc costs many times what it does in a plain pass, so most must be left to that.
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Narrowing_OfATrunk_LeavesFewArcsToTheTies(bool isGrid, bool hasManyLevels)
    {
        const int Side = 150;
        var random = new Random(1);
        IEnumerable<(int, int)> pairs = isGrid
            ? Workloads.Grid<int>(Side, Side, 0, seed: 1).Graph.Edges.Select(edge => (edge.Source, edge.Target))
            : Enumerable.Range(1, (Side * Side) - 1).Select(vertex => (random.Next(vertex), vertex));
        Edge<int>[] edges =
        [
            new(Side * Side, 0, Wide),
            .. pairs.Select(pair => new Edge<int>(pair.Item1, pair.Item2, Wide - (hasManyLevels ? random.Next(99) : 0))),
        ];
        var paths = new WidestPaths<int>(Graph.Undirected((Side * Side) + 1, edges), source: Side * Side);
        Assert.InRange(Scans(paths, () => paths.DecreaseWeight(Side * Side, 0, 5)), 1, 12 * edges.Length);
        Assert.InRange(paths.ArcsScannedAmongTies, 1, edges.Length / 2);
        Assert.All(
            Enumerable.Range(0, Side * Side),
            vertex => Assert.Equal((true, 5), (paths.TryGetCapacity(vertex, out int capacity), capacity)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SubtreesThatAreLostAtOnce_GetTheCapacitiesOfANewBuild(bool isDirected)
    {
        var random = new Random(1);
        Edge<int>[] roads = [.. Workloads.City<int>(side: 50, 0, seed: 1).Graph.Edges];
        for (int round = 0; round < 30; round++)
        {
            // Two gates lead into a city of few capacities, and each is the wider in turn.
            IEnumerable<Edge<int>> edges = roads
                .SelectMany(road => new Edge<int>[] { road, new(road.Target, road.Source, 0) })
                .Select(road => road with { Weight = 10 + random.Next(1 + (round % 6)) })
                .Concat([new(2500, random.Next(1250), 20), new(2500, 1250 + random.Next(1250), 9)]);
            Graph<int> graph = isDirected ? Graph.Directed(2501, edges) : Graph.Undirected(2501, edges);
            var paths = new WidestPaths<int>(graph, source: 2500);
            foreach (Edge<int> gate in Enumerable.Repeat(paths.CurrentGraph.OutEdges(2500), 5).SelectMany(both => both))
            {
                paths.SetWeight(gate.Source, gate.Target, random.Next(8, 18));
                var fresh = new WidestPaths<int>(paths.CurrentGraph.ToGraph(), 2500);
                Assert.Equal(CapacitiesOf(fresh), CapacitiesOf(paths));
            }
        }

        static int[] CapacitiesOf(WidestPaths<int> paths) =>
            [.. Enumerable.Range(0, 2500).Select(vertex => paths.TryGetCapacity(vertex, out int width) ? width : -1)];
    }

    [Fact]
    public void Narrowing_SkipsVerticesWithANarrowerBottleneck()
    {
        var paths = new WidestPaths<int>(Graph.Directed<int>(10_001, [new(0, 1, 100), .. Line(1, 10_000)]), 0);
        Assert.InRange(Scans(paths, () => paths.SetWeight(0, 1, 50)), 1, 10);
        Assert.InRange(Scans(paths, () => paths.SetWeight(0, 1, 100)), 1, 10);
    }

    [Fact]
    public void Narrowing_WithADetourAsWide_SkipsTheSubtree()
    {
        Edge<int>[] edges = [new(0, 1, 1), new(0, 10_001, 9), new(10_001, 1, 1), .. Line(1, 10_000)];
        var paths = new WidestPaths<int>(Graph.Directed(10_002, edges), 0);
        Assert.InRange(Scans(paths, () => paths.SetWeight(0, 1, 0)), 1, 10);
    }

    // No capacity changes until the last removal, but the line lies below each edge that is removed.
    [Fact]
    public void Removals_OfRelaysToALine_AreLinear()
    {
        const int Relays = 2000;
        List<Edge<int>> edges = [.. Line(Relays + 1, 2 * Relays)];
        for (int relay = 1; relay <= Relays; relay++)
        {
            edges.AddRange(new(0, relay, 1), new(relay, Relays + 1, 1));
        }

        var paths = new WidestPaths<int>(Graph.Directed((2 * Relays) + 1, edges), 0);
        while (paths.TryGetPath(Relays + 1, out var path))
        {
            paths.RemoveEdge(0, path[1]);
        }

        Assert.InRange(paths.EdgesScanned, edges.Count, 6 * edges.Count);
    }

    [Fact]
    public void Memory_StaysLinearOverManyRepairs()
    {
        var paths = new WidestPaths<int>(Funnel(bystanders: 0), 0);
        for (int round = 0; round < 50; round++)
        {
            paths.SetWeight(0, 1, round);
            paths.RemoveEdge(0, 1);
            paths.AddEdge(0, 1, Wide);
        }

        Assert.InRange(Footprint.ArrayElements(paths), FunnelEdges, 12 * FunnelEdges);
    }

    [Fact]
    public void Queries_InALargeGraph_ScanNothingAndAllocateOnlyThePath()
    {
        var paths = new WidestPaths<int>(Graph.Directed(100_001, Line(0, 100_000)), 0);
        long before = paths.EdgesScanned;
        Assert.Equal(0, Costs.Allocated(() => paths.TryGetCapacity(100_000, out _)));
        Assert.InRange(Costs.Allocated(() => paths.TryGetPath(3, out _)), 1, 500);
        Assert.Equal(before, paths.EdgesScanned);
    }

    private static long Scans(WidestPaths<int> paths, Action update) => Costs.Growth(() => paths.EdgesScanned, update);

    private static IEnumerable<Edge<int>> Line(int first, int last) =>
        Enumerable.Range(first, last - first).Select(vertex => new Edge<int>(vertex, vertex + 1, 1));

    /// <summary>
    /// The edge from 0 to 1 leads through spokes into a complete block. Each spoke is reached after the one before, and
    /// gives the whole block a wider path. The bystanders are neighbours of the source alone.
    /// </summary>
    private static Graph<int> Funnel(int bystanders)
    {
        const int Block = 2 + Spokes;
        List<Edge<int>> edges = [new(0, 1, Wide)];
        for (int i = 0; i < Spokes; i++)
        {
            edges.Add(new(1, 2 + i, Wide - i));
            for (int j = 0; j < Spokes; j++)
            {
                edges.AddRange(new(2 + i, Block + j, 10 + i), new(Block + i, Block + j, Wide));
            }
        }

        edges.AddRange(Enumerable.Range(Block + Spokes, bystanders).Select(vertex => new Edge<int>(0, vertex, 5)));
        return Graph.Directed(Block + Spokes + bystanders, edges);
    }
}
