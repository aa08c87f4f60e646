using System.Numerics;
using DynamicSssp.Repair;
using DynamicSssp.Storage;

namespace DynamicSssp.AllPairs;

/// <summary>Chechik's samples A_i, each vertex's nearest member p_i of each, and from those how far a cluster may reach.</summary>
/// <remarks>
/// At the scale d, v is in the cluster of w at level i if x = dist(w, v) is at most (1 + ε′)(i + 1)d, and every A_j above is
/// farther than x + ε′(j − i)d from v. The least d that allows x is the mildest, so v is in that cluster at some scale exactly
/// if each such A_j is farther than x · (1 + ε′(j − i) / ((1 + ε′)(i + 1))). One tree on that union serves all scales.
/// </remarks>
internal sealed class Pivots<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly double _margin;

    // Level 0 is all vertices, and needs no tree: this starts with level 1.
    private readonly (SourceTree<TWeight> Tree, Journal<TWeight> Journal, NearestSources<TWeight> Nearest)[] _levels;
    private readonly double[][] _reaches;

    public Pivots(GraphStore<TWeight> graph, int levelCount, double margin, int seed)
    {
        _margin = margin;
        var random = new Random(seed);
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        Samples = [.. Enumerable.Range(0, levelCount).Select(level => Array.FindAll(vertices, _ => random.NextDouble() < Math.Pow(vertices.Length, (double)-level / levelCount)))];
        _levels = [.. Samples.Skip(1).Select(sample => new SourceTree<TWeight>(graph, [.. sample], new())).Select(tree => (tree, new Journal<TWeight>(tree.Paths), new NearestSources<TWeight>(tree)))];
        _reaches = [.. Enumerable.Range(0, levelCount).Select(level => Array.ConvertAll(vertices, vertex => ReachOf(level, vertex)))];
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

    /// <summary>Whether a vertex belongs to a cluster of some level whose centre is so far away.</summary>
    public bool Admits(int level, int vertex, TWeight distance) =>
        _reaches[level][vertex] is var reach && (double.IsPositiveInfinity(reach) || double.CreateSaturating(distance) < reach);

    /// <summary>Follows an edge that got worse, and lists the vertices that farther clusters of a level may now reach.</summary>
    public void Follow(EdgeChange change, int source, int target, List<(int Level, int Vertex)> opened)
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
                    if (ReachOf(level, vertex) is var reach && reach > _reaches[level][vertex])
                    {
                        _reaches[level][vertex] = reach;
                        opened.Add((level, vertex));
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
            if (Nearest(above, vertex) is ( >= 0, TWeight distance))
            {
                // Rounded up: a cluster that is too large costs a little memory, but one that is too small the stretch.
                double bound = double.CreateSaturating(distance) / (1 + (_margin * (above - level) / ((1 + _margin) * (level + 1))));
                reach = Math.Min(reach, distance == TWeight.Zero ? 0 : Math.BitIncrement(bound));
            }
        }

        return reach;
    }
}
