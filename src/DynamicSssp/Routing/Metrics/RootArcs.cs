using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>Computes the weights of all arcs up to a vertex that has just been promoted.</summary>
/// <remarks>
/// Each is a shortest way from one of its edges through lower nodes, so an upward search from each neighbour finds them.
/// Passing each arc on as a fall would give the same, but without vector instructions, and several times over.
/// </remarks>
internal sealed class RootArcs<TLane>(Hierarchy hierarchy)
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // By depth, along the branch of one neighbour.
    private TLane[] _labels = [];
    private int[] _middles = [];

    /// <summary>Lowers the arcs of one direction to the ways that begin or end with one edge.</summary>
    public void RelaxFrom(int neighbour, TLane edgeWeight, int root, ArcWeights<TLane> arcs)
    {
        Arrays.Reserve(ref _labels, hierarchy.DepthCount);
        Arrays.Reserve(ref _middles, hierarchy.DepthCount);
        Array.Fill(_labels, Lane<TLane>.Infinity);
        Array.Fill(_middles, ArcWeights<TLane>.NoMiddle);
        Node[] nodes = hierarchy.Nodes;
        _labels[nodes[neighbour].Depth] = edgeWeight;
        for (int node = neighbour; node != root; node = nodes[node].Parent)
        {
            int entry = hierarchy.Find(nodes[node], nodes[root].Depth);
            TLane label = _labels[nodes[node].Depth];
            int middle = _middles[nodes[node].Depth];
            if (label < Lane<TLane>.Infinity && label <= arcs.Weights[entry])
            {
                if (label < arcs.Weights[entry] || WinsTie(middle, arcs.Middles[entry]))
                {
                    arcs.Weights[entry] = label;
                    arcs.Middles[entry] = middle;
                }

                RelaxRow(node, label, arcs.Opposite.Weights);
            }
        }
    }

    private bool WinsTie(int middle, int other) =>
        other != ArcWeights<TLane>.NoMiddle
        && (middle == ArcWeights<TLane>.NoMiddle || hierarchy.RankOf(middle) < hierarchy.RankOf(other));

    private void RelaxRow(int node, TLane label, TLane[] weights)
    {
        Node row = hierarchy.Nodes[node];
        for (int entry = row.Start; entry < row.DenseStart; entry++)
        {
            int depth = hierarchy.EntryDepths[entry];
            RowKernels.RelaxOneThrough(node, label, weights[entry], ref _labels[depth], ref _middles[depth]);
        }

        for (int i = 0; i < row.DenseCount; i += Node.BlockLength)
        {
            int depth = row.DenseDepth + i;
            RowKernels.RelaxBlockThrough(
                node, label, ref weights[row.DenseStart + i], ref _labels[depth], ref _middles[depth], start: 0);
        }
    }
}
