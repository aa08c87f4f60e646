using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing.Metrics;

/// <summary>What the router must know of all weights together.</summary>
internal sealed class WeightSummary<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private UInt128 _load;
    private int _fractionCount;

    public bool AreWhole => _fractionCount == 0;

    /// <summary>No edge weighs less. Only <see cref="Recount"/> raises it.</summary>
    public TWeight Lightest { get; private set; }

    public LaneKind NarrowestLane => Lanes<TWeight>.KindFor(_load);

    public void Recount(IArcSource<TWeight> graph)
    {
        _load = 0;
        _fractionCount = 0;
        Lightest = TWeight.MaxValue;
        (int vertexCount, bool isDirected) = (graph.Shape.VertexCount, graph.IsDirected);
        Arc<TWeight>[] buffer = [];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            foreach (Arc<TWeight> arc in graph.ArcsOf(vertex, areOut: true, ref buffer))
            {
                if (isDirected ? vertex != arc.Other : vertex < arc.Other)
                {
                    Add(arc.Weight);
                }
            }
        }
    }

    /// <summary>Counts the change of an edge that is not a loop. Null stands for no edge.</summary>
    public void Replace(TWeight? before, TWeight? after)
    {
        _load -= Lanes<TWeight>.LoadOf(before.GetValueOrDefault());
        _fractionCount -= IsFraction(before.GetValueOrDefault()) ? 1 : 0;
        if (after is { } weight)
        {
            Add(weight);
        }
    }

    private static bool IsFraction(TWeight weight) => !Distances<TWeight>.IsInteger && !TWeight.IsInteger(weight);

    private void Add(TWeight weight)
    {
        _fractionCount += IsFraction(weight) ? 1 : 0;
        _load += Lanes<TWeight>.LoadOf(weight);
        Lightest = TWeight.Min(Lightest, weight);
    }
}
