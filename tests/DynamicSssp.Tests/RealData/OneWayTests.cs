using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Benchmarks;
using DynamicSssp.Formats;

namespace DynamicSssp.Tests.RealData;

public sealed class OneWayTests(NewYorkFiles newYork) : IClassFixture<NewYorkFiles>
{
    [DataFact]
    public void MathOverflow_IsTakenByBothLazyTrees()
    {
        var stream = new TemporalStream(DataFactAttribute.PathOf("temporal/sx-mathoverflow.txt.gz"));
        Assert.Equal((24_818, 506_550), (stream.Graph.VertexCount, stream.Insertions.Length));
        AssertFollows(new LazyEsTree(stream.Graph, 0, 0.1), stream.Graph, stream.Insertions);
        AssertFollows(new WeightedLazyEsTree<int>(stream.Graph, 0, 1), stream.Graph, stream.Insertions);
    }

    [DataFact]
    public void NewYork_WithIntegers_IsClosedAndReopened() => AssertClosesAndReopens<long>(open => new DecrementalEsTree<long>(open, 0));

    // Integer distances of this size need no rounding, so only here do the levels of both trees answer.
    [DataFact]
    public void NewYork_WithDoubles_IsClosedAndReopened() => AssertClosesAndReopens<double>(open => new RoundedEsTree<double>(open, 0, 0.1));

    private void AssertClosesAndReopens<TWeight>(Func<Graph<TWeight>, IShortestPaths<TWeight>> create)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        GraphFile file = GraphFile.Read(NewYorkFiles.Graph);
        ImmutableArray<GraphUpdate<TWeight>> Read(string phase) => UpdateFile.Read(newYork.Updates(phase), file.Names).ToUpdates<TWeight>();
        Graph<TWeight> open = file.ToGraph<TWeight>();
        IShortestPaths<TWeight> closing = create(open);
        AssertFollows(closing, open, Read("closures"));
        Graph<TWeight> closed = closing.CurrentGraph.ToGraph();
        AssertFollows(new WeightedLazyEsTree<TWeight>(closed, 0, 0.1), closed, Read("openings"));
        AssertFollows(new DeferredShortestPaths<TWeight>(closed, 0, 0.1), closed, Read("openings"));
    }

    private static void AssertFollows<TWeight>(IShortestPaths<TWeight> paths, Graph<TWeight> graph, IReadOnlyList<GraphUpdate<TWeight>> updates)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var checker = new ShortestPathChecker<TWeight>(paths, graph, 0);
        foreach (GraphUpdate<TWeight>[] chunk in updates.Chunk(updates.Count / 5))
        {
            Array.ForEach(chunk, checker.Apply);
            Assert.Null(checker.Check(maxPaths: 200));
        }
    }
}
