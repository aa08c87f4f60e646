using DynamicSssp.EsTrees;
using DynamicSssp.GraphStorage;
using DynamicSssp.Rounding;

namespace DynamicSssp.Research.Emulators;

/// <summary>
/// Thorup and Zwick's samples V = A₀ ⊇ A₁ ⊇ …, and how far each vertex is from each of them, under removals.
/// </summary>
internal sealed class Hierarchy
{
    private readonly int[] _radii;
    private readonly int[] _levels;

    // For each level but the top: a copy of the graph with a root that is joined to all of the next sample.
    private readonly List<(GraphStore<int> Graph, WitnessTree<int, int, Unrounded<int>> Tree)> _searches = [];

    public Hierarchy(Graph<int> graph, EmulatorPlan plan, Random random)
    {
        _radii = plan.Radii;
        _levels = new int[graph.VertexCount];
        int root = graph.VertexCount;
        int[] sample = [.. Enumerable.Range(0, graph.VertexCount)];
        for (int level = 1; level < _radii.Length; level++)
        {
            sample = Array.FindAll(sample, _ => random.NextDouble() < plan.SamplingRate);
            Array.ForEach(sample, vertex => _levels[vertex]++);
            IEnumerable<Edge<int>> spokes = sample.Select(vertex => new Edge<int>(root, vertex, 1));
            var rooted = new GraphStore<int>(Graph.Undirected(root + 1, graph.Edges.Concat(spokes)));
            _searches.Add((rooted, new(rooted, root, lengths: default, depth: _radii[level - 1] + 1)));
        }
    }

    public long ArcsScanned => _searches.Sum(search => search.Tree.ArcsScanned);

    /// <summary>The last sample that holds a vertex.</summary>
    public int LevelOf(int vertex) => _levels[vertex];

    /// <summary>
    /// Whether a vertex at some distance from a centre is in its cluster: within the radius of the centre's level, and
    /// nearer to it than to any vertex of a higher level.
    /// </summary>
    public bool Admits(int centre, int vertex, int distance)
    {
        int level = _levels[centre];
        return distance <= _radii[level]
            && (level == _searches.Count || distance < _searches[level].Tree.Paths.Labels[vertex].Distance - 1);
    }

    /// <returns>The vertices that are farther from a sample now, and so may join more clusters.</returns>
    public HashSet<int> Remove(int source, int target)
    {
        HashSet<int> farther = [];
        foreach ((GraphStore<int> graph, WitnessTree<int, int, Unrounded<int>> tree) in _searches)
        {
            graph.RemoveEdge(source, target);
            farther.UnionWith([.. tree.RepairAfterIncrease(source, target)]);
        }

        return farther;
    }
}
