namespace DynamicSssp.Tests.Timetables;

public sealed class EarliestArrivalsTests
{
    // Few times make ties, and durations of zero make cycles.
    [SeededProperty(MaxTest = 2000)]
    public void MixedUpdates_AreRight(Script script)
    {
        int[][] palettes = [[0], [0, 0, 0, 1], [1, 2, 3], [0, 1, 5, 20]];
        (int[] durations, int times) = (palettes[script.Palette % 4], 1 + (script.Palette / 4 % 12));
        int stops = 1 + (script.VertexCount / 2);
        var checker = new EarliestArrivalChecker<int>(new(stops, 0, times / 4), 0, times / 4);
        List<int> ids = [];
        foreach ((int step, Move move) in script.Edges.Concat(script.Updates).Index())
        {
            if (step >= script.Edges.Length && move.Kind % 5 < 3 && ids.Count > 0)
            {
                Assert.True(checker.RemoveConnection(ids[move.To % ids.Count]));
                ids.RemoveAt(move.To % ids.Count);
            }
            else
            {
                (int from, int to, int duration) = ScriptPlayer.EdgeOf(move, stops, durations);
                ids.Add(checker.AddConnection(from, to, move.Kind / 5 % times, (move.Kind / 5 % times) + duration));
            }

            Assert.Null(checker.Check());
        }
    }

    [Fact]
    public void InstantCycle_DoesNotHoldItselfUp()
    {
        var arrivals = new EarliestArrivals<TimeSpan>(4, 0, TimeSpan.Zero);
        TimeSpan eight = TimeSpan.FromHours(8);
        (int From, int To)[] legs = [(0, 1), (1, 2), (2, 3), (3, 1)];
        int[] ids = [.. legs.Select(leg => arrivals.AddConnection(leg.From, leg.To, eight, eight))];
        Assert.True(arrivals.TryGetItinerary(3, out var itinerary));
        Assert.Equal(ids[..3], itinerary);
        Assert.True(arrivals.RemoveConnection(ids[0]));
        Assert.False(arrivals.RemoveConnection(ids[0]));
        Assert.False(arrivals.RemoveConnection(-1));
        Assert.All([1, 2, 3], stop => Assert.False(arrivals.TryGetArrival(stop, out _)));
        Assert.All([1, 2, 3], stop => Assert.False(arrivals.TryGetItinerary(stop, out _)));
        Assert.True(arrivals.TryGetItinerary(0, out itinerary) && itinerary.IsEmpty);
    }

    // Every train is an improvement all down the line, and then each removal a delay all down the line.
    [Theory]
    [InlineData("random")]
    [InlineData("trains")]
    public void TenTimesTheConnections_CostAtMostFifteenTimesTheWork(string shape)
    {
        (long Inserting, long Removing) Work(int count)
        {
            const int Stops = 100;
            var random = new Random(1);
            var arrivals = new EarliestArrivals<int>(Stops, 0, 0);
            for (int i = 0; i < count; i++)
            {
                int from = shape == "random" ? random.Next(Stops) : Stops - 2 - (i % (Stops - 1));
                int departure = shape == "random" ? random.Next(count) : count - i;
                int to = shape == "random" ? random.Next(Stops) : from + 1;
                arrivals.AddConnection(from, to, departure, departure + 1);
            }

            long inserting = arrivals.EdgesScanned;
            Assert.True(arrivals.TryGetArrival(Stops - 1, out _));
            Assert.All(Enumerable.Range(0, count).Reverse(), id => Assert.True(arrivals.RemoveConnection(id)));
            return (inserting, arrivals.EdgesScanned - inserting);
        }

        var (small, large) = (Work(9900), Work(99_000));
        Assert.InRange(large.Inserting, 99_000, Math.Min(15 * small.Inserting, 2 * 99_000));
        Assert.InRange(large.Removing, 99_000, Math.Min(15 * small.Removing, 5 * 99_000));
    }

    [Fact]
    public void LineOfManyStops_NeedsNoRecursion()
    {
        const int Last = 200_000;
        var arrivals = new EarliestArrivals<long>(Last + 1, 0, 0);
        int first = -1;
        for (int stop = Last - 1; stop >= 0; stop--)
        {
            first = arrivals.AddConnection(stop, stop + 1, stop / 2, (stop + 1) / 2);
        }

        Assert.Equal((true, Last), (arrivals.TryGetItinerary(Last, out var ids), ids.Length));
        arrivals.RemoveConnection(first);
        Assert.False(arrivals.TryGetArrival(Last, out _));
    }

    [Fact]
    public void BadInput_IsRefusedAndChangesNothing()
    {
        var arrivals = new EarliestArrivals<double>(2, 0, 0);
        foreach (double time in new[] { -1, double.NaN, double.PositiveInfinity })
        {
            Assert.Throws<ArgumentOutOfRangeException>("departure", () => arrivals.AddConnection(0, 1, time, time));
        }

        var backwards = Assert.Throws<ArgumentOutOfRangeException>(() => arrivals.AddConnection(0, 1, 5, 4));
        Assert.Contains("leaves at 5 cannot arrive at 4", backwards.Message);
        Assert.Throws<ArgumentOutOfRangeException>("to", () => arrivals.AddConnection(0, 2, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("stop", () => arrivals.TryGetItinerary(2, out _));
        Assert.Throws<ArgumentOutOfRangeException>("source", () => new EarliestArrivals<int>(0, 0, 0));
        Assert.Equal((0, 0), (arrivals.ConnectionCount, arrivals.AddConnection(0, 1, 0, 0)));
    }

    [Fact]
    public void BadRescheduling_IsRefusedAndChangesNothing()
    {
        var arrivals = new EarliestArrivals<double>(2, 0, 0);
        int id = arrivals.AddConnection(0, 1, 1, 2);
        int removed = arrivals.AddConnection(0, 1, 0, 1);
        arrivals.RemoveConnection(removed);
        var unknown = Assert.Throws<ArgumentOutOfRangeException>(() => arrivals.RescheduleConnection(removed, 3, 4));
        Assert.Contains("There is no connection 1.", unknown.Message);
        Assert.Throws<ArgumentOutOfRangeException>("arrival", () => arrivals.RescheduleConnection(id, 4, 3));
        Assert.Throws<ArgumentOutOfRangeException>("departure", () => arrivals.RescheduleConnection(id, double.NaN, 3));
        Assert.Equal((false, default), (arrivals.TryGetConnection(removed, out var connection), connection));
        Assert.Equal((true, (0, 1, 1.0, 2.0)), (arrivals.TryGetConnection(id, out connection), connection));
        Assert.Equal((true, 2.0), (arrivals.TryGetArrival(1, out double arrival), arrival));
    }

    [Fact]
    public void Checker_CatchesAWrongArrivalAndAWrongItinerary()
    {
        var arrivals = new EarliestArrivals<int>(2, 0, 0);
        var checker = new EarliestArrivalChecker<int>(arrivals, 0, 0);
        int unseen = arrivals.AddConnection(0, 1, 1, 5);
        Assert.Contains("is 5, but the truth is unreachable", checker.Check()?.Reason);
        checker.AddConnection(0, 1, 2, 5);
        Assert.Contains("no itinerary", checker.Check()?.Reason);
        arrivals.RemoveConnection(unseen);
        Assert.Null(checker.Check());
    }
}
