using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Repair;

namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    /// <summary>A longer batch gets a list of edits of its own, so that its memory does not stay.</summary>
    private const int MaxReusedEdits = 4096;

    private readonly List<GraphEdit<TWeight>> _edits = [];

    /// <inheritdoc/>
    public int AddVertex()
    {
        ThrowIfInWhatIf();
        int vertex = GrowByOneVertex();
        _observers.Feed?.Clear();
        return vertex;
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, TWeight weight)
    {
        ThrowIfInWhatIf();
        EdgeChange change = _graph.AddEdge(source, target, weight);
        Repair(change, source, target, weight);
        return change == EdgeChange.Added;
    }

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target)
    {
        ThrowIfInWhatIf();
        EdgeChange change = _graph.RemoveEdge(source, target);
        Repair(change, source, target, weight: default);
        return change == EdgeChange.Removed;
    }

    /// <inheritdoc/>
    public void SetWeight(int source, int target, TWeight weight)
    {
        ThrowIfInWhatIf();
        Repair(_graph.SetWeight(source, target, weight), source, target, weight);
    }

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, TWeight weight)
    {
        ThrowIfInWhatIf();
        Repair(_graph.DecreaseWeight(source, target, weight), source, target, weight);
    }

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, TWeight weight)
    {
        ThrowIfInWhatIf();
        Repair(_graph.IncreaseWeight(source, target, weight), source, target, weight);
    }

    /// <summary>Applies an update that is given as a value, as files and workloads do.</summary>
    /// <param name="update">The change.</param>
    /// <exception cref="ArgumentException">It is refused, as its own method would refuse it.</exception>
    public void Apply(GraphUpdate<TWeight> update) => update.Dispatch(this);

    /// <summary>Applies updates in order, all or none, and then repairs the paths once.</summary>
    /// <param name="updates">The changes. Each sees the graph as the ones before it left it.</param>
    /// <remarks>
    /// Changes that cancel cost no repair. If very much changes, Dijkstra's algorithm runs in place of the repair.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An update is refused, as its single form would be. The message gives its index.
    /// </exception>
    /// <exception cref="InvalidOperationException">A what-if is open.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates) => Apply(updates, _graph.VertexCount);

    /// <summary>Removes all edges into and out of a vertex, in one repair. A source stays a source.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns>How many edges were removed.</returns>
    /// <inheritdoc cref="AddSource" path="/exception"/>
    public int IsolateVertex(int vertex)
    {
        int countBefore = _graph.EdgeCount;
        Edge<TWeight>[] edges = [.. _graph.OutEdges(vertex), .. _graph.IsDirected ? _graph.InEdges(vertex) : []];
        Apply(Array.ConvertAll(edges, edge => GraphUpdate.RemoveEdge<TWeight>(edge.Source, edge.Target)));
        return countBefore - _graph.EdgeCount;
    }

    /// <summary>Applies a batch that first grows the graph to the given number of vertices.</summary>
    internal void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount)
    {
        ThrowIfInWhatIf();
        ReadOnlySpan<GraphEdit<TWeight>> edits = EditGraph(updates, vertexCount);
        if (_observers.Exist)
        {
            _tree.RepairAfterBatch(edits, _observers.Journal.Begin());
            _observers.Notify();
        }
        else
        {
            _tree.RepairAfterBatch(edits, default(Unobserved<TWeight>));
        }
    }

    /// <summary>
    /// Repairs the tree after the graph has changed. The journal is written only if some feature reads it.
    /// </summary>
    private void Repair(EdgeChange change, int source, int target, TWeight weight)
    {
        if (_observers.Exist)
        {
            _tree.RepairAfterEdgeChange(change, source, target, weight, _observers.Journal.Begin());
            _observers.Notify();
        }
        else
        {
            _tree.RepairAfterEdgeChange(change, source, target, weight, default(Unobserved<TWeight>));
        }
    }

    private int GrowByOneVertex()
    {
        _tree.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <summary>Changes the graph alone, wholly or not at all.</summary>
    private ReadOnlySpan<GraphEdit<TWeight>> EditGraph(ReadOnlySpan<GraphUpdate<TWeight>> updates, int vertexCount)
    {
        int countBefore = _graph.VertexCount;
        try
        {
            while (_graph.VertexCount < vertexCount)
            {
                GrowByOneVertex();
            }

            List<GraphEdit<TWeight>> edits = updates.Length <= MaxReusedEdits ? _edits : [];
            _graph.Apply(updates, edits);
            return CollectionsMarshal.AsSpan(edits);
        }
        catch
        {
            _graph.TruncateVertices(countBefore);
            throw;
        }
    }
}
