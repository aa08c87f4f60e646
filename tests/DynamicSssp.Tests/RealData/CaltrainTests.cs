using System.Globalization;
using System.IO.Compression;

namespace DynamicSssp.Tests.RealData;

public sealed class CaltrainTests
{
    [DataFact]
    public void Weekday_WithTripsCancelledAndRestored_AgreesWithAConnectionScan()
    {
        using ZipArchive feed = ZipFile.OpenRead(DataFactAttribute.PathOf("gtfs/caltrain.zip"));
        HashSet<string> services = [.. Table(feed, "calendar.txt").Where(row => row["wednesday"] == "1").Select(row => row["service_id"])];
        HashSet<string> running = [.. Table(feed, "trips.txt").Where(row => services.Contains(row["service_id"])).Select(row => row["trip_id"])];

        // The two platforms of a station count as one stop, so that a traveller can turn round.
        Dictionary<string, string> stationOf = Table(feed, "stops.txt").ToDictionary(row => row["stop_id"], row => row["stop_name"]);
        List<string> stations = [.. stationOf.Values.Distinct()];
        int Stop(Dictionary<string, string> row) => stations.IndexOf(stationOf[row["stop_id"]]);
        (int From, int To, int Departure, int Arrival)[][] trips = [.. Table(feed, "stop_times.txt")
            .Where(row => running.Contains(row["trip_id"])).OrderBy(row => Number(row["stop_sequence"])).GroupBy(row => row["trip_id"])
            .Select(calls => calls.Zip(calls.Skip(1), (call, next) => (Stop(call), Stop(next), Seconds(call["departure_time"]), Seconds(next["arrival_time"]))).ToArray())];
        Assert.Contains(trips.SelectMany(legs => legs), leg => leg.Arrival > 24 * 3600);

        int source = stations.FindIndex(name => name.StartsWith("Palo Alto", StringComparison.Ordinal));
        var arrivals = new EarliestArrivals<int>(stations.Count, source, 7 * 3600);
        var checker = new EarliestArrivalChecker<int>(arrivals, source, 7 * 3600);
        int[] Add(int trip) => Array.ConvertAll(trips[trip], leg => checker.AddConnection(leg.From, leg.To, leg.Departure, leg.Arrival));
        int[]?[] ids = [.. Enumerable.Range(0, trips.Length).Select(Add)];
        HashSet<string> outcomes = [];
        foreach (int trip in new Random(1).GetItems([.. Enumerable.Range(0, trips.Length)], 1000))
        {
            Assert.All(ids[trip] ?? [], id => Assert.True(checker.RemoveConnection(id)));
            ids[trip] = ids[trip] is null ? Add(trip) : null;
            Assert.Null(checker.Check());
            outcomes.Add(string.Join(' ', stations.Select((_, stop) => arrivals.TryGetArrival(stop, out int time) ? time : -1)));
        }

        Assert.True(outcomes.Count > 20);
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static int Seconds(string time) => time.Split(':').Aggregate(0, (total, part) => (60 * total) + Number(part));

    // No field that is read here comes after one with a comma in it.
    private static Dictionary<string, string>[] Table(ZipArchive feed, string name)
    {
        using var reader = new StreamReader(feed.GetEntry(name)!.Open());
        string[][] rows = [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }
}
