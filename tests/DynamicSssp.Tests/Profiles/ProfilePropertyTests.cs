using System.Numerics;

namespace DynamicSssp.Tests.Profiles;

/// <summary>Mixes every operation over several profiles, and checks all their trees and routers after each.</summary>
public sealed class ProfilePropertyTests
{
    private static readonly string[] Situations =
    [
        "made in a batch", "made in a transaction", "renumbering", "route through a vertex twice", "shared hierarchy",
        "turns without a hierarchy",
    ];

    private readonly HashSet<string> _seen = [];

    [Fact]
    public void EveryOperation_Int() =>
        PlayAll<int>([[0, 0, 1, 2], [1], [1, 2, 3], [0], [3, 10, 17, 40, 99]], count: 100);

    // Their sums are exact, so that ties are too.
    [Fact]
    public void EveryOperation_Double() => PlayAll<double>([[0, 0.5, 1.25], [0.25, 1, 8]], count: 30);

    private static Network<int, string, TWeight> Copy<TWeight>(Network<int, string, TWeight> network)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var copy = new Network<int, string, TWeight>();
        foreach ((int vertex, bool isOpen) in network.Vertices)
        {
            Assert.True(copy.AddVertex(vertex) && (isOpen || copy.CloseVertex(vertex)));
        }

        foreach ((string edge, int source, int target, TWeight weight, bool isTwoWay, bool isOpen) in network.Edges)
        {
            copy.AddEdge(edge, source, target, weight, isTwoWay);
            Assert.True(isOpen || copy.CloseEdge(edge));
        }

        return copy;
    }

    private void PlayAll<TWeight>(TWeight[][] palettes, int count)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        int[] sizes = [2, 4, 6, 7, 9, 5, 12];
        for (int run = 0; run < count; run++)
        {
            int seed = (int)(SeededPropertyAttribute.Seed % 1_000_000 * 1000) + run;
            Play(new RandomNetwork<TWeight>(seed, sizes[run % sizes.Length], palettes[run % palettes.Length]));
        }

        Assert.Equal(Situations, _seen.Order());
    }

    private void Play<TWeight>(RandomNetwork<TWeight> world)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        List<Fleet<TWeight>> fleets = [];
        for (int step = 0; step < 80; step++)
        {
            if (fleets.Count < 3)
            {
                fleets.Add(new(world.AnyVehicle(), world));
                See("made in a batch", world.IsInBatch);
                See("made in a transaction", world.IsInTransaction);
            }
            else if (fleets.Count > 0 && world.Random.Next(15) == 0)
            {
                fleets[0].Profile.Dispose();
                fleets.RemoveAt(0);
            }

            object graph = world.Network.Graph;
            world.Change();
            See("renumbering", graph != world.Network.Graph && fleets.Exists(fleet => fleet.Router is not null));
            if (!world.IsInBatch)
            {
                fleets.ForEach(fleet => fleet.ChangeFollowers());
                fleets.ForEach(fleet => Check(fleet, world));
            }
        }
    }

    private void Check<TWeight>(Fleet<TWeight> fleet, RandomNetwork<TWeight> world)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Network<int, string, TWeight> network = world.Network;
        ProfileChecker<int, string, TWeight> checker = fleet.Vehicle.CreateChecker(network);

        // Only now and then, so that a refresh of the routes covers several repairs.
        foreach (ProfileTreeCheck<TWeight> tree in fleet.Trees.Where(_ => world.Random.Next(3) == 0))
        {
            tree.Check(network, checker);
            if (fleet.Vehicle.Forbidden.All(sequence => sequence.All(network.ContainsEdge)))
            {
                tree.CheckAgainst(fleet.Vehicle.CreateProfile(Copy(network)), network);
            }
        }

        if (fleet.Router is not { } router)
        {
            return;
        }

        int source = world.AnyVertex();
        int[] targets = [.. network.Vertices.Select(vertex => vertex.Key)];
        IReadOnlyDictionary<int, TWeight> distances = checker.DistancesFrom(source);
        Assert.Null(checker.Check(router, source));
        Assert.Equal(
            targets.Select(target => distances.TryGetValue(target, out TWeight found) ? found : (TWeight?)null),
            router.GetDistances([source], targets).Cast<TWeight?>());
        Assert.Equal(targets.Order(), router.Order.Order());
        router.TryGetRoute(source, world.AnyVertex(), out Route<int, string, TWeight> route);
        See("route through a vertex twice", route.Vertices.Distinct().Count() < route.Vertices.Length);
        See("shared hierarchy", router.Live.Indexes.Count > 1);
        See("turns without a hierarchy", fleet.Vehicle.HasTurns && !router.HasHierarchy);
    }

    private void See(string what, bool happened)
    {
        if (happened)
        {
            _seen.Add(what);
        }
    }

    /// <summary>A profile with trees and a router that come and go.</summary>
    private sealed class Fleet<TWeight>(Vehicle<TWeight> vehicle, RandomNetwork<TWeight> world)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        public Vehicle<TWeight> Vehicle => vehicle;

        public NetworkProfile<int, string, TWeight> Profile { get; } = vehicle.CreateProfile(world.Network);

        public List<ProfileTreeCheck<TWeight>> Trees { get; } = [];

        public NetworkRouter<int, string, TWeight>? Router { get; private set; }

        public void ChangeFollowers()
        {
            int choice = world.Random.Next(40);
            if (choice == 0 || (Router is null && choice < 20))
            {
                ReplaceRouter();
            }
            else if (choice < 30 && Trees.Count < 2 && world.Random.Next(4) == 0)
            {
                AddTree();
            }
            else if (choice > 34 && Trees.Count > 0)
            {
                NetworkPaths<int, string, TWeight> paths = world.Any(Trees).Paths;
                int vertex = world.AnyVertex();
                Assert.True(paths.RemoveSource(vertex) || paths.AddSource(vertex, world.AnyWeight()));
            }
        }

        private void AddTree() => Trees.Add(new(Profile, [world.AnyVertex()], new()
        {
            Reverse = world.Random.Next(2) == 0,
            TrackChanges = world.Random.Next(2) == 0,
            MaxDistance = world.Random.Next(5) == 0 ? world.AnyWeight() + world.AnyWeight() : null,
        }));

        private void ReplaceRouter()
        {
            IEnumerable<int>? order = world.Random.Next(2) == 0 ? Router?.Order : null;
            long maxBytes = world.Random.Next(6) == 0 ? 0 : 1 << 30;
            Router?.Dispose();
            var options = new RouterOptions { MinPromotions = 2, NewEdgesPerOrdering = 4, MaxBytes = maxBytes };
            Router = Profile.CreateRouter(options, order);
        }
    }
}
