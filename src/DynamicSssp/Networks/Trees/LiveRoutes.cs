using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Trees;

/// <summary>Finds the routes of a tree for any number of threads: from its distances, or in a route tree.</summary>
/// <remarks>
/// Without flat arcs the parent of a vertex follows from the distances of its neighbours, so a few routes need nothing
/// more. The route tree is made, or brought up to date, by the first query for which that is not enough or no longer
/// cheaper. That happens under a lock.
/// </remarks>
/// <param name="graph">The arcs of the whole graph.</param>
/// <param name="arcs">The arcs of the tree.</param>
/// <param name="changed">If given, each refresh adds the vertices whose answers have changed.</param>
/// <param name="listReached">Lists the vertices that have a route.</param>
internal sealed class LiveRoutes<TWeight>(
    ArcSource<TWeight> graph, TightArcs<TWeight> arcs, VertexSet? changed, Func<ImmutableArray<int>> listReached)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>A vertex with more arcs is not scanned for each query.</summary>
    private const int MaxDegreeToScan = 64;

    private readonly Lock _lock = new();
    private readonly TieBreak<TWeight> _tieBreak = new(graph, arcs);
    private volatile bool _isFresh;

    // Whether a next step has needed the route tree. Each repair then refreshes it, so that no later step has to.
    private bool _staysFresh;

    // The steps of the routes that were found without the route tree, since its last refresh.
    private long _stepCount;

    /// <summary>Null until it is needed. Each repair must tell it what has changed.</summary>
    public RouteTree<TWeight>? Tree { get; private set; }

    /// <summary>Must follow each repair.</summary>
    /// <param name="wasFromScratch">Whether the route tree has not seen it.</param>
    public void OnRepaired(bool wasFromScratch)
    {
        _isFresh = false;
        Tree = wasFromScratch ? null : Tree;
        if (_staysFresh)
        {
            Refresh();
        }
    }

    /// <summary>Takes the place of the routes of the same tree under its old numbers.</summary>
    public void TakeOverFrom(LiveRoutes<TWeight> old)
    {
        _staysFresh = old._staysFresh;
        if (_staysFresh)
        {
            Refresh();
        }
    }

    public RouteTree<TWeight> Refresh()
    {
        if (!_isFresh)
        {
            lock (_lock)
            {
                Tree ??= new(graph, arcs, _tieBreak, listReached().AsSpan(), changed);
                Tree.Refresh();
                _stepCount = 0;
                _isFresh = true;
            }
        }

        return Tree!;
    }

    /// <summary>Gets the parent of a reached vertex and the edge between them, unless the vertex is a root.</summary>
    public bool TryGetStep(int vertex, out int edge, out int parent)
    {
        if (CanScan(vertex))
        {
            parent = _tieBreak.ChooseParent(vertex, ranks: null, out _);
        }
        else
        {
            // Only the first writes, so that the threads of later steps share this cache line.
            if (!_staysFresh && !IsPlain(vertex))
            {
                _staysFresh = true;
            }

            parent = Refresh().ParentOf(vertex);
        }

        edge = parent == Label<TWeight>.NoParent ? -1 : _tieBreak.EdgeOf(parent, vertex);
        return edge >= 0;
    }

    /// <summary>The vertices on the route of a reached vertex, in the order of travel.</summary>
    public ImmutableArray<int> PathOf(int vertex)
    {
        // Scanning goes on until it has cost as much as a refresh would.
        bool isCheaper = !_isFresh
            && Volatile.Read(ref _stepCount) < (Tree?.Suspects.WrittenCount ?? graph.Stored.VertexCount);
        return (isCheaper ? TryScanPath(vertex) : null) ?? Refresh().PathOf(vertex);
    }

    public int NearestSourceOf(int vertex)
    {
        lock (_lock)
        {
            return Refresh().NearestSourceOf(vertex);
        }
    }

    /// <inheritdoc cref="RouteTree{TWeight}.FirstArcsOf"/>
    public (int Tail, int Head)[] FirstArcsOf(int vertex)
    {
        if (arcs.IsReversed && !_tieBreak.MayNeedRanks(vertex))
        {
            return _tieBreak.ArrowsOf(vertex, ranks: null);
        }

        lock (_lock)
        {
            return Refresh().FirstArcsOf(vertex);
        }
    }

    private bool IsPlain(int vertex) => arcs.In[vertex].Length <= MaxDegreeToScan && !_tieBreak.MayNeedRanks(vertex);

    private bool CanScan(int vertex) => !_isFresh && IsPlain(vertex);

    private ImmutableArray<int>? TryScanPath(int vertex)
    {
        List<int> path = [];
        for (; vertex != Label<TWeight>.NoParent; vertex = _tieBreak.ChooseParent(vertex, ranks: null, out _))
        {
            if (!IsPlain(vertex))
            {
                return null;
            }

            path.Add(vertex);
        }

        Interlocked.Add(ref _stepCount, path.Count);
        if (!arcs.IsReversed)
        {
            path.Reverse();
        }

        return [.. path];
    }
}
