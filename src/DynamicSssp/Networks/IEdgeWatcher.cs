using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks;

/// <summary>Follows a network edge by edge, where trees and routers see only arcs. No call may fail.</summary>
internal interface IEdgeWatcher : IDisposable
{
    /// <summary>The router that it depends on.</summary>
    object Router { get; }

    /// <summary>The cost of an edge, or of a turn into it, may have changed for some profile.</summary>
    void OnEdgeTouched(int edge);

    /// <summary>A vertex has been closed or opened, or is about to be removed.</summary>
    void OnVertexTouched(int vertex);

    /// <summary>Comes while the edge still has its key.</summary>
    void OnRemovingEdge(int edge);

    /// <summary>Follows the repair of all routers, while the changes to arcs are still listed.</summary>
    void OnRepaired();

    /// <summary>Follows after the network and its routers have got new numbers.</summary>
    void OnRenumbered(Renumbering edges);

    /// <summary>Takes on the state of its twin on the other copy of a shared network, for good.</summary>
    /// <returns>False if that is of another type.</returns>
    bool TryPair(IEdgeWatcher twin);
}
