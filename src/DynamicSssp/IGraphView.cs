using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp;

/// <summary>A live, read-only view of the graph that a structure owns.</summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <remarks>
/// The graph has at most one edge for each pair of vertices. Any number of threads may read it between updates.
/// A member that is given an unknown vertex throws <see cref="ArgumentOutOfRangeException"/>.
/// </remarks>
public interface IGraphView<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The vertices are 0 to this count − 1.</summary>
    int VertexCount { get; }

    /// <summary>The number of edges. An undirected edge counts once, and so does a loop.</summary>
    int EdgeCount { get; }

    /// <summary>Whether an edge can be followed from its source to its target only.</summary>
    bool IsDirected { get; }

    /// <summary>Looks an edge up in expected constant time.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The weight of the edge, or zero if there is none.</param>
    /// <returns>Whether there is such an edge.</returns>
    bool TryGetWeight(int source, int target, out TWeight weight);

    /// <summary>Copies the edges that leave a vertex, in no set order.</summary>
    /// <param name="vertex">The source of every edge in the list.</param>
    /// <returns>A copy, so the graph may be updated while you loop over it.</returns>
    ImmutableArray<Edge<TWeight>> OutEdges(int vertex);

    /// <summary>Copies the edges that enter a vertex, in no set order.</summary>
    /// <param name="vertex">The target of every edge in the list.</param>
    /// <returns>A copy, so the graph may be updated while you loop over it.</returns>
    ImmutableArray<Edge<TWeight>> InEdges(int vertex);

    /// <summary>Copies the graph as it is now, in linear time.</summary>
    /// <returns>A graph that later updates do not change.</returns>
    Graph<TWeight> ToGraph();
}
