using System.Diagnostics;
using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;
using LongRouter = DynamicSssp.NetworkRouter<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>Saving and sharing New York, against a plain router and against a lock.</summary>
internal sealed class SharingComparison(Inputs inputs)
{
    private const int SampleSize = 2000;
    private const int Rounds = 7;

    /// <summary>Requests come at this pace whether or not the last is answered, as they do for a service.</summary>
    private static readonly TimeSpan RequestInterval = TimeSpan.FromMicroseconds(200);

    private readonly Graph<long> _graph = NewYork(inputs);
    private int _feedCount;

    private long[] Sources => field ??= RandomVertices(_graph, SampleSize, 1);

    private long[] Targets => field ??= RandomVertices(_graph, SampleSize, 2);

    public void Run()
    {
        LongNetwork plain = Build(_graph);
        using LongRouter router = plain.CreateRouter();
        string path = Path.Combine(inputs.RoadFolder, "graph.network");
        PrintFile(plain, path);

        long before = Measure.BytesInUse();
        LongNetwork original = NetworkFile.Load<long, long, long>(path);
        using SharedNetwork<LongRouter> shared = original.Share(copy => copy.CreateRouter());
        double sharedBytes = Measure.BytesInUse() - before;
        double plainBytes = Measure.BytesHeldBy(() => NetworkFile.Load<long, long, long>(path).CreateRouter());
        Console.WriteLine("\n| | plain | shared | against that |\n|---|--:|--:|--:|");
        Print("memory", [plainBytes, sharedBytes], bytes => $"{bytes / 1e6:N0} MB");

        Action<int> askPlain = i => router.TryGetDistance(Sources[i], Targets[i], out _);
        Action<int> askShared = i => shared.Read(views => views.TryGetDistance(Sources[i], Targets[i], out _));
        Print("a distance", Measure.Race(3 * Rounds, ForAll(askPlain), ForAll(askShared)), Each);
        long[] edges = Array.ConvertAll(
            new Random(3).GetItems(_graph.Edges.AsSpan(), SampleSize), edge => KeyOf(edge.Source, edge.Target));
        Action<int> Toggle(LongNetwork network) => i => _ = network.CloseEdge(edges[i]) || network.OpenEdge(edges[i]);
        Action<int> toggleOriginal = Toggle(original);
        Print(
            "a closure or a reopening",
            Measure.Race(Rounds + 1, ForAll(Toggle(plain)), ForAll(i => shared.Update(() => toggleOriginal(i)))),
            Each);
        Action feedShared = () => shared.Update(() => Feed(original));
        Print("every weight", Measure.Race(Rounds, () => Feed(plain), feedShared), time => $"{time / 1000:N0} ms");

        using var gate = new ReaderWriterLockSlim();
        Console.WriteLine("\n| a reader's 99th percentile | idle | during feeds | against that |\n|---|--:|--:|--:|");
        PrintLatency("shared", askShared, feedShared);
        PrintLatency(
            "with a lock",
            i => Locked(gate.EnterReadLock, () => askPlain(i), gate.ExitReadLock),
            () => Locked(gate.EnterWriteLock, () => Feed(plain), gate.ExitWriteLock));
    }

    private static Action ForAll(Action<int> call) => () => Enumerable.Range(0, SampleSize).ToList().ForEach(call);

    private static string Each(double time) => $"{time / SampleSize:F1} µs";

    private static void Print(string label, double[] pair, Func<double, string> format) =>
        Console.WriteLine($"| {label} | {format(pair[0])} | {format(pair[1])} | {pair[1] / pair[0]:N2}× |");

    private static void Locked(Action enter, Action action, Action exit)
    {
        enter();
        action();
        exit();
    }

    private static void PrintLatency(string label, Action<int> ask, Action feed)
    {
        (double Read, double Request) idle = MeasureLatency(ask);
        using var stop = new CancellationTokenSource();
        var feeder = new Thread(() =>
        {
            while (!stop.IsCancellationRequested)
            {
                feed();
            }
        });
        feeder.Start();
        (double Read, double Request) busy = MeasureLatency(ask);
        stop.Cancel();
        feeder.Join();
        Print($"{label}, of a read", [idle.Read, busy.Read], time => $"{time:N0} µs");
        Print($"{label}, from the request", [idle.Request, busy.Request], time => $"{time:N0} µs");
    }

    /// <summary>The time of a read alone would hide a stall, as all that queue behind it are quick.</summary>
    private static (double Read, double Request) MeasureLatency(Action<int> ask)
    {
        const int Count = 25_000;
        (List<double> reads, double[] requests) = ([], new double[Count]);
        var clock = Stopwatch.StartNew();
        for (int i = 0; i < Count; i++)
        {
            TimeSpan start;
            while ((start = clock.Elapsed) < i * RequestInterval)
            {
                Thread.SpinWait(10);
            }

            // A reader that is starved would never be done, so at the end the rest count with their wait so far.
            if (start < 1.2 * Count * RequestInterval)
            {
                ask(i % SampleSize);
                reads.Add((clock.Elapsed - start).TotalMicroseconds);
            }

            requests[i] = (clock.Elapsed - (i * RequestInterval)).TotalMicroseconds;
        }

        return (reads.Order().ElementAt(reads.Count * 99 / 100), requests.Order().ElementAt(Count * 99 / 100));
    }

    private void PrintFile(LongNetwork network, string path)
    {
        var baseline = new RecomputingDijkstra<long>(_graph, source: 0);
        LongNetwork Load() => NetworkFile.Load<long, long, long>(path);
        double[] times = Measure.RaceAgainst(
            () => baseline.Recompute(_graph.Edges[0]),
            Rounds,
            () => NetworkFile.Save(network, path),
            () => Load(),
            () => Load().CreateRouter().TryGetRoute(Sources[0], Targets[0], out _));
        Console.WriteLine($"| a file of {new FileInfo(path).Length / 1e6:F1} MB | time | runs of Dijkstra |\n|---|--:|--:|");
        foreach ((string label, double time) in ((string[])["saving", "loading", "to the first route"]).Zip(times[1..]))
        {
            Console.WriteLine($"| {label} | {time / 1000:N0} ms | {time / times[0]:F1} |");
        }
    }

    private void Feed(LongNetwork network)
    {
        var random = new Random(++_feedCount);
        using IDisposable batch = network.Batch();
        foreach ((int source, int target, long weight) in _graph.Edges)
        {
            network.SetWeight(KeyOf(source, target), 1 + (weight * random.Next(50, 201) / 100));
        }
    }
}
