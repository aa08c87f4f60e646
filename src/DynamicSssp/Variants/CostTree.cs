using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp.Variants;

/// <summary>The exact tree of one source under any cost of a path, kept by the engine's own repair.</summary>
internal sealed class CostTree<TWeight, TCost>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly int _source;
    private readonly TreeRepair<TWeight, TCost> _repair;

    public CostTree(GraphStore<TWeight> graph, int source, TWeight sourceLabel, TCost cost)
    {
        (_graph, _source) = (graph, source);
        _repair = new TreeRepair<TWeight, TCost>(graph.Out, graph.In, cost);
        _repair.Reserve(graph.VertexCount);
        Paths = new PathTree<TWeight>(graph.VertexCount);
        Restart(sourceLabel);
    }

    public PathTree<TWeight> Paths { get; }

    public long ArcsScanned => _repair.ArcsScanned;

    public int AddVertex()
    {
        Paths.Reserve(_graph.VertexCount + 1L);
        _repair.Reserve(_graph.VertexCount + 1L);
        return _graph.AddVertex();
    }

    /// <summary>Finds all labels anew, from that of the source.</summary>
    public void Restart(TWeight sourceLabel)
    {
        Array.Fill(Paths.Labels, Label<TWeight>.Unreachable);
        _repair.Seed(Paths.Labels, _source, sourceLabel, default(Unwatched<TWeight>));
    }

    /// <summary>Repairs the tree after an edge has changed in any way.</summary>
    public EdgeChange Follow(EdgeChange change, int source, int target)
    {
        if (change != EdgeChange.None)
        {
            _repair.Notice(Paths.Labels, source, target, default(Unwatched<TWeight>));
            if (!_graph.IsDirected)
            {
                _repair.Notice(Paths.Labels, target, source, default(Unwatched<TWeight>));
            }

            _repair.TryRepair(Paths.Labels, default(Unwatched<TWeight>));
        }

        return change;
    }

    /// <summary>Repairs the tree after the cost of entering a vertex has changed. It must not be the source.</summary>
    public void FollowVertex(int vertex)
    {
        // Not the parent alone: rounding or overflow may have hidden that another way in is better.
        foreach (Arc<TWeight> arc in _graph.In[vertex])
        {
            _repair.Notice(Paths.Labels, arc.Other, vertex, default(Unwatched<TWeight>));
        }

        _repair.TryRepair(Paths.Labels, default(Unwatched<TWeight>));
    }
}
