using System.Collections.Immutable;

namespace DynamicSssp.Tests.Validation;

/// <summary>An exact structure with one deliberate fault, for the checker to find.</summary>
internal sealed class Faulty(Graph<long> graph, int source) : IDynamicShortestPaths<long>
{
    private readonly DynamicShortestPaths<long> _exact = new(graph, source);

    /// <summary>Bends the true distance; null is unreachable.</summary>
    public Func<long?, long?> BendDistance { get; init; } = distance => distance;

    public Func<int, ImmutableArray<int>, ImmutableArray<int>> BendPath { get; init; } = (_, path) => path;

    public bool IgnoresUpdates { get; init; }

    public double Epsilon { get; init; }

    public IGraphView<long> CurrentGraph => _exact.CurrentGraph;

    public long EdgesScanned => _exact.EdgesScanned;

    /// <summary>Goes on giving the first path that it found to each vertex.</summary>
    public static Faulty WithStalePaths(Graph<long> graph, int source)
    {
        Dictionary<int, ImmutableArray<int>> first = [];
        return new Faulty(graph, source) { BendPath = (vertex, path) => path.IsEmpty || first.TryAdd(vertex, path) ? path : first[vertex] };
    }

    public bool TryGetDistance(int vertex, out long distance)
    {
        long? answer = BendDistance(_exact.Distance(vertex));
        distance = answer ?? 0;
        return answer is not null;
    }

    public bool TryGetPath(int vertex, out ImmutableArray<int> path) => !(path = BendPath(vertex, [.. _exact.Path(vertex)])).IsEmpty;

    public int AddVertex() => _exact.AddVertex();

    public bool AddEdge(int source, int target, long weight) => !IgnoresUpdates && _exact.AddEdge(source, target, weight);

    public bool RemoveEdge(int source, int target) => !IgnoresUpdates && _exact.RemoveEdge(source, target);

    public void SetWeight(int source, int target, long weight) => _exact.SetWeight(source, target, weight);

    public void DecreaseWeight(int source, int target, long weight) => _exact.DecreaseWeight(source, target, weight);

    public void IncreaseWeight(int source, int target, long weight) => _exact.IncreaseWeight(source, target, weight);
}
