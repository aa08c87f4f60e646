using System.Numerics;
using DynamicSssp.Components;
using DynamicSssp.Storage;

namespace DynamicSssp;

/// <summary>The connected components of an undirected graph under removals, after Even and Shiloach.</summary>
/// <remarks>
/// <para>
/// A query takes constant time. Removals that split a component take O(m log m) time together. The others take O(m · D log n),
/// where D is the depth that a breadth-first tree reaches, at most n. The structure takes O(n + m) memory.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
public sealed class DecrementalConnectivity
{
    private readonly GraphStore<int> _graph;
    private readonly LevelGraph _levels;
    private readonly int[] _components;

    // The search from the upper end of a removed edge. A vertex is in it if it is marked.
    private readonly List<int> _searched = [];
    private readonly bool[] _isSearched;

    private DecrementalConnectivity(GraphStore<int> graph)
    {
        (_graph, _components, _isSearched) = (graph, new int[graph.VertexCount], new bool[graph.VertexCount]);
        _levels = new LevelGraph(graph.Out, graph.VertexCount);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (!_levels.Holds(vertex))
            {
                Name(_levels.Plant(vertex));
            }
        }
    }

    /// <summary>The number of components. A vertex without edges is one.</summary>
    public int ComponentCount { get; private set; }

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
        Arguments.ThrowIfUnknownVertex(u, _components.Length);
        Arguments.ThrowIfUnknownVertex(v, _components.Length);
        return _components[u] == _components[v];
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        if (_levels.Orphans(source, target) is var orphan and >= 0)
        {
            Race(upper: source + target - orphan, orphan);
        }

        return true;
    }

    /// <summary>
    /// Process two finds the vertices whose level rises; after a split, those are the orphan's whole side. Process one searches
    /// from the upper end, and so finds the other side. They keep step, so a split costs no more than twice its smaller side.
    /// </summary>
    private void Race(int upper, int orphan)
    {
        (long searching, long loosening, int next) = (0, 0, 0);
        Search(upper);
        while (_levels.NextToLoosen is var loose and >= 0 && (_isSearched[orphan] || next < _searched.Count))
        {
            if (_isSearched[orphan] || loosening + _graph.Out[loose].Length <= searching + _graph.Out[_searched[next]].Length)
            {
                loosening += 1 + _graph.Out[loose].Length;
                _levels.LoosenNext();
                continue;
            }

            searching += 1 + _graph.Out[_searched[next]].Length;
            foreach (Arc<int> arc in _graph.Out[_searched[next++]])
            {
                Search(arc.Other);
            }
        }

        EdgesScanned += searching + loosening;
        if (_levels.NextToLoosen >= 0 || !_levels.TryLower())
        {
            Name(_levels.NextToLoosen >= 0 ? _searched : _levels.Loose);
            _levels.TakeBack();
        }

        _searched.ForEach(vertex => _isSearched[vertex] = false);
        _searched.Clear();
    }

    private void Search(int vertex)
    {
        if (!_isSearched[vertex])
        {
            _isSearched[vertex] = true;
            _searched.Add(vertex);
        }
    }

    private void Name(List<int> component)
    {
        component.ForEach(vertex => _components[vertex] = ComponentCount);
        ComponentCount++;
    }
}
