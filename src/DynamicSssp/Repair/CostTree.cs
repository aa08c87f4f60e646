using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>The exact tree of one source under any cost of a path, kept by the engine's own repair.</summary>
internal sealed class CostTree<TWeight, TCost, TObserver>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
    where TObserver : struct, ILabelObserver<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly int _source;
    private readonly TCost _cost;
    private readonly TObserver _observer;
    private readonly TreeRepair<TWeight, TCost> _repair;

    public CostTree(
        GraphStore<TWeight> graph,
        PathTree<TWeight> paths,
        int source,
        TWeight sourceLabel,
        TCost cost,
        TObserver observer)
    {
        _graph = graph;
        _source = source;
        _cost = cost;
        _observer = observer;
        _repair = new TreeRepair<TWeight, TCost>(graph.Out, graph.In, cost);
        _repair.Reserve(graph.VertexCount);
        Paths = paths;
        Recompute(sourceLabel);
    }

    public PathTree<TWeight> Paths { get; }

    public long ArcsScanned => _repair.ArcsScanned;

    public int AddVertex()
    {
        Paths.Reserve(_graph.VertexCount + 1L);
        _repair.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <summary>Finds all labels from scratch, given that of the source.</summary>
    public void Recompute(TWeight sourceLabel)
    {
        Array.Fill(Paths.Labels, Label<TWeight>.Unreachable);
        _repair.AddSource(Paths.Labels, _source, sourceLabel, _observer);
        CheckOptimality();
    }

    /// <summary>Repairs the tree after an edge has changed in any way.</summary>
    public EdgeChange RepairAfterEdgeChange(EdgeChange change, int source, int target)
    {
        if (change != EdgeChange.None)
        {
            MarkArcChanged(source, target);
            if (!_graph.IsDirected)
            {
                MarkArcChanged(target, source);
            }

            Repair();
        }

        return change;
    }

    /// <summary>Repairs the tree after the cost of entering a vertex has changed. It must not be the source.</summary>
    public void RepairAfterVertexChange(int vertex)
    {
        if (!Distances<TWeight>.IsReachable(Paths.Labels[vertex].Distance))
        {
            return;
        }

        // All in-arcs, not only the parent's: rounding or overflow may have hidden that another one is better.
        foreach (Arc<TWeight> arc in _graph.In[vertex])
        {
            MarkArcChanged(arc.Other, vertex);
        }

        Repair();
    }

    [Conditional("DEBUG")]
    public void CheckOptimality() => Optimality.Check(_graph.Out, Paths.Labels, _cost, [_source]);

    /// <summary>Marks an arc for <see cref="Repair"/>.</summary>
    private void MarkArcChanged(int tail, int head) => _repair.MarkArcChanged(Paths.Labels, tail, head, _observer);

    /// <summary>Repairs the tree for all marked arcs. It has no budget, so it cannot fail.</summary>
    private void Repair()
    {
        _repair.TryRepair(Paths.Labels, _observer);
        CheckOptimality();
    }
}
