using System.Numerics;

namespace DynamicSssp.Benchmarks;

/// <summary>Times the calls of a router, each as the mean in microseconds.</summary>
internal static class RouterTimes
{
    public static int[] RandomVertices(int vertexCount, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(vertexCount))];
    }

    /// <summary>From each vertex of a list to the next.</summary>
    public static double TimeDistances<TWeight>(this DynamicRouter<TWeight> router, int[] vertices)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Mean(vertices.Length - 1, i => router.TryGetDistance(vertices[i], vertices[i + 1], out _));

    /// <inheritdoc cref="TimeDistances"/>
    public static double TimePaths<TWeight>(this DynamicRouter<TWeight> router, int[] vertices)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Mean(vertices.Length - 1, i => router.TryGetPath(vertices[i], vertices[i + 1], out _));

    /// <summary>One call for each update.</summary>
    public static double TimeUpdates<TWeight>(
        this DynamicRouter<TWeight> router, IReadOnlyList<GraphUpdate<TWeight>> updates)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Mean(updates.Count, i => router.Apply(updates[i]));

    /// <summary>Each is followed by a query, so that no rebuild is put off beyond the measurement.</summary>
    public static double TimeNewEdges<TWeight>(this DynamicRouter<TWeight> router, Edge<TWeight>[] edges)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Mean(edges.Length, i =>
        {
            router.AddEdge(edges[i].Source, edges[i].Target, edges[i].Weight);
            router.TryGetDistance(edges[i].Source, edges[i].Target, out _);
        });

    /// <summary>
    /// Stops the run if the router differs from Dijkstra's algorithm. The weights must be whole numbers.
    /// </summary>
    public static void Verify<TWeight>(this DynamicRouter<TWeight> router, int[] vertices)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var truth = new RecomputingDijkstra<TWeight>(router.CurrentGraph.ToGraph(), vertices[0]);
        foreach (int target in vertices.Take(1000))
        {
            if (router.TryGetDistance(vertices[0], target, out TWeight answer)
                != truth.TryGetDistance(target, out TWeight distance)
                || answer != distance)
            {
                throw new InvalidOperationException(
                    $"From {vertices[0]} to {target} the router gives {answer}, not {distance}.");
            }
        }
    }

    private static double Mean(int count, Action<int> call) => Measure.Microseconds(() =>
    {
        for (int i = 0; i < count; i++)
        {
            call(i);
        }
    }) / count;
}
