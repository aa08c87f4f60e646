using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Repair;

namespace DynamicSssp.DistanceOracles;

/// <summary>
/// Chechik's samples A_i, each vertex's nearest member p_i of each, and from those how far a cluster may reach.
/// </summary>
/// <remarks>
/// Let x = dist(w, v). At the scale d, v is in the cluster of w at level i if x is at most (1 + ε′)(i + 1)d, and every
/// A_j with j above i is farther than x + ε′(j − i)d from v. The second condition is weakest for the least d that meets
/// the first. So v is in that cluster at some scale exactly if each such A_j is farther than
/// x · (1 + ε′(j − i) / ((1 + ε′)(i + 1))). One tree on the union of these clusters serves all scales.
/// </remarks>
internal sealed class Pivots<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly double _margin;

    // Level 0 is all vertices, and needs no tree: this starts with level 1.
    private readonly Level[] _levels;

    // For each level and vertex: it is in the clusters whose centres are nearer than this.
    private readonly double[][] _reaches;

    public Pivots(GraphStore<TWeight> graph, int levelCount, double margin, int seed)
    {
        _margin = margin;
        var random = new Random(seed);
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        Samples = new int[levelCount][];
        for (int level = 0; level < levelCount; level++)
        {
            double probability = Math.Pow(vertices.Length, (double)-level / levelCount);
            Samples[level] = Array.FindAll(vertices, _ => random.NextDouble() < probability);
        }

        _levels = new Level[levelCount - 1];
        for (int level = 1; level < levelCount; level++)
        {
            var tree = new SourceTree<TWeight>(graph, [.. Samples[level]], new());
            _levels[level - 1] = new Level(tree, new Journal<TWeight>(tree.Paths), new NearestSources<TWeight>(tree));
        }

        _reaches = new double[levelCount][];
        for (int level = 0; level < levelCount; level++)
        {
            _reaches[level] = Array.ConvertAll(vertices, vertex => ReachOf(level, vertex));
        }
    }

    public int[][] Samples { get; }

    public long ArcsScanned => _levels.Sum(level => level.Tree.ArcsScanned + level.Nearest.ArcsScanned);

    /// <summary>The nearest member of a sample and its distance; −1 if none is reachable.</summary>
    public (int Pivot, TWeight Distance) Nearest(int level, int vertex)
    {
        if (level == 0)
        {
            return (vertex, TWeight.Zero);
        }

        (SourceTree<TWeight> tree, _, NearestSources<TWeight> nearest) = _levels[level - 1];
        TWeight distance = tree.Paths.Labels[vertex].Distance;
        return (Distances<TWeight>.IsReachable(distance) ? nearest[vertex] : -1, distance);
    }

    /// <summary>The next vertex on the shortest path to the pivot, from a vertex that has another as pivot.</summary>
    public int StepTowardsPivot(int level, int vertex) => _levels[level - 1].Tree.Paths.Labels[vertex].Parent;

    /// <summary>Whether a vertex belongs to a cluster of some level whose centre is at this distance.</summary>
    public bool Admits(int level, int vertex, TWeight distance)
    {
        double reach = _reaches[level][vertex];
        return double.IsPositiveInfinity(reach) || double.CreateSaturating(distance) < reach;
    }

    /// <summary>Repairs the pivots after an edge got worse, and lists the vertices whose reach has grown.</summary>
    public void RepairAfterIncrease(
        EdgeChange change, int source, int target, List<(int Level, int Vertex)> grownReaches)
    {
        foreach ((SourceTree<TWeight> tree, Journal<TWeight> journal, NearestSources<TWeight> nearest) in _levels)
        {
            tree.RepairAfterEdgeChange(change, source, target, TWeight.Zero, journal.Begin());
            nearest.Update(journal.Entries, tree.Paths.Labels);
        }

        for (int above = 1; above <= _levels.Length; above++)
        {
            foreach ((int vertex, _) in _levels[above - 1].Journal.Entries)
            {
                for (int level = 0; level < above; level++)
                {
                    double reach = ReachOf(level, vertex);
                    if (reach > _reaches[level][vertex])
                    {
                        _reaches[level][vertex] = reach;
                        grownReaches.Add((level, vertex));
                    }
                }
            }
        }
    }

    private double ReachOf(int level, int vertex)
    {
        double reach = double.PositiveInfinity;
        for (int above = level + 1; above <= _levels.Length; above++)
        {
            (int pivot, TWeight distance) = Nearest(above, vertex);
            if (pivot >= 0)
            {
                // Rounded up: a cluster that is too large only costs memory, but one too small breaks the stretch.
                double factor = 1 + (_margin * (above - level) / ((1 + _margin) * (level + 1)));
                double bound = double.CreateSaturating(distance) / factor;
                reach = Math.Min(reach, distance == TWeight.Zero ? 0 : Math.BitIncrement(bound));
            }
        }

        return reach;
    }

    /// <summary>The tree whose sources are one sample, with what it takes to keep each vertex's pivot.</summary>
    private readonly record struct Level(
        SourceTree<TWeight> Tree, Journal<TWeight> Journal, NearestSources<TWeight> Nearest);
}
