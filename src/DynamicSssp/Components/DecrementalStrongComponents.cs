using System.Numerics;
using DynamicSssp.Components;
using DynamicSssp.Storage;

namespace DynamicSssp;

/// <summary>The strongly connected components of a directed graph under removals: Łącki's SCC-tree.</summary>
/// <remarks>
/// <para>
/// A query takes constant time. All removals together take O((n + m) · h) time, where h is the height of the tree: at
/// most n, and about √n on a road network. The structure takes O(n + m) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
public sealed class DecrementalStrongComponents
{
    private readonly GraphStore<int> _graph;
    private readonly SccTree _tree;

    private DecrementalStrongComponents(GraphStore<int> graph, int edgeCount)
    {
        _graph = graph;
        _tree = new SccTree(graph, edgeCount);
        new SccTreeBuilder(graph, edgeCount, _tree).Build();
        _tree.LabelComponents();
    }

    /// <summary>The number of strongly connected components. A vertex that is on no cycle is one.</summary>
    public int ComponentCount => _tree.ComponentCount;

    /// <summary>The work of the removals so far: how often an edge has been looked at.</summary>
    public long EdgesScanned => _tree.ArcsScanned;

    /// <summary>Copies a graph and builds its tree, in O((n + m) log² n) time.</summary>
    /// <typeparam name="TWeight">The type of the weights, which are ignored.</typeparam>
    /// <param name="graph">The graph to start from.</param>
    /// <returns>The structure.</returns>
    /// <exception cref="ArgumentException">The graph is undirected.</exception>
    public static DecrementalStrongComponents Of<TWeight>(Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: true);
        return new(NumberedEdges.Of(graph), graph.Edges.Length);
    }

    /// <summary>Tells whether each of two vertices can reach the other.</summary>
    /// <inheritdoc cref="DecrementalConnectivity.AreConnected"/>
    public bool AreConnected(int u, int v)
    {
        Arguments.ThrowIfUnknownVertex(u, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(v, _graph.VertexCount);
        return _tree.ComponentOf(u) == _tree.ComponentOf(v);
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        if (!_graph.TryGetWeight(source, target, out int edge))
        {
            return false;
        }

        _graph.RemoveEdge(source, target);
        _tree.Remove(edge);
        return true;
    }
}
