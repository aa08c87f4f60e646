using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>One row's weights and middles, spread out by depth. For one thread.</summary>
/// <remarks>
/// It holds one direction or both. Most rows are short, so that finding their triangles costs more than adding the
/// legs does, and two directions cost little more than one.
/// </remarks>
internal sealed class RowBuffer<TWeight, TLane>(IArcSource<TWeight> graph, Hierarchy hierarchy)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // The direction that was asked for, and from _half on the opposite one. Only the depths of the row's arcs mean
    // anything.
    private TLane[] _weights = [];
    private int[] _middles = [];
    private int _half;
    private Arc<TWeight>[] _edges = [];

    public TLane WeightAt(int depth) => _weights[depth];

    public int MiddleAt(int depth) => _middles[depth];

    /// <summary>Computes a row from its node's edges and from the finished rows of its lower neighbours.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute<TDirections>(int node, ArcWeights<TLane> arcs)
        where TDirections : struct, IDirections
    {
        Clear<TDirections>(hierarchy.Nodes[node]);
        int vertex = hierarchy.VertexOf(node);
        if (vertex != Hierarchy.Vacant)
        {
            ReadEdges(graph.ArcsOf(vertex, areOut: arcs.IsUpward, ref _edges), _weights);
            if (TDirections.AreBoth)
            {
                ReadEdges(graph.ArcsOf(vertex, areOut: !arcs.IsUpward, ref _edges), _weights.AsSpan(_half));
            }
        }

        ReadOnlySpan<int> lowerRanks = hierarchy.Lower[node];
        if (!lowerRanks.IsEmpty)
        {
            LowerTriangles<TLane>.Relax<TDirections>(
                hierarchy, arcs, lowerRanks, hierarchy.Nodes[node].Depth, _weights, _middles, _half);
        }
    }

    /// <summary>Copies a row in both directions, with an infinite weight at every other depth.</summary>
    public void Read(Node row, ArcWeights<TLane> arcs)
    {
        Clear<BothDirections>(row);
        ClearRange(0, 2 * _half);
        for (int entry = row.Start; entry < row.Start + row.Length; entry++)
        {
            int depth = hierarchy.EntryDepths[entry];
            if (depth != Hierarchy.Padding)
            {
                _weights[depth] = arcs.Weights[entry];
                _middles[depth] = arcs.Middles[entry];
                _weights[_half + depth] = arcs.Opposite.Weights[entry];
                _middles[_half + depth] = arcs.Opposite.Middles[entry];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<TDirections>(Node row, ArcWeights<TLane> arcs)
        where TDirections : struct, IDirections
    {
        ReadOnlySpan<ushort> depths = hierarchy.EntryDepths.AsSpan(row.Start, row.SparseCount);
        LowerTriangles<TLane>.StoreSparse<TDirections>(depths, _weights, _middles, _half, arcs, row.Start);
        if (row.DenseCount > 0)
        {
            WriteDense(row, arcs, offset: 0);
            if (TDirections.AreBoth)
            {
                WriteDense(row, arcs.Opposite, _half);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reset<TDirections>(TLane[] weights, int[] middles, int half, int depth)
        where TDirections : struct, IDirections
    {
        weights[depth] = Lane<TLane>.Infinity;
        middles[depth] = ArcWeights<TLane>.NoMiddle;
        if (TDirections.AreBoth)
        {
            weights[half + depth] = Lane<TLane>.Infinity;
            middles[half + depth] = ArcWeights<TLane>.NoMiddle;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Clear<TDirections>(Node row)
        where TDirections : struct, IDirections
    {
        if (_half < hierarchy.DepthCount + Node.BlockLength)
        {
            Grow();
        }

        (TLane[] weights, int[] middles, int half) = (_weights, _middles, _half);
        foreach (ushort depth in hierarchy.EntryDepths.AsSpan(row.Start, row.SparseCount))
        {
            Reset<TDirections>(weights, middles, half, depth);
        }

        if (row.DenseCount > 0)
        {
            ClearRange(row.DenseDepth, row.DenseCount);
            ClearRange(half + row.DenseDepth, TDirections.AreBoth ? row.DenseCount : 0);
        }
    }

    /// <summary>No triangle leads to padding above the node, so only that from its own depth on needs a reset.</summary>
    private void WriteDense(Node row, ArcWeights<TLane> arcs, int offset)
    {
        ClearRange(offset + row.Depth, Node.BlockLength);
        _weights.AsSpan(offset + row.DenseDepth, row.DenseCount).CopyTo(arcs.Weights.AsSpan(row.DenseStart));
        _middles.AsSpan(offset + row.DenseDepth, row.DenseCount).CopyTo(arcs.Middles.AsSpan(row.DenseStart));
    }

    private void ClearRange(int start, int count)
    {
        _weights.AsSpan(start, count).Fill(Lane<TLane>.Infinity);
        _middles.AsSpan(start, count).Fill(ArcWeights<TLane>.NoMiddle);
    }

    private void Grow()
    {
        _half = hierarchy.DepthCount + Node.BlockLength;
        _weights = new TLane[2 * _half];
        _middles = new int[2 * _half];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadEdges(ReadOnlySpan<Arc<TWeight>> edges, Span<TLane> weights)
    {
        ushort[] depths = hierarchy.DepthsOfVertices;
        foreach (Arc<TWeight> edge in edges)
        {
            // An edge to a lower node lands at or beyond the row's own depth, where nothing is read.
            weights[depths[edge.Other]] = Lanes<TWeight>.ToLane<TLane>(edge.Weight);
        }
    }
}
