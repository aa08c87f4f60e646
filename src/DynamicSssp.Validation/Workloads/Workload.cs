using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>A graph, a source, and updates that are valid when applied in order. Immutable.</summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
public sealed class Workload<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    internal Workload(Graph<TWeight> graph, int source, IEnumerable<GraphUpdate<TWeight>> updates)
    {
        Graph = graph;
        Source = source;
        Updates = [.. updates];
    }

    /// <summary>The graph before the first update.</summary>
    public Graph<TWeight> Graph { get; }

    /// <summary>The vertex where all paths start.</summary>
    public int Source { get; }

    /// <summary>The changes, in order.</summary>
    public ImmutableArray<GraphUpdate<TWeight>> Updates { get; }
}
