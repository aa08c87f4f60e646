using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>
/// Draws edges and updates, and remembers which pairs exist so that removals and weight changes hit one.
/// </summary>
internal sealed class RandomGraphGenerator<TWeight>(int vertexCount, bool isDirected, SeededRandom random)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly List<(int Source, int Target)> _pairs = [];
    private readonly HashSet<(int, int)> _known = [];

    public Workload<TWeight> Generate(int edgeCount, int updateCount)
    {
        Edge<TWeight>[] edges = [.. Enumerable.Range(0, edgeCount).Select(_ => NextEdge())];
        Graph<TWeight> graph = isDirected ? Graph.Directed(vertexCount, edges) : Graph.Undirected(vertexCount, edges);
        return new Workload<TWeight>(graph, source: 0, Enumerable.Range(0, updateCount).Select(_ => NextUpdate()));
    }

    private TWeight NextWeight() => TWeight.CreateChecked(random.Between(1, 100));

    private Edge<TWeight> NextEdge()
    {
        int source = random.Below(vertexCount);
        int target = random.Below(vertexCount);
        (int, int) pair = isDirected || source <= target ? (source, target) : (target, source);
        if (_known.Add(pair))
        {
            _pairs.Add(pair);
        }

        return new(source, target, NextWeight());
    }

    private GraphUpdate<TWeight> NextUpdate()
    {
        if (_pairs.Count == 0 || random.Below(3) == 0)
        {
            return Workloads.Insertion(NextEdge());
        }

        int chosen = random.Below(_pairs.Count);
        (int source, int target) = _pairs[chosen];
        if (random.Chance(0.5))
        {
            return GraphUpdate.SetWeight(source, target, NextWeight());
        }

        _known.Remove((source, target));
        _pairs[chosen] = _pairs[^1];
        _pairs.RemoveAt(_pairs.Count - 1);
        return GraphUpdate.RemoveEdge<TWeight>(source, target);
    }
}
