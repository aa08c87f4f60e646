using DynamicSssp.Collections;
using DynamicSssp.Diagnostics;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;
using DynamicSssp.Undo;

namespace DynamicSssp;

// The one place where an update ends, and all that follow the network hear of it.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    private int _openBatchCount;
    private long _countedVersion;

    /// <summary>Puts off the repair of trees and routers, so that many changes share one.</summary>
    /// <returns>The batch. Disposing it repairs them, unless another batch is still open.</returns>
    /// <remarks>
    /// Meanwhile their queries throw an <see cref="InvalidOperationException"/>; the network itself can be read. A
    /// batch undoes nothing: if an exception leaves it, the changes made so far stay, and are repaired. To have all or
    /// none, open it inside a <see cref="BeginTransaction">transaction</see>.
    /// </remarks>
    public IDisposable Batch()
    {
        ThrowIfUnchangeable();
        _openBatchCount++;
        return new BatchScope(this);
    }

    /// <summary>Ends each update, batch and transaction. Outside a batch it repairs and announces.</summary>
    internal void EndUpdate()
    {
        if (_openBatchCount > 0)
        {
            if (!Followers.Exist && !UndoLog.IsInTransaction)
            {
                TidyUp();
            }

            return;
        }

        // The updates of a copy have been counted for its original.
        bool isCounted = Version != _countedVersion && CopyState == CopyState.None;
        using (isCounted ? Instruments.NetworkUpdate.Start() : default)
        {
            if (Followers.Exist)
            {
                Followers.Repair();
            }

            TidyUp();
        }

        _countedVersion = Version;
        if (_uncommitted.Count > 0 && !UndoLog.IsInTransaction)
        {
            Announce();
        }
    }

    /// <summary>Forgets the changes that all followers have seen, and renumbers if that pays.</summary>
    private void TidyUp()
    {
        // A closure must not cost a router its hierarchy, so under a router only growth itself may renumber.
        bool wantsLocality = Followers.Trees.Count > 0
            && Graph.HasDoubled
            && (Followers.Hierarchies.Count == 0 || Graph.ShapeChanges.Count > 0);
        Followers.ClearChanges();
        Arrays.ClearAndTrim(Graph.ShapeChanges);

        // The removals or the growth pay for it. The steps of a transaction go by the old numbers.
        long inUse = (long)VertexCount + EdgeCount;
        long free = (long)VertexKeys.Limit + EdgeKeys.Limit - inUse;
        if ((free > inUse + Graph.SmallChange || wantsLocality) && !UndoLog.IsInTransaction)
        {
            Renumber();
        }
    }

    internal void PrepareForFollower()
    {
        ThrowIfViewsAreFixed();
        ThrowIfInBatch();
        if (Graph.HasDoubled && Followers.Hierarchies.Count == 0 && !UndoLog.IsInTransaction)
        {
            Renumber();
        }
    }

    /// <summary>Builds everything again: without what was removed, and with near vertices near in memory.</summary>
    private void Renumber()
    {
        Version++;
        (Renumbering vertices, Renumbering edges) = PlanRenumbering();
        Graph = Graph.Renumbered(vertices, edges, Graph.NameOf);
        VertexKeys = VertexKeys.Renumbered(vertices.Kept);
        EdgeKeys = edges.ClosesGaps ? EdgeKeys.Renumbered(edges.Kept) : EdgeKeys;
        Dictionary<LiveHierarchy<TWeight>, LiveHierarchy<TWeight>> hierarchies = [];
        OwnView.Renumber(Graph.Arcs, vertices, states: vertices, hierarchies);
        _profiles.ForEach(profile => profile.Renumber(vertices, edges, hierarchies));
        Followers.ListHierarchies();
        Followers.Watchers.ForEach(watcher => watcher.OnRenumbered(edges));
    }

    private (Renumbering Vertices, Renumbering Edges) PlanRenumbering() => (
        new(Locality.Order(Graph.Bundles.Shape, [.. VertexKeys.Numbers]), VertexKeys.Limit),
        new([.. EdgeKeys.Numbers], EdgeKeys.Limit));

    private sealed class BatchScope(Network<TVertex, TEdge, TWeight> network) : IDisposable
    {
        private bool _isOpen = true;

        public void Dispose()
        {
            if (_isOpen)
            {
                network.ThrowIfAsking();
                _isOpen = false;
                network._openBatchCount--;
                network.EndUpdate();
            }
        }
    }
}
