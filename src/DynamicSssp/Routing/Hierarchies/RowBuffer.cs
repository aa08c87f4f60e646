using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>One row's weights and middles in one direction, spread out by depth. For one thread.</summary>
internal sealed class RowBuffer<TWeight, TLane>(GraphStore<TWeight> graph, Hierarchy hierarchy)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // Only the depths of the row's arcs mean anything.
    private TLane[] _weights = [];
    private int[] _middles = [];

    public TLane WeightAt(int depth) => _weights[depth];

    public int MiddleAt(int depth) => _middles[depth];

    /// <summary>Computes a row from its node's edges and from the finished rows of its lower neighbours.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute(int node, ArcWeights<TLane> arcs)
    {
        Node[] nodes = hierarchy.Nodes;
        Node row = nodes[node];
        Clear(row);
        ReadEdges(node, arcs.IsUpward ? graph.Out : graph.In);

        TLane[] weights = _weights;
        int[] middles = _middles;
        ushort[] depths = hierarchy.EntryDepths;
        TLane[] firstLegs = arcs.Opposite.Weights;
        TLane[] secondLegs = arcs.Weights;
        foreach (int rank in hierarchy.Lower[node])
        {
            // The entries before the one for this node are those for the nodes above it.
            int middle = Hierarchy.NodeOfRank(rank);
            Node lower = nodes[middle];
            int entry = hierarchy.Find(lower, row.Depth);
            TLane firstLeg = firstLegs[entry];
            for (int i = lower.Start; i < Math.Min(entry, lower.DenseStart); i++)
            {
                int depth = depths[i];
                Lane<TLane>.KeepLeast(ref weights[depth], ref middles[depth], firstLeg + secondLegs[i], middle);
            }

            if (entry > lower.DenseStart)
            {
                ReadOnlySpan<TLane> dense = secondLegs.AsSpan(lower.DenseStart, Node.RoundUp(entry - lower.DenseStart));
                RowKernels.RelaxThrough(
                    middle, firstLeg, dense, weights.AsSpan(lower.DenseDepth), middles.AsSpan(lower.DenseDepth));
            }
        }
    }

    /// <summary>Copies a row, and gives it one more arc of infinite weight.</summary>
    public void Read(Node row, ArcWeights<TLane> arcs, int newDepth)
    {
        Clear(row);
        _weights[newDepth] = Lane<TLane>.Infinity;
        _middles[newDepth] = ArcWeights<TLane>.NoMiddle;
        for (int entry = row.Start; entry < row.Start + row.Length; entry++)
        {
            int depth = hierarchy.EntryDepths[entry];
            if (depth != Hierarchy.Padding)
            {
                _weights[depth] = arcs.Weights[entry];
                _middles[depth] = arcs.Middles[entry];
            }
        }
    }

    public void Write(Node row, ArcWeights<TLane> arcs)
    {
        ReadOnlySpan<ushort> depths = hierarchy.EntryDepths.AsSpan(row.Start, row.Length);
        Span<TLane> weights = arcs.Weights.AsSpan(row.Start, row.Length);
        Span<int> middles = arcs.Middles.AsSpan(row.Start, row.Length);
        for (int i = 0; i < depths.Length; i++)
        {
            // Padding reads the last place, which is always infinite.
            int depth = Math.Min(depths[i], _weights.Length - 1);
            weights[i] = _weights[depth];
            middles[i] = _middles[depth];
        }
    }

    private void Clear(Node row)
    {
        if (_weights.Length <= hierarchy.DepthCount)
        {
            _weights = new TLane[hierarchy.DepthCount + 1];
            _middles = new int[hierarchy.DepthCount + 1];
            _weights[^1] = Lane<TLane>.Infinity;
            _middles[^1] = ArcWeights<TLane>.NoMiddle;
        }

        foreach (ushort depth in hierarchy.EntryDepths.AsSpan(row.Start, row.SparseCount))
        {
            _weights[depth] = Lane<TLane>.Infinity;
            _middles[depth] = ArcWeights<TLane>.NoMiddle;
        }

        if (row.DenseCount > 0)
        {
            _weights.AsSpan(row.DenseDepth, row.DenseCount).Fill(Lane<TLane>.Infinity);
            _middles.AsSpan(row.DenseDepth, row.DenseCount).Fill(ArcWeights<TLane>.NoMiddle);
        }
    }

    private void ReadEdges(int node, Adjacency<TWeight> edges)
    {
        int vertex = hierarchy.VertexOf(node);
        foreach (Arc<TWeight> edge in vertex == Hierarchy.Vacant ? [] : edges[vertex])
        {
            // An edge to a lower node lands at or beyond the row's own depth, where nothing is read.
            _weights[hierarchy.Nodes[hierarchy.NodeOf(edge.Other)].Depth] = Lanes<TWeight>.ToLane<TLane>(edge.Weight);
        }
    }
}
