using System.Numerics;

namespace DynamicSssp.Validation.Reductions;

/// <summary>
/// A question about the original problem, which the target's distance answers after so many insertions.
/// </summary>
/// <param name="Insertions">How many insertions go before it.</param>
/// <param name="Floor">The best that the distance or capacity can be. The answer lies in the gap to this.</param>
internal readonly record struct Probe(int Insertions, long Floor);

/// <summary>A problem recast as insertions and distance queries, under construction.</summary>
internal sealed class Reduction
{
    public const int Source = 0;
    public const int Target = 1;

    private int _vertexCount = 2;

    public bool IsDirected { get; init; } = true;

    public List<Edge<long>> Edges { get; } = [];

    public List<Edge<long>> Insertions { get; } = [];

    public List<Probe> Probes { get; } = [];

    /// <summary>Adds so many vertices, and returns the first.</summary>
    public int AddVertices(int count)
    {
        int first = _vertexCount;
        _vertexCount += count;
        return first;
    }

    /// <summary>Adds paths of unit edges out of the source and into the target, each listed from its far end.</summary>
    public (int[] FromSource, int[] ToTarget) AddTails(int length)
    {
        int[] fromSource = [.. Enumerable.Range(AddVertices(length - 1), length - 1), Source];
        int[] toTarget = [.. Enumerable.Range(AddVertices(length - 1), length - 1), Target];
        for (int i = 1; i < length; i++)
        {
            Edges.Add(new(fromSource[i], fromSource[i - 1], 1));
            Edges.Add(new(toTarget[i - 1], toTarget[i], 1));
        }

        return (fromSource, toTarget);
    }

    public void Ask(long floor) => Probes.Add(new(Insertions.Count, floor));

    public Workload<TWeight> ToWorkload<TWeight>()
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        static Edge<TWeight> Convert(Edge<long> edge) =>
            new(edge.Source, edge.Target, TWeight.CreateChecked(edge.Weight));
        Graph<TWeight> graph = IsDirected
            ? Graph.Directed(_vertexCount, Edges.Select(Convert))
            : Graph.Undirected(_vertexCount, Edges.Select(Convert));
        return new(graph, Source, Insertions.Select(Convert).Select(Workloads.Insertion));
    }
}
