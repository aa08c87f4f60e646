namespace DynamicSssp.Tests.Timetables;

/// <summary>Delays and new stops among the other updates, against a timetable that is solved from scratch.</summary>
public sealed class ReschedulingTests
{
    [SeededProperty]
    public void DelaysAndNewStops_AreRight(Script script)
    {
        int[][] palettes = [[0], [0, 0, 0, 1], [0, 1, 5]];
        int[] durations = palettes[script.Palette % 3];
        int times = 1 + (script.Palette / 3 % 5);
        var arrivals = new EarliestArrivals<int>(1 + (script.VertexCount / 2), 0, 0);
        List<(int From, int To, int Departure, int Arrival)> connections = [];
        HashSet<int> removed = [];
        foreach ((int step, Move move) in script.Edges.Concat(script.Updates).Index())
        {
            if (move.Kind % 23 == 0)
            {
                Assert.Equal(arrivals.StopCount, arrivals.AddStop());
            }

            (int from, int to, int duration) = ScriptPlayer.EdgeOf(move, arrivals.StopCount, durations);
            int departure = move.Kind / 5 % times;

            // Only a connection in use has much effect.
            arrivals.TryGetItinerary(from, out var legs);
            int id = legs.IsEmpty ? -1 : legs[move.To % legs.Length];
            if (step < script.Edges.Length || id < 0)
            {
                Assert.Equal(connections.Count, arrivals.AddConnection(from, to, departure, departure + duration));
                connections.Add((from, to, departure, departure + duration));
            }
            else if (move.Kind % 5 == 0)
            {
                Assert.True(arrivals.RemoveConnection(id) && removed.Add(id));
            }
            else
            {
                arrivals.RescheduleConnection(id, departure, departure + duration);
                connections[id] = (connections[id].From, connections[id].To, departure, departure + duration);
                Assert.Equal((true, connections[id]), (arrivals.TryGetConnection(id, out var read), read));
            }

            AssertRight(arrivals, [.. connections.Where((_, index) => !removed.Contains(index))]);
        }
    }

    private static void AssertRight(
        EarliestArrivals<int> arrivals, (int From, int To, int Departure, int Arrival)[] connections)
    {
        int[] truth = [0, .. Enumerable.Repeat(int.MaxValue, arrivals.StopCount - 1)];
        for (int round = 0; round < truth.Length; round++)
        {
            foreach ((int from, int to, int departure, int arrival) in connections)
            {
                truth[to] = truth[from] <= departure ? Math.Min(truth[to], arrival) : truth[to];
            }
        }

        Assert.Equal(connections.Length, arrivals.ConnectionCount);
        for (int stop = 0; stop < truth.Length; stop++)
        {
            Assert.True(truth[stop] == (arrivals.TryGetArrival(stop, out int arrival) ? arrival : int.MaxValue));
            (int Stop, int Time) traveller = (0, 0);
            bool isReached = arrivals.TryGetItinerary(stop, out var legs);
            foreach (int id in legs)
            {
                Assert.True(arrivals.TryGetConnection(id, out var leg));
                Assert.True(leg.From == traveller.Stop && leg.Departure >= traveller.Time);
                traveller = (leg.To, leg.Arrival);
            }

            Assert.True(!isReached || traveller == (stop, arrival));
        }
    }
}
