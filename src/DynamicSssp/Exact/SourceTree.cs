using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>The exact tree of a set of sources. It turns changes to edges into repairs of arcs, or recomputes.</summary>
/// <remarks>If it is reversed, it is the tree of the reversed graph. Each update comes after the graph has changed.</remarks>
internal sealed class SourceTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly Adjacency<TWeight> _arcsOut;
    private readonly TWeight? _maxDistance;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>> _repair;
    private readonly Dijkstra<TWeight> _dijkstra = new();
    private readonly HashSet<int> _sources;

    // Kept, so that an update that recomputes allocates nothing.
    private int[] _sourceList = [];
    private long _scannedFromScratch;

    public SourceTree(GraphStore<TWeight> graph, HashSet<int> sources, ShortestPathOptions<TWeight> options)
    {
        (_graph, _sources, _maxDistance, IsReversed) = (graph, sources, options.MaxDistance, options.Reverse);
        _arcsOut = IsReversed ? graph.In : graph.Out;
        _repair = new(_arcsOut, IsReversed ? graph.Out : graph.In, cost: default, _maxDistance);
        _repair.Reserve(graph.VertexCount);
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Recompute(default(Unwatched<TWeight>));
    }

    public PathTree<TWeight> Paths { get; }

    public Adjacency<TWeight> ArcsOut => _arcsOut;

    public bool IsReversed { get; }

    public IReadOnlySet<int> Sources => _sources;

    /// <summary>One of the sources, or −1.</summary>
    public int AnySource => _sources.GetEnumerator() is var sources && sources.MoveNext() ? sources.Current : -1;

    public long ArcsScanned => _scannedFromScratch + _repair.ArcsScanned;

    private long Size => _graph.VertexCount + ((long)_graph.EdgeCount * (_graph.IsDirected ? 1 : 2));

    public void Reserve(long vertexCount)
    {
        Paths.Reserve(vertexCount);
        _repair.Reserve(vertexCount);
    }

    public void Follow<TWatcher>(EdgeChange change, int source, int target, TWeight weight, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        Label<TWeight>[] labels = Paths.Labels;
        _repair.Budget = Budget.ForOneUpdate(Size);

        // An undirected edge can matter in one direction only: away from its nearer end, or from the parent.
        if (change is EdgeChange.Added or EdgeChange.Lowered)
        {
            TWeight atTarget = labels[target].Distance;
            bool backwards = _graph.IsDirected
                ? IsReversed
                : Distances<TWeight>.IsReachable(atTarget) && Distances<TWeight>.Improves(atTarget, labels[source].Distance);
            _repair.Shortened(labels, backwards ? target : source, backwards ? source : target, weight, watcher);
        }
        else if (change is EdgeChange.Removed or EdgeChange.Raised)
        {
            bool backwards = _graph.IsDirected ? IsReversed : labels[source].Parent == target;
            Finish(_repair.Lengthened(labels, backwards ? target : source, backwards ? source : target, watcher), watcher);
        }
    }

    public void Follow<TWatcher>(ReadOnlySpan<GraphEdit<TWeight>> edits, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        // A repair that starts from more places than this is not worth trying.
        long mostChanges = 16 + (Size / 128);
        _repair.Budget = Budget.ForBatch(Size);
        for (int i = 0; i < edits.Length && _repair.PendingCount <= mostChanges; i++)
        {
            if (!_graph.IsDirected || !IsReversed)
            {
                _repair.Notice(Paths.Labels, edits[i].Source, edits[i].Target, watcher);
            }

            if (!_graph.IsDirected || IsReversed)
            {
                _repair.Notice(Paths.Labels, edits[i].Target, edits[i].Source, watcher);
            }
        }

        Finish(_repair.PendingCount <= mostChanges && _repair.TryRepair(Paths.Labels, watcher), watcher);
    }

    public void AddSource<TWatcher>(int vertex, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (_sources.Add(vertex))
        {
            _repair.Budget = Budget.ForOneUpdate(Size);
            _repair.Seed(Paths.Labels, vertex, TWeight.Zero, watcher);
        }
    }

    public void RemoveSource<TWatcher>(int vertex, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (_sources.Remove(vertex))
        {
            _repair.Budget = Budget.ForOneUpdate(Size);
            _repair.Detach(Paths.Labels, vertex, watcher);
            Finish(_repair.TryRepair(Paths.Labels, watcher), watcher);
        }
    }

    private void Finish<TWatcher>(bool isRepaired, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (!isRepaired)
        {
            _repair.Forget();
            Recompute(watcher);
        }
    }

    private void Recompute<TWatcher>(TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            watcher.Note(vertex);
        }

        Arrays.Reserve(ref _sourceList, _sources.Count);
        _sources.CopyTo(_sourceList);
        _scannedFromScratch += _dijkstra.Run(_arcsOut, _sourceList.AsSpan(0, _sources.Count), Paths.Labels.AsSpan(0, _graph.VertexCount), _maxDistance);
    }
}
