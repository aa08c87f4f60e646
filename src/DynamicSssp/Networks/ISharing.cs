namespace DynamicSssp.Networks;

/// <summary>What a network that is shared needs to know of that.</summary>
internal interface ISharing<TVertex, TEdge>
{
    /// <summary>Whether the calling thread is inside the function that was given to an update.</summary>
    bool MayChangeOriginal { get; }

    /// <summary>The orders of the routers that readers use.</summary>
    KnownOrders<TVertex, TEdge> ReadOrders();
}
