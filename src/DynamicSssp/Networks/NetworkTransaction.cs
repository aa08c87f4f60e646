using DynamicSssp.Undo;

namespace DynamicSssp;

/// <summary>Changes to a network that are undone unless they are committed.</summary>
/// <remarks>
/// It covers the vertices, the edges, and the sources of every tree. Transactions nest: what an inner one commits is
/// still undone with the outer one.
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using (roads.BeginTransaction())
/// {
///     roads.CloseEdge("bridge");
/// }
///
/// bool isOpen = roads.GetEdge("bridge").IsOpen; // true: nothing was committed
/// </code>
/// </example>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.BeginTransaction"/>
public sealed class NetworkTransaction : IDisposable
{
    private readonly Transaction _transaction;

    internal NetworkTransaction(Transaction transaction) => _transaction = transaction;

    /// <summary>Ends the transaction, and keeps its changes.</summary>
    /// <exception cref="InvalidOperationException">It has ended, or a transaction inside it is still open.</exception>
    public void Commit() => _transaction.Commit();

    /// <summary>Undoes the transaction and any that are open inside it. If it has ended, this does nothing.</summary>
    public void Dispose() => _transaction.Dispose();
}
