using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Profiles;

/// <summary>A profile's cost for each direction of each edge. Null stands for one that it cannot use.</summary>
internal sealed class EdgeCosts<TWeight>(int edgeCount)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private TWeight[] _forward = Filled(edgeCount);

    // It stays empty in a network of one-way edges.
    private TWeight[] _backward = [];

    /// <summary>No cost has ever been less.</summary>
    public TWeight Lightest { get; private set; } = TWeight.MaxValue;

    public TWeight? this[DirectedEdge directed]
    {
        get
        {
            TWeight[] costs = directed.IsBackward ? _backward : _forward;
            return directed.Edge < costs.Length ? Unpack(costs[directed.Edge]) : null;
        }

        set
        {
            ref TWeight[] costs = ref directed.IsBackward ? ref _backward : ref _forward;
            if (directed.Edge >= costs.Length)
            {
                Arrays.Reserve(ref costs, Math.Max(directed.Edge + 1, _forward.Length), Distances<TWeight>.Unreachable);
            }

            costs[directed.Edge] = Pack(value);
            Lightest = TWeight.Min(Lightest, value ?? Lightest);
        }
    }

    /// <summary>Stores null as the mark for unreachable. A cost as large as that mark is too far anyway.</summary>
    public static TWeight Pack(TWeight? cost) =>
        cost is { } known ? TWeight.Min(known, Distances<TWeight>.TooFar) : Distances<TWeight>.Unreachable;

    public static TWeight? Unpack(TWeight packed) => Distances<TWeight>.IsReachable(packed) ? packed : null;

    public EdgeCosts<TWeight> Renumbered(Renumbering edges)
    {
        var copy = new EdgeCosts<TWeight>(edges.Kept.Length);
        for (int index = 0; index < 2 * edges.Kept.Length; index++)
        {
            var directed = DirectedEdge.At(index);
            if (this[directed with { Edge = edges.Kept[directed.Edge] }] is { } cost)
            {
                copy[directed] = cost;
            }
        }

        return copy;
    }

    private static TWeight[] Filled(int count)
    {
        var costs = new TWeight[Arrays.WithSpare(count)];
        Array.Fill(costs, Distances<TWeight>.Unreachable);
        return costs;
    }
}
