using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing.Metrics;

/// <summary>What the router must know of all weights together.</summary>
internal sealed class WeightSummary<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private UInt128 _load;
    private int _fractionCount;

    // A path enters each vertex once, so these bound it too, and often far better. Only a recount lowers them.
    private uint[] _heaviestInto = [];
    private ulong _loadOfHeaviest;

    public bool AreWhole => _fractionCount == 0;

    /// <summary>No edge weighs less. Only <see cref="Recount"/> raises it.</summary>
    public TWeight Lightest { get; private set; }

    public LaneKind NarrowestLane =>
        Distances<TWeight>.IsInteger && Lanes<TWeight>.KindFor(_loadOfHeaviest) == LaneKind.UInt32
            ? LaneKind.UInt32
            : Lanes<TWeight>.KindFor(_load);

    public void Recount(IArcSource<TWeight> graph)
    {
        _load = 0;
        _fractionCount = 0;
        Lightest = TWeight.MaxValue;
        (int vertexCount, bool isDirected) = (graph.Shape.VertexCount, graph.IsDirected);
        Arrays.Reserve(ref _heaviestInto, Distances<TWeight>.IsInteger ? Arrays.WithSpare(vertexCount) : 0);
        Array.Clear(_heaviestInto);
        _loadOfHeaviest = 0;
        Arc<TWeight>[] buffer = [];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            TWeight heaviest = TWeight.Zero;
            foreach (Arc<TWeight> arc in graph.ArcsOf(vertex, areOut: false, ref buffer))
            {
                heaviest = TWeight.Max(heaviest, arc.Weight);
                if (isDirected ? vertex != arc.Other : vertex < arc.Other)
                {
                    Add(arc.Weight);
                }
            }

            RecordArcInto(vertex, heaviest);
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

    /// <summary>Must be told of each arc that is new or heavier; in an undirected graph, at both its ends.</summary>
    public void RecordArcInto(int vertex, TWeight weight)
    {
        if (Distances<TWeight>.IsInteger)
        {
            Arrays.Reserve(ref _heaviestInto, vertex + 1L);
            uint heaviest = Math.Max(_heaviestInto[vertex], uint.CreateSaturating(weight));
            _loadOfHeaviest += heaviest - _heaviestInto[vertex];
            _heaviestInto[vertex] = heaviest;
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
