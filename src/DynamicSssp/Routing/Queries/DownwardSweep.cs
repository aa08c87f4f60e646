using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>
/// The distances between one root and many nodes: an upward search, and then one pass from the top down. This is PHAST,
/// by Delling, Goldberg, Nowatzyk and Werneck.
/// </summary>
/// <remarks>
/// The pass goes depth first. All that a row reads then lies on the present branch, so the labels are indexed by depth.
/// </remarks>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="rootArcs">The direction that the root's search takes: upward if the paths start there.</param>
internal sealed class DownwardSweep<TLane>(Hierarchy hierarchy, ArcWeights<TLane> rootArcs)
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // By depth: the root's ancestors, their labels from its search, and the labels of the present branch.
    private readonly int[] _ancestors = new int[hierarchy.DepthCount];
    private readonly TLane[] _upward = new TLane[hierarchy.DepthCount];
    private readonly TLane[] _labels = new TLane[hierarchy.DepthCount];

    /// <summary>By node. Only those of the last sweep mean anything.</summary>
    public TLane[] Distances { get; } = GC.AllocateUninitializedArray<TLane>(hierarchy.NodeCount);

    /// <summary>The direction of the arcs that the pass reads.</summary>
    public ArcWeights<TLane> Arcs => rootArcs.Opposite;

    /// <summary>What the root's own search gave a node: infinity unless that is one of its ancestors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLane UpwardLabel(int node, int depth) => _ancestors[depth] == node ? _upward[depth] : Lane<TLane>.Infinity;

    /// <param name="root">The node at one end of all paths.</param>
    /// <param name="postorder">The nodes to find distances for, with all their ancestors.</param>
    public void Run(int root, ReadOnlySpan<int> postorder)
    {
        new UpwardSearch<TLane>(hierarchy, rootArcs).SearchAll(root, rootArcs, _upward);
        Array.Fill(_ancestors, Hierarchy.NoNode);
        for (int node = root; node != Hierarchy.NoNode; node = hierarchy.Nodes[node].Parent)
        {
            _ancestors[hierarchy.Nodes[node].Depth] = node;
        }

        // In pieces, so that the JIT soon has the loop optimised.
        const int PieceLength = 1024;
        for (int end = postorder.Length; end > 0; end -= PieceLength)
        {
            Sweep(postorder[Math.Max(end - PieceLength, 0)..end]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Sweep(ReadOnlySpan<int> postorder)
    {
        Node[] nodes = hierarchy.Nodes;
        ushort[] depths = hierarchy.EntryDepths;
        TLane[] weights = Arcs.Weights;
        TLane[] labels = _labels;
        for (int i = postorder.Length - 1; i >= 0; i--)
        {
            int node = postorder[i];
            ref Node row = ref nodes[node];
            TLane best = RowKernels.LeastSum(UpwardLabel(node, row.Depth), row, depths, weights, labels);
            labels[row.Depth] = best;
            Distances[node] = best;
        }
    }
}
