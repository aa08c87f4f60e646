using DynamicSssp.Tests.Networks;
using DynamicSssp.Tests.Profiles;

namespace DynamicSssp.Tests.Sharing;

/// <summary>Readers and writers on real threads. The time limits only turn a deadlock into a failure.</summary>
public sealed class SharedThreadTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(1);

    private readonly Network<char, string, int> _roads = Streets.Of("ab bc cd de");
    private volatile bool _holdsProfile;

    [Fact]
    public async Task Readers_SeeOnlyWholeUpdates_InOrder_WhileTwoThreadsUpdate()
    {
        const int UpdatesEach = 400;
        using var shared = _roads.Share(copy => (Router: copy.CreateRouter(), Tree: copy.PathsFrom(['a'])));
        int returned = 1;
        void Write()
        {
            for (int i = 0; i < UpdatesEach; i++)
            {
                shared.Update(() => Assert.All(_roads.Edges, edge => _roads.SetWeight(edge.Key, edge.Weight + 1)));
                Interlocked.Increment(ref returned);
            }
        }

        Task writers = Task.WhenAll(Start(Write), Start(Write));
        void Read()
        {
            for (int seen = 0; !writers.IsCompleted; Thread.Yield())
            {
                int least = Math.Max(seen, Volatile.Read(ref returned));
                (seen, int whole) = shared.Read(views => (views.Tree.Route('b').Distance, DistanceOf(views.Router)));
                Assert.True(seen >= least && whole == 4 * seen, $"{seen} and {whole} after {least}");
            }
        }

        await Task.WhenAll(writers, Start(Read), Start(Read)).WaitAsync(Limit);
        Assert.Equal(4 * (1 + (2 * UpdatesEach)), shared.Read(views => DistanceOf(views.Router)));
    }

    [Fact]
    public async Task Readers_GoOn_WhileAnUpdateIsHeldOpenAtEachStage()
    {
        using Barrier meeting = new(2);
        int Hold(int weight)
        {
            Assert.True(!_holdsProfile || (meeting.SignalAndWait(Limit) && meeting.SignalAndWait(Limit)));
            return weight;
        }

        using var shared = _roads.Share(
            copy => copy.CreateProfile(edge => edge.Source == 'a' ? Hold(edge.Weight) : edge.Weight).CreateRouter());
        _holdsProfile = true;
        Task update = Start(() => shared.Update(() =>
        {
            _roads.SetWeight("ab", 7);
            Hold(0);
        }));

        // In the user's function, in the repair of the first copy, and in that of the second.
        foreach (int expected in (int[])[4, 4, 10])
        {
            Assert.True(meeting.SignalAndWait(Limit));
            Assert.Equal(expected, shared.Read(DistanceOf));
            Assert.True(meeting.SignalAndWait(Limit));
        }

        await update.WaitAsync(Limit);
    }

    [Fact]
    public async Task LongRead_KeepsItsState_AndHoldsUpOnlyTheSecondUpdate()
    {
        using var shared = _roads.Share(copy => copy.CreateRouter());
        Task second = shared.Read(router =>
        {
            Assert.True(Start(() => shared.Update(() => _roads.SetWeight("ab", 2))).Wait(Limit));
            Task waiting = Start(() => shared.Update(() => _roads.SetWeight("bc", 2)));
            Assert.Equal((false, 4, 5), (waiting.Wait(300), DistanceOf(router), shared.Read(DistanceOf)));
            return waiting;
        });
        await second.WaitAsync(Limit);
        Assert.Equal(6, shared.Read(DistanceOf));
    }

    [Fact]
    public async Task TripsThatAreSetDuringUpdates_AreNeverLost()
    {
        const int TripsEach = 1500;
        using var shared = _roads.Share(copy => copy.CreateRouter().Watch<int>());
        void Dispatch(int first)
        {
            for (int trip = first; trip < first + TripsEach; trip++)
            {
                shared.Read(watch => Record.Exception(() => watch.Set(trip, 'a', 'e')));
                Assert.Null(shared.Read(watch => Record.Exception(() => watch.Advance(trip, 1))));
                Assert.Equal("bcde", shared.Read(watch => RouteOf(watch, trip)));
                Assert.True(trip % 2 == 0 || shared.Read(watch => watch.Remove(trip)));
            }
        }

        Task dispatchers = Task.WhenAll(Start(() => Dispatch(0)), Start(() => Dispatch(TripsEach)));
        for (int weight = 2; !dispatchers.IsCompleted; weight++)
        {
            shared.Update(() => _roads.SetWeight("cd", weight));
        }

        await dispatchers;
        Assert.Equal(TripsEach, shared.Read(watch => watch.Count));
    }

    private static Task Start(Action action) => Task.Factory.StartNew(action, TaskCreationOptions.LongRunning);

    private static int DistanceOf(NetworkRouter<char, string, int> router) => router.GetDistances("a", "e")[0, 0] ?? -1;

    private static string RouteOf(TripWatch<int, char, string, int> watch, int trip) =>
        watch.TryGetRoute(trip, out var route) ? string.Concat(route.Vertices) : "none";
}
