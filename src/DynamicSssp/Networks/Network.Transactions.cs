using System.Runtime.InteropServices;
using DynamicSssp.Keys;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Undo;

namespace DynamicSssp;

// The steps that all updates are made of. Each records the step that undoes it.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    // No tree needs to be saved. Its routes depend on the state alone, so they return when that does.
    internal UndoLog UndoLog { get; }

    /// <summary>Rises with every change, so that a query that is under way can notice one.</summary>
    internal long Version { get; set; }

    /// <summary>
    /// Starts changes that are undone unless they are committed. Queries see them meanwhile, so you can change, ask,
    /// and then decide.
    /// </summary>
    /// <returns>The transaction. Disposing it without a commit restores the network, and each tree's routes.</returns>
    /// <remarks>Undoing takes one repair. Transactions and batches nest in any way.</remarks>
    public NetworkTransaction BeginTransaction()
    {
        ThrowIfUnchangeable();
        return new(OpenTransaction());
    }

    /// <summary>The same without the check of who may change the network.</summary>
    internal Transaction OpenTransaction()
    {
        Transaction transaction = UndoLog.Begin();
        UndoLog.Record(
            (changes: _uncommitted, count: _uncommitted.Count),
            static step => CollectionsMarshal.SetCount(step.changes, step.count));
        return transaction;
    }

    private int InsertVertex(HashedKey<TVertex> key, long order, bool isOpen)
    {
        Version++;
        int number = VertexKeys.Add(key);
        Graph.AddVertex(number, order, isOpen);
        foreach (LiveProfile<TVertex, TEdge, TWeight> profile in Profiles)
        {
            profile.Arcs.OnVertexAdded(number);
        }

        foreach (NetworkPaths<TVertex, TEdge, TWeight> tree in Followers.Trees)
        {
            tree.OnVertexAdded(number);
        }

        UndoLog.Record((network: this, number), static step => step.network.DeleteVertex(step.number));
        return number;
    }

    private void DeleteVertex(int number)
    {
        Version++;
        foreach (NetworkPaths<TVertex, TEdge, TWeight> tree in Followers.Trees)
        {
            tree.OnRemovingVertex(number);
        }

        Followers.OnVertexTouched(number);
        HashedKey<TVertex> key = VertexKeys.Remove(number);
        UndoLog.Record(
            (network: this, key, order: Graph.OrderOf(number), isOpen: Graph.IsOpen(number)),
            static step => step.network.InsertVertex(step.key, step.order, step.isOpen));
    }

    private void ToggleVertex(int number)
    {
        Version++;
        Graph.ToggleVertex(number);
        Followers.OnVertexTouched(number);
        foreach (LiveProfile<TVertex, TEdge, TWeight> profile in Profiles)
        {
            profile.Arcs.OnVertexToggled(number);
        }

        UndoLog.Record((network: this, number), static step => step.network.ToggleVertex(step.number));
    }

    private int InsertEdge(HashedKey<TEdge> key, EdgeState<TWeight> state)
    {
        Version++;
        int number = EdgeKeys.Add(key);
        Graph.AddEdge(number, state);
        foreach (LiveProfile<TVertex, TEdge, TWeight> profile in Profiles)
        {
            profile.Arcs.OnEdgeAdded(number);
            profile.OnEdgeWeighed(number);
        }

        UndoLog.Record((network: this, number), static step => step.network.DeleteEdge(step.number));
        return number;
    }

    private void DeleteEdge(int number)
    {
        Version++;
        foreach (LiveProfile<TVertex, TEdge, TWeight> profile in Profiles)
        {
            profile.OnRemovingEdge(number);
        }

        Followers.OnRemovingEdge(number);
        EdgeState<TWeight> state = Graph.Bundles[number];
        Graph.RemoveEdge(number);
        HashedKey<TEdge> key = EdgeKeys.Remove(number);
        UndoLog.Record((network: this, key, state), static step => step.network.InsertEdge(step.key, step.state));
    }

    private void ReplaceEdge(int number, EdgeState<TWeight> state)
    {
        Version++;
        EdgeState<TWeight> before = Graph.Bundles[number];
        Graph.ReplaceEdge(number, state);
        Followers.OnEdgeTouched(number);
        foreach (LiveProfile<TVertex, TEdge, TWeight> profile in Profiles)
        {
            if (state.IsOpen == before.IsOpen)
            {
                profile.OnEdgeWeighed(number);
            }
            else
            {
                profile.Arcs.OnEdgeToggled(number);
            }
        }

        UndoLog.Record(
            (network: this, number, before), static step => step.network.ReplaceEdge(step.number, step.before));
    }
}
