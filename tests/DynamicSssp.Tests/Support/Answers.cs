using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Tests.Support;

/// <summary>The Try methods as values, to keep assertions on one line.</summary>
internal static class Answers
{
    public static TWeight? Distance<TWeight>(this IShortestPaths<TWeight> paths, int vertex)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        paths.TryGetDistance(vertex, out TWeight distance) ? distance : null;

    public static TWeight?[] Distances<TWeight>(this IShortestPaths<TWeight> paths)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        [.. Enumerable.Range(0, paths.CurrentGraph.VertexCount).Select(paths.Distance)];

    public static int[] Path<TWeight>(this IShortestPaths<TWeight> paths, int vertex)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        paths.TryGetPath(vertex, out ImmutableArray<int> path) ? [.. path] : [];

    public static TWeight? Weight<TWeight>(this IShortestPaths<TWeight> paths, int source, int target)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        paths.CurrentGraph.TryGetWeight(source, target, out TWeight weight) ? weight : null;

    /// <summary>Applies all updates, and returns the edges scanned since the structure was built.</summary>
    public static long WorkOf<TWeight>(this Workload<TWeight> workload, IShortestPaths<TWeight> paths)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        foreach (GraphUpdate<TWeight> update in workload.Updates)
        {
            update.ApplyTo(paths);
        }

        return paths.EdgesScanned;
    }
}
