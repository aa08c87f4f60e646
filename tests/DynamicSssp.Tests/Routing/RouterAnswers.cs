using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Tests.Routing;

/// <summary>The router's Try methods as values, and a check of a sample of its pairs.</summary>
internal static class RouterAnswers
{
    public static TWeight? Distance<TWeight>(this DynamicRouter<TWeight> router, int source, int target)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        router.TryGetDistance(source, target, out TWeight distance) ? distance : null;

    public static int[] Path<TWeight>(this DynamicRouter<TWeight> router, int source, int target)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        router.TryGetPath(source, target, out ImmutableArray<int> path) ? [.. path] : [];

    public static void AssertSampleIsRight<TWeight>(this DynamicRouter<TWeight> router)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var checker = new PairChecker<TWeight>(router.CurrentGraph.ToGraph(), router.TryGetDistance, router.TryGetPath);
        var random = new Random(1);
        int[] vertices = [.. Enumerable.Range(0, 40).Select(_ => random.Next(router.CurrentGraph.VertexCount))];
        Assert.Null(checker.Check(vertices.AsSpan(0, 3), vertices));
    }
}
