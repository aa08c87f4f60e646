using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>The weights on a hierarchy, whatever their lane.</summary>
internal interface IMetric<TWeight> : IRouteFinder<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The triangles that all calls of <see cref="UpdateEdge"/> have looked at.</summary>
    long UpdateWork { get; }

    /// <summary>The upward searches that all tables have taken.</summary>
    long TableSearchCount { get; }

    /// <summary>Computes all weights from the graph.</summary>
    void Customize(ProgressStage progress, CancellationToken cancellationToken);

    /// <summary>Brings in the present weight of the edge from one node to another, which have an arc.</summary>
    void UpdateEdge(int tail, int head);

    /// <summary>Brings in the edges between a new root and a neighbour, which have all their arcs.</summary>
    void UpdateEdgesOfRoot(int root, int neighbour);

    /// <summary>Adds an arc of infinite weight to the hierarchy.</summary>
    void AddArc(int node, int ancestor);
}

internal static class Metric
{
    /// <summary>Allocates the weights, which are still to be customized.</summary>
    public static IMetric<TWeight> Create<TWeight>(
        GraphStore<TWeight> graph, WeightSummary<TWeight> weights, Hierarchy hierarchy, LaneKind kind)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> => kind switch
        {
            LaneKind.UInt32 => new Metric<TWeight, uint>(graph, weights, hierarchy),
            LaneKind.UInt64 => new Metric<TWeight, ulong>(graph, weights, hierarchy),
            LaneKind.Floating => new Metric<TWeight, TWeight>(graph, weights, hierarchy),
            _ => new Metric<TWeight, Saturating<TWeight>>(graph, weights, hierarchy),
        };
}

/// <summary>
/// Translates between the vertices and weights of the graph and the nodes and lanes of the hierarchy.
/// </summary>
internal sealed class Metric<TWeight, TLane> : IMetric<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    [ThreadStatic]
    private static PathUnpacking<TLane>? _unpacking;

    private readonly GraphStore<TWeight> _graph;
    private readonly Hierarchy _hierarchy;
    private readonly ArcWeights<TLane> _up;
    private readonly PartialCustomization<TWeight, TLane> _updates;
    private readonly RowBuffer<TWeight, TLane> _row;
    private readonly RootArcs<TLane> _rootArcs;
    private readonly WeightSummary<TWeight> _weights;
    private long _tableSearchCount;

    public Metric(GraphStore<TWeight> graph, WeightSummary<TWeight> weights, Hierarchy hierarchy)
    {
        _graph = graph;
        _weights = weights;
        _hierarchy = hierarchy;
        _up = ArcWeights<TLane>.Allocate(hierarchy, graph.IsDirected);
        _updates = new(graph, hierarchy, _up);
        _row = new(graph, hierarchy);
        _rootArcs = new(hierarchy);
    }

    public long TableSearchCount => _tableSearchCount;

    public long UpdateWork => _updates.Work;

    public TWeight FindDistance(int source, int target)
    {
        var search = new UpwardSearch<TLane>(_hierarchy, _up);
        return Lanes<TWeight>.ToDistance(search.Distance(_hierarchy.NodeOf(source), _hierarchy.NodeOf(target)));
    }

    public int[] FindPath(int source, int target, out TWeight distance)
    {
        _unpacking ??= new();
        int[] path =
            _unpacking.FindPath(_hierarchy, _up, _hierarchy.NodeOf(source), _hierarchy.NodeOf(target), out TLane lane);
        distance = Lanes<TWeight>.ToDistance(lane);
        return path;
    }

    public void FillTable(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, TWeight?[,] table)
    {
        var filling = new DistanceTable<TWeight, TLane>(_graph, _hierarchy, _up, sources, targets, table);
        Interlocked.Add(ref _tableSearchCount, filling.Fill(_weights.AreWhole));
    }

    public void Customize(ProgressStage progress, CancellationToken cancellationToken)
    {
        if (_up.IsDirected)
        {
            new Customization<TWeight, TLane, BothDirections>(_graph, _hierarchy, _up, cancellationToken).Run(progress);
        }
        else
        {
            new Customization<TWeight, TLane, OneDirection>(_graph, _hierarchy, _up, cancellationToken).Run(progress);
        }
    }

    public void UpdateEdge(int tail, int head) => _updates.Update(tail, head);

    public void UpdateEdgesOfRoot(int root, int neighbour)
    {
        _rootArcs.RelaxFrom(neighbour, _updates.EdgeWeight(neighbour, root), root, _up);
        if (_up.IsDirected)
        {
            _rootArcs.RelaxFrom(neighbour, _updates.EdgeWeight(root, neighbour), root, _up.Opposite);
        }
    }

    public void AddArc(int node, int ancestor)
    {
        if (_hierarchy.TryAddArcInPlace(node, ancestor, out Slice shifted))
        {
            _up.InsertInfinity(shifted);
            if (_up.IsDirected)
            {
                _up.Opposite.InsertInfinity(shifted);
            }

            return;
        }

        _row.Read(_hierarchy.Nodes[node], _up);
        _hierarchy.AddArc(node, ancestor);
        _up.Resize(_hierarchy.EntryDepths.Length);
        _up.Opposite.Resize(_hierarchy.EntryDepths.Length);
        _row.Write<BothDirections>(_hierarchy.Nodes[node], _up);
    }
}
