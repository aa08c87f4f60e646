namespace DynamicSssp.Benchmarks;

internal sealed record Contestant(string Name, Func<Graph<int>, int, IShortestPaths<int>> Create)
{
    public static readonly Contestant Engine = new("DynamicShortestPaths", (graph, source) => new DynamicShortestPaths<int>(graph, source));

    public static Contestant Deferred(double epsilon) =>
        new("DeferredShortestPaths", (graph, source) => new DeferredShortestPaths<int>(graph, source, epsilon));

    public static Contestant Lazy(double epsilon) => new("LazyEsTree", (graph, source) => new LazyEsTree(graph, source, epsilon));

    public static Contestant WeightedLazy(double epsilon) =>
        new("WeightedLazyEsTree", (graph, source) => new WeightedLazyEsTree<int>(graph, source, epsilon));
}
