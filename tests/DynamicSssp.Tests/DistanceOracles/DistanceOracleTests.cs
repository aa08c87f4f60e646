using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.DistanceOracles;

namespace DynamicSssp.Tests.DistanceOracles;

public sealed class DistanceOracleTests
{
    private static readonly double[] Epsilons = [0.01, 0.1, 0.5, 1];

    [SeededProperty(MaxTest = 200, EndSize = 40)]
    public void DownToTheEmptyGraph_KeepsStretchAndClusters(Script script) => Play(script, Palettes.Spread<long>(), checksClusters: true);

    [SeededProperty(MaxTest = 150, EndSize = 30)]
    public void DownToTheEmptyGraph_KeepsTheStretch_NearOverflow(Script script) => Play(script, Palettes.Integers<int>().WithoutZero()[^1..], checksClusters: false);

    [SeededProperty(MaxTest = 200, EndSize = 30)]
    public void DownToTheEmptyGraph_KeepsTheStretch_Double(Script script) => Play(script, Palettes.Double.WithoutZero(), checksClusters: false);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void OnAGrid_VerticesJoinAndLeave_AndSomeAnswerIsAboveTheTruth(int k)
    {
        Graph<long> grid = Workloads.Grid<long>(7, 7, 0, seed: 1).Graph;
        Edge<long>[] edges = [.. grid.Edges];
        new Random(k).Shuffle(edges);
        Assert.True(Follow(grid, edges.Select(Workloads.Removal), k, 0.5, seed: k, checksClusters: true) is { Joins: > 0, Leaves: > 0, Overestimates: > 0 });
    }

    [Fact]
    public void OnALargerGrid_ClustersAreSmall_AndARemovalFarCheaperThanBuilding()
    {
        Graph<int> grid = Workloads.Grid<int>(50, 50, 0, seed: 1).Graph;
        var oracle = new DecrementalDistanceOracle<int>(grid, k: 3, epsilon: 0.5, seed: 1);
        Assert.InRange(Enumerable.Range(0, 2500).Average(vertex => oracle.Clusters.BunchOf(vertex).Count), 3, 6 * Math.Cbrt(2500));
        long building = oracle.EdgesScanned;
        Assert.All(new Random(1).GetItems(grid.Edges.AsSpan(), 100), edge => oracle.RemoveEdge(edge.Source, edge.Target));
        Assert.InRange(oracle.EdgesScanned - building, 100, building);
    }

    // There a reach, which is a distance divided by a little more than 1, is rounded by a large share of itself.
    [Fact]
    public void SmallestDoubles_KeepTheStretch() => Assert.All(Enumerable.Range(0, 60), seed =>
    {
        Graph<double> path = Graph.Undirected(6, Enumerable.Range(0, 5).Select(v => new Edge<double>(v, v + 1, double.Epsilon)));
        Follow(path, path.Edges.Select(Workloads.Removal), k: 2 + (seed % 3), epsilon: 1, seed, checksClusters: false);
    });

    [Fact]
    public void BadArguments_AreRefusedByName()
    {
        Graph<int> pair = Graph.Undirected<int>(2, [new(0, 1, 4)]);
        Assert.Throws<ArgumentException>("graph", () => new DecrementalDistanceOracle<int>(Graph.Directed<int>(1, []), 2, 0.5, 1));
        Assert.Throws<ArgumentOutOfRangeException>("graph", () => new DecrementalDistanceOracle<int>(Graph.Undirected<int>(2, [new(0, 1, 0)]), 2, 0.5, 1));
        Assert.Throws<ArgumentOutOfRangeException>("k", () => new DecrementalDistanceOracle<int>(pair, 0, 0.5, 1));
        Assert.Throws<ArgumentOutOfRangeException>("epsilon", () => new DecrementalDistanceOracle<int>(pair, 2, 0, 1));
        var oracle = new DecrementalDistanceOracle<int>(pair, 2, 0.5, 1);
        Assert.Throws<ArgumentException>(() => oracle.IncreaseWeight(0, 1, 3));
        Assert.Throws<ArgumentOutOfRangeException>("target", () => oracle.TryGetDistance(0, 2, out _));
        Assert.Throws<ArgumentOutOfRangeException>("source", () => oracle.TryGetPath(-1, 0, out _));
        Assert.Equal((4.0, true, false), (oracle.Stretch, oracle.RemoveEdge(1, 0), oracle.RemoveEdge(1, 0)));
    }

    private static void Play<TWeight>(Script script, TWeight[][] palettes, bool checksClusters)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight[] weights = palettes[script.Palette % palettes.Length];
        Graph<TWeight> graph = new ReferenceGraph<TWeight>((script with { IsDirected = false }).ToGraph(weights)).ToGraph();
        var random = new Random(script.Palette);
        Edge<TWeight>[] edges = [.. graph.Edges];
        random.Shuffle(edges);
        IEnumerable<GraphUpdate<TWeight>> increases = edges.Take(edges.Length / 3)
            .Select(edge => GraphUpdate.SetWeight(edge.Source, edge.Target, TWeight.Max(edge.Weight, weights[random.Next(weights.Length)])));
        Follow(graph, [.. increases, .. Enumerable.Reverse(edges).Select(Workloads.Removal)], k: random.Next(1, 5), Epsilons[random.Next(4)], script.Palette, checksClusters);
    }

    private static (int Joins, int Leaves, int Overestimates) Follow<TWeight>(
        Graph<TWeight> graph, IEnumerable<GraphUpdate<TWeight>> updates, int k, double epsilon, int seed, bool checksClusters)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var oracle = new DecrementalDistanceOracle<TWeight>(graph, k, epsilon, seed);
        ReferenceDijkstra<TWeight>[] truth = [.. Enumerable.Range(0, graph.VertexCount).Select(source => new ReferenceDijkstra<TWeight>(graph, source))];
        HashSet<(Cluster, int)> Members() => [.. truth.SelectMany((_, vertex) => oracle.Clusters.BunchOf(vertex).Keys.Select(cluster => (cluster, vertex)))];
        (int joins, int leaves, int overestimates) = (0, 0, CountOverestimates(oracle, truth, ((2 + epsilon) * k) - 1));
        foreach (GraphUpdate<TWeight> update in updates)
        {
            HashSet<(Cluster, int)> before = Members();
            if (update.Kind == GraphUpdateKind.RemoveEdge)
            {
                Assert.True(oracle.RemoveEdge(update.Source, update.Target));
            }
            else
            {
                Assert.Throws<NotSupportedException>(() => oracle.Apply(GraphUpdate.AddEdge(update.Source, update.Target, update.Weight)));
                oracle.Apply(update);
            }

            Array.ForEach(truth, reference => reference.Apply(update));
            overestimates += CountOverestimates(oracle, truth, ((2 + epsilon) * k) - 1);
            (joins, leaves) = (joins + Members().Except(before).Count(), leaves + before.Except(Members()).Count());
            Assert.All(checksClusters ? Enumerable.Range(0, truth.Length) : [], vertex => AssertBunchIsAsDefined(oracle, truth[vertex], vertex, epsilon / 2));
        }

        Assert.Equal(0, oracle.CurrentGraph.EdgeCount);
        return (joins, leaves, overestimates);
    }

    private static int CountOverestimates<TWeight>(DecrementalDistanceOracle<TWeight> oracle, ReferenceDijkstra<TWeight>[] truth, double stretch)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> => Enumerable.Range(0, truth.Length * truth.Length).Count(pair =>
    {
        (int source, int target) = Math.DivRem(pair, truth.Length);
        Answer<TWeight> exact = truth[source].AnswerFor(target);
        double allowed = exact.Reach == Reach.Reached ? stretch * double.CreateChecked(exact.Distance) : double.PositiveInfinity;
        try
        {
            Assert.Equal(exact.Reach != Reach.Unreachable, oracle.TryGetDistance(source, target, out TWeight answer));
            Assert.True(exact.Reach != Reach.TooFar && answer >= exact.Distance && double.CreateChecked(answer) <= allowed, $"{answer} for {exact}");
            AssertPathIsWithin(oracle, source, target, exact.Reach == Reach.Reached ? answer : null);
            return answer > exact.Distance;
        }
        catch (OverflowException)
        {
            Assert.True(exact.Reach != Reach.Unreachable && allowed >= double.CreateChecked(TWeight.MaxValue) - 1);
            Assert.Throws<OverflowException>(() => oracle.TryGetDistance(source, target, out _));
            Assert.Throws<OverflowException>(() => oracle.TryGetPath(source, target, out _));
            return false;
        }
    });

    private static void AssertPathIsWithin<TWeight>(
        DecrementalDistanceOracle<TWeight> oracle, int source, int target, TWeight? estimate)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Assert.True(oracle.TryGetPath(source, target, out ImmutableArray<int> path) == estimate.HasValue);
        if (estimate is null)
        {
            Assert.True(path.IsEmpty);
            return;
        }

        Assert.True(path[0] == source && path[^1] == target && path.Distinct().Count() == path.Length);
        TWeight length = TWeight.Zero;
        for (int i = 1; i < path.Length; i++)
        {
            Assert.True(oracle.CurrentGraph.TryGetWeight(path[i - 1], path[i], out TWeight weight));
            length = checked(length + weight);
        }

        Assert.True(length <= estimate.Value);
    }

    /// <summary>The paper's two conditions, at the least scale d that meets the second. A tie may go either way in rounded arithmetic.</summary>
    private static void AssertBunchIsAsDefined<TWeight>(DecrementalDistanceOracle<TWeight> oracle, ReferenceDijkstra<TWeight> truth, int vertex, double margin)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        double To(int other) => truth.TryGetDistance(other, out TWeight distance) ? double.CreateChecked(distance) : double.PositiveInfinity;
        int[][] samples = oracle.Pivots.Samples;
        foreach (Cluster cluster in samples.SelectMany((sample, level) => sample.Select(centre => new Cluster(centre, level))))
        {
            (int i, double distance) = (cluster.Level, To(cluster.Centre));
            double d = distance / ((1 + margin) * (i + 1));
            bool Belongs(double slack) => double.IsFinite(distance)
                && !samples.Index().Any(above => above.Index > i && above.Item.Any(rival => To(rival) <= slack * (distance + (margin * (above.Index - i) * d))));
            bool isMember = oracle.Clusters.BunchOf(vertex).TryGetValue(cluster, out Membership<TWeight> membership);
            Assert.True(isMember ? Belongs(1 - 1e-12) && double.CreateChecked(membership.Distance) == distance : !Belongs(1 + 1e-12));
        }
    }
}
