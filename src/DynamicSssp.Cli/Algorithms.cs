using System.Numerics;

namespace DynamicSssp.Cli;

/// <summary>A structure that <c>--algorithm</c> offers, with a constructor for each type of weight.</summary>
internal sealed record Algorithm(
    string Name,
    string Summary,
    Func<Graph<long>, int, IShortestPaths<long>> ForIntegers,
    Func<Graph<double>, int, IShortestPaths<double>> ForReals)
{
    public IShortestPaths<TWeight> Create<TWeight>(Graph<TWeight> graph, int source)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        graph is Graph<long> integers
            ? (IShortestPaths<TWeight>)ForIntegers(integers, source)
            : (IShortestPaths<TWeight>)ForReals((Graph<double>)(object)graph, source);
}

internal static class Algorithms
{
    public const string Default = "dynamic";

    private static readonly Algorithm[] All =
    [
        new(Default, "exact, repairs at each update", (g, s) => new DynamicShortestPaths<long>(g, s), (g, s) => new DynamicShortestPaths<double>(g, s)),
        new("dijkstra", "exact, recomputes when asked", (g, s) => new RecomputingDijkstra<long>(g, s), (g, s) => new RecomputingDijkstra<double>(g, s)),
    ];

    public static string Help => string.Join('\n', All.Select(algorithm => $"{algorithm.Name}: {algorithm.Summary}"));

    public static Algorithm Find(string name) =>
        All.FirstOrDefault(algorithm => algorithm.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CommandException($"there is no algorithm '{name}'; choose from {string.Join(", ", All.Select(algorithm => algorithm.Name))}");
}
