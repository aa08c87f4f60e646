using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Tests.Networks;

internal static class RouterCheck
{
    /// <summary>Checks the answers from one vertex, and that each edge, open or closed, has its arc.</summary>
    public static void AssertRightFrom<TWeight>(
        int source,
        NetworkRouter<int, string, TWeight> router,
        Network<int, string, TWeight> network,
        PlainNetwork<TWeight> plain)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (router.Index.Live.Hierarchy is Hierarchy hierarchy)
        {
            int NodeOf(int vertex) => hierarchy.NodeOf(network.VertexKeys.View.Find(vertex));
            Assert.All(
                plain.Edges.Where(edge => edge.Source != edge.Target),
                edge => Assert.True(hierarchy.HasArc(NodeOf(edge.Source), NodeOf(edge.Target))));
        }

        var expected = new BruteForceRoutes<TWeight>(plain, new() { [source] = TWeight.Zero }, new());
        int[] targets = [.. plain.Vertices.Select(vertex => vertex.Key).Where(target => !IsNearTheLimit(target))];
        var arcs = plain.UsableArcs.ToDictionary(arc => (arc.Key, arc.Source, arc.Target), arc => arc.Weight);
        TWeight?[,] table = router.GetDistances([source], targets);
        foreach ((int column, int target) in targets.Index())
        {
            TWeight? found = router.TryGetDistance(source, target, out TWeight distance) ? distance : null;
            AssertClose(expected.DistanceOf(target), found);
            AssertClose(found, table[0, column]);
            Assert.Equal(found is not null, router.TryGetRoute(source, target, out Route<int, string, TWeight> route));
            if (found is not null)
            {
                Assert.Equal((source, target, distance), (route.Vertices[0], route.Vertices[^1], route.Distance));
                IEnumerable<TWeight> weights =
                    route.Edges.Select((edge, i) => arcs[(edge, route.Vertices[i], route.Vertices[i + 1])]);
                AssertClose<TWeight>(distance, weights.Aggregate(TWeight.Zero, Distances<TWeight>.Extend));
            }
        }

        bool IsNearTheLimit(int target) => expected.DistanceOf(target) > TWeight.MaxValue - TWeight.CreateChecked(2)
            || (!Distances<TWeight>.IsInteger
                && expected.DistanceOf(target) > TWeight.MaxValue / TWeight.CreateChecked(2));
    }

    private static void AssertClose<TWeight>(TWeight? expected, TWeight? actual)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (Distances<TWeight>.IsInteger || expected is null || actual is null)
        {
            Assert.Equal(expected, actual);
            return;
        }

        double exact = double.CreateChecked(expected.Value);
        Assert.Equal(exact, double.CreateChecked(actual.Value), tolerance: exact * 1e-12);
    }
}
