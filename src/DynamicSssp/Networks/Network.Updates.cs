using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;
using static System.FormattableString;

namespace DynamicSssp;

// Each update looks up its keys, checks its arguments and asks the profiles. Then it takes steps that cannot fail.
public sealed partial class Network<TVertex, TEdge, TWeight>
{
    private long _nextOrder;
    private int _lastWeighedEdge = -1;

    /// <summary>Adds an open vertex without edges.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns><see langword="false"/> if the key is in use. That vertex stays as it is.</returns>
    public bool AddVertex(TVertex vertex)
    {
        ThrowIfUnchangeable();
        HashedKey<TVertex> key = VertexKeys.View.Hash(vertex);
        if (VertexKeys.View.TryFind(key, out _))
        {
            return false;
        }

        RecordVertexChange(NetworkChangeKind.AddVertex, InsertVertex(key, _nextOrder++, isOpen: true));
        EndUpdate();
        return true;
    }

    /// <summary>Removes a vertex with its edges, and frees their keys. It is no longer a source of any tree.</summary>
    /// <param name="vertex">Any key.</param>
    /// <returns><see langword="false"/> if there is no such vertex.</returns>
    public bool RemoveVertex(TVertex vertex)
    {
        ThrowIfUnchangeable();
        if (!VertexKeys.View.TryFind(vertex, out int number))
        {
            return false;
        }

        RecordVertexChange(NetworkChangeKind.RemoveVertex, number);
        foreach (int edge in Graph.Bundles.EdgesOf(number))
        {
            DeleteEdge(edge);
        }

        DeleteVertex(number);
        EndUpdate();
        return true;
    }

    /// <summary>Adds an open edge, and those of its ends that are not in the network yet.</summary>
    /// <param name="edge">Its key. Any number of edges may join the same two vertices.</param>
    /// <param name="source">The vertex that it leaves.</param>
    /// <param name="target">The vertex that it enters.</param>
    /// <param name="weight">Finite and not negative.</param>
    /// <param name="twoWay">Whether it also leads from the target to the source, at the same weight.</param>
    /// <exception cref="ArgumentException">The key is in use, or the weight or a profile's cost is refused.</exception>
    public void AddEdge(TEdge edge, TVertex source, TVertex target, TWeight weight, bool twoWay = false)
    {
        ThrowIfUnchangeable();
        KeyView<TVertex> vertices = VertexKeys.View;
        HashedKey<TEdge> key = EdgeKeys.View.Hash(edge);
        HashedKey<TVertex> sourceKey = vertices.Hash(source);
        HashedKey<TVertex> targetKey = vertices.Hash(target);
        Arguments.ThrowIfBadWeight(source, target, weight, WeightRule.NotNegative);
        if (EdgeKeys.View.TryFind(key, out _))
        {
            throw new ArgumentException(Invariant($"There is an edge {edge} already."), nameof(edge));
        }

        bool hasSource = vertices.TryFind(sourceKey, out int sourceNumber);
        bool hasTarget = vertices.TryFind(targetKey, out int targetNumber);
        bool isLoop = vertices.AreEqual(sourceKey, targetKey);
        if (!hasSource)
        {
            sourceNumber = InsertVertex(sourceKey, _nextOrder++, isOpen: true);
        }

        if (!hasTarget)
        {
            targetNumber = isLoop ? sourceNumber : InsertVertex(targetKey, _nextOrder++, isOpen: true);
        }

        (int Edits, int Bundles) mark = Graph.Arcs.Changes.Mark;
        int number = InsertEdge(key, new(sourceNumber, targetNumber, weight, _nextOrder++, twoWay, IsOpen: true));
        try
        {
            // Only now, as their functions may read the new edge from the network.
            AskProfiles(static (profile, edge) => profile.AskNewEdge(edge), number);
        }
        catch
        {
            DeleteEdge(number);
            Graph.Arcs.Changes.ForgetSince(mark);
            DeleteVertexIf(!hasTarget && !isLoop, targetNumber);
            DeleteVertexIf(!hasSource, sourceNumber);
            EndUpdate();
            throw;
        }

        ApplyAnswers();
        RecordEdgeChange(NetworkChangeKind.AddEdge, number);
        EndUpdate();
    }

    /// <summary>Removes an edge, and frees its key. Its ends stay.</summary>
    /// <param name="edge">Any key.</param>
    /// <returns><see langword="false"/> if there is no such edge.</returns>
    /// <remarks>For an edge that may come back, <see cref="CloseEdge"/> is kinder to routers.</remarks>
    public bool RemoveEdge(TEdge edge)
    {
        ThrowIfUnchangeable();
        if (!EdgeKeys.View.TryFind(edge, out int number))
        {
            return false;
        }

        RecordEdgeChange(NetworkChangeKind.RemoveEdge, number);
        DeleteEdge(number);
        EndUpdate();
        return true;
    }

    /// <summary>Changes the weight of an edge, open or closed.</summary>
    /// <param name="edge">Its key.</param>
    /// <param name="weight">Finite and not negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">The edge is unknown, or the weight is refused.</exception>
    /// <exception cref="ArgumentException">A profile's cost for the new weight is refused.</exception>
    public void SetWeight(TEdge edge, TWeight weight)
    {
        ThrowIfUnchangeable();

        // A feed mostly lists the edges in the order in which they were added.
        int number = _lastWeighedEdge = EdgeKeys.View.FindGuessing(edge, guess: _lastWeighedEdge + 1);
        EdgeState<TWeight> state = Graph.Bundles[number];

        // Only the message needs the keys of the ends, and each would be a cache miss.
        if (Arguments.IsBadWeight(weight, WeightRule.NotNegative))
        {
            Arguments.ThrowIfBadWeight(
                VertexKeys[state.Source], VertexKeys[state.Target], weight, WeightRule.NotNegative);
        }

        if (weight == state.Weight)
        {
            return;
        }

        if (_profiles.Count > 0)
        {
            AskForWeight(number, weight);
            ApplyAnswers();
        }

        ReplaceEdge(number, state with { Weight = weight });
        RecordEdgeChange(NetworkChangeKind.SetWeight, number);
        EndUpdate();
    }

    /// <summary>Takes an edge out of use, both ways if it is two-way. It keeps its key and its weight.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns><see langword="false"/> if it was closed already.</returns>
    public bool CloseEdge(TEdge edge) => UpdateEdge(edge, isOpen: false);

    /// <summary>Opens an edge. It can be used while both its ends are open too.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns><see langword="false"/> if it was open already.</returns>
    public bool OpenEdge(TEdge edge) => UpdateEdge(edge, isOpen: true);

    /// <summary>Takes a vertex out of use: no route starts at it, ends at it or passes through it.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns><see langword="false"/> if it was closed already.</returns>
    /// <remarks>A source stays a source, but reaches nothing until it is opened.</remarks>
    public bool CloseVertex(TVertex vertex) => UpdateVertex(vertex, isOpen: false);

    /// <summary>Opens a vertex. Its closed edges, and those to closed vertices, stay out of use.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns><see langword="false"/> if it was open already.</returns>
    public bool OpenVertex(TVertex vertex) => UpdateVertex(vertex, isOpen: true);

    private void DeleteVertexIf(bool condition, int number)
    {
        if (condition)
        {
            DeleteVertex(number);
        }
    }

    private bool UpdateEdge(TEdge edge, bool isOpen)
    {
        ThrowIfUnchangeable();
        int number = EdgeKeys.View.Find(edge);
        EdgeState<TWeight> state = Graph.Bundles[number];
        if (state.IsOpen == isOpen)
        {
            return false;
        }

        ReplaceEdge(number, state with { IsOpen = isOpen });
        RecordEdgeChange(isOpen ? NetworkChangeKind.OpenEdge : NetworkChangeKind.CloseEdge, number);
        EndUpdate();
        return true;
    }

    private bool UpdateVertex(TVertex vertex, bool isOpen)
    {
        ThrowIfUnchangeable();
        int number = VertexKeys.View.Find(vertex);
        if (Graph.IsOpen(number) == isOpen)
        {
            return false;
        }

        ToggleVertex(number);
        RecordVertexChange(isOpen ? NetworkChangeKind.OpenVertex : NetworkChangeKind.CloseVertex, number);
        EndUpdate();
        return true;
    }
}
