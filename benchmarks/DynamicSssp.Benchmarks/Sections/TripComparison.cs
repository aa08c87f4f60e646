using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;
using LongRouter = DynamicSssp.NetworkRouter<long, long, long>;
using LongWatch = DynamicSssp.TripWatch<int, long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>Watched trips on New York, against asking a router for all of them again.</summary>
internal sealed class TripComparison(Inputs inputs)
{
    private const int ClosureCount = 1000;
    private const int Rounds = 3;

    private readonly Graph<long> _graph = NewYork(inputs);

    public void Run()
    {
        List<(string Label, string Figure)>[] columns = [MeasureTrips(10_000), MeasureTrips(100_000)];
        Console.WriteLine("| | 10,000 trips | 100,000 trips |");
        Console.WriteLine("|---|--:|--:|");
        foreach (((string label, string few), (_, string many)) in columns[0].Zip(columns[1]))
        {
            Console.WriteLine($"| {label} | {few} | {many} |");
        }
    }

    private static string Describe(double[] times, double askingAll) =>
        $"{times.Average():N0} µs, {askingAll / times.Average():N0}× as fast";

    private static string Percentile(double[] times) => $"{times.Order().ElementAt(times.Length * 99 / 100):N0} µs";

    private static double TimeWithReport(LongWatch watch, Action change) => Measure.Microseconds(() =>
    {
        change();
        watch.TakeChanges();
    });

    private List<(string Label, string Figure)> MeasureTrips(int count)
    {
        LongNetwork network = Build(_graph);
        using LongRouter router = network.CreateRouter();
        (long[] sources, long[] targets) = (RandomVertices(_graph, count, 1), RandomVertices(_graph, count, 2));
        Action ForAll(Action<int> call) => () => Enumerable.Range(0, count).ToList().ForEach(call);
        long before = Measure.BytesInUse();
        using LongWatch watch = router.Watch<int>();
        ForAll(trip => watch.Set(trip, sources[trip], targets[trip]))();

        long[] edges = Array.ConvertAll(
            new Random(3).GetItems(_graph.Edges.AsSpan(), ClosureCount), edge => KeyOf(edge.Source, edge.Target));
        double[] TimeEach(Func<long, bool> change) =>
            Array.ConvertAll(edges, edge => TimeWithReport(watch, () => change(edge)));
        double[] rises = [.. edges.Select(_ => double.MaxValue)];
        double[] falls = [.. rises];
        double distances = double.MaxValue;
        for (int round = 0; round < Rounds; round++)
        {
            rises = Measure.Least(rises, TimeEach(network.CloseEdge));
            falls = Measure.Least(falls, TimeEach(network.OpenEdge));
            distances = Math.Min(
                distances, Measure.Microseconds(ForAll(i => router.TryGetDistance(sources[i], targets[i], out _))));
        }

        double bytes = Measure.BytesInUse() - before;
        int seed = 0;
        double[] feeds = Measure.Race(
            Rounds,
            () => TimeWithReport(watch, () => ScaleEveryWeight(network, ++seed)),
            ForAll(i => router.TryGetRoute(sources[i], targets[i], out _)));
        return
        [
            ("asking for all distances again", $"{distances / 1000:N0} ms"),
            ("a closure or a reopening", Describe([.. rises, .. falls], distances)),
            ("a closure", Describe(rises, distances)),
            ("its 99th percentile", Percentile(rises)),
            ("a reopening", Describe(falls, distances)),
            ("its 99th percentile", Percentile(falls)),
            ("asking for all routes again", $"{feeds[1] / 1000:N0} ms"),
            ("a batch of every weight", $"{feeds[0] / 1000:N0} ms, {feeds[0] / feeds[1]:F2}× that"),
            ("memory", $"{bytes / 1e6:N0} MB, {bytes / count:N0} bytes a trip"),
        ];
    }

    private void ScaleEveryWeight(LongNetwork network, int seed)
    {
        var random = new Random(seed);
        using IDisposable batch = network.Batch();
        foreach ((int source, int target, long weight) in _graph.Edges)
        {
            network.SetWeight(KeyOf(source, target), 1 + (weight * random.Next(50, 201) / 100));
        }
    }
}
