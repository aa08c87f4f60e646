using System.Collections.Immutable;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp;

// Changes as data: taking them in, and giving them out.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    // The changes that have been made, and neither undone nor announced. They are kept only if somebody wants them.
    private readonly List<NetworkChange<TVertex, TEdge, TWeight>> _uncommitted = [];

    /// <summary>Reports the changes that are there to stay. Applying them to a copy keeps that copy equal.</summary>
    /// <remarks>
    /// <para>
    /// It is raised after a single change, or at the end of the outermost batch or transaction, once the trees and
    /// routers are repaired. What was undone, or changed nothing, is left out. Subscribe while neither is open.
    /// </para>
    /// <para>
    /// A handler may query the network, but a change throws an <see cref="InvalidOperationException"/>. If a handler
    /// throws, the changes stay and the other handlers still hear of them. The exception then reaches the caller.
    /// </para>
    /// </remarks>
    public event EventHandler<ImmutableArray<NetworkChange<TVertex, TEdge, TWeight>>>? Committed;

    internal ReadOnlySpan<NetworkChange<TVertex, TEdge, TWeight>> Uncommitted =>
        CollectionsMarshal.AsSpan(_uncommitted);

    private bool KeepsChanges => Committed is not null || Sharing is not null;

    /// <summary>Makes some changes in order, all or none, with one repair.</summary>
    /// <param name="changes">Each acts as the method of its name does.</param>
    /// <exception cref="ArgumentException">A change is refused. Nothing has changed then.</exception>
    public void Apply(ReadOnlySpan<NetworkChange<TVertex, TEdge, TWeight>> changes)
    {
        // The batch is outside, so that nothing is repaired for changes that are undone.
        using IDisposable batch = Batch();
        using NetworkTransaction transaction = BeginTransaction();
        ApplyEach(changes);
        transaction.Commit();
    }

    /// <summary>Makes some changes in order. If one is refused, those before it stay.</summary>
    internal void ApplyEach(ReadOnlySpan<NetworkChange<TVertex, TEdge, TWeight>> changes)
    {
        foreach (ref readonly NetworkChange<TVertex, TEdge, TWeight> change in changes)
        {
            switch (change.Kind)
            {
                case NetworkChangeKind.SetWeight when change.Weight is { } weight:
                    SetWeight(change.Edge!, weight);
                    break;
                case NetworkChangeKind.AddEdge when change.Weight is { } weight:
                    AddEdge(change.Edge!, change.Source!, change.Target!, weight, change.IsTwoWay);
                    break;
                case NetworkChangeKind.SetWeight or NetworkChangeKind.AddEdge:
                    throw new ArgumentException($"The change {change} has no weight.", nameof(changes));
                case NetworkChangeKind.AddVertex:
                    AddVertex(change.Vertex!);
                    break;
                case NetworkChangeKind.RemoveVertex:
                    RemoveVertex(change.Vertex!);
                    break;
                case NetworkChangeKind.RemoveEdge:
                    RemoveEdge(change.Edge!);
                    break;
                case NetworkChangeKind.CloseEdge:
                    CloseEdge(change.Edge!);
                    break;
                case NetworkChangeKind.OpenEdge:
                    OpenEdge(change.Edge!);
                    break;
                case NetworkChangeKind.CloseVertex:
                    CloseVertex(change.Vertex!);
                    break;
                case NetworkChangeKind.OpenVertex:
                    OpenVertex(change.Vertex!);
                    break;
                case NetworkChangeKind.RefreshEdge:
                    RefreshEdge(change.Edge!);
                    break;
                case NetworkChangeKind.RefreshVertex:
                    RefreshVertex(change.Vertex!);
                    break;
                default:
                    throw new ArgumentException($"A change cannot be of the kind {change.Kind}.", nameof(changes));
            }
        }
    }

    /// <summary>Keeps a change that has been made to an edge, with what its kind needs of the edge's state.</summary>
    private void RecordEdgeChange(NetworkChangeKind kind, int edge)
    {
        if (KeepsChanges)
        {
            _uncommitted.Add(kind switch
            {
                NetworkChangeKind.SetWeight => new(kind, EdgeKeys[edge], weight: Graph.Bundles[edge].Weight),
                NetworkChangeKind.AddEdge when EdgeAt(edge) is var (key, source, target, weight, isTwoWay, _) =>
                    NetworkChange<TVertex, TEdge, TWeight>.AddEdge(key, source, target, weight, isTwoWay),
                _ => new(kind, EdgeKeys[edge]),
            });
        }
    }

    private void RecordVertexChange(NetworkChangeKind kind, int vertex)
    {
        if (KeepsChanges)
        {
            _uncommitted.Add(new(kind, vertex: VertexKeys[vertex]));
        }
    }

    /// <summary>Raises the event. Each handler must hear of every change, whatever the others do.</summary>
    private void Announce()
    {
        var handlers = Committed;
        ImmutableArray<NetworkChange<TVertex, TEdge, TWeight>> changes = handlers is null ? [] : [.. _uncommitted];
        Arrays.Clear(_uncommitted, keepsRoom: Sharing is not null);
        List<Exception>? failures = null;
        _isAnnouncing = true;
        foreach (var handler in Delegate.EnumerateInvocationList(handlers))
        {
            try
            {
                handler(this, changes);
            }
            catch (Exception failure)
            {
                (failures ??= []).Add(failure);
            }
        }

        _isAnnouncing = false;
        if (failures is not null)
        {
            ExceptionDispatchInfo.Throw(failures is [Exception only] ? only : new AggregateException(failures));
        }
    }
}
