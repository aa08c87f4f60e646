using System.Numerics;
using DynamicSssp.Networks;

namespace DynamicSssp.Sharing;

/// <summary>One of the two copies of a shared network.</summary>
internal sealed class NetworkCopy<TVertex, TEdge, TWeight, TViews> : Copy<TViews>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private NetworkCopy(Network<TVertex, TEdge, TWeight> network, TViews views)
        : base(views) => Network = network;

    public Network<TVertex, TEdge, TWeight> Network { get; }

    /// <summary>Whether a failure has left it in a state that the original never had.</summary>
    public bool IsSpoilt { get; private set; }

    /// <param name="original">The network to copy.</param>
    /// <param name="createViews">The user's function.</param>
    /// <param name="twin">The other copy, if there is one yet. It must be equal to the original.</param>
    public static NetworkCopy<TVertex, TEdge, TWeight, TViews> Create(
        Network<TVertex, TEdge, TWeight> original,
        Func<Network<TVertex, TEdge, TWeight>, TViews> createViews,
        NetworkCopy<TVertex, TEdge, TWeight, TViews>? twin)
    {
        Network<TVertex, TEdge, TWeight> network = original.Copy();
        network.InheritedOrders = (twin?.Network ?? original).FindOrders();
        network.CopyState = CopyState.MakingViews;
        var copy = new NetworkCopy<TVertex, TEdge, TWeight, TViews>(network, createViews(network));
        network.InheritedOrders = KnownOrders<TVertex, TEdge>.None;
        copy.Freeze();
        if (twin is not null)
        {
            PairWatchers(network.Followers.Watchers, twin.Network.Followers.Watchers);
        }

        return copy;
    }

    /// <summary>Makes changes that the original has taken. Nobody may be reading.</summary>
    /// <param name="changes">The changes.</param>
    /// <param name="mayRefuse">Whether a refusal is to be expected, and so worth being able to undo.</param>
    public void Apply(ReadOnlySpan<NetworkChange<TVertex, TEdge, TWeight>> changes, bool mayRefuse)
    {
        Network.CopyState = CopyState.Updating;
        IsSpoilt = true;
        IDisposable batch = Network.Batch();
        NetworkTransaction? transaction = mayRefuse ? Network.BeginTransaction() : null;
        try
        {
            Network.ApplyEach(changes);
        }
        catch when (transaction is not null)
        {
            transaction.Dispose();
            Finish(batch);
            throw;
        }

        transaction?.Commit();
        Finish(batch);
    }

    /// <summary>Disposes the views, if they can be. Nobody may be reading.</summary>
    public void Close()
    {
        Network.CopyState = CopyState.MakingViews;
        (Views as IDisposable)?.Dispose();
    }

    private static void PairWatchers(List<IEdgeWatcher> watchers, List<IEdgeWatcher> twins)
    {
        if (watchers.Count != twins.Count || !watchers.Zip(twins).All(pair => pair.First.TryPair(pair.Second)))
        {
            throw new InvalidOperationException("The function given to Share must make the same watches each time.");
        }
    }

    private void Finish(IDisposable batch)
    {
        batch.Dispose();
        Freeze();
        IsSpoilt = false;
    }

    /// <summary>Finishes any rebuild that was put off, which would otherwise hold up the first readers.</summary>
    private void Freeze()
    {
        Network.Followers.Hierarchies.ForEach(static hierarchy => hierarchy.PrepareForQuery());
        Network.CopyState = CopyState.Frozen;
    }
}
