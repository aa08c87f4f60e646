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
    public void NewYork_IsClosedAndReopened()
    {
        GraphFile file = GraphFile.Read(NewYorkFiles.Graph);
        ImmutableArray<GraphUpdate<long>> Read(string phase) => UpdateFile.Read(newYork.Updates(phase), file.Names).ToUpdates<long>();
        Graph<long> open = file.ToGraph<long>();
        var tree = new DecrementalEsTree<long>(open, 0);
        AssertFollows(tree, open, Read("closures"));
        AssertFollows(new RoundedEsTree<long>(open, 0, 0.5), open, Read("closures"));
        Graph<long> closed = tree.CurrentGraph.ToGraph();
        AssertFollows(new WeightedLazyEsTree<long>(closed, 0, 0.1), closed, Read("openings"));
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
