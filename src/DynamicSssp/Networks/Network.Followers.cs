using System.Runtime.CompilerServices;
using DynamicSssp.Networks;
using DynamicSssp.Storage;

namespace DynamicSssp;

// The trees and routers that follow the network, and when they are repaired.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    /// <summary>Once a change has cost the trees so many arcs, waking another thread for the rest pays.</summary>
    private const int ArcsWorthSharing = 16_384;

    private readonly List<NetworkPaths<TVertex, TEdge, TWeight>> _trees = [];
    private readonly List<NetworkRouter<TVertex, TEdge, TWeight>> _routers = [];
    private int _openBatchCount;

    /// <summary>Keeps the shortest routes from the nearest of some sources to every vertex.</summary>
    /// <param name="sources">Vertices of the network, open or closed. There may be none, or repeats.</param>
    /// <param name="options">A cutoff, and whether to track changes. <c>Reverse</c> is refused.</param>
    /// <returns>A tree that follows every change until it is disposed. Making it takes one run of Dijkstra.</returns>
    /// <exception cref="ArgumentException">A source is unknown, or an option is refused.</exception>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsFrom(
        IEnumerable<TVertex> sources, ShortestPathOptions<TWeight>? options = null) =>
        options is { Reverse: true }
            ? throw new ArgumentException("For paths that lead to the sources, call PathsTo.", nameof(options))
            : CreateTree(sources, options ?? new());

    /// <summary>Keeps the shortest routes from every vertex to the nearest of some targets.</summary>
    /// <param name="targets">Vertices of the network, open or closed. The tree calls them its sources.</param>
    /// <param name="options">A cutoff, and whether to track changes. <c>Reverse</c> is implied.</param>
    /// <returns>A tree that follows every change until it is disposed. Making it takes one run of Dijkstra.</returns>
    /// <exception cref="ArgumentException">A target is unknown, or an option is refused.</exception>
    /// <exception cref="InvalidOperationException">A batch is open.</exception>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsTo(
        IEnumerable<TVertex> targets, ShortestPathOptions<TWeight>? options = null) =>
        CreateTree(targets, (options ?? new()) with { Reverse = true });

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
        RouterOptions options, IEnumerable<TVertex>? order = null, CancellationToken cancellationToken = default)
    {
        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. order ?? []];
        cancellationToken.ThrowIfCancellationRequested();
        PrepareForFollower();
        var router = new NetworkRouter<TVertex, TEdge, TWeight>(this, options, keys, cancellationToken);
        _routers.Add(router);
        return router;
    }

    /// <summary>Puts off the repair of trees and routers, so that many changes share one.</summary>
    /// <returns>The batch. Disposing it repairs them, unless another batch is still open.</returns>
    /// <remarks>
    /// Meanwhile their queries throw an <see cref="InvalidOperationException"/>; the network itself can be read. A
    /// batch undoes nothing: if an exception leaves it, the changes made so far stay, and are repaired. To have all or
    /// none, open it inside a <see cref="BeginTransaction">transaction</see>.
    /// </remarks>
    public IDisposable Batch()
    {
        _openBatchCount++;
        return new BatchScope(this);
    }

    internal void ThrowIfInBatch()
    {
        if (_openBatchCount > 0)
        {
            throw new InvalidOperationException("A batch is open, so the routes are out of date. Dispose it first.");
        }
    }

    internal void Forget(NetworkPaths<TVertex, TEdge, TWeight> tree)
    {
        _trees.Remove(tree);
        Graph.ListsAllChanges = _trees.Exists(other => other.TracksChanges);
    }

    internal void Forget(NetworkRouter<TVertex, TEdge, TWeight> router) => _routers.Remove(router);

    /// <summary>How many changes were large enough to be repaired on all cores.</summary>
    internal int SharedRepairCount { get; private set; }

    /// <summary>Repairs the trees and routers, unless a batch is open.</summary>
    internal void EndUpdate()
    {
        if (_trees.Count + _routers.Count > 0)
        {
            if (_openBatchCount > 0)
            {
                return;
            }

            RepairFollowers();
        }

        // A closure must not cost a router its hierarchy, so under a router only growth itself may renumber.
        bool wantsLocality =
            _trees.Count > 0 && Graph.HasDoubled && (_routers.Count == 0 || Graph.Changes.Shape.Count > 0);
        Graph.Changes.Clear();

        // The removals or the growth pay for it. The steps of a transaction go by the old numbers.
        long inUse = (long)VertexCount + EdgeCount;
        long free = (long)VertexKeys.Limit + EdgeKeys.Limit - inUse;
        if ((free > inUse + _smallChange || wantsLocality) && !UndoLog.IsInTransaction)
        {
            Renumber();
        }
    }

    private void RepairFollowers()
    {
        bool isFromScratch = Graph.IsStale;
        Graph.DeriveUsable();

        // Only a repair tells how large a change is, so the first trees go one by one.
        int count = _trees.Count + _routers.Count;
        long work = isFromScratch ? Graph.Usable.EdgeCount : Graph.Changes.Edits.Count * 16L;
        int done = 0;
        while (done < count && (work < ArcsWorthSharing || done == count - 1 || Environment.ProcessorCount == 1))
        {
            work += RepairFollower(done++, isFromScratch);
        }

        if (done < count)
        {
            RepairSideBySide(done, count, isFromScratch);
        }
    }

    /// <summary>Each follower only reads the network. The routers take longest, and so start first.</summary>
    private void RepairSideBySide(int first, int end, bool isFromScratch)
    {
        SharedRepairCount++;
        Workers.Run(end - first, job => RepairFollower(end - 1 - job, isFromScratch));
    }

    /// <returns>The arcs that a tree has scanned.</returns>
    private long RepairFollower(int index, bool isFromScratch)
    {
        if (index < _trees.Count)
        {
            return _trees[index].Repair(isFromScratch);
        }

        _routers[index - _trees.Count].Repair(isFromScratch);
        return 0;
    }

    private void PrepareForFollower()
    {
        ThrowIfInBatch();
        if (Graph.HasDoubled && _routers.Count == 0 && !UndoLog.IsInTransaction)
        {
            Renumber();
        }

        Graph.DeriveUsable();
    }

    private NetworkPaths<TVertex, TEdge, TWeight> CreateTree(
        IEnumerable<TVertex> sources,
        ShortestPathOptions<TWeight> options,
        [CallerArgumentExpression(nameof(sources))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(sources, name);
        Arguments.ThrowIfBadMaxDistance(options.MaxDistance);

        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. sources];
        PrepareForFollower();
        var tree = new NetworkPaths<TVertex, TEdge, TWeight>(this, VertexKeys.View.FindAll(keys, name), options);
        _trees.Add(tree);
        Graph.ListsAllChanges |= tree.TracksChanges;
        return tree;
    }

    /// <summary>Builds everything again: without what was removed, and with near vertices near in memory.</summary>
    private void Renumber()
    {
        var vertices = new Renumbering(Locality.Order(Graph.Bundles.Shape, [.. VertexKeys.Numbers]), VertexKeys.Limit);
        var edges = new Renumbering([.. EdgeKeys.Numbers], EdgeKeys.Limit);
        Graph = Graph.Renumbered(vertices, edges);
        VertexKeys = VertexKeys.Renumbered(vertices.Kept);
        EdgeKeys = edges.ClosesGaps ? EdgeKeys.Renumbered(edges.Kept) : EdgeKeys;
        _trees.ForEach(tree => tree.Renumber(vertices));
        _routers.ForEach(router => router.Renumber(vertices));
    }

    private sealed class BatchScope(Network<TVertex, TEdge, TWeight> network) : IDisposable
    {
        private bool _isOpen = true;

        public void Dispose()
        {
            if (_isOpen)
            {
                _isOpen = false;
                network._openBatchCount--;
                network.EndUpdate();
            }
        }
    }
}
