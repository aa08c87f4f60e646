using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;
using DynamicSssp.Repair;

namespace DynamicSssp.Networks.Trees;

/// <summary>
/// A parent for each vertex that depends on the state of the network alone, and what follows from it.
/// </summary>
/// <remarks>
/// The repair keeps whichever tied parent it meets first. Here <see cref="TieBreak{TWeight}"/> chooses.
/// </remarks>
internal sealed class RouteTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int NoParent = Label<TWeight>.NoParent;

    private readonly ArcSource<TWeight> _graph;
    private readonly TightArcs<TWeight> _arcs;
    private readonly TieBreak<TWeight> _tieBreak;

    // The distances as of the last refresh, with the chosen parents.
    private readonly PathTree<TWeight> _tree = new(vertexCount: 0);

    // For one refresh: the vertices that have another parent, or none.
    private readonly List<JournalEntry<TWeight>> _reparented = [];

    // Each is null until it is needed. Without flat arcs all ranks are equal.
    private readonly RouteChanges<TWeight>? _changes;
    private Ranks<TWeight>? _ranks;
    private FirstArcs<TWeight>? _firstArcs;
    private NearestSources<TWeight>? _nearest;

    /// <param name="graph">The arcs of the whole graph.</param>
    /// <param name="arcs">The arcs to choose from.</param>
    /// <param name="tieBreak">Chooses among them.</param>
    /// <param name="reached">The vertices that the first refresh gives a route.</param>
    /// <param name="changed">If given, each refresh adds the vertices whose answers have changed.</param>
    public RouteTree(
        ArcSource<TWeight> graph,
        TightArcs<TWeight> arcs,
        TieBreak<TWeight> tieBreak,
        ReadOnlySpan<int> reached,
        VertexSet? changed)
    {
        _graph = graph;
        _arcs = arcs;
        _tieBreak = tieBreak;
        Suspects = new(arcs);
        _changes = changed is null ? null : new(arcs, _tree, changed);
        _firstArcs = changed is null || arcs.IsReversed ? null : new(arcs);
        Reserve(graph.Stored.VertexCount);
        Suspects.RecordReached(reached);
    }

    public Suspects<TWeight> Suspects { get; }

    /// <summary>The suspects of all refreshes: a measure of their work.</summary>
    public long SuspectCount { get; private set; }

    public void Reserve(int vertexCount)
    {
        _tree.Reserve(vertexCount);
        Suspects.Reserve(vertexCount);
        _changes?.Reserve(vertexCount);
        _ranks?.Reserve(vertexCount);
        _firstArcs?.Reserve(vertexCount);
    }

    /// <summary>Keeps what a repair was for, until the next refresh.</summary>
    public void Record(ReadOnlySpan<BundleChange<TWeight>> bundles, ReadOnlySpan<int> changedSources)
    {
        Suspects.Record(bundles, changedSources);

        // The list must not grow without end while no query comes.
        if (Suspects.Bundles.Count > 64 + _graph.Stored.VertexCount)
        {
            Refresh();
        }
    }

    public void Refresh()
    {
        if (!Suspects.MayExist)
        {
            return;
        }

        Suspects.Find(_tree.Labels);
        UpdateRanks();
        SuspectCount += Suspects.Found.Count;
        ReadOnlySpan<int> suspects = Suspects.Found.Members;
        for (int i = 0; i < suspects.Length; i++)
        {
            _arcs.In.PrefetchAhead(suspects, i);
            UpdateParent(suspects[i]);
        }

        _firstArcs?.Update(_ranks);
        _changes?.Collect(Suspects, CollectionsMarshal.AsSpan(_reparented), _firstArcs);
        Label<TWeight>[] labels = _tree.Labels;
        foreach (int vertex in suspects[..Suspects.MovedCount])
        {
            labels[vertex].Distance = _arcs.DistanceOf(vertex);
        }

        _nearest?.Update(CollectionsMarshal.AsSpan(_reparented), labels);
        Arrays.ClearAndTrim(_reparented);
        Suspects.Clear();
    }

    public int ParentOf(int vertex) => _tree.Labels[vertex].Parent;

    public ImmutableArray<int> PathOf(int vertex)
    {
        _tree.TryGetPath(vertex, out ImmutableArray<int> path, _arcs.IsReversed);
        return path;
    }

    public int NearestSourceOf(int vertex)
    {
        _nearest ??= new(_arcs.Out, _tree.Labels, _arcs.Roots);
        return _nearest[vertex];
    }

    /// <summary>The first arc of every shortest route of a vertex that has one, in the direction of travel.</summary>
    public (int Tail, int Head)[] FirstArcsOf(int vertex)
    {
        if (!_arcs.IsReversed)
        {
            _firstArcs ??= FirstArcs<TWeight>.Compute(_arcs, _ranks, _graph.Stored.VertexCount);
            return _firstArcs[vertex];
        }

        return _tieBreak.ArrowsOf(vertex, _ranks);
    }

    private void UpdateRanks()
    {
        if (_ranks is null && MayHaveFlatArcs(Suspects.Found.Members))
        {
            _ranks = new(_arcs);
            _ranks.Reserve(_graph.Stored.VertexCount);
        }

        _ranks?.Update(Suspects.Found);
    }

    private bool MayHaveFlatArcs(ReadOnlySpan<int> heads)
    {
        if (Distances<TWeight>.IsInteger)
        {
            return _graph.Lightest == TWeight.Zero;
        }

        foreach (int head in heads)
        {
            if (_arcs.HasRoute(head) && _tieBreak.MayNeedRanks(head))
            {
                return true;
            }
        }

        return false;
    }

    private void UpdateParent(int vertex)
    {
        int parent = _tieBreak.ChooseParent(vertex, _ranks, out int tightCount);
        ref Label<TWeight> label = ref _tree.Labels[vertex];
        if (parent != label.Parent || parent == NoParent)
        {
            _reparented.Add(new(vertex, label));
            label.Parent = parent;
        }

        _firstArcs?.Suspect(vertex, onlyTail: tightCount == 1 ? parent : NoParent);
    }
}
