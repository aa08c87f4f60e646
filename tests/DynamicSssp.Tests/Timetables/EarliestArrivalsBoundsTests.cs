namespace DynamicSssp.Tests.Timetables;

public sealed class EarliestArrivalsBoundsTests
{
    // Each feeder changes the arrival at a hub with many departures, which all arrive at the same time.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void InsertionsAloneAndRemovalsAlone_AtABusyHub_AreLinear(bool departuresTie)
    {
        const int Count = 10_000;
        var arrivals = new EarliestArrivals<int>(3, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            arrivals.AddConnection(1, 2, departuresTie ? Count : i, 2 * Count);
        }

        for (int i = 0; i < Count; i++)
        {
            arrivals.AddConnection(0, 1, 0, Count - i);
        }

        Assert.InRange(arrivals.EdgesScanned, 2 * Count, 3 * Count);
        for (int id = (2 * Count) - 1; id >= 0; id--)
        {
            arrivals.RemoveConnection(id);
        }

        Assert.InRange(arrivals.EdgesScanned, 2 * Count, 12 * Count);
    }

    // The removal moves every stop through all the times, and at each a complete block seems to reach itself.
    [Fact]
    public void OneUpdate_ThroughManyInstantCycles_IsLinear()
    {
        const int Stops = 30;
        var arrivals = new EarliestArrivals<int>(Stops + 1, 0, 0);
        for (int time = 1; time <= 50; time++)
        {
            for (int pair = 0; pair < Stops * Stops; pair++)
            {
                arrivals.AddConnection(1 + (pair / Stops), 1 + (pair % Stops), time, time);
            }
        }

        int count = arrivals.ConnectionCount;
        Assert.InRange(Scans(arrivals, () => arrivals.AddConnection(0, 1, 0, 1)), count, 2 * count);
        Assert.InRange(Scans(arrivals, () => arrivals.RemoveConnection(count)), count, 5 * count);
        Assert.False(arrivals.TryGetArrival(Stops, out _));
    }

    [Fact]
    public void Removals_OfParallelInstantConnections_AreLinear()
    {
        const int Count = 10_000;
        var arrivals = new EarliestArrivals<int>(2, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            arrivals.AddConnection(0, 1, 5, 5);
        }

        while (arrivals.TryGetItinerary(1, out var legs))
        {
            arrivals.RemoveConnection(legs[0]);
        }

        Assert.InRange(arrivals.EdgesScanned, Count, 4 * Count);
    }

    [Fact]
    public void Memory_WhenEachStopIsBusyInTurn_StaysLinear()
    {
        const int Stops = 200;
        const int Count = 1000;
        var arrivals = new EarliestArrivals<int>(Stops, 0, 0);
        for (int stop = 1; stop < Stops; stop++)
        {
            int[] ids = [.. Enumerable.Range(0, Count).Select(time => arrivals.AddConnection(0, stop, time, time + 1))];
            Array.ForEach(ids, id => arrivals.RemoveConnection(id));
        }

        Assert.InRange(Footprint.ArrayElements(arrivals), Stops, 20 * (Stops + Count));
    }

    [Fact]
    public void Queries_InALargeTimetable_ScanNothingAndAllocateOnlyTheItinerary()
    {
        const int Last = 50_000;
        var arrivals = new EarliestArrivals<int>(Last + 1, 0, 0);
        for (int stop = 0; stop < Last; stop++)
        {
            arrivals.AddConnection(stop, stop + 1, stop, stop + 1);
        }

        long before = arrivals.EdgesScanned;
        Assert.Equal(0, Costs.Allocated(() => arrivals.TryGetArrival(Last, out _)));
        Assert.InRange(Costs.Allocated(() => arrivals.TryGetItinerary(3, out _)), 1, 500);
        Assert.Equal(before, arrivals.EdgesScanned);
    }

    private static long Scans(EarliestArrivals<int> arrivals, Action update) =>
        Costs.Growth(() => arrivals.EdgesScanned, update);
}
