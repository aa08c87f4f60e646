using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing;

/// <summary>The graph of a <see cref="DynamicRouter{TWeight}"/> as a source of arcs. It is its own shape.</summary>
internal sealed class StoredArcs<TWeight>(GraphStore<TWeight> graph) : IArcSource<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public IShape Shape => graph;

    public bool IsDirected => graph.IsDirected;

    public int EdgeCount => graph.EdgeCount;

    public GraphStore<TWeight> Stored => graph;

    /// <summary>The owner of the graph fills it, and empties it after the repair.</summary>
    public List<GraphEdit<TWeight>> PendingEdits { get; } = [];

    public ReadOnlySpan<GraphEdit<TWeight>> Edits => CollectionsMarshal.AsSpan(PendingEdits);

    public bool HasUnlistedEdits { get; set; }

    public ReadOnlySpan<(int Source, int Target)> ShapeChanges => [];

    public object NameOf(int vertex) => graph.NameOf(vertex);

    public bool TryGetWeight(int tail, int head, out TWeight weight) => graph.TryGetWeight(tail, head, out weight);

    public ReadOnlySpan<Arc<TWeight>> ArcsOf(int vertex, bool areOut, ref Arc<TWeight>[] buffer) =>
        (areOut ? graph.Out : graph.In)[vertex];

    public void Prefetch(int soon, int later) => graph.Prefetch(soon, later);
}
