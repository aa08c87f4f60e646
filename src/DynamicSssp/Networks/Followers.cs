using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Routing;
using DynamicSssp.Threading;

namespace DynamicSssp.Networks;

/// <summary>All trees and routers of a network, whatever arcs they follow. It repairs them after a change.</summary>
internal sealed class Followers<TVertex, TEdge, TWeight>
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Once a change has cost the trees so many arcs, waking another thread for the rest pays.</summary>
    private const int ArcsWorthSharing = 16_384;

    /// <summary>The first is that of the network's own weights.</summary>
    public List<NetworkView<TVertex, TEdge, TWeight>> Views { get; } = [];

    public List<NetworkPaths<TVertex, TEdge, TWeight>> Trees { get; } = [];

    /// <summary>Routers may share one.</summary>
    public List<LiveHierarchy<TWeight>> Hierarchies { get; private set; } = [];

    public List<IEdgeWatcher> Watchers { get; } = [];

    public bool Exist => Trees.Count + Hierarchies.Count > 0;

    /// <summary>How many changes were large enough to be repaired on all cores.</summary>
    public int SharedRepairCount { get; private set; }

    /// <remarks>Watchers come and go on any thread between changes.</remarks>
    public void AddWatcher(IEdgeWatcher watcher)
    {
        lock (Watchers)
        {
            Watchers.Add(watcher);
        }
    }

    public void RemoveWatcher(IEdgeWatcher watcher)
    {
        lock (Watchers)
        {
            Watchers.Remove(watcher);
        }
    }

    /// <summary>Must follow when a router has come or gone, or has a new hierarchy.</summary>
    public void ListHierarchies() =>
        Hierarchies = [.. Views.SelectMany(view => view.Routers).Select(router => router.Live).Distinct()];

    /// <summary>Brings each tree and router up to date with the pending changes of its arcs.</summary>
    public void Repair()
    {
        long work = 0;
        foreach (NetworkView<TVertex, TEdge, TWeight> view in Views)
        {
            if (view.IsFollowed)
            {
                view.Arcs.CatchUp();
                work += view.Arcs.HasUnlistedEdits ? view.Arcs.EdgeCount : view.Arcs.Edits.Length * 16L;
            }
        }

        // Only a repair tells how large a change is, so the first trees go one by one.
        int count = Trees.Count + Hierarchies.Count;
        int done = 0;
        while (done < count && (work < ArcsWorthSharing || done == count - 1 || Environment.ProcessorCount == 1))
        {
            work += RepairOne(done++);
        }

        if (done < count)
        {
            RepairSideBySide(done, count);
        }

        Watchers.ForEach(static watcher => watcher.OnRepaired());
    }

    /// <inheritdoc cref="IEdgeWatcher.OnEdgeTouched"/>
    public void OnEdgeTouched(int edge)
    {
        foreach (IEdgeWatcher watcher in CollectionsMarshal.AsSpan(Watchers))
        {
            watcher.OnEdgeTouched(edge);
        }
    }

    /// <inheritdoc cref="IEdgeWatcher.OnVertexTouched"/>
    public void OnVertexTouched(int vertex)
    {
        foreach (IEdgeWatcher watcher in Watchers)
        {
            watcher.OnVertexTouched(vertex);
        }
    }

    /// <inheritdoc cref="IEdgeWatcher.OnRemovingEdge"/>
    public void OnRemovingEdge(int edge)
    {
        foreach (IEdgeWatcher watcher in Watchers)
        {
            watcher.OnRemovingEdge(edge);
        }
    }

    public void ClearChanges() => Views.ForEach(static view => view.Arcs.ClearChanges());

    /// <summary>Each follower only reads the network. The routers take longest, and so start first.</summary>
    private void RepairSideBySide(int first, int end)
    {
        SharedRepairCount++;
        Workers.Run(end - first, job => RepairOne(end - 1 - job));
    }

    /// <returns>The arcs that a tree has scanned.</returns>
    private long RepairOne(int index)
    {
        if (index < Trees.Count)
        {
            return Trees[index].Repair();
        }

        Hierarchies[index - Trees.Count].Update();
        return 0;
    }
}
