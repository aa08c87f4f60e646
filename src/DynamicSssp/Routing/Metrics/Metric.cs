using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The weights that one source of arcs gives a hierarchy. A new one is still to be customized.</summary>
internal sealed class Metric<TWeight, TLane> : IMetric
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    private readonly IArcSource<TWeight> _graph;
    private readonly Hierarchy _hierarchy;
    private readonly PartialCustomization<TWeight, TLane> _updates;
    private readonly RowBuffer<TWeight, TLane> _row;
    private readonly RootArcs<TLane> _rootArcs;

    public Metric(IArcSource<TWeight> graph, Hierarchy hierarchy)
    {
        _graph = graph;
        _hierarchy = hierarchy;
        Up = ArcWeights<TLane>.Allocate(hierarchy, graph.IsDirected);
        _updates = new(graph, hierarchy, Up);
        _row = new(graph, hierarchy);
        _rootArcs = new(hierarchy);
    }

    public ArcWeights<TLane> Up { get; }

    public long UpdateWork => _updates.Work;

    public void Customize(ProgressStage progress, CancellationToken cancellationToken)
    {
        if (Up.IsDirected)
        {
            new Customization<TWeight, TLane, BothDirections>(_graph, _hierarchy, Up, cancellationToken).Run(progress);
        }
        else
        {
            new Customization<TWeight, TLane, OneDirection>(_graph, _hierarchy, Up, cancellationToken).Run(progress);
        }
    }

    public int UpdateFirstEdges(ReadOnlySpan<(int Tail, int Head)> edges, List<Fall> falls) =>
        _updates.UpdateFirst(edges, falls);

    public void UpdateEdgesOfRoot(int root, int neighbour)
    {
        _rootArcs.RelaxFrom(neighbour, _updates.EdgeWeight(neighbour, root), root, Up);
        if (Up.IsDirected)
        {
            _rootArcs.RelaxFrom(neighbour, _updates.EdgeWeight(root, neighbour), root, Up.Opposite);
        }
    }

    public void InsertInfinity(Slice shifted)
    {
        Up.InsertInfinity(shifted);
        if (Up.IsDirected)
        {
            Up.Opposite.InsertInfinity(shifted);
        }
    }

    public void SaveRow(int node) => _row.Read(_hierarchy.Nodes[node], Up);

    public void RestoreRow(int node)
    {
        Up.Resize(_hierarchy.EntryDepths.Length);
        Up.Opposite.Resize(_hierarchy.EntryDepths.Length);
        _row.Write<BothDirections>(_hierarchy.Nodes[node], Up);
    }
}
