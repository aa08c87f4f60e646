using DynamicSssp.Components;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Tests.Components;

public sealed class SubgraphConnectivityTests
{
    [SeededProperty(MaxTest = 200)]
    public void Components_MatchASearch_AsEdgesAndVerticesLeave(Script script)
    {
        var random = new Random(script.Palette);
        var subject = new Subject(script.VertexCount, script.ToGraph([1]).Edges);
        subject.AssertMatchesASearch();
        foreach (Move move in script.Edges.OrderBy(_ => random.Next()))
        {
            Edge<int> edge = ScriptPlayer.EdgeOf<int>(move, script.VertexCount, [1]);
            subject.RemoveEdge(edge.Source, edge.Target);
            if (move.Kind % 9 == 0 && subject.Connectivity.Contains(edge.Source))
            {
                subject.Connectivity.RemoveVertex(edge.Source);
            }

            subject.AssertMatchesASearch();
        }
    }

    // Edges between near numbers are likelier, so there are clusters within clusters, and edges climb several levels.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void NestedClusters_MatchASearch_WhenOnlyTreeEdgesAreRemoved(int seed)
    {
        const int Count = 64;
        var random = new Random(seed);
        List<Edge<int>> edges = [.. Clique(0, Count).Where(edge => random.Next(edge.Source ^ edge.Target) < 4)];
        var subject = new Subject(Count, edges);
        edges = [.. edges.OrderByDescending(edge => edge.Source ^ edge.Target)];
        while (edges.FindIndex(edge => subject.Connectivity.IsTreeEdge(edge.Source, edge.Target)) is >= 0 and int index)
        {
            subject.RemoveEdge(edges[index].Source, edges[index].Target);
            edges.RemoveAt(index);
            if (random.Next(40) == 0 && random.Next(Count) is int vertex && subject.Connectivity.Contains(vertex))
            {
                subject.Connectivity.RemoveVertex(vertex);
            }

            subject.AssertMatchesASearch();
        }
    }

    // Each removal cuts the forest between the cliques. Searching a clique again for each would scan about m · n / 4.
    [Fact]
    public void TwoCliques_WhoseJoinsAreRemovedAsTheyAreUsed_AreSearchedOnce()
    {
        const int Size = 150;
        List<Edge<int>> joins = [.. Enumerable.Range(0, Size).Select(v => new Edge<int>(v, Size + v, 1))];
        Edge<int>[] edges = [.. joins, .. Clique(0, Size), .. Clique(Size, Size)];
        var subject = new Subject(2 * Size, edges);
        while (joins.FindIndex(edge => subject.Connectivity.IsTreeEdge(edge.Source, edge.Target)) is >= 0 and int index)
        {
            subject.RemoveEdge(joins[index].Source, joins[index].Target);
            joins.RemoveAt(index);
        }

        Assert.Empty(joins);
        subject.AssertMatchesASearch();
        Assert.InRange(subject.Connectivity.ArcsScanned, 0, edges.Length * Math.Log2(2 * Size));
    }

    private static IEnumerable<Edge<int>> Clique(int first, int size) =>
        from one in Enumerable.Range(first, size)
        from other in Enumerable.Range(first, one - first)
        select new Edge<int>(one, other, 1);

    /// <summary>The structure, and the components as it has reported them.</summary>
    private sealed class Subject
    {
        private readonly GraphStore<int> _graph;
        private readonly int[] _components;
        private int _componentCount;

        public Subject(int vertexCount, IEnumerable<Edge<int>> edges)
        {
            _graph = new(Graph.Undirected(vertexCount, edges));
            _components = new int[vertexCount];
            Connectivity = new(_graph.Out, [.. Enumerable.Repeat(true, vertexCount)], AddComponent, side =>
            {
                Assert.True(2 * side.Count <= _components.Count(component => component == _components[side[0]]));
                AddComponent(side);
            });
        }

        public SubgraphConnectivity Connectivity { get; }

        public void RemoveEdge(int one, int other)
        {
            _graph.RemoveEdge(one, other);
            Connectivity.RemoveEdge(one, other);
        }

        public void AssertMatchesASearch()
        {
            IEnumerable<Edge<int>> edges = _graph.ToGraph().Edges
                .Where(edge => Connectivity.Contains(edge.Source) && Connectivity.Contains(edge.Target));
            var expected = DecrementalConnectivity.Of(Graph.Undirected(_graph.VertexCount, edges));
            Assert.Equal(expected.ComponentCount, _componentCount);
            Assert.All(
                Enumerable.Range(0, _graph.VertexCount),
                v => Assert.True(expected.AreConnected(v, Array.IndexOf(_components, _components[v]))));
        }

        private void AddComponent(List<int> vertices)
        {
            vertices.ForEach(vertex => _components[vertex] = _componentCount);
            _componentCount++;
        }
    }
}
