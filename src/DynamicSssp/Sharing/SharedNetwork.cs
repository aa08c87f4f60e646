using DynamicSssp.Sharing;

namespace DynamicSssp;

/// <summary>Serves queries on any number of threads while a network changes. No reader waits for an update.</summary>
/// <typeparam name="TViews">What readers use: a router, a tree, a watch, or a tuple or record of several.</typeparam>
/// <remarks>
/// It keeps two copies of the network, each with its own views. Readers use one while an update changes the other.
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var shared = roads.Share(copy =&gt; copy.CreateRouter());
/// shared.Update(() =&gt; roads.CloseEdge("bridge"));
/// int? distance = shared.Read(router =&gt; router.GetDistances(["Depot"], ["Harbour"])[0, 0]); // 50
/// </code>
/// </example>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.Share"/>
public sealed class SharedNetwork<TViews> : IDisposable
{
    private readonly LeftRight<TViews> _copies;

    internal SharedNetwork(LeftRight<TViews> copies) => _copies = copies;

    /// <summary>Queries the views. They show every update that has returned, and stay as they are meanwhile.</summary>
    /// <typeparam name="TResult">What the query gives.</typeparam>
    /// <param name="query">
    /// It must be done with the views when it returns, so it may not return a lazy sequence or a running task. It may
    /// make any call on a watch of trips. Any other call that changes a view throws.
    /// </param>
    /// <returns>The query's result.</returns>
    /// <exception cref="ObjectDisposedException">The network is no longer shared.</exception>
    public TResult Read<TResult>(Func<TViews, TResult> query)
    {
        ArgumentNullException.ThrowIfNull(query);
        return _copies.Read(static (copy, query) => query(copy.Views), query);
    }

    /// <summary>Changes the network, all or nothing. Updates on several threads take turns.</summary>
    /// <param name="change">
    /// Changes the original network. It runs once, on this thread, inside a transaction. If it throws, or a profile
    /// among the views refuses a change, everything is undone.
    /// </param>
    /// <remarks>It waits for any read that began before the previous update, so keep reads short.</remarks>
    /// <exception cref="InvalidOperationException">
    /// It was called inside a read or by a handler of <c>Committed</c>, or the function left a batch or a transaction
    /// open.
    /// </exception>
    /// <exception cref="ObjectDisposedException">The network is no longer shared.</exception>
    public void Update(Action change)
    {
        ArgumentNullException.ThrowIfNull(change);
        _copies.Update(change);
    }

    /// <summary>Frees the copies, and lets the network be changed directly again. A second call does nothing.</summary>
    /// <remarks>If the views are <see cref="IDisposable"/>, it waits for their readers, and disposes them.</remarks>
    /// <exception cref="InvalidOperationException">It was called inside a read or an update.</exception>
    public void Dispose() => _copies.Close();
}
