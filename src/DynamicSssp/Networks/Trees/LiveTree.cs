using System.Collections.Immutable;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;
using DynamicSssp.Repair;

namespace DynamicSssp.Networks.Trees;

/// <summary>A tree of a network, by numbers: its sources, their distances, and on demand their routes.</summary>
/// <remarks>
/// The distances are repaired with each change, and the routes when a query needs them. In this folder a vertex is one
/// of the source of arcs, which with turns is a state.
/// </remarks>
internal sealed class LiveTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ArcSource<TWeight> _graph;
    private readonly ShortestPathOptions<TWeight> _options;

    // Each source with its starting cost, and the same for the open ones as of the last repair.
    private readonly Dictionary<int, TWeight> _sources;
    private readonly Dictionary<int, TWeight> _openSources;

    // The vertices given to SetSource since the last repair, and those whose entry in _openSources has then changed.
    private readonly List<int> _setSources = [];
    private readonly List<int> _changedSources = [];

    private int _vertexCount;

    public LiveTree(ArcSource<TWeight> graph, Dictionary<int, TWeight> sources, ShortestPathOptions<TWeight> options)
    {
        _graph = graph;
        _options = options;
        _sources = sources;
        _openSources = sources.Where(source => graph.IsOpen(source.Key)).ToDictionary();
        _vertexCount = graph.Stored.VertexCount;
        Distances = new SourceTree<TWeight>(graph.Stored, _openSources, options);
        Changed = options.TrackChanges ? new VertexSet() : null;
        Routes = new(graph, new TightArcs<TWeight>(graph, Distances, _openSources), Changed, ListReached);
        if (options.TrackChanges)
        {
            RefreshRoutes();
        }
    }

    public SourceTree<TWeight> Distances { get; }

    public LiveRoutes<TWeight> Routes { get; }

    public IReadOnlyDictionary<int, TWeight> Sources => _sources;

    /// <summary>If changes are tracked, <see cref="RefreshRoutes"/> adds the vertices whose answers changed.</summary>
    public VertexSet? Changed { get; }

    /// <summary>The state that makes a vertex a source.</summary>
    public int RootStateOf(int vertex) => _options.Reverse ? _graph.EndOf(vertex) : _graph.StartOf(vertex);

    /// <summary>The state that has the distance and the route of a vertex.</summary>
    public int StateOf(int vertex) => _options.Reverse ? _graph.StartOf(vertex) : _graph.EndOf(vertex);

    /// <summary>The vertex whose distance and route a state has, or −1.</summary>
    public int VertexAnsweredBy(int state) => _graph.TerminalOf(state, isStart: _options.Reverse);

    public TWeight DistanceOf(int vertex) => Distances.Paths.Labels[vertex].Distance;

    public ImmutableArray<int> FirstEdgesOf(int vertex)
    {
        (int Tail, int Head)[] arcs = Routes.FirstArcsOf(vertex);
        IEnumerable<int> edges = arcs.SelectMany(arc => _graph.LightestEdges(arc.Tail, arc.Head));
        if (_graph.HasTurns)
        {
            // A route without edges ties with all others at a source. Two sources may start on one edge.
            edges = edges.Contains(ArcSource<TWeight>.NoEdge) ? [] : edges.Distinct();
        }

        return [.. _graph.Multigraph.Bundles.InOrder(edges)];
    }

    public ImmutableArray<int> ListReached()
    {
        Label<TWeight>[] labels = Distances.Paths.Labels;
        List<int> reached = [.. _openSources.Keys.Where(source => labels[source].IsRoot)];
        for (int next = 0; next < reached.Count; next++)
        {
            foreach (Arc<TWeight> arc in Distances.OutArcs[reached[next]])
            {
                if (labels[arc.Other].Parent == reached[next])
                {
                    reached.Add(arc.Other);
                }
            }
        }

        return [.. reached];
    }

    public RouteTree<TWeight> RefreshRoutes() => Routes.Refresh();

    /// <summary>Sets a starting cost for the next repair, and returns the old one. Null stands for no source.</summary>
    public TWeight? SetSource(int vertex, TWeight? startingCost)
    {
        TWeight? before = Exchange(_sources, vertex, startingCost);
        if (before != startingCost)
        {
            _setSources.Add(vertex);
        }

        return before;
    }

    /// <summary>Makes the distances right for the pending changes of the graph and of the sources.</summary>
    /// <returns>The number of arcs scanned.</returns>
    public long Repair()
    {
        bool isFromScratch = _graph.HasUnlistedEdits;
        long scannedBefore = Distances.ArcsScanned;
        RouteTree<TWeight>? routes = Routes.Tree;
        if (_graph.Stored.VertexCount > _vertexCount)
        {
            _vertexCount = _graph.Stored.VertexCount;
            Distances.Reserve(_vertexCount);
            routes?.Reserve(_vertexCount);
        }

        UpdateOpenSources(_setSources);
        UpdateOpenSources(_graph.Changes.Vertices);
        ReadOnlySpan<GraphEdit<TWeight>> edits = _graph.Edits;
        ReadOnlySpan<int> changedSources = CollectionsMarshal.AsSpan(_changedSources);
        if (isFromScratch)
        {
            Debug.Assert(Changed is null, "For a tree that tracks changes, the graph lists them all.");
            Distances.Recompute(default(Unobserved<TWeight>));
        }
        else if (routes is null)
        {
            Distances.RepairAfterBatch(edits, default(Unobserved<TWeight>), changedSources);
        }
        else
        {
            Distances.RepairAfterBatch(edits, routes.Suspects.Observer, changedSources);
            routes.Record(CollectionsMarshal.AsSpan(_graph.Changes.Bundles), changedSources);
        }

        Arrays.ClearAndTrim(_setSources);
        Arrays.ClearAndTrim(_changedSources);
        Routes.OnRepaired(isFromScratch);
        return Distances.ArcsScanned - scannedBefore;
    }

    /// <summary>The same tree on a renumbered copy of its graph, with the same changes still to report.</summary>
    public LiveTree<TWeight> Renumbered(ArcSource<TWeight> graph, Renumbering vertices)
    {
        var tree = new LiveTree<TWeight>(
            graph, _sources.ToDictionary(source => vertices[source.Key], source => source.Value), _options);
        tree.Routes.TakeOverFrom(Routes);
        if (Changed is not null)
        {
            RefreshRoutes();
            tree.Changed!.Clear();
            tree.Changed.AddRange(vertices.Apply(Changed.Members.ToArray()));
        }

        return tree;
    }

    private static TWeight? Exchange(Dictionary<int, TWeight> startingCosts, int vertex, TWeight? startingCost)
    {
        TWeight? before = startingCosts.Remove(vertex, out TWeight removed) ? removed : null;
        if (startingCost is not null)
        {
            startingCosts.Add(vertex, startingCost.Value);
        }
        else if (Sets.IsSparse(startingCosts.Count, startingCosts.Capacity))
        {
            // Repairs and queries list the sources, and a dictionary passes all its gaps when it is listed.
            startingCosts.TrimExcess();
        }

        return before;
    }

    private void UpdateOpenSources(List<int> vertices)
    {
        foreach (int vertex in vertices)
        {
            TWeight? wanted = _sources.TryGetValue(vertex, out TWeight cost) && _graph.IsOpen(vertex) ? cost : null;
            if (Exchange(_openSources, vertex, wanted) != wanted)
            {
                _changedSources.Add(vertex);
            }
        }
    }
}
