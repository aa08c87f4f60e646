using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>
/// The exact tree of a set of sources. It turns changes to edges into repairs of arcs, or recomputes.
/// </summary>
/// <remarks>
/// If it is reversed, it is the tree of the reversed graph. Each call comes after the graph has changed.
/// </remarks>
internal sealed class SourceTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly TWeight? _maxDistance;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>> _repair;
    private readonly Dijkstra<TWeight> _dijkstra = new();

    // Each source with its starting cost.
    private readonly Dictionary<int, TWeight> _sources;
    private long _scannedFromScratch;

    // ReachedArcCount plus the repair's running total of arcs cut off.
    private long _reachedPlusCutOffArcs;

    /// <summary>
    /// A tree whose sources start at zero and never have a parent. <see cref="AddSource"/> and
    /// <see cref="RemoveSource"/> change them.
    /// </summary>
    public SourceTree(GraphStore<TWeight> graph, HashSet<int> sources, ShortestPathOptions<TWeight> options)
        : this(graph, sources.ToDictionary(source => source, _ => TWeight.Zero), options, hasStartingCosts: false)
    {
    }

    /// <summary>
    /// A tree whose sources have starting costs. The caller changes them in the dictionary, and then names them in a
    /// batch.
    /// </summary>
    public SourceTree(GraphStore<TWeight> graph, Dictionary<int, TWeight> sources, ShortestPathOptions<TWeight> options)
        : this(graph, sources, options, hasStartingCosts: true)
    {
    }

    private SourceTree(
        GraphStore<TWeight> graph,
        Dictionary<int, TWeight> sources,
        ShortestPathOptions<TWeight> options,
        bool hasStartingCosts)
    {
        _graph = graph;
        _sources = sources;
        _maxDistance = options.MaxDistance;
        IsReversed = options.Reverse;
        OutArcs = IsReversed ? graph.In : graph.Out;
        InArcs = IsReversed ? graph.Out : graph.In;
        _repair = new(OutArcs, InArcs, cost: default, _maxDistance)
        {
            StartingCosts = hasStartingCosts ? sources : null,
        };
        _repair.Reserve(graph.VertexCount);
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Recompute(default(Unobserved<TWeight>));
    }

    public PathTree<TWeight> Paths { get; }

    /// <summary>The arcs in the direction in which the tree grows.</summary>
    public Adjacency<TWeight> OutArcs { get; }

    public Adjacency<TWeight> InArcs { get; }

    public bool IsReversed { get; }

    public IReadOnlyCollection<int> Sources => _sources.Keys;

    /// <summary>One of the sources, or −1.</summary>
    public int AnySource
    {
        get
        {
            Dictionary<int, TWeight>.Enumerator sources = _sources.GetEnumerator();
            return sources.MoveNext() ? sources.Current.Key : -1;
        }
    }

    public long ArcsScanned => _scannedFromScratch + _repair.ArcsScanned;

    /// <summary>
    /// The arcs out of reachable vertices: those that a recomputation scans. The end of a what-if restores it.
    /// </summary>
    public long ReachedArcCount
    {
        get => _reachedPlusCutOffArcs - _repair.ArcsCutOff;
        set => _reachedPlusCutOffArcs = value + _repair.ArcsCutOff;
    }

    /// <summary>The work of a recomputation, which the budget of a repair is measured by.</summary>
    private long Size => _graph.VertexCount + ReachedArcCount;

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        _repair.Reserve(vertexCount);
    }

    public void RepairAfterEdgeChange<TObserver>(
        EdgeChange change, int source, int target, TWeight weight, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        Label<TWeight>[] labels = Paths.Labels;
        CountEdge(source, target, added: change == EdgeChange.Added, removed: change == EdgeChange.Removed);
        _repair.Budget = Budget.ForOneUpdate(Size);

        // An undirected edge can matter in one direction only: away from its nearer end, or away from the parent.
        if (change is EdgeChange.Added or EdgeChange.Lowered)
        {
            bool isBackwards = _graph.IsDirected ? IsReversed : IsNearer(target, source);
            (int tail, int head) = isBackwards ? (target, source) : (source, target);
            _repair.RepairAfterDecrease(labels, tail, head, weight, Counting(observer));
        }
        else if (change is EdgeChange.Removed or EdgeChange.Raised)
        {
            bool isBackwards = _graph.IsDirected ? IsReversed : labels[source].Parent == target;
            (int tail, int head) = isBackwards ? (target, source) : (source, target);
            if (!_repair.TryRepairAfterIncrease(labels, tail, head, Counting(observer)))
            {
                Recompute(observer);
            }
        }

        CheckOptimality();
    }

    /// <param name="edits">The changes to the graph.</param>
    /// <param name="observer">Sees the labels that change.</param>
    /// <param name="changedSources">The vertices whose starting cost has come, gone or changed, each once.</param>
    public void RepairAfterBatch<TObserver>(
        ReadOnlySpan<GraphEdit<TWeight>> edits, TObserver observer, ReadOnlySpan<int> changedSources = default)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (!changedSources.IsEmpty && HasLostAllRoots(changedSources))
        {
            Recompute(observer);
            CheckOptimality();
            return;
        }

        foreach (int vertex in changedSources)
        {
            _repair.MarkSourceChanged(Paths.Labels, vertex, observer);
        }

        // A repair that starts from more places than this is not worth trying.
        long maxPending = 16 + (Size / 128);
        for (int i = 0; i < edits.Length && _repair.PendingCount <= maxPending; i++)
        {
            GraphEdit<TWeight> edit = edits[i];
            CountEdge(edit.Source, edit.Target, edit.IsInsertion, edit.IsRemoval);
            if (!_graph.IsDirected || !IsReversed)
            {
                _repair.MarkArcChanged(Paths.Labels, edit.Source, edit.Target, observer);
            }

            if (!_graph.IsDirected || IsReversed)
            {
                _repair.MarkArcChanged(Paths.Labels, edit.Target, edit.Source, observer);
            }
        }

        // Both ways of an edge, or the edges of a junction, are still one update.
        _repair.Budget = _repair.PendingCount <= 8 ? Budget.ForOneUpdate(Size) : Budget.ForBatch(Size);
        if (_repair.PendingCount > maxPending || !_repair.TryRepair(Paths.Labels, Counting(observer)))
        {
            _repair.Clear();
            Recompute(observer);
        }

        CheckOptimality();
    }

    /// <returns>False if the vertex was a source already.</returns>
    public bool AddSource<TObserver>(int vertex, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (!_sources.TryAdd(vertex, TWeight.Zero))
        {
            return false;
        }

        _repair.Budget = Budget.ForOneUpdate(Size);
        _repair.AddSource(Paths.Labels, vertex, TWeight.Zero, Counting(observer));
        CheckOptimality();
        return true;
    }

    /// <returns>False if the vertex was no source.</returns>
    public bool RemoveSource<TObserver>(int vertex, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        if (!_sources.Remove(vertex))
        {
            return false;
        }

        _repair.Budget = Budget.ForOneUpdate(Size);
        _repair.Detach(Paths.Labels, vertex, observer);
        if (HasLostAllRoots([vertex]) || !_repair.TryRepair(Paths.Labels, Counting(observer)))
        {
            _repair.Clear();
            Recompute(observer);
        }

        CheckOptimality();
        return true;
    }

    public void Recompute<TObserver>(TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            observer.RecordOldLabel(vertex);
        }

        Span<Label<TWeight>> labels = Paths.Labels.AsSpan(0, _graph.VertexCount);
        _scannedFromScratch += _dijkstra.Run(OutArcs, _sources, labels, _maxDistance);
        ReachedArcCount = CountReachedArcs();
    }

    [Conditional("DEBUG")]
    public void CheckOptimality()
    {
        if (_repair.StartingCosts is null)
        {
            Optimality.Check(OutArcs, Paths.Labels, default(EdgeSums<TWeight>), Sources, _maxDistance);
        }
        else
        {
            Optimality.CheckWithStartingCosts(OutArcs, Paths.Labels, _sources, _maxDistance);
        }

        Debug.Assert(!Optimality.IsChecked || ReachedArcCount == CountReachedArcs(), "The count of arcs has drifted.");
    }

    /// <summary>
    /// Whether a large tree has none of its old roots among its sources, as when a game's only goal moves. No label is
    /// of any use then.
    /// </summary>
    private bool HasLostAllRoots(ReadOnlySpan<int> changedSources)
    {
        int newCount = 0;
        foreach (int vertex in changedSources)
        {
            newCount += _sources.ContainsKey(vertex) && !Paths.Labels[vertex].IsRoot ? 1 : 0;
        }

        return newCount == _sources.Count && ReachedArcCount > _graph.VertexCount / 4;
    }

    private bool IsReachable(int vertex) => Distances<TWeight>.IsReachable(Paths.Labels[vertex].Distance);

    private bool IsNearer(int vertex, int other) =>
        IsReachable(vertex) && Distances<TWeight>.Improves(Paths.Labels[vertex].Distance, Paths.Labels[other].Distance);

    /// <summary>Keeps <see cref="ReachedArcCount"/> right for an edge, before the labels change.</summary>
    private void CountEdge(int source, int target, bool added, bool removed)
    {
        if (!added && !removed)
        {
            return;
        }

        bool leavesSource = !_graph.IsDirected || !IsReversed;
        bool leavesTarget = _graph.IsDirected ? IsReversed : source != target;
        int arcCount = (leavesSource && IsReachable(source) ? 1 : 0) + (leavesTarget && IsReachable(target) ? 1 : 0);
        _reachedPlusCutOffArcs += added ? arcCount : -arcCount;
    }

    private long CountReachedArcs()
    {
        long count = 0;
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            count += IsReachable(vertex) ? OutArcs[vertex].Length : 0;
        }

        return count;
    }

    private ReachCounter<TObserver> Counting<TObserver>(TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight> => new(this, observer);

    /// <summary>Counts the arcs of each vertex that becomes reachable, and passes all on to another observer.</summary>
    private readonly struct ReachCounter<TObserver>(SourceTree<TWeight> tree, TObserver observer)
        : ILabelObserver<TWeight>
        where TObserver : struct, ILabelObserver<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool OnLowering(int vertex, TWeight before, TWeight after)
        {
            if (!Distances<TWeight>.IsReachable(before))
            {
                tree._reachedPlusCutOffArcs += tree.OutArcs[vertex].Length;
            }

            return observer.OnLowering(vertex, before, after);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void RecordOldLabel(int vertex) => observer.RecordOldLabel(vertex);
    }
}
