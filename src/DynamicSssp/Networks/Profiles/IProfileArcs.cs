using System.Numerics;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Profiles;

/// <summary>How a profile keeps its source of arcs in step. No call here can fail.</summary>
internal interface IProfileArcs<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    ArcSource<TWeight> Source { get; }

    EdgeCosts<TWeight> Costs { get; }

    void SetCost(DirectedEdge directed, TWeight? cost);

    void OnVertexAdded(int vertex);

    /// <summary>Follows after a vertex has been closed or opened.</summary>
    void OnVertexToggled(int vertex);

    /// <summary>Follows after the network has got an edge, which has no costs yet.</summary>
    void OnEdgeAdded(int edge);

    /// <summary>Follows after an edge has been closed or opened.</summary>
    void OnEdgeToggled(int edge);

    /// <summary>Comes before the network loses an edge, which has no costs any more.</summary>
    void OnRemovingEdge(int edge);

    /// <summary>A copy for a renumbered copy of the network, with the new numbers of the states.</summary>
    (IProfileArcs<TWeight> Arcs, Renumbering States) Renumbered(
        Multigraph<TWeight> graph, Renumbering vertices, Renumbering edges);
}
