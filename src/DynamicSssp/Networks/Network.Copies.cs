using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;

namespace DynamicSssp;

// What a copy or a file needs of a network, so that its routers are quick to make again.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    private KnownOrders<TVertex, TEdge> _inheritedOrders = KnownOrders<TVertex, TEdge>.None;
    private long _orderWhenInherited;

    /// <summary>The orders that came with a file or an original, unless so much is new that they may be bad.</summary>
    internal KnownOrders<TVertex, TEdge> InheritedOrders
    {
        get => _nextOrder - _orderWhenInherited <= 64 + (VertexCount / 1024)
            ? _inheritedOrders
            : KnownOrders<TVertex, TEdge>.None;
        set => (_inheritedOrders, _orderWhenInherited) = (value, _nextOrder);
    }

    /// <summary>The orders of the routers that there are, or else the inherited ones.</summary>
    internal KnownOrders<TVertex, TEdge> FindOrders()
    {
        (TVertex[] ofVertices, TEdge[] ofEdges) = Sharing?.ReadOrders() ?? KnownOrders<TVertex, TEdge>.None;

        // Inside a batch the routers lag behind the numbers.
        bool areCurrent = _openBatchCount == 0;
        if (areCurrent && FindRouter(hasTurns: false) is { } plain)
        {
            ofVertices = [.. plain.Order];
        }

        if (areCurrent && FindRouter(hasTurns: true) is { } turning)
        {
            ofEdges = Array.ConvertAll(turning.OrderOfEdges(), edge => EdgeKeys[edge]);
        }

        return new(
            ofVertices.Length > 0 ? ofVertices : InheritedOrders.OfVertices,
            ofEdges.Length > 0 ? ofEdges : InheritedOrders.OfEdges);
    }

    /// <summary>The first router of one kind that has a hierarchy.</summary>
    internal NetworkRouter<TVertex, TEdge, TWeight>? FindRouter(bool hasTurns) => Followers.Views
        .Where(view => view.Arcs.HasTurns == hasTurns)
        .SelectMany(view => view.Routers)
        .FirstOrDefault(router => router.HasHierarchy);

    /// <summary>Completes a new network whose tables of keys have been filled.</summary>
    /// <param name="isClosed">For each vertex.</param>
    /// <param name="edges">The state of each edge. Their orders go on from those of the vertices.</param>
    internal void Restore(bool[] isClosed, ReadOnlySpan<EdgeState<TWeight>> edges)
    {
        Graph = Graph.With(isClosed, edges);
        Followers.Views[0] = new(this, Graph.Arcs);
        _nextOrder = (long)isClosed.Length + edges.Length;
    }

    /// <summary>An equal network without trees, routers or profiles.</summary>
    internal Network<TVertex, TEdge, TWeight> Copy() => new(this);

    private Network(Network<TVertex, TEdge, TWeight> original)
    {
        (Renumbering vertices, Renumbering edges) = original.PlanRenumbering();
        VertexKeys = original.VertexKeys.Renumbered(vertices.Kept);
        EdgeKeys = original.EdgeKeys.Renumbered(edges.Kept);
        Graph = original.Graph.Renumbered(vertices, edges, nameOf: vertex => VertexKeys[vertex]);
        UndoLog = new(onEnd: EndTransaction, beforeEnd: ThrowIfAsking);
        Followers.Views.Add(new(this, Graph.Arcs));
        _nextOrder = original._nextOrder;
    }
}
