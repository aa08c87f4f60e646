using System.Numerics;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Queries;

/// <summary>Compares each query with brute force on small networks, with and without turns, between changes.</summary>
public sealed class QueryPropertyTests
{
    private static readonly int[][] Palettes = [[0, 0, 4, 8], [4], [4, 8, 12], [12, 40, 68, 160, 396], [0]];

    [Fact]
    public void ExtraCosts() => Play(Palettes, CheckExtraCosts);

    [Fact]
    public void ShortestRoutes() => Play(Palettes, CheckShortestRoutes);

    [Fact]
    public void Alternatives() => Play(Palettes, CheckAlternatives, maxVertexCount: 12);

    [Fact]
    public void Points() => Play(Palettes, CheckPoints);

    [Fact]
    public void StableTies() => Play(Palettes, CheckStableTies, maxVertexCount: 16);

    [Fact]
    public void StableTies_WithRoundedSums() =>
        Play<double>([[0.1, 0.2, 0.3, 0.7], [1e16, 1, 3, 0.5, 0], [1, Math.Sqrt(2)]], CheckStableTies, 16);

    /// <param name="palettes">The weights of each run.</param>
    /// <param name="check">Returns whether the case has tested much.</param>
    /// <param name="maxVertexCount">The size of the largest network.</param>
    private static void Play<TWeight>(TWeight[][] palettes, Func<Case<TWeight>, bool> check, int maxVertexCount = 6)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        int[] telling = new int[2];
        for (int run = 0; run < 90; run++)
        {
            int seed = (int)(SeededPropertyAttribute.Seed % 1_000_000 * 1000) + run;
            int vertexCount = 3 + (run % (maxVertexCount - 2));
            var world = new RandomNetwork<TWeight>(seed, vertexCount, palettes[run % palettes.Length]);
            Fleet<TWeight> fleet = new(world, new() { StableTies = check == CheckStableTies<TWeight> || run % 2 == 0 });
            for (int step = 0; step < 25; step++)
            {
                world.Change();
                if (!world.IsInBatch && world.Network.EdgeCount > 0)
                {
                    bool isTelling = check(new(world, fleet, world.AnyVertex(), world.AnyVertex()));
                    telling[fleet.Vehicle.HasTurns ? 1 : 0] += isTelling ? 1 : 0;
                }
            }
        }

        Assert.All(telling, count => Assert.InRange(count, 10, int.MaxValue));
    }

    private static bool CheckExtraCosts(Case<int> test)
    {
        int salt = test.World.Random.Next(100);

        // Avoids some edges, makes some dearer, and makes a vehicle wait at others until they open.
        int? Extra(NetworkEdge<int, string, int> edge, int reached) => ((edge.Key[0] + edge.Source + salt) % 5) switch
        {
            0 => null,
            1 => salt,
            2 => reached >= salt / 4 ? Math.Max(salt - reached, 0) : 0,
            _ => 0,
        };
        bool isFound = test.Router.TryGetRoute(test.Source, test.Target, Extra, out var route);
        if (isFound)
        {
            Assert.Equal((test.Source, test.Target), (route.Vertices[0], route.Vertices[^1]));
            Assert.NotNull(test.All.CostOf(test.Source, test.All.EdgesOf(route)));
            Assert.Equal(route.Distance, test.All.CostOf(test.All.EdgesOf(route), Extra));
        }

        if (test.ListRoutes() is not { } routes)
        {
            return false;
        }

        test.AssertBest(routes.Min(walk => test.All.CostOf(walk, Extra)), isFound ? route.Distance : null);
        return isFound && test.Router.TryGetDistance(test.Source, test.Target, out int plain) && plain < route.Distance;
    }

    private static bool CheckShortestRoutes(Case<int> test)
    {
        const int Count = 60;
        var found = test.Router.GetShortestRoutes(test.Source, test.Target).Take(Count).ToArray();
        Assert.Equal(found.Length, found.Distinct().Count());
        Assert.Equal(found.Select(route => route.Distance).Order(), found.Select(route => route.Distance));
        Assert.All(found, test.AssertIsRoute);
        if (test.HasLongSequences || test.ListRoutes() is not { } routes)
        {
            return false;
        }

        Assert.Equal(
            routes.Select(walk => test.All.CostOf(test.Source, walk)!.Value).Order().Take(Count),
            found.Select(route => route.Distance));
        Assert.All(found, route => Assert.Contains(routes, walk => walk.SequenceEqual(test.All.EdgesOf(route))));
        return found.Length > 3;
    }

    private static bool CheckAlternatives(Case<int> test)
    {
        (double maxStretch, double maxShared) = (test.World.Any([1, 1.25, 3]), test.World.Any([0, 0.5, 0.8, 1]));
        var found = test.Router.GetAlternatives(test.Source, test.Target, count: 4, maxStretch, maxShared);
        test.Router.TryGetRoute(test.Source, test.Target, out var shortest);
        Assert.Equal(shortest, found.FirstOrDefault());
        Assert.InRange(found.Distinct().Count(), found.Length, 4);
        Assert.All(found, test.AssertIsRoute);
        for (int i = 1; i < found.Length; i++)
        {
            Route<int, string, int> route = found[i];
            Assert.InRange(route.Distance, found[i - 1].Distance, maxStretch * shortest.Distance);
            int shared = CostOn(found[..i].SelectMany(earlier => earlier.Edges), route);
            Assert.InRange(shared, 0, maxShared * shortest.Distance);
            if (!test.Vehicle.HasTurns)
            {
                Assert.Equal(route.Vertices.Distinct(), route.Vertices);
                AssertShortPartsAreShortest(test, route, (route.Distance - CostOn(shortest.Edges, route)) / 4.0);
            }
        }

        return found.Length > 1;

        static int CostOn(IEnumerable<string> edges, Route<int, string, int> route) => route.Edges
            .Select((edge, i) => edges.Contains(edge) ? route.DistancesSoFar[i + 1] - route.DistancesSoFar[i] : 0)
            .Sum();
    }

    private static void AssertShortPartsAreShortest(Case<int> test, Route<int, string, int> route, double length)
    {
        for (int first = 0; first < route.Vertices.Length; first++)
        {
            IReadOnlyDictionary<int, int> distances = test.Checker.DistancesFrom(route.Vertices[first]);
            for (int last = first; last < route.Vertices.Length; last++)
            {
                int part = route.DistancesSoFar[last] - route.DistancesSoFar[first];
                Assert.True(part >= length || part == distances[route.Vertices[last]]);
            }
        }
    }

    // All costs are multiples of 4, so that quarters of them need no rounding.
    private static bool CheckPoints(Case<int> test)
    {
        RandomNetwork<int> world = test.World;
        EdgePoint<string> AnyPoint(string edge) =>
            new(edge, world.Random.Next(5) / 4.0, world.Any(Enum.GetValues<Heading>()));
        EdgePoint<string> from = AnyPoint(world.Any(world.Network.Edges).Key);
        EdgePoint<string> to = AnyPoint(world.Random.Next(3) == 0 ? from.Edge : world.Any(world.Network.Edges).Key);
        int? answer = test.Router.TryGetRouteBetween(from, to, out var route) ? route.Distance : null;
        int?[,] table = test.Router.GetDistancesBetween([to, from], [from, from, to]);
        Assert.Equal(answer, table[1, 2]);
        var oracle = new PointOracle(world.Network, test.Vehicle);
        Assert.Equal(oracle.Distance(from, to), answer);
        if (answer is not null)
        {
            Assert.Equal((from.Edge, to.Edge), (route.Edges[0], route.Edges[^1]));
            Assert.Equal(route.Edges.Length - 1, route.Vertices.Length);
            Assert.Equal(answer, oracle.CostOf(from, to, route.Edges, route.Vertices));
        }

        return from.Edge == to.Edge && route.Edges.Length > 2;
    }

    private static bool CheckStableTies<TWeight>(Case<TWeight> test)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        using NetworkPaths<int, string, TWeight> tree = test.Fleet.PathsFrom(test.Source);
        Assert.All(test.World.Network.Vertices, target =>
        {
            bool isReached = tree.TryGetRoute(target.Key, out var expected);
            Assert.Equal(isReached, test.Router.TryGetRoute(test.Source, target.Key, out var route));
            Assert.Equal(expected, route);
        });
        return tree.Reached.Any(vertex => tree.GetFirstEdges(vertex).Length > 1);
    }

    private sealed record Case<TWeight>(RandomNetwork<TWeight> World, Fleet<TWeight> Fleet, int Source, int Target)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        public NetworkRouter<int, string, TWeight> Router => Fleet.Router;

        public Vehicle<TWeight> Vehicle => Fleet.Vehicle;

        public ProfileChecker<int, string, TWeight> Checker => Vehicle.CreateChecker(World.Network);

        public AllRoutes<TWeight> All => new(World.Network, Vehicle);

        /// <summary>With those, a best route may take an edge twice, which brute force does not try.</summary>
        public bool HasLongSequences => Vehicle.Forbidden.Any(sequence => sequence.Length > 2);

        public IEnumerable<NetworkEdge<int, string, TWeight>>[]? ListRoutes() =>
            All.From(Source)?.Where(walk => AllRoutes<TWeight>.EndOf(Source, walk) == Target).ToArray();

        public void AssertBest(TWeight? bruteForce, TWeight? answer) =>
            Assert.True(answer == bruteForce || (HasLongSequences && (bruteForce is null || answer < bruteForce)));

        public void AssertIsRoute(Route<int, string, TWeight> route)
        {
            Assert.Equal((Source, Target), (route.Vertices[0], route.Vertices[^1]));
            Assert.Equal(route.Distance, All.CostOf(Source, All.EdgesOf(route)));
        }
    }
}
