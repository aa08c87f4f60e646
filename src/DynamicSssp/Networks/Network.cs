using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;

namespace DynamicSssp;

/// <summary>
/// A changing graph under your own keys, with parallel edges and closures. Any number of trees and routers follow it.
/// </summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// An edge can be used while it and both its ends are open, and each of the three is closed and opened on its own. An
/// unknown key is refused by name with an <see cref="ArgumentOutOfRangeException"/>, unless a method says otherwise. A
/// refused call changes nothing.
/// </para>
/// <para>
/// A change takes O(log k) time for each edge that it affects, where k edges are parallel to that one, and then a
/// repair of each tree and router. Memory is O(n + m), and shrinks once half of the network has been removed.
/// </para>
/// <para>
/// One thread may change the network, or create or dispose a tree or router. In between, any number may query.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var paths = roads.PathsFrom(["Depot"]);
/// roads.CloseEdge("bridge");
/// paths.TryGetRoute("Harbour", out var route);
/// string edge = route.Edges[0]; // "ferry"
/// </code>
/// </example>
public sealed partial class Network<TVertex, TEdge, TWeight>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Creates an empty network.</summary>
    /// <param name="vertexComparer">Tells the keys of vertices apart; the default comparer if not given.</param>
    /// <param name="edgeComparer">The same for edges.</param>
    public Network(IEqualityComparer<TVertex>? vertexComparer = null, IEqualityComparer<TEdge>? edgeComparer = null)
        : this(vertexComparer, edgeComparer, smallChange: 1024)
    {
    }

    /// <param name="vertexComparer">Tells the keys of vertices apart.</param>
    /// <param name="edgeComparer">The same for edges.</param>
    /// <param name="smallChange">
    /// So many changes in a batch, or removals, are never worth starting from scratch. Tests lower it.
    /// </param>
    internal Network(
        IEqualityComparer<TVertex>? vertexComparer, IEqualityComparer<TEdge>? edgeComparer, int smallChange)
    {
        VertexKeys = new(vertexComparer, "vertex");
        EdgeKeys = new(edgeComparer, "edge");
        Graph = new(nameOf: vertex => VertexKeys[vertex], smallChange);
        UndoLog = new(onEnd: EndTransaction, beforeEnd: ThrowIfAsking);
        Followers.Views.Add(new(this, Graph.Arcs));
    }

    /// <summary>The number of vertices, open or closed.</summary>
    public int VertexCount => VertexKeys.Count;

    /// <summary>The number of edges, open or closed. A two-way edge counts once.</summary>
    public int EdgeCount => EdgeKeys.Count;

    /// <summary>The vertices, in the order in which they were added. Each call makes a copy.</summary>
    public ImmutableArray<NetworkVertex<TVertex>> Vertices =>
        [.. VertexKeys.Numbers.OrderBy(Graph.OrderOf).Select(VertexAt)];

    /// <summary>The edges, in the order in which they were added. Each call makes a copy.</summary>
    /// <remarks>The trees of a network that is given these edges in this order have the same routes.</remarks>
    public ImmutableArray<NetworkEdge<TVertex, TEdge, TWeight>> Edges =>
        [.. Graph.Bundles.InOrder(EdgeKeys.Numbers).Select(EdgeAt)];

    // A renumbering replaces these three.
    internal KeyTable<TVertex> VertexKeys { get; private set; }

    internal KeyTable<TEdge> EdgeKeys { get; private set; }

    internal Multigraph<TWeight> Graph { get; private set; }

    /// <summary>Tells whether a vertex is in the network, open or closed.</summary>
    /// <param name="vertex">Any key.</param>
    /// <returns><see langword="false"/> if it was never added, or has been removed.</returns>
    public bool ContainsVertex(TVertex vertex) => VertexKeys.View.TryFind(vertex, out _);

    /// <summary>Tells whether an edge is in the network, open or closed.</summary>
    /// <param name="edge">Any key.</param>
    /// <returns><see langword="false"/> if it was never added, or has been removed.</returns>
    public bool ContainsEdge(TEdge edge) => EdgeKeys.View.TryFind(edge, out _);

    /// <summary>Reads a vertex.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>Its present state.</returns>
    public NetworkVertex<TVertex> GetVertex(TVertex vertex) => VertexAt(VertexKeys.View.Find(vertex));

    /// <summary>Reads an edge.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns>Its ends and its present state.</returns>
    public NetworkEdge<TVertex, TEdge, TWeight> GetEdge(TEdge edge) => EdgeAt(EdgeKeys.View.Find(edge));

    /// <summary>Reads the edges into and out of a vertex, open or closed.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>Each edge once, in the order in which they were added.</returns>
    public ImmutableArray<NetworkEdge<TVertex, TEdge, TWeight>> GetEdgesOf(TVertex vertex) =>
        [.. Graph.Bundles.EdgesOf(VertexKeys.View.Find(vertex)).Select(EdgeAt)];

    /// <summary>An edge with its ends in the direction of travel.</summary>
    internal NetworkEdge<TVertex, TEdge, TWeight> EdgeAt(DirectedEdge directed)
    {
        NetworkEdge<TVertex, TEdge, TWeight> edge = EdgeAt(directed.Edge);
        return directed.IsBackward ? edge with { Source = edge.Target, Target = edge.Source } : edge;
    }

    private NetworkVertex<TVertex> VertexAt(int number) => new(VertexKeys[number], Graph.IsOpen(number));

    private NetworkEdge<TVertex, TEdge, TWeight> EdgeAt(int number)
    {
        (int source, int target, TWeight weight, _, bool isTwoWay, bool isOpen) = Graph.Bundles[number];
        return new(EdgeKeys[number], VertexKeys[source], VertexKeys[target], weight, isTwoWay, isOpen);
    }
}
