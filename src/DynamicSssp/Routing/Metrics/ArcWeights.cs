using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The weights of a hierarchy's arcs in one direction of travel, up or down, indexed by entry.</summary>
/// <remarks>
/// An arc weighs the least of its edge and its lower triangles: the ways between its ends through one lower node, the
/// middle. Of equal ones the edge wins, and then the middle of the lowest rank. So weights and paths depend on the
/// graph and the order alone, and a shortcut never stands for a path with a cycle of zero weight.
/// </remarks>
internal sealed class ArcWeights<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>The middle of an arc that has the weight of its edge, or is infinite.</summary>
    public const int NoMiddle = -1;

    /// <summary>
    /// In place of a middle, marks an arc whose weight may be too low. There is none between updates.
    /// </summary>
    public const int Stale = -2;

    private TLane[] _weights;
    private int[] _middles;

    private ArcWeights(int entryCapacity, bool isUpward)
    {
        _weights = GC.AllocateUninitializedArray<TLane>(entryCapacity);
        _middles = GC.AllocateUninitializedArray<int>(entryCapacity);
        _weights[Hierarchy.NoEntry] = Lane<TLane>.Infinity;
        _middles[Hierarchy.NoEntry] = NoMiddle;
        IsUpward = isUpward;
        Opposite = this;
    }

    public TLane[] Weights => _weights;

    public int[] Middles => _middles;

    public bool IsUpward { get; }

    /// <summary>The other direction. In an undirected graph that is this one.</summary>
    public ArcWeights<TLane> Opposite { get; private set; }

    public bool IsDirected => Opposite != this;

    /// <summary>Allocates both directions, still to be customized, and returns the upward one.</summary>
    public static ArcWeights<TLane> Allocate(Hierarchy hierarchy, bool isDirected)
    {
        var up = new ArcWeights<TLane>(hierarchy.EntryDepths.Length, isUpward: true);
        if (isDirected)
        {
            up.Opposite = new ArcWeights<TLane>(hierarchy.EntryDepths.Length, isUpward: false) { Opposite = up };
        }

        return up;
    }

    /// <summary>Moves entries one place to the front, and makes the place of the last an arc without a path.</summary>
    public void InsertInfinity(Slice shifted)
    {
        (int start, int count) = shifted;
        Array.Copy(_weights, start, _weights, start - 1, count);
        Array.Copy(_middles, start, _middles, start - 1, count);
        _weights[start + count - 1] = Lane<TLane>.Infinity;
        _middles[start + count - 1] = NoMiddle;
    }

    /// <summary>Grows along with the hierarchy's entries.</summary>
    public void Resize(int entryCapacity)
    {
        Array.Resize(ref _weights, entryCapacity);
        Array.Resize(ref _middles, entryCapacity);
    }
}
