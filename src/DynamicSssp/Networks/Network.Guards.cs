using DynamicSssp.Networks;

namespace DynamicSssp;

// Who may do what to the network, and when.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    // Whether a profile's function is running. It may read the network, and nothing more.
    private bool _isAsking;

    // Whether a handler of Committed is running. It may do all but change the network.
    private bool _isAnnouncing;

    /// <summary>Not null while the network is shared.</summary>
    internal ISharing<TVertex, TEdge>? Sharing { get; set; }

    internal CopyState CopyState { get; set; }

    internal void ThrowIfAsking()
    {
        if (_isAsking)
        {
            Refuse("A profile's function may read the network, but may not change it or query its trees and routers.");
        }
    }

    internal void ThrowIfInBatch()
    {
        ThrowIfAsking();
        if (_openBatchCount > 0)
        {
            Refuse("A batch is open, so the routes are out of date. Dispose it first.");
        }
    }

    /// <summary>Begins each call that makes, changes or disposes a tree, a router, a profile or a watch.</summary>
    internal void ThrowIfViewsAreFixed()
    {
        ThrowIfAsking();
        if (CopyState == CopyState.Frozen)
        {
            Refuse("Shared views may only be queried. Make and set up all of them in the function given to Share.");
        }
    }

    /// <summary>Begins each change, batch and transaction.</summary>
    internal void ThrowIfUnchangeable()
    {
        ThrowIfAsking();
        if (_isAnnouncing)
        {
            Refuse("A handler of Committed may not change the network. Queue the change, and make it afterwards.");
        }

        if (CopyState is CopyState.MakingViews or CopyState.Frozen)
        {
            Refuse("This is the library's copy of a shared network. Change the original, inside Update.");
        }

        if (Sharing is { MayChangeOriginal: false })
        {
            Refuse("The network is shared, so it may only be changed inside Update, on the thread that called that.");
        }
    }

    // Apart, so that the checks are inlined.
    private static void Refuse(string reason) => throw new InvalidOperationException(reason);
}
