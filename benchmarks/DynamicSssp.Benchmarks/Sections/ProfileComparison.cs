using static DynamicSssp.Benchmarks.LongNetworks;
using LongNetwork = DynamicSssp.Network<long, long, long>;
using LongRouter = DynamicSssp.NetworkRouter<long, long, long>;

namespace DynamicSssp.Benchmarks;

/// <summary>What a profile costs on New York, without turns and with them, beside the network's own router.</summary>
internal sealed class ProfileComparison(Inputs inputs)
{
    private const int SampleSize = 2000;

    private readonly Graph<long> _graph = NewYork(inputs);

    public void Run()
    {
        var baseline = new RecomputingDijkstra<long>(_graph, source: 0);
        LongNetwork[] networks = [Build(_graph), Build(_graph), Build(_graph)];

        // The first tree renumbers a network, which is no cost of a profile.
        Array.ForEach(networks, network => network.PathsFrom([]).Dispose());
        using LongRouter sharing = networks[1].CreateRouter();
        Func<(IDisposable Owner, LongRouter Router)>[] builds =
        [
            () => networks[0].CreateRouter() is var router ? (router, router) : default,
            () => WithRouter(networks[1].CreateProfile(LorryCost)),
            () => WithRouter(networks[2].CreateProfile(edge => edge.Weight, TurnCost)),
        ];
        double[] building = Measure.RaceAgainst(
            () => baseline.Recompute(_graph.Edges[0]),
            rounds: 3,
            [.. builds.Select(build => new Action(() => build().Owner.Dispose()))]);
        var routers = new LongRouter[builds.Length];
        double[] bytes = [.. builds.Select((build, i) => (double)GrowthBy(() => routers[i] = build().Router))];
        sharing.Dispose();

        Console.WriteLine("| | the network's router | a further profile | against that | a cost on every turn | against that |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Print("building", building[1..], time => $"{time / 1000:N0} ms, {time / building[0]:N0} runs of Dijkstra");
        Print("memory", bytes, size => $"{size / 1e6:N0} MB, {size / _graph.Edges.Length:N0} bytes an edge");
        PrintQueries(routers);
        PrintChanges(networks);
    }

    private static long? LorryCost(NetworkEdge<long, long, long> edge) =>
        Scatter(edge.Key) % 50 == 0 ? null : edge.Weight * (10 + (Scatter(edge.Key) % 21)) / 10;

    private static long? TurnCost(long from, long via, long to) =>
        from >> 32 == (to & uint.MaxValue) ? 1000 : 1 + (Scatter(from ^ (to << 7)) % 300);

    private static long Scatter(long key) => (long)((ulong)key * 0x9E3779B97F4A7C15 >> 40);

    private static (IDisposable, LongRouter) WithRouter(NetworkProfile<long, long, long> profile) =>
        (profile, profile.CreateRouter());

    private static long GrowthBy(Action action)
    {
        long before = Measure.BytesInUse();
        action();
        return Measure.BytesInUse() - before;
    }

    private static void Print(string label, double[] figures, Func<double, string> show) => Console.WriteLine(
        $"| {label} | {show(figures[0])} | {show(figures[1])} | {figures[1] / figures[0]:F2}× "
        + $"| {show(figures[2])} | {figures[2] / figures[0]:F2}× |");

    private static void Race<T>(string label, T[] contestants, Action<T, int> call) => Print(
        label,
        Measure.Race(rounds: 7, [.. contestants.Select(contestant => new Action(() => CallAll(contestant, call)))]),
        time => $"{time / SampleSize:N1} µs");

    private static void CallAll<T>(T contestant, Action<T, int> call)
    {
        for (int i = 0; i < SampleSize; i++)
        {
            call(contestant, i);
        }
    }

    private void PrintQueries(LongRouter[] routers)
    {
        long[] ends = RandomVertices(_graph, 2 * SampleSize, seed: 1);
        Race("a distance", routers, (router, i) => router.TryGetDistance(ends[i], ends[^(i + 1)], out _));
        Race("a route", routers, (router, i) => router.TryGetRoute(ends[i], ends[^(i + 1)], out _));
    }

    private void PrintChanges(LongNetwork[] networks)
    {
        Edge<long>[] edges = new Random(2).GetItems(_graph.Edges.AsSpan(), SampleSize);
        Race("closing an edge and opening it", networks, (network, i) =>
        {
            network.CloseEdge(KeyOf(edges[i].Source, edges[i].Target));
            network.OpenEdge(KeyOf(edges[i].Source, edges[i].Target));
        });
    }
}
