using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;

namespace DynamicSssp;

// The profiles of the network, and when their functions are asked.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    private readonly List<LiveProfile<TVertex, TEdge, TWeight>> _profiles = [];

    internal bool HasProfiles => _profiles.Count > 0;

    // A span, as every step of every update passes it, and it is mostly empty.
    private ReadOnlySpan<LiveProfile<TVertex, TEdge, TWeight>> Profiles => CollectionsMarshal.AsSpan(_profiles);

    /// <summary>Makes a view of the network for one kind of vehicle, with its own trees and routers.</summary>
    /// <param name="edgeCost">
    /// Gives the cost of an edge in one direction, or null if the vehicle cannot use it that way. It is asked for both
    /// directions of a two-way edge, with <c>Source</c> and <c>Target</c> in the direction of travel. It sees every
    /// edge as open.
    /// </param>
    /// <param name="turnCost">
    /// Gives the cost of going from an edge, through a vertex, into an edge, or null to forbid that. Turning round is
    /// the turn from an edge into itself. If it is not given, turns cost nothing.
    /// </param>
    /// <param name="forbidden">
    /// Sequences of two or more edges that no route may contain. They may overlap. Each goes by keys, so it holds again
    /// if one of its edges is removed and added again.
    /// </param>
    /// <returns>A profile that follows every change until it is disposed.</returns>
    /// <remarks>
    /// The functions are asked now, for a new edge and its turns, and for an edge whose weight changes; never by a
    /// query. If anything else that they read changes, call <see cref="RefreshEdge"/> or <see cref="RefreshVertex"/>.
    /// If one throws, or gives a negative cost, the change is refused whole.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// A cost is negative or not finite, or a sequence is too short or names an unknown edge.
    /// </exception>
    public NetworkProfile<TVertex, TEdge, TWeight> CreateProfile(
        Func<NetworkEdge<TVertex, TEdge, TWeight>, TWeight?> edgeCost,
        Func<TEdge, TVertex, TEdge, TWeight?>? turnCost = null,
        IEnumerable<IReadOnlyList<TEdge>>? forbidden = null)
    {
        ArgumentNullException.ThrowIfNull(edgeCost);

        // A lazy sequence may change the network, so it is read to its end first.
        TEdge[][] sequences = [.. (forbidden ?? []).Select(edges => edges?.ToArray() ?? [])];
        var functions = new CostFunctions<TVertex, TEdge, TWeight>(this, edgeCost, turnCost, sequences);
        ThrowIfViewsAreFixed();
        if (_openBatchCount == 0)
        {
            PrepareForFollower();
        }

        using (new Asking(this))
        {
            _profiles.Add(new LiveProfile<TVertex, TEdge, TWeight>(this, functions));
        }

        Followers.Views.Add(_profiles[^1].View);
        _profiles[^1].RecordCreation();
        return new NetworkProfile<TVertex, TEdge, TWeight>(_profiles[^1]);
    }

    /// <summary>Has each profile ask again for the costs of an edge, as what its function reads has changed.</summary>
    /// <param name="edge">Its key.</param>
    /// <remarks>This is a change to the network: a batch puts off its repair, and a transaction undoes it.</remarks>
    /// <exception cref="ArgumentException">The edge is unknown, or a cost is refused.</exception>
    public void RefreshEdge(TEdge edge)
    {
        ThrowIfUnchangeable();
        int number = EdgeKeys.View.Find(edge);
        AskProfiles(static (profile, edge) => profile.AskEdge(edge), number);
        UndoLog.Record((network: this, number), static step => step.network.UndoRefresh(step.number));
        ApplyAnswers();
        RecordEdgeChange(NetworkChangeKind.RefreshEdge, number);
        EndUpdate();
    }

    /// <summary>Has each profile ask again for the costs of the turns at a vertex.</summary>
    /// <param name="vertex">Its key.</param>
    /// <inheritdoc cref="RefreshEdge" path="/remarks"/>
    /// <exception cref="ArgumentException">The vertex is unknown, or a cost is refused.</exception>
    public void RefreshVertex(TVertex vertex)
    {
        ThrowIfUnchangeable();
        int number = VertexKeys.View.Find(vertex);
        AskProfiles(static (profile, vertex) => profile.AskVertex(vertex), number);
        UndoLog.Record(
            (network: this, number),
            static step => step.network.Graph.Bundles.EdgesOf(step.number).ForEach(step.network.UndoRefresh));
        ApplyAnswers();
        RecordVertexChange(NetworkChangeKind.RefreshVertex, number);
        EndUpdate();
    }

    internal void Forget(LiveProfile<TVertex, TEdge, TWeight> profile)
    {
        ThrowIfViewsAreFixed();
        _profiles.Remove(profile);
        profile.Close();
    }

    /// <summary>Asks each profile. If one fails, all forget their answers.</summary>
    private void AskProfiles(Action<LiveProfile<TVertex, TEdge, TWeight>, int> ask, int number)
    {
        using var asking = new Asking(this);
        try
        {
            foreach (LiveProfile<TVertex, TEdge, TWeight> profile in _profiles)
            {
                ask(profile, number);
            }
        }
        catch
        {
            _profiles.ForEach(static profile => profile.ForgetAnswers());
            throw;
        }
    }

    /// <summary>A profile that was made since has no old costs to go back to, and must ask.</summary>
    private void UndoRefresh(int edge) => _profiles.ForEach(profile => profile.OnEdgeWeighed(edge));

    private void ApplyAnswers() => _profiles.ForEach(static profile => profile.ApplyAnswers());

    /// <summary>Asks for the costs of an edge under a new weight, which the network shows only meanwhile.</summary>
    private void AskForWeight(int edge, TWeight weight)
    {
        EdgeState<TWeight> state = Graph.Bundles[edge];
        Graph.Bundles[edge] = state with { Weight = weight };
        try
        {
            AskProfiles(static (profile, edge) => profile.AskEdge(edge), edge);
        }
        finally
        {
            Graph.Bundles[edge] = state;
        }
    }

    /// <summary>Ends a transaction. A profile that was made inside it may have to ask for old weights.</summary>
    private void EndTransaction()
    {
        ExceptionDispatchInfo? failure = null;
        using (new Asking(this))
        {
            foreach (LiveProfile<TVertex, TEdge, TWeight> profile in _profiles)
            {
                ExceptionDispatchInfo? own = profile.AskUnseenEdges();
                failure ??= own;
            }
        }

        EndUpdate();
        failure?.Throw();
    }

    private readonly ref struct Asking : IDisposable
    {
        private readonly Network<TVertex, TEdge, TWeight> _network;

        public Asking(Network<TVertex, TEdge, TWeight> network)
        {
            network.ThrowIfAsking();
            network._isAsking = true;
            _network = network;
        }

        public void Dispose() => _network._isAsking = false;
    }
}
