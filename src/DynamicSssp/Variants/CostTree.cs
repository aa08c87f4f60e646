using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Repair;
using DynamicSssp.Storage;

namespace DynamicSssp.Variants;

/// <summary>The exact tree of one source under any cost of a path, kept by the engine's own repair.</summary>
internal sealed class CostTree<TWeight, TCost>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly int _source;
    private readonly TCost _cost;
    private readonly TreeRepair<TWeight, TCost> _repair;

    public CostTree(GraphStore<TWeight> graph, int source, TWeight sourceLabel, TCost cost)
    {
        _graph = graph;
        _source = source;
        _cost = cost;
        _repair = new TreeRepair<TWeight, TCost>(graph.Out, graph.In, cost);
        _repair.Reserve(graph.VertexCount);
        Paths = new PathTree<TWeight>(graph.VertexCount);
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
        _repair.AddSource(Paths.Labels, _source, sourceLabel, default(Unobserved<TWeight>));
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

    /// <summary>Marks an arc for <see cref="Repair"/>.</summary>
    public void MarkArcChanged(int tail, int head) =>
        _repair.MarkArcChanged(Paths.Labels, tail, head, default(Unobserved<TWeight>));

    /// <summary>Repairs the tree for all marked arcs. It has no budget, so it cannot fail.</summary>
    public void Repair()
    {
        _repair.TryRepair(Paths.Labels, default(Unobserved<TWeight>));
        CheckOptimality();
    }

    [Conditional("DEBUG")]
    private void CheckOptimality() => Optimality.Check(_graph.Out, Paths.Labels, _cost, [_source]);
}
