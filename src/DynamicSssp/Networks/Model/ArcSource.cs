using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>The usable arcs that trees and routers follow, and the edges of the network that they stand for.</summary>
/// <remarks>
/// The arcs form a simple directed graph without loops, whose vertices are called states. Unless there are turns, the
/// states are the network's own vertices. Routers read the arcs as they need them, so they are stored only on demand.
/// </remarks>
/// <param name="graph">The network.</param>
/// <param name="isStored">Whether to store the arcs even for routers.</param>
internal abstract class ArcSource<TWeight>(Multigraph<TWeight> graph, bool isStored) : IArcSource<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>In place of an edge, for the arc into an end state.</summary>
    public const int NoEdge = -1;

    private readonly GraphStore<TWeight> _store = new(Graph.Directed<TWeight>(0, []));
    private readonly Lock _storeLock = new();
    private volatile bool _isStored = isStored;

    public Multigraph<TWeight> Multigraph => graph;

    public abstract IShape Shape { get; }

    public abstract ReadOnlySpan<(int Source, int Target)> ShapeChanges { get; }

    public bool IsDirected => true;

    public int EdgeCount => _isStored ? _store.EdgeCount : Shape.EdgeCount;

    /// <summary>Any number of threads may ask for it at once.</summary>
    public GraphStore<TWeight> Stored => _isStored ? _store : StoreNow();

    public PendingChanges<TWeight> Changes { get; } = new();

    public ReadOnlySpan<GraphEdit<TWeight>> Edits => HasUnlistedEdits ? [] : CollectionsMarshal.AsSpan(Changes.Edits);

    /// <summary>
    /// Whether changes are neither listed nor stored: before anything follows the arcs, and in a batch so large that
    /// starting from scratch is quicker.
    /// </summary>
    public bool IsStale { get; private set; } = true;

    /// <summary>Whether the arcs were stale before the present repair, so that the changes are incomplete.</summary>
    public bool HasUnlistedEdits { get; private set; }

    /// <summary>Whether even a large batch must list its changes, as a tree reports only what is near them.</summary>
    public bool ListsAllChanges { get; set; }

    /// <summary>No edge has ever weighed less, but for loops.</summary>
    public TWeight Lightest { get; protected set; } = TWeight.MaxValue;

    /// <summary>Whether the states are more than the vertices. A path then ends with an arc that is no edge.</summary>
    public virtual bool HasTurns => false;

    /// <summary>The state in which routes from a vertex start.</summary>
    public virtual int StartOf(int vertex) => vertex;

    /// <summary>The state in which routes to a vertex end.</summary>
    public virtual int EndOf(int vertex) => vertex;

    /// <summary>The vertex at which a route is when it is in a state.</summary>
    public virtual int VertexOf(int state) => state;

    /// <summary>The vertex whose start or end a state is, or −1.</summary>
    public virtual int TerminalOf(int state, bool isStart) => state;

    /// <summary>Whether the arcs into a state stand for no edge.</summary>
    public virtual bool IsEnd(int state) => false;

    /// <summary>Whether paths may start in a state.</summary>
    public virtual bool IsOpen(int state) => graph.IsOpen(state);

    /// <summary>The edge that a route takes for an arc.</summary>
    public abstract int BestEdge(int tail, int head);

    /// <summary>All edges that would serve as well.</summary>
    public abstract IEnumerable<int> LightestEdges(int tail, int head);

    /// <summary>Breaks ties between the arcs into one state, or between those out of one. The least wins.</summary>
    public virtual long OrderOf(int tail, int head, bool shareTail) => graph.Bundles[BestEdge(tail, head)].Order;

    /// <summary>Gives the best edge of each arc of a path, and its weight unless that span is empty.</summary>
    public virtual void ListSteps(ReadOnlySpan<int> path, Span<int> edges, Span<TWeight> weights)
    {
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = BestEdge(path[i], path[i + 1]);
        }

        for (int i = 0; i < weights.Length; i++)
        {
            TryGetWeight(path[i], path[i + 1], out weights[i]);
        }
    }

    /// <summary>What an edge costs in one direction, open or closed; null if it may not be used that way.</summary>
    public abstract TWeight? CostOf(DirectedEdge directed);

    /// <summary>The same, but null also while the edge or one of its ends is closed.</summary>
    public TWeight? CostIfOpen(DirectedEdge directed)
    {
        EdgeState<TWeight> edge = graph.Bundles[directed.Edge];
        return edge.IsOpen && graph.IsOpen(edge.Source) && graph.IsOpen(edge.Target) ? CostOf(directed) : null;
    }

    /// <summary>Fills a list with the usable edges from a state to others, except those to some states.</summary>
    public abstract void ListMoves(int state, List<Move<TWeight>> moves, VertexSet? except = null);

    /// <summary>The move from a state onto an edge that leaves its vertex; null if that is barred.</summary>
    public abstract Move<TWeight>? MoveAlong(int state, DirectedEdge directed);

    /// <summary>The state of a route that starts on an edge, once it has come to that edge's end.</summary>
    public abstract int StateAfter(DirectedEdge directed);

    /// <summary>The states from which a route may enter an edge, each with the cost of that turn.</summary>
    /// <param name="directed">The edge.</param>
    /// <param name="isUnderWay">Whether the route cannot be in a start state.</param>
    public abstract Arc<TWeight>[] ApproachesTo(DirectedEdge directed, bool isUnderWay);

    public object NameOf(int vertex) => graph.NameOf(VertexOf(vertex));

    public bool TryGetWeight(int tail, int head, out TWeight weight)
    {
        if (_isStored)
        {
            return _store.TryGetWeight(tail, head, out weight);
        }

        TWeight? found = WeightOf(tail, head);
        weight = found.GetValueOrDefault();
        return found is not null;
    }

    public ReadOnlySpan<Arc<TWeight>> ArcsOf(int vertex, bool areOut, ref Arc<TWeight>[] buffer) =>
        _isStored && !IsStale ? (areOut ? _store.Out : _store.In)[vertex] : ListArcs(vertex, areOut, ref buffer);

    public void Prefetch(int soon, int later)
    {
        if (_isStored)
        {
            _store.Prefetch(soon, later);
        }
        else
        {
            PrefetchShape(soon, later);
        }
    }

    /// <summary>Readies the arcs for a repair, or for a new follower.</summary>
    public void CatchUp()
    {
        HasUnlistedEdits = IsStale;
        if (IsStale && _isStored)
        {
            Derive(_store);
        }

        IsStale = false;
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
        while (_isStored && !IsStale && _store.VertexCount < Shape.VertexCount)
        {
            _store.AddVertex();
        }
    }

    /// <summary>Works out the weight of an arc. Null stands for none.</summary>
    protected abstract TWeight? WeightOf(int tail, int head);

    /// <summary>Works out the arcs of a state.</summary>
    protected abstract ReadOnlySpan<Arc<TWeight>> ListArcs(int state, bool areOut, ref Arc<TWeight>[] buffer);

    protected abstract void PrefetchShape(int soon, int later);

    /// <summary>Replaces all that a graph holds by the present arcs.</summary>
    protected virtual void Derive(GraphStore<TWeight> store) => store.CopyFrom(this);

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
        if (before == after)
        {
            return;
        }

        Changes.Edits.Add(
            GraphEdit<TWeight>.ForFollowers(tail, head, before is null, after is null, before.GetValueOrDefault()));
        if (_isStored && after is { } weight)
        {
            _store.Put(tail, head, weight);
        }
        else if (_isStored)
        {
            _store.RemoveEdge(tail, head);
        }
    }

    private GraphStore<TWeight> StoreNow()
    {
        lock (_storeLock)
        {
            if (!_isStored)
            {
                Derive(_store);
                _isStored = true;
            }

            return _store;
        }
    }
}
