using System.Numerics;

namespace DynamicSssp.Tests.Networks;

internal static class Equality
{
    public static void AssertSameState<TVertex, TEdge, TWeight>(
        Network<TVertex, TEdge, TWeight> expected, Network<TVertex, TEdge, TWeight> actual)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Assert.Equal(expected.Vertices.AsEnumerable(), actual.Vertices);
        Assert.Equal(expected.Edges.AsEnumerable(), actual.Edges);
    }

    /// <summary>Every route from one vertex, as text that tells parallel edges apart.</summary>
    public static string RoutesFrom(this NetworkRouter<int, string, int> router, int source, IEnumerable<int> targets) =>
        string.Join(
            ' ',
            targets.Select(target =>
                router.TryGetRoute(source, target, out var route) ? $"{string.Concat(route.Edges)}{route.Distance}" : "-"));

    public static int[] Keys(this Network<int, string, int> network) => [.. network.Vertices.Select(vertex => vertex.Key)];
}
