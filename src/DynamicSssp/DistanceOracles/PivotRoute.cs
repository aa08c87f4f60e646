using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp.DistanceOracles;

/// <summary>A route from one vertex to its pivot at some level, and on through the pivot's cluster.</summary>
/// <param name="Level">The level of the pivot.</param>
/// <param name="Near">The vertex whose pivot it is.</param>
/// <param name="Far">The other end.</param>
/// <param name="Length">Unreachable if the far end is not in that cluster.</param>
internal readonly record struct PivotRoute<TWeight>(int Level, int Near, int Far, TWeight Length)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The vertices from one of the two ends, without the part that leads to the pivot and back.</summary>
    public ImmutableArray<int> ToPath(int start, Pivots<TWeight> pivots, Clusters<TWeight> clusters)
    {
        var cluster = new Cluster(pivots.Nearest(Level, Near).Pivot, Level);
        List<int> fromFar = [Far];
        while (fromFar[^1] != cluster.Centre)
        {
            fromFar.Add(clusters.BunchOf(fromFar[^1])[cluster].Parent);
        }

        // The two halves lie in different trees, so they can meet and part again. The first meeting leaves no cycle.
        HashSet<int> farHalf = [.. fromFar];
        List<int> path = [Near];
        while (!farHalf.Contains(path[^1]))
        {
            path.Add(pivots.StepTowardsPivot(Level, path[^1]));
        }

        for (int i = fromFar.IndexOf(path[^1]) - 1; i >= 0; i--)
        {
            path.Add(fromFar[i]);
        }

        if (start != Near)
        {
            path.Reverse();
        }

        return [.. path];
    }
}
