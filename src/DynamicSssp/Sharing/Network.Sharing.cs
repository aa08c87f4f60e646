using DynamicSssp.Sharing;

namespace DynamicSssp;

public sealed partial class Network<TVertex, TEdge, TWeight>
{
    /// <summary>Lets any number of threads query while the network changes.</summary>
    /// <typeparam name="TViews">What readers use.</typeparam>
    /// <param name="createViews">
    /// Makes the routers, trees, profiles and watches on a copy of the network. It is called at least twice, and must
    /// make the same each time. It may not change the copy.
    /// </param>
    /// <returns>The shared network. Until it is disposed, all changes must be made inside its <c>Update</c>.</returns>
    /// <exception cref="InvalidOperationException">
    /// The network is shared already, or a batch or a transaction is open.
    /// </exception>
    public SharedNetwork<TViews> Share<TViews>(Func<Network<TVertex, TEdge, TWeight>, TViews> createViews)
    {
        ArgumentNullException.ThrowIfNull(createViews);
        if (Sharing is not null)
        {
            Refuse("The network is shared already. Make all views in one call of Share.");
        }

        if (_openBatchCount > 0 || UndoLog.IsInTransaction)
        {
            Refuse("A network cannot be shared while a batch or a transaction is open.");
        }

        ThrowIfUnchangeable();
        return new(new SharedCopies<TVertex, TEdge, TWeight, TViews>(this, createViews));
    }
}
