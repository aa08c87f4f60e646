using DynamicSssp.Networks;

namespace DynamicSssp;

// Making the trees and routers that follow the network.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    internal Followers<TVertex, TEdge, TWeight> Followers { get; } = new();

    private NetworkView<TVertex, TEdge, TWeight> OwnView => Followers.Views[0];

    /// <summary>Keeps the shortest routes from the nearest of some sources to every vertex.</summary>
    /// <param name="sources">Vertices of the network, open or closed. There may be none, or repeats.</param>
    /// <param name="options">A cutoff, and whether to track changes. <c>Reverse</c> is refused.</param>
    /// <returns>A tree that follows every change until it is disposed. Making it takes one run of Dijkstra.</returns>
    /// <exception cref="ArgumentException">A source is unknown, or an option is refused.</exception>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsFrom(
        IEnumerable<TVertex> sources, ShortestPathOptions<TWeight>? options = null) =>
        OwnView.PathsFrom(sources, options);

    /// <summary>Keeps the shortest routes from every vertex to the nearest of some targets.</summary>
    /// <param name="targets">Vertices of the network, open or closed. The tree calls them its sources.</param>
    /// <param name="options">A cutoff, and whether to track changes. <c>Reverse</c> is implied.</param>
    /// <returns>A tree that follows every change until it is disposed. Making it takes one run of Dijkstra.</returns>
    /// <exception cref="ArgumentException">A target is unknown, or an option is refused.</exception>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsTo(
        IEnumerable<TVertex> targets, ShortestPathOptions<TWeight>? options = null) =>
        OwnView.PathsTo(targets, options);

    /// <summary>Prepares routes between any two vertices, on all cores.</summary>
    /// <returns>A router that follows every change until it is disposed.</returns>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter() => CreateRouter(new RouterOptions());

    /// <inheritdoc cref="CreateRouter()"/>
    /// <param name="options">A limit on memory, and where to report progress. Its order of numbers is refused.</param>
    /// <param name="order">
    /// The <see cref="NetworkRouter{TVertex, TEdge, TWeight}.Order"/> of an earlier router, to skip the slow part of
    /// building. It may lack vertices that have been added since, and list some that have been removed. If it is not
    /// given, or empty, or lacks many, the router finds an order.
    /// </param>
    /// <param name="cancellationToken">Stops the build.</param>
    /// <exception cref="ArgumentException">The order or an option is refused.</exception>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter(
        RouterOptions options, IEnumerable<TVertex>? order = null, CancellationToken cancellationToken = default) =>
        OwnView.CreateRouter(options, order, cancellationToken);
}
