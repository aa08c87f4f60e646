using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Queries;

/// <summary>A state on a route by numbers. An array of them is a walk.</summary>
/// <param name="State">The state.</param>
/// <param name="Edge">The edge that led to it; none for the first state, and for an end state.</param>
/// <param name="Distance">What the walk has cost so far.</param>
internal readonly record struct Step<TWeight>(int State, int Edge, TWeight Distance);

internal static class Walks
{
    /// <summary>The walk along a path of arcs, by the best edge of each.</summary>
    /// <param name="arcs">The source of the arcs.</param>
    /// <param name="path">The states.</param>
    /// <param name="firstEdge">The edge that led to the first state, if any.</param>
    /// <param name="firstDistance">The distance there.</param>
    public static Step<TWeight>[] Along<TWeight>(
        ArcSource<TWeight> arcs,
        ReadOnlySpan<int> path,
        int firstEdge = ArcSource<int>.NoEdge,
        TWeight firstDistance = default)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        int[] edges = new int[path.Length - 1];
        var weights = new TWeight[edges.Length];
        arcs.ListSteps(path, edges, weights);
        var walk = new Step<TWeight>[path.Length];
        walk[0] = new(path[0], firstEdge, firstDistance);
        for (int i = 1; i < walk.Length; i++)
        {
            walk[i] = new(path[i], edges[i - 1], Distances<TWeight>.Extend(walk[i - 1].Distance, weights[i - 1]));
        }

        return walk;
    }
}
