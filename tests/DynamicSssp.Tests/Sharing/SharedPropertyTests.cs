using DynamicSssp.Tests.Networks;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Sharing;

/// <summary>Shared views against the same views of the original, through random updates and refusals.</summary>
public sealed class SharedPropertyTests
{
    private const string Poison = "~";

    [SeededProperty(MaxTest = 100)]
    public void BothCopies_FollowTheOriginal_AndChooseTheSameTiedRoutes(int seed)
    {
        var world = new RandomNetwork<int>(seed, vertexCount: 12, weights: [1, 1, 2]);
        Vehicle<int> plain = world.AnyVehicle();
        Vehicle<int> vehicle = plain with { EdgeCost = edge => edge.Key == Poison ? -1 : plain.EdgeCost(edge) };
        ProfileChecker<int, string, int> checker = vehicle.CreateChecker(world.Network);
        using var shared = world.Network.Share(copy => (Copy: copy, Router: vehicle.CreateProfile(copy).CreateRouter()));
        for (int round = 0; round < 12; round++)
        {
            shared.Update(() => world.ChangeAndSettle(count: 1 + world.Random.Next(8)));
            (int source, int[] all) = (world.AnyVertex(), world.Network.Keys());
            Assert.Throws<ArgumentException>(() => shared.Update(() =>
            {
                world.Network.AddEdge("}", source, world.AnyVertex(), 1);
                world.Network.AddEdge(Poison, source, source, 1);
            }));

            var first = shared.Read(views => views);
            Swap(shared, world.Network);
            var second = shared.Read(views => views);
            Assert.NotSame(first.Copy, second.Copy);
            Assert.All([first, second], views => Equality.AssertSameState(world.Network, views.Copy));
            Assert.Null(checker.Check(first.Router, source));
            Assert.Equal(first.Router.RoutesFrom(source, all), second.Router.RoutesFrom(source, all));
        }
    }

    [SeededProperty(MaxTest = 150)]
    public void SharedWatch_ActsAsOneWatch(int seed)
    {
        var world = new RandomNetwork<int>(seed, vertexCount: 10, weights: [1, 2, 3, 7]);
        (Vehicle<int> vehicle, double tolerance) = (world.AnyVehicle(), world.Any([0, 0.5, double.PositiveInfinity]));
        TripWatch<int, int, string, int> Watch(Network<int, string, int> network)
        {
            var watch = vehicle.CreateProfile(network).CreateRouter(new() { StableTies = true }).Watch<int>(tolerance);
            watch.Set(0, network.Keys()[0], network.Keys()[^1]);
            return watch;
        }

        using var shared = world.Network.Share(Watch);
        using var alone = Watch(world.Network);
        HashSet<int> trips = [0];
        HashSet<int> advanced = [];
        for (int step = 0; step < 80; step++)
        {
            (int trip, int source, int target) = (world.Random.Next(4), world.AnyVertex(), world.AnyVertex());
            Func<TripWatch<int, int, string, int>, object> call = world.Random.Next(8) switch
            {
                0 => watch => Set(watch, trip, source, target),
                1 when step % 3 == 0 => watch => (watch.Remove(trip), trips.Remove(trip)).Item1,
                2 when trips.Contains(trip) => watch => AdvanceIfPossible(watch, trip),
                3 or 4 when trips.Contains(trip) => watch => (watch.TryGetRoute(trip, out var route), route),

                // A trip that has advanced may be listed for a change near its route.
                5 => watch => string.Join(
                    ' ',
                    watch.TakeChanges()
                        .Where(change => change.IsRerouted || !advanced.Contains(change.Trip))
                        .OrderBy(change => change.Trip)),
                _ => watch => watch.Count,
            };
            Assert.Equal(call(alone), shared.Read(call));
            if (world.Random.Next(2) == 0)
            {
                shared.Update(() => world.ChangeAndSettle(count: 2));
            }
        }

        object Set(TripWatch<int, int, string, int> watch, int trip, int source, int target)
        {
            watch.Set(trip, source, target);
            trips.Add(trip);
            advanced.Remove(trip);
            return watch.Count;
        }

        object AdvanceIfPossible(TripWatch<int, int, string, int> watch, int trip)
        {
            advanced.Add(trip);
            return Record.Exception(() => watch.Advance(trip, 1))?.Message ?? "advanced";
        }
    }

    /// <summary>An update that leaves the network as it was, and sends the readers to the other copy.</summary>
    private static void Swap<TViews>(SharedNetwork<TViews> shared, Network<int, string, int> network) =>
        shared.Update(() => network.RefreshVertex(network.Keys()[0]));
}
