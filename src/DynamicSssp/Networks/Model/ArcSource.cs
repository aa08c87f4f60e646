using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>The usable arcs that trees and routers follow, and the edges of the network that they stand for.</summary>
/// <remarks>The arcs form a simple directed graph without loops.</remarks>
/// <param name="graph">The network.</param>
internal abstract class ArcSource<TWeight>(Multigraph<TWeight> graph) : IArcSource<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _store = new(Graph.Directed<TWeight>(0, []));

    public Multigraph<TWeight> Multigraph => graph;

    public abstract IShape Shape { get; }

    public abstract ReadOnlySpan<(int Source, int Target)> ShapeChanges { get; }

    public bool IsDirected => true;

    public int EdgeCount => _store.EdgeCount;

    public GraphStore<TWeight> Stored => _store;

    public PendingChanges<TWeight> Changes { get; } = new();

    public ReadOnlySpan<GraphEdit<TWeight>> Edits => HasUnlistedEdits ? [] : CollectionsMarshal.AsSpan(Changes.Edits);

    /// <summary>
    /// Whether <see cref="Stored"/> is not kept in step: before anything searches it, and in a batch so large that
    /// deriving it again is quicker.
    /// </summary>
    public bool IsStale { get; private set; } = true;

    /// <summary>Whether the arcs were stale before the present repair, so that the changes are incomplete.</summary>
    public bool HasUnlistedEdits { get; private set; }

    /// <summary>Whether even a large batch must list its changes, as a tree reports only what is near them.</summary>
    public bool ListsAllChanges { get; set; }

    /// <summary>No edge has ever weighed less, but for loops.</summary>
    public TWeight Lightest { get; protected set; } = TWeight.MaxValue;

    /// <summary>Whether paths may start at a vertex.</summary>
    public abstract bool IsOpen(int vertex);

    /// <summary>The edge that a route takes for an arc.</summary>
    public abstract int BestEdge(int tail, int head);

    /// <summary>All edges that would serve as well.</summary>
    public abstract IEnumerable<int> LightestEdges(int tail, int head);

    /// <summary>Breaks ties between arcs: it is smaller if the best edge was added earlier.</summary>
    public virtual long OrderOf(int tail, int head) => graph.Bundles[BestEdge(tail, head)].Order;

    public virtual object NameOf(int vertex) => graph.NameOf(vertex);

    public bool TryGetWeight(int tail, int head, out TWeight weight) => _store.TryGetWeight(tail, head, out weight);

    public ReadOnlySpan<Arc<TWeight>> ArcsOf(int vertex, bool areOut, ref Arc<TWeight>[] buffer) =>
        (areOut ? _store.Out : _store.In)[vertex];

    public void Prefetch(int soon, int later) => _store.Prefetch(soon, later);

    /// <summary>Readies the arcs for a repair, or for a new follower.</summary>
    public void CatchUp()
    {
        HasUnlistedEdits = IsStale;
        if (IsStale)
        {
            Derive(_store);
            IsStale = false;
        }
    }

    /// <summary>Follows the repair of all followers.</summary>
    public virtual void ClearChanges()
    {
        Changes.Clear();
        HasUnlistedEdits = false;
    }

    /// <summary>Gives the stored arcs the vertices that the shape has gained.</summary>
    public void AddNewVertices()
    {
        while (!IsStale && _store.VertexCount < Shape.VertexCount)
        {
            _store.AddVertex();
        }
    }

    /// <summary>Replaces all that a graph holds by the present arcs.</summary>
    protected abstract void Derive(GraphStore<TWeight> store);

    /// <summary>Passes on the change of one edge of a bundle, if it was or is among the lightest.</summary>
    protected void UpdateArc(int tail, int head, in MemberChange<TWeight> edge, in MemberChange<TWeight> best)
    {
        TWeight? before = best.Before?.WeightIfOpen;
        TWeight? after = best.After?.WeightIfOpen;
        bool wasLightest = before is not null && edge.Before?.WeightIfOpen == before;
        bool isLightest = after is not null && edge.After?.WeightIfOpen == after;
        if (wasLightest || isLightest)
        {
            bool changesBest = before is null || after is null || best.Before?.Edge != best.After?.Edge;
            UpdateArc(tail, head, before, after, changesBest);
        }
    }

    /// <summary>Passes on a change to the lightest usable edges of an arc. Null stands for none.</summary>
    protected void UpdateArc(int tail, int head, TWeight? before, TWeight? after, bool changesBest)
    {
        IsStale |= !ListsAllChanges
            && Changes.Bundles.Count > graph.SmallChange + (((long)Shape.VertexCount + Shape.EdgeCount) / 32);
        if (IsStale)
        {
            return;
        }

        TWeight lesser = TWeight.Min(before ?? TWeight.MaxValue, after ?? TWeight.MaxValue);
        Changes.Bundles.Add(new(tail, head, lesser, changesBest));
        GraphUpdateKind kind = (before, after) switch
        {
            (null, _) => GraphUpdateKind.AddEdge,
            (_, null) => GraphUpdateKind.RemoveEdge,
            _ => GraphUpdateKind.SetWeight,
        };
        _store.Apply(new GraphUpdate<TWeight>(kind, tail, head, after.GetValueOrDefault()), Changes.Edits);
    }
}
