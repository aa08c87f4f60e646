using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>
/// Finds distances by going up the elimination tree and relaxing each row on the way. It needs no queue.
/// </summary>
/// <remarks>
/// All that it touches are ancestors, so its labels are indexed by depth, and fit in the first cache level.
/// </remarks>
internal readonly struct UpwardSearch<TLane>(Hierarchy hierarchy, ArcWeights<TLane> up)
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    private const int LabelsOnStack = 2048;

    [SkipLocalsInit]
    public TLane Distance(int source, int target)
    {
        int count = hierarchy.DepthCount;
        Unsafe.SkipInit(out StackLabels onStack);
        TLane[]? rented = 2 * count <= LabelsOnStack ? null : ArrayPool<TLane>.Shared.Rent(2 * count);
        Span<TLane> labels = rented ?? (Span<TLane>)onStack;
        TLane distance = Meet(source, target, labels[..count], labels.Slice(count, count), out _);
        if (rented is not null)
        {
            ArrayPool<TLane>.Shared.Return(rented);
        }

        return distance;
    }

    /// <summary>Searches up from both nodes, and returns their distance.</summary>
    /// <param name="source">The node where the path starts.</param>
    /// <param name="target">The node where the path ends.</param>
    /// <param name="forward">Gets the distances from the source to its ancestors, where they can matter.</param>
    /// <param name="backward">Gets the distances to the target from its ancestors, likewise.</param>
    /// <param name="summit">The highest node on the path.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TLane Meet(int source, int target, Span<TLane> forward, Span<TLane> backward, out int summit)
    {
        Node[] nodes = hierarchy.Nodes;
        ushort[] depths = hierarchy.EntryDepths;
        TLane[] upWeights = up.Weights;
        TLane[] downWeights = up.Opposite.Weights;
        Start(source, forward);
        Start(target, backward);
        summit = Hierarchy.NoNode;
        TLane best = Lane<TLane>.Infinity;
        while (source != target)
        {
            if (source == Hierarchy.NoNode || target == Hierarchy.NoNode)
            {
                return best;
            }

            ref Node sourceRow = ref nodes[source];
            ref Node targetRow = ref nodes[target];
            if (sourceRow.Depth >= targetRow.Depth)
            {
                RelaxRow(sourceRow, forward[sourceRow.Depth], depths, upWeights, forward);
                source = sourceRow.Parent;
            }

            if (targetRow.Depth >= sourceRow.Depth)
            {
                RelaxRow(targetRow, backward[targetRow.Depth], depths, downWeights, backward);
                target = targetRow.Parent;
            }
        }

        for (int node = source; node != Hierarchy.NoNode; node = nodes[node].Parent)
        {
            ref Node row = ref nodes[node];
            TLane fromSource = forward[row.Depth];
            TLane toTarget = backward[row.Depth];
            if (fromSource + toTarget < best)
            {
                best = fromSource + toTarget;
                summit = node;
            }

            // A node that is as far as the best path is long cannot lie on a better one.
            if (fromSource < best)
            {
                RelaxRow(row, fromSource, depths, upWeights, forward);
            }

            if (toTarget < best)
            {
                RelaxRow(row, toTarget, depths, downWeights, backward);
            }
        }

        return best;
    }

    /// <summary>Finds the distances between a node and all its ancestors, over arcs in one direction.</summary>
    public void SearchAll(int node, ArcWeights<TLane> arcs, Span<TLane> labels)
    {
        Start(node, labels);
        for (Node[] nodes = hierarchy.Nodes; node != Hierarchy.NoNode; node = nodes[node].Parent)
        {
            RelaxRow(nodes[node], labels[nodes[node].Depth], hierarchy.EntryDepths, arcs.Weights, labels);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RelaxRow(in Node row, TLane distance, ushort[] depths, TLane[] weights, Span<TLane> labels)
    {
        for (int entry = row.Start; entry < row.DenseStart; entry++)
        {
            ref TLane label = ref labels[depths[entry]];
            label = Lane<TLane>.Min(label, distance + weights[entry]);
        }

        RowKernels.Relax(
            distance, new ReadOnlySpan<TLane>(weights, row.DenseStart, row.DenseCount), labels[row.DenseDepth..]);
    }

    private void Start(int node, Span<TLane> labels)
    {
        labels[Node.RoundDown(hierarchy.MinDepth)..].Fill(Lane<TLane>.Infinity);
        labels[hierarchy.Nodes[node].Depth] = default;
    }

    [InlineArray(LabelsOnStack)]
    private struct StackLabels
    {
        private TLane _first;
    }
}
