using System.Runtime.InteropServices;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    private readonly List<GraphEdit<TWeight>> _edits = [];

    // The innermost what-if that is open.
    private Scenario<TWeight>? _scenario;

    /// <summary>The graph, for an update that is meant to stay.</summary>
    private GraphStore<TWeight> Writable => _scenario is null
        ? _graph
        : throw new InvalidOperationException("A what-if is open, and its end would undo this update. Dispose it first, or open another inside it.");

    /// <summary>Applies updates in order, all or none, and then repairs the paths once.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <remarks>Changes that cancel cost no repair. If very much changes, Dijkstra's algorithm runs in place of the repair.</remarks>
    /// <exception cref="ArgumentException">An update is refused, as its single form would be. The message gives its index.</exception>
    /// <exception cref="InvalidOperationException">A what-if is open.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => Apply(updates, _graph.VertexCount);

    /// <summary>Removes all edges into and out of a vertex, in one repair. A source stays a source.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns>How many edges were removed.</returns>
    /// <inheritdoc cref="AddSource" path="/exception"/>
    public int IsolateVertex(int vertex)
    {
        IEnumerable<Edge<TWeight>> edges = _graph.IsDirected ? _graph.OutEdges(vertex).Concat(_graph.InEdges(vertex)) : _graph.OutEdges(vertex);
        Apply([.. edges.Select(edge => GraphUpdate.RemoveEdge<TWeight>(edge.Source, edge.Target))]);
        return _edits.Count;
    }

    /// <summary>Applies a batch for the time being. Disposing the result restores the graph, the distances and the very paths.</summary>
    /// <param name="updates">The changes, as for <see cref="Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>.</param>
    /// <returns>The scope. Disposing it takes time in proportion to what changed; a second time does nothing.</returns>
    /// <remarks>
    /// Inside the scope all queries see the changes, snapshots too. What-ifs nest, and the end of one ends those inside it.
    /// Any other update is refused with an <see cref="InvalidOperationException"/>, as it would be lost.
    /// </remarks>
    /// <exception cref="ArgumentException">An update is refused, as its single form would be. The message gives its index.</exception>
    public IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates) => WhatIf(updates, _graph.VertexCount, ended: null);

    /// <summary>The graph first grows to so many vertices, as part of the batch.</summary>
    internal void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount)
    {
        ReadOnlySpan<GraphEdit<TWeight>> edits = Edit(Writable, updates, vertexCount);
        if (_followers.Exist)
        {
            _tree.Follow(edits, _followers.Journal.Begin());
            _followers.Tell();
        }
        else
        {
            _tree.Follow(edits, default(Unwatched<TWeight>));
        }
    }

    /// <inheritdoc cref="Apply(ReadOnlySpan{GraphUpdate{TWeight}}, int)"/>
    internal IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount, Action? ended)
    {
        int countBefore = _graph.VertexCount;
        ReadOnlySpan<GraphEdit<TWeight>> edits = Edit(_graph, updates, vertexCount);
        _tree.Follow(edits, _followers.Journal.Begin());
        _followers.Tell();
        _scenario = new Scenario<TWeight>
        {
            Outer = _scenario,
            VertexCount = countBefore,
            Edits = [.. edits],
            Written = [.. _followers.Journal.Entries],
        };
        return new Scope(this, _scenario, ended);
    }

    private ReadOnlySpan<GraphEdit<TWeight>> Edit(GraphStore<TWeight> graph, ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount)
    {
        int countBefore = graph.VertexCount;
        try
        {
            while (graph.VertexCount < vertexCount)
            {
                Grow(graph);
            }

            graph.Apply(updates, _edits);
            return CollectionsMarshal.AsSpan(_edits);
        }
        catch
        {
            graph.TruncateVertices(countBefore);
            throw;
        }
    }

    private void End(Scenario<TWeight> last)
    {
        Label<TWeight>[] labels = _tree.Paths.Labels;
        Journal<TWeight>.Watcher watcher = _followers.Journal.Begin();
        bool isFollowed = _followers.Exist;
        for (; _scenario != last.Outer; _scenario = _scenario.Outer)
        {
            _scenario!.IsOpen = false;
            _graph.Undo(_scenario.Edits);
            _graph.TruncateVertices(_scenario.VertexCount);
            foreach ((int vertex, Label<TWeight> before) in _scenario.Written)
            {
                if (isFollowed)
                {
                    watcher.Note(vertex);
                }

                labels[vertex] = before;
            }
        }

        _followers.Tell();
    }

    private sealed class Scope(DynamicShortestPaths<TWeight> owner, Scenario<TWeight> scenario, Action? ended) : IDisposable
    {
        public void Dispose()
        {
            if (scenario.IsOpen)
            {
                owner.End(scenario);
                ended?.Invoke();
            }
        }
    }
}
