using DynamicSssp.Tests.Profiles;
using DynamicSssp.Tests.Queries;

namespace DynamicSssp.Tests.Trips;

/// <summary>Mixes changes, new trips, removals and advances, and checks each route and each list of changes.</summary>
public sealed class TripPropertyTests
{
    private static readonly string[] Situations =
    [
        "advance before a change is heard of", "better route", "new cost alone", "renumbering", "route found again",
        "route kept though longer", "route lost", "route that came back",
    ];

    // Multiples of 4, so that quarters of an edge need no rounding.
    private static readonly int[][] Palettes = [[0, 0, 4, 8], [4], [4, 8, 12], [12, 40, 68, 160, 396]];

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    [InlineData(double.PositiveInfinity)]
    public void EveryOperation(double tolerance)
    {
        int[] sizes = [3, 6, 8, 12, 5, 30, 7];
        HashSet<string> seen = [];
        for (int run = 0; run < 70; run++)
        {
            int seed = (int)(SeededPropertyAttribute.Seed % 1_000_000 * 1000) + run;
            var world = new RandomNetwork<int>(seed, sizes[run % sizes.Length], Palettes[run % Palettes.Length]);
            new Model(world, tolerance, seen).Play(stepCount: 80);
        }

        string impossible = tolerance switch
        {
            0 => "route kept though longer",
            double.PositiveInfinity => "better route",
            _ => "",
        };
        Assert.Equal(Situations.Except([impossible]), seen.Order());
    }

    private sealed class Model
    {
        private readonly RandomNetwork<int> _world;
        private readonly double _tolerance;
        private readonly HashSet<string> _seen;
        private readonly PointOracle _oracle;
        private readonly TripWatch<int, int, string, int> _watch;
        private readonly Dictionary<int, ModelTrip> _trips = [];

        public Model(RandomNetwork<int> world, double tolerance, HashSet<string> seen)
        {
            (_world, _tolerance, _seen) = (world, tolerance, seen);
            var fleet = new Fleet<int>(world, new() { StableTies = world.Random.Next(4) == 0 });
            _oracle = new(world.Network, fleet.Vehicle);
            _watch = fleet.Router.Watch<int>(tolerance);
        }

        private Random Random => _world.Random;

        public void Play(int stepCount)
        {
            for (int step = 0; step < stepCount; step++)
            {
                object graph = _world.Network.Graph;
                _world.Change();
                See("renumbering", graph != _world.Network.Graph && _trips.Count > 0);
                for (int call = Random.Next(4); call > 0 && !_world.IsInBatch; call--)
                {
                    Call(key: Random.Next(12));
                }

                Assert.Equal(_trips.Count, _watch.Count);
            }
        }

        private void Call(int key)
        {
            Action call = Random.Next(20) switch
            {
                < 1 => () => Assert.Equal(_trips.Remove(key), _watch.Remove(key)),
                < 2 => () => Set(key),
                < 10 when !_trips.ContainsKey(key) => () => Set(key),
                < 6 => () => Advance(key),
                < 10 => () => Look(key),
                < 14 => LookAtAll,
                _ => Report,
            };
            call();
        }

        private void Set(int key)
        {
            EdgePoint<string> AnyPoint() => new(
                _world.Any(_world.Network.Edges).Key, Random.Next(5) / 4.0, _world.Any(Enum.GetValues<Heading>()));
            ModelTrip trip = _trips[key] = Random.Next(3) == 0 && _world.Network.EdgeCount > 0
                ? new(_world.Network, _oracle) { From = AnyPoint(), To = AnyPoint() }
                : new(_world.Network, _oracle) { Source = _world.AnyVertex(), Target = _world.AnyVertex() };
            if (trip is { From: { } from, To: { } to })
            {
                _watch.SetBetween(key, from, to);
            }
            else
            {
                _watch.Set(key, trip.Source, trip.Target);
            }

            Look(key);
            Assert.Equal(trip.Shortest(), trip.Seen?.Distance);
            trip.Reported = trip.Seen;
        }

        private void Advance(int key)
        {
            ModelTrip trip = _trips[key];
            int length = trip.Seen?.Edges.Length ?? 0;
            Assert.Throws<ArgumentOutOfRangeException>(() => _watch.Advance(key, length + 1));
            if (length - (trip.To is null ? 0 : 1) is var most and > 0)
            {
                See("advance before a change is heard of", trip.CostOf(trip.Seen) is null);
                int edgeCount = Random.Next(1, most + 1);
                _watch.Advance(key, edgeCount);
                trip.Advance(edgeCount);
            }
        }

        private void LookAtAll() => _trips.Keys.ToList().ForEach(Look);

        private void Look(int key)
        {
            ModelTrip trip = _trips[key];
            Route<int, string, int>? route = _watch.TryGetRoute(key, out var found) ? found : null;
            Assert.Equal(route?.Distance, _watch.TryGetDistance(key, out int distance) ? distance : null);
            (int? shortest, int? oldCost) = (trip.Shortest(), trip.CostOf(trip.Seen));
            Assert.Equal(route?.Distance, trip.CostOf(route));
            Assert.Equal(found.Vertices.Length, found.DistancesSoFar.Length);
            if (oldCost is not null && !(oldCost > (1 + _tolerance) * shortest))
            {
                Assert.True(ModelTrip.AreSame(trip.Seen, route));
                See("route kept though longer", oldCost > shortest);
            }
            else
            {
                Assert.Equal(shortest, route?.Distance);
                See("better route", oldCost is not null);
                See(route is null ? "route lost" : "route found again", route is null != trip.Seen is null);
            }

            trip.Seen = route;
        }

        private void Report()
        {
            var changes = _watch.TakeChanges().ToDictionary(change => change.Trip, change => change.IsRerouted);
            Assert.Subset(_trips.Keys.ToHashSet(), changes.Keys.ToHashSet());
            foreach ((int key, ModelTrip trip) in _trips)
            {
                Route<int, string, int>? before = trip.Seen;
                Look(key);
                bool? listed = changes.TryGetValue(key, out bool isListedAsRerouted) ? isListedAsRerouted : null;
                bool isRerouted = !ModelTrip.AreSame(trip.Reported, trip.Seen);
                if (trip.HasMovedSinceReport)
                {
                    Assert.True(ModelTrip.AreSame(before, trip.Seen) || listed == true);
                }
                else
                {
                    Assert.Equal(isRerouted || trip.Reported != trip.Seen ? isRerouted : null, listed);
                    See("new cost alone", listed == false);
                    See("route that came back", !isRerouted && !ModelTrip.AreSame(before, trip.Seen));
                }

                (trip.Reported, trip.HasMovedSinceReport) = (trip.Seen, false);
            }

            Assert.Empty(_watch.TakeChanges());
        }

        private void See(string what, bool happened)
        {
            if (happened)
            {
                _seen.Add(what);
            }
        }
    }
}
