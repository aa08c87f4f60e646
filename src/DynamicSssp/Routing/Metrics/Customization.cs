using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Metrics;

/// <summary>Computes the weights of all arcs, on all cores.</summary>
/// <remarks>
/// A row needs only the rows below it. A job is a stretch of the postorder, and computes the subtrees that lie wholly
/// inside it. Any other node is computed by the worker that finishes its last child. Each row is computed in one way,
/// whatever the number of cores.
/// </remarks>
internal sealed class Customization<TWeight, TLane, TDirections>(
    IArcSource<TWeight> graph, Hierarchy hierarchy, ArcWeights<TLane> up, CancellationToken cancellationToken)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    where TDirections : struct, IDirections
{
    /// <summary>How many nodes ahead their edges start to load.</summary>
    private const int Lookahead = 8;

    private readonly Postorder _postorder = hierarchy.Postorder;

    // How many children each node across stretches still waits for.
    private readonly int[] _waitCounts = [.. hierarchy.Postorder.ChildCountsAcross];

    public void Run(ProgressStage progress)
    {
        Workers.Run(
            _postorder.StretchCount,
            () => new RowBuffer<TWeight, TLane>(graph, hierarchy),
            (buffer, stretch) =>
            {
                RunStretch(buffer, stretch);
                progress.Advance(1.0 / _postorder.StretchCount);
            },
            progress: null,
            cancellationToken);
    }

    private void RunStretch(RowBuffer<TWeight, TLane> buffer, int stretch)
    {
        ReadOnlySpan<int> nodes = _postorder.Stretch(stretch);
        for (int i = 0; i < nodes.Length; i++)
        {
            Prefetch(nodes, i);
            if (_postorder.IndexAcross(nodes[i]) < 0)
            {
                CustomizeUpwards(buffer, nodes[i]);
            }
        }
    }

    private void CustomizeUpwards(RowBuffer<TWeight, TLane> buffer, int node)
    {
        do
        {
            cancellationToken.ThrowIfCancellationRequested();
            buffer.Compute<TDirections>(node, up);
            buffer.Write<TDirections>(hierarchy.Nodes[node], up);
            node = hierarchy.Nodes[node].Parent;
        }
        while (node != Hierarchy.NoNode
            && _postorder.IndexAcross(node) is var index and >= 0
            && Interlocked.Decrement(ref _waitCounts[index]) == 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prefetch(ReadOnlySpan<int> nodes, int position)
    {
        if (position + (2 * Lookahead) >= nodes.Length)
        {
            return;
        }

        // Any vertex can stand in for that of a vacant node.
        int later = Math.Max(hierarchy.VertexOf(nodes[position + (2 * Lookahead)]), 0);
        int soon = Math.Max(hierarchy.VertexOf(nodes[position + Lookahead]), 0);
        graph.Prefetch(soon, later);
    }
}
