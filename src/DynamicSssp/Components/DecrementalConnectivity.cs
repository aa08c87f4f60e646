using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Components;
using DynamicSssp.GraphStorage;

namespace DynamicSssp;

/// <summary>The connected components of an undirected graph under removals, after Even and Shiloach.</summary>
/// <remarks>
/// <para>
/// A query takes constant time. Removals that split a component take O(m log m) time together. The others take
/// O(m · D log n), where D is the depth that a breadth-first tree reaches, at most n. The structure takes O(n + m)
/// memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --- 1 --- 2
/// var parts = DecrementalConnectivity.Of(Graph.Undirected&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1)]));
/// parts.RemoveEdge(0, 1);
/// int count = parts.ComponentCount; // 2
/// </code>
/// </example>
public sealed class DecrementalConnectivity
{
    private readonly GraphStore<int> _graph;
    private readonly LevelGraph _levels;
    private readonly Partition _partition;

    // The search from the upper end of a removed edge. A vertex is in it if it is marked.
    private readonly List<int> _searched = [];
    private readonly bool[] _isSearched;

    private DecrementalConnectivity(GraphStore<int> graph)
    {
        _graph = graph;
        _partition = new(graph.VertexCount);
        _isSearched = new bool[graph.VertexCount];
        _levels = new LevelGraph(graph.Out, graph.VertexCount);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (!_levels.HasLevel(vertex))
            {
                _partition.Split(_levels.AddRoot(vertex));
            }
        }

        _partition.BeginRemoval();
    }

    /// <summary>The number of components. A vertex without edges is one.</summary>
    public int ComponentCount => _partition.Count;

    /// <summary>One vertex of each component that the last call of <c>RemoveEdge</c> has split off.</summary>
    /// <remarks>
    /// The largest part of a split is not among them: it counts as the old component, and keeps its id.
    /// </remarks>
    public ImmutableArray<int> LastSplitOff => _partition.SplitOff;

    /// <summary>The work so far: how often an edge has been looked at.</summary>
    public long EdgesScanned { get; private set; }

    /// <summary>Copies a graph and finds its components, in O(n + m) time.</summary>
    /// <typeparam name="TWeight">The type of the weights, which are ignored.</typeparam>
    /// <param name="graph">The graph to start from.</param>
    /// <returns>The structure.</returns>
    /// <exception cref="ArgumentException">The graph is directed.</exception>
    public static DecrementalConnectivity Of<TWeight>(Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Arguments.ThrowIfWrongDirection(graph, mustBeDirected: false);
        return new(NumberedEdges.Of(graph));
    }

    /// <summary>Tells whether a path joins two vertices.</summary>
    /// <param name="u">One vertex.</param>
    /// <param name="v">The other.</param>
    /// <returns><see langword="true"/> if they are in one component.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool AreConnected(int u, int v)
    {
        Arguments.ThrowIfUnknownVertex(u, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(v, _graph.VertexCount);
        return GetComponent(u) == GetComponent(v);
    }

    /// <summary>Gets the id of a vertex's component.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns>
    /// A number from 0 to <c>ComponentCount</c> − 1. It changes only when the vertex is split off from a part that is
    /// at least as large as its own.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    public int GetComponent(int vertex) => _partition.IdOf(_graph.Known(vertex));

    /// <summary>Gets the size of a vertex's component, in constant time.</summary>
    /// <returns>The number of its vertices.</returns>
    /// <inheritdoc cref="GetComponent"/>
    public int GetComponentSize(int vertex) => _partition.MembersOf(GetComponent(vertex)).Length;

    /// <summary>Lists a vertex's component, in time for its size.</summary>
    /// <returns>A copy of its vertices, in no particular order.</returns>
    /// <inheritdoc cref="GetComponent"/>
    public ImmutableArray<int> GetComponentMembers(int vertex) => [.. _partition.MembersOf(GetComponent(vertex))];

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        EdgeChange change = _graph.RemoveEdge(source, target);
        _partition.BeginRemoval();
        if (change == EdgeChange.None)
        {
            return false;
        }

        int orphan = _levels.RemoveWitness(source, target);
        if (orphan >= 0)
        {
            SearchBothSides(upper: orphan == source ? target : source, orphan);
            _partition.EndRemoval();
        }

        return true;
    }

    /// <summary>
    /// Runs the paper's two processes in step, so that a split costs no more than twice its smaller side. Process one
    /// searches from the upper end of the removed edge, and after a split finds that side. Process two finds the
    /// vertices whose level rises, which after a split are the orphan's whole side.
    /// </summary>
    private void SearchBothSides(int upper, int orphan)
    {
        long searchWork = 0;
        long orphanWork = 0;
        int next = 0;
        Visit(upper);

        // Once the search has found the orphan there is no split, and process two goes on alone.
        while (_levels.HasUnscannedOrphan && (_isSearched[orphan] || next < _searched.Count))
        {
            int orphanDegree = _graph.Out[_levels.NextOrphan].Length;
            if (_isSearched[orphan] || orphanWork + orphanDegree <= searchWork + _graph.Out[_searched[next]].Length)
            {
                orphanWork += 1 + orphanDegree;
                _levels.ScanNextOrphan();
                continue;
            }

            ReadOnlySpan<Arc<int>> arcs = _graph.Out[_searched[next++]];
            searchWork += 1 + arcs.Length;
            foreach (Arc<int> arc in arcs)
            {
                Visit(arc.Other);
            }
        }

        EdgesScanned += searchWork + orphanWork;
        if (_levels.HasUnscannedOrphan)
        {
            // The search ended first, without finding the orphan.
            _partition.Split(_searched);
            _levels.RestoreAfterSplit();
        }
        else if (!_levels.TryRaiseLevels())
        {
            _partition.Split(_levels.Orphans);
            _levels.RestoreAfterSplit();
        }

        _searched.ForEach(vertex => _isSearched[vertex] = false);
        _searched.Clear();
    }

    private void Visit(int vertex)
    {
        if (!_isSearched[vertex])
        {
            _isSearched[vertex] = true;
            _searched.Add(vertex);
        }
    }
}
