using System.Collections.Immutable;
using System.Text.Json;
using DynamicSssp.Tests.Profiles;
using Change = DynamicSssp.NetworkChange<char, string, int>;

namespace DynamicSssp.Tests.Networks;

public sealed class CommittedTests
{
    private readonly Network<char, string, int> _roads = Streets.Of("ab bc ac");
    private readonly List<string> _heard = [];

    public CommittedTests() => _roads.Committed += (_, changes) => _heard.Add(string.Join(' ', changes));

    [SeededProperty(MaxTest = 120)]
    public void Replica_StaysEqualThroughJson_TiedRoutesIncluded(int seed)
    {
        var world = new RandomNetwork<int>(seed, vertexCount: 9, weights: [0, 1, 1, 2]);
        Network<int, string, int> replica = new RandomNetwork<int>(seed, 9, [0, 1, 1, 2]).Network;
        Vehicle<int> vehicle = world.AnyVehicle();
        var stable = new RouterOptions { StableTies = true };
        using var router = vehicle.CreateProfile(world.Network).CreateRouter(stable);
        using var replicated = vehicle.CreateProfile(replica).CreateRouter(stable);
        world.Network.Committed += (_, changes) => replica.Apply(
            JsonSerializer.Deserialize<NetworkChange<int, string, int>[]>(JsonSerializer.Serialize(changes)));
        for (int round = 0; round < 12; round++)
        {
            world.ChangeAndSettle(count: 1 + world.Random.Next(10));
            Equality.AssertSameState(world.Network, replica);
            (int source, int[] all) = (world.AnyVertex(), replica.Keys());
            using var tree = world.Network.PathsFrom([source]);
            using var replicatedTree = replica.PathsFrom([source]);
            Assert.All(tree.Reached, vertex => Assert.Equal(tree.Route(vertex), replicatedTree.Route(vertex)));
            Assert.Equal(router.RoutesFrom(source, all), replicated.RoutesFrom(source, all));
        }
    }

    [Fact]
    public void Event_ComesOnceAtTheOutermostEnd_WithoutWhatWasUndoneOrChangedNothing()
    {
        _roads.OpenEdge("ab");
        using (_roads.Batch())
        {
            _roads.CloseEdge("ab");
            using (_roads.BeginTransaction())
            {
                _roads.Apply([Change.RemoveVertex('c')]);
            }

            _roads.Apply([Change.SetWeight("bc", 1), Change.AddEdge("cd", 'c', 'd', 4), Change.RemoveEdge("unknown")]);
            Assert.Empty(_heard);
        }

        Assert.Equal(["CloseEdge(ab) AddEdge(cd, c → d, 4)"], _heard);
    }

    [Fact]
    public void Apply_WithARefusedChange_ChangesNothing()
    {
        using var tree = _roads.PathsFrom(['a']);
        Change[] refused =
        [
            Change.CloseEdge("unknown"), Change.SetWeight("ab", -1), Change.AddEdge("bc", 'x', 'y', 1), default,
            Change.CloseEdge(null!), new(NetworkChangeKind.SetWeight, "ab"), new((NetworkChangeKind)99),
        ];
        Assert.All(refused, last => Assert.ThrowsAny<ArgumentException>(
            () => _roads.Apply([Change.RemoveEdge("ac"), Change.AddVertex('z'), last])));
        Equality.AssertSameState(Streets.Of("ab bc ac"), _roads);
        Assert.Equal((1, 0), (tree.Route('c').Distance, _heard.Count));
    }

    [Fact]
    public void HandlerThatThrows_StopsNeitherTheChangeNorTheOthers()
    {
        ImmutableArray<Change> later = [];
        _roads.Committed += (_, _) => throw new IOException("The log is full.");
        _roads.Committed += (_, changes) => later = changes;
        Assert.Throws<IOException>(() => _roads.Apply([Change.CloseEdge("ab")]));
        Assert.Equal((false, Change.CloseEdge("ab")), (_roads.GetEdge("ab").IsOpen, later.Single()));
        Assert.Throws<IOException>(() => _roads.OpenEdge("ab"));
        Assert.Equal(["CloseEdge(ab)", "OpenEdge(ab)"], _heard);
    }

    [Fact]
    public void Handler_SeesRepairedTrees_ButMayNotChangeTheNetwork()
    {
        using var tree = _roads.PathsFrom(['a']);
        int seen = 0;
        _roads.Committed += (_, _) => seen = tree.Route('c').Distance;
        _roads.Committed += (_, _) => _roads.CloseEdge("bc");
        Assert.Contains("handler", Assert.Throws<InvalidOperationException>(() => _roads.CloseEdge("ac")).Message);
        Assert.Equal((2, true), (seen, _roads.GetEdge("bc").IsOpen));
    }
}
