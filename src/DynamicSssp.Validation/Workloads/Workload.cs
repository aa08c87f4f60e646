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

    /// <summary>Runs the workload backwards: it starts from the last graph and undoes one update at a time.</summary>
    /// <returns>A workload with as many updates. Insertions become removals, and decreases increases.</returns>
    public Workload<TWeight> Reversed()
    {
        var graph = new ReferenceGraph<TWeight>(Graph);
        var undoing = new Stack<GraphUpdate<TWeight>>(Updates.Length);
        foreach (GraphUpdate<TWeight> update in Updates)
        {
            int tail = update.Source;
            int head = update.Target;
            if (!graph.TryGetWeight(tail, head, out TWeight before))
            {
                undoing.Push(GraphUpdate.RemoveEdge<TWeight>(tail, head));
            }
            else if (update.Kind == GraphUpdateKind.RemoveEdge)
            {
                undoing.Push(GraphUpdate.AddEdge(tail, head, before));
            }
            else
            {
                undoing.Push(GraphUpdate.SetWeight(tail, head, before));
            }

            graph.Apply(update);
        }

        return new Workload<TWeight>(graph.ToGraph(), Source, undoing);
    }
}
