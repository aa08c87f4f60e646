namespace DynamicSssp.Tests.Deferred;

/// <summary>The documented bounds, on inputs built to break them.</summary>
public sealed class DeferredBoundTests
{
    private const double Epsilon = 0.1;

    /// <summary>
    /// A chain of vertices leads into a dense block, and each has a small debt, the earlier ones the smaller. One audit
    /// makes all of them due. Paid in the order of their gains, each would scan the block again.
    /// </summary>
    [Theory]
    [InlineData(100)]
    [InlineData(400)]
    public void ManyDebtsDueAtOnce_ScanEachEdgeAFewTimes(int links)
    {
        const long Scale = 1L << 40;
        const double Room = Epsilon / (1 + Epsilon) * 0.999 * Scale;
        List<Edge<long>> edges = [];
        int vertexCount = 1;
        int AddBelowSource(long distance, int leafCount)
        {
            int vertex = vertexCount;
            edges.Add(new(0, vertex, distance));
            edges.AddRange(Enumerable.Range(vertex + 1, leafCount).Select(leaf => new Edge<long>(vertex, leaf, 1)));
            vertexCount += 1 + leafCount;
            return vertex;
        }

        // The debt of the keeper fills the half of the room that an audit keeps. The filler's uses up the next quarter.
        const long ToKeeper = Scale * 11 / 10, ToTrigger = Scale * 6 / 5, ToFiller = Scale * 5 / 4;
        const long Drop = (long)(Room * 0.6);
        int keeper = AddBelowSource(ToKeeper, 8 * links);
        int trigger = AddBelowSource(ToTrigger, 16);
        edges.Add(new(trigger, AddBelowSource(ToFiller, 16), ToFiller - ((long)(Room / 4) - 2) - (ToTrigger - Drop)));
        long[] places = [.. Enumerable.Range(0, links).Select(i => (Scale * 4 / 3) + (i * (Scale / 2 / links)))];
        int[] chain = Array.ConvertAll(places, place => AddBelowSource(place, 1));
        int side = links / 2;
        foreach (int tail in Enumerable.Range(vertexCount, side))
        {
            edges.Add(new(chain[^1], tail, Scale / 50));
            edges.AddRange(Enumerable.Range(vertexCount + side, side).Select(head => new Edge<long>(tail, head, 1)));
        }

        var paths = new DeferredShortestPaths<long>(Graph.Directed(vertexCount + (2 * side), edges), 0, Epsilon);
        for (int i = links - 2; i >= 0; i--)
        {
            paths.AddEdge(chain[i], chain[i + 1], paths.Distance(chain[i + 1])!.Value - places[i]);
            paths.DecreaseWeight(0, chain[i], places[i] - 1000 - i);
        }

        paths.DecreaseWeight(0, keeper, ToKeeper - ((long)(Room / 2) - 2));
        long before = paths.EdgesScanned;
        paths.DecreaseWeight(0, trigger, ToTrigger - Drop);
        Assert.InRange(paths.EdgesScanned - before, side * side, 4 * paths.CurrentGraph.EdgeCount);
        Certificate.Check(paths);
    }

    [Fact]
    public void DistancesThatFallThroughManyScales_LeaveNoDebtsBehind()
    {
        const int Count = 5000, Scales = 100;
        IEnumerable<int> middle = Enumerable.Range(3, Count - 3);
        Edge<double>[] edges =
        [
            new(0, 1, Math.ScaleB(1.5, Scales)),
            .. middle.SelectMany(vertex => new Edge<double>[] { new(1, vertex, 0), new(vertex, 2, 0) }),
        ];
        var paths = new DeferredShortestPaths<double>(Graph.Directed(Count, edges), 0, Epsilon);
        List<long> footprints = [];
        for (int power = Scales; power >= 0; power--)
        {
            paths.DecreaseWeight(0, 1, Math.ScaleB(1.5, power));
            paths.Apply([.. middle.Select(vertex => GraphUpdate.AddEdge(0, vertex, Math.ScaleB(1.499, power)))]);
            Assert.Equal(Count - 3, paths.Propagation.Ledger.Debts.Count(debt => debt.Vertex >= 3));
            footprints.AddRange(power is Scales or 0 ? [Footprint.Of(paths)] : []);
        }

        Assert.InRange(footprints[1], 1, 1.5 * footprints[0]);
    }

    /// <summary>
    /// Exact repair scans the block at each of the 20,000 steps. The bound depends on n, and not on their number.
    /// </summary>
    [Fact]
    public void CreepingWeight_ScansFarLessThanOnceAStep()
    {
        const int Side = 12, Steps = 20_000;
        IEnumerable<int> left = Enumerable.Range(2, Side);
        Edge<long>[] edges =
        [
            new(0, 1, 2 * Steps),
            .. left.Select(head => new Edge<long>(1, head, 1)),
            .. left.SelectMany(tail => left.Select(head => new Edge<long>(tail, Side + head, 1))),
        ];
        var paths = new DeferredShortestPaths<long>(Graph.Directed(2 + (2 * Side), edges), 0, Epsilon);
        paths.Apply([.. Enumerable.Range(1, Steps).Select(step => GraphUpdate.SetWeight(0, 1, (2L * Steps) - step))]);
        Assert.InRange(paths.EdgesScanned - Steps, edges.Length, edges.Length * (2 + (2 * Side)) / Epsilon);
    }
}
