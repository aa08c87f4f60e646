using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>Corrects the weights of the arcs that depend on changed edges.</summary>
/// <remarks>
/// All those arcs belong to the ancestors of the edge's lower end, so it goes up that one branch. At each node it
/// finishes the row, and then lets <see cref="UpperTriangles{TLane}"/> pass the changes on to the rows above.
/// </remarks>
internal sealed class PartialCustomization<TWeight, TLane>(
    IArcSource<TWeight> graph, Hierarchy hierarchy, ArcWeights<TLane> up)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>With this many stale arcs, computing the whole row is quicker than computing each of them.</summary>
    private const int FewestForWholeRow = 4;

    /// <summary>Between passes, a large batch can give way to a customization.</summary>
    private const int MostAtOnce = 64;

    private readonly RowBuffer<TWeight, TLane> _buffer = new(graph, hierarchy);
    private readonly UpperTriangles<TLane> _above = new(hierarchy);

    // The arcs of the row at hand that are stale, and those whose weight has changed.
    private readonly List<int> _stale = [];
    private readonly List<(ArcWeights<TLane> Arcs, int Entry, bool HasFallen)> _changed = [];

    private int[] _middles = [];

    /// <summary>The triangles looked at so far.</summary>
    public long Work { get; private set; }

    /// <inheritdoc cref="IMetric.UpdateFirstEdges"/>
    public int UpdateFirst(ReadOnlySpan<(int Tail, int Head)> edges, List<Fall> falls)
    {
        int deepest = hierarchy.LowerFirst(edges[0].Tail, edges[0].Head).Lower;
        int count = 1;
        for (; count < Math.Min(edges.Length, MostAtOnce); count++)
        {
            int lower = hierarchy.LowerFirst(edges[count].Tail, edges[count].Head).Lower;
            if (!hierarchy.AreOnOneBranch(lower, deepest))
            {
                break;
            }

            deepest = hierarchy.LowerFirst(lower, deepest).Lower;
        }

        foreach ((int tail, int head) in edges[..count])
        {
            MarkIfAffected(tail, head, deepest);
        }

        PassUp(deepest, falls);
        return count;
    }

    /// <summary>The present weight of the edge from one node to another; infinity if there is none.</summary>
    public TLane EdgeWeight(int tail, int head)
    {
        int source = hierarchy.VertexOf(tail);
        int target = hierarchy.VertexOf(head);
        bool isVacant = source == Hierarchy.Vacant || target == Hierarchy.Vacant;
        return !isVacant && graph.TryGetWeight(source, target, out TWeight weight)
            ? Lanes<TWeight>.ToLane<TLane>(weight)
            : Lane<TLane>.Infinity;
    }

    private void MarkIfAffected(int tail, int head, int deepest)
    {
        (int lower, int upper) = hierarchy.LowerFirst(tail, head);
        ArcWeights<TLane> arcs = lower == tail ? up : up.Opposite;
        int entry = hierarchy.Find(hierarchy.Nodes[lower], hierarchy.Nodes[upper].Depth);
        TLane weight = EdgeWeight(tail, head);
        bool hasFallen = weight < arcs.Weights[entry];
        bool mayHaveRisen = weight > arcs.Weights[entry] && arcs.Middles[entry] == ArcWeights<TLane>.NoMiddle;
        if (weight <= arcs.Weights[entry])
        {
            arcs.Weights[entry] = weight;
            arcs.Middles[entry] = ArcWeights<TLane>.NoMiddle;
        }

        if (!hasFallen && !mayHaveRisen)
        {
            return;
        }

        if (!_above.HasDueArcs)
        {
            _above.Start(deepest);
        }

        arcs.Middles[entry] = hasFallen ? ArcWeights<TLane>.NoMiddle : ArcWeights<TLane>.Stale;
        _above.MakeDue(hierarchy.Nodes[lower].Depth, arcs, entry);
    }

    private void PassUp(int deepest, List<Fall> falls)
    {
        (Fall? upward, Fall? downward) = (null, null);
        for (int node = deepest; _above.HasDueArcs; node = hierarchy.Nodes[node].Parent)
        {
            // Both directions must be final before either is passed on, as each triangle has a leg in both.
            Node row = hierarchy.Nodes[node];
            _changed.Clear();
            FinishRow(node, up, _above.TakeDue(row, up));
            FinishRow(node, up.Opposite, _above.TakeDue(row, up.Opposite));
            foreach ((ArcWeights<TLane> direction, int changed, bool hasFallen) in CollectionsMarshal.AsSpan(_changed))
            {
                Work += row.Length;
                if (hasFallen)
                {
                    _above.PassOnFall(node, direction, changed);
                    (direction.IsUpward ? ref upward : ref downward) = new Fall(node, direction.IsUpward);
                }
                else
                {
                    _above.PassOnRise(node, direction, changed);
                }
            }
        }

        foreach (Fall? fall in (ReadOnlySpan<Fall?>)[upward, downward])
        {
            if (fall is not null)
            {
                falls.Add(fall.Value);
            }
        }
    }

    private void FinishRow(int node, ArcWeights<TLane> arcs, ReadOnlySpan<int> due)
    {
        _stale.Clear();
        foreach (int entry in due)
        {
            if (arcs.Middles[entry] == ArcWeights<TLane>.Stale)
            {
                _stale.Add(entry);
            }
            else
            {
                _changed.Add((arcs, entry, HasFallen: true));
            }
        }

        if (_stale.Count > 0)
        {
            RecomputeStale(node, arcs);
        }
    }

    private void RecomputeStale(int node, ArcWeights<TLane> arcs)
    {
        Work += (long)hierarchy.Lower[node].Length * Math.Min(_stale.Count, FewestForWholeRow);
        bool isWholeRow = _stale.Count >= FewestForWholeRow;
        if (isWholeRow)
        {
            _buffer.Compute<OneDirection>(node, arcs);
        }

        foreach (int entry in _stale)
        {
            int depth = hierarchy.EntryDepths[entry];
            (TLane weight, int middle) = isWholeRow
                ? (_buffer.WeightAt(depth), _buffer.MiddleAt(depth))
                : ComputeArc(node, _above.NodeAt(depth), arcs);
            if (weight != arcs.Weights[entry])
            {
                _changed.Add((arcs, entry, HasFallen: weight < arcs.Weights[entry]));
            }

            arcs.Weights[entry] = weight;
            arcs.Middles[entry] = middle;
        }
    }

    private (TLane Weight, int Middle) ComputeArc(int lower, int upper, ArcWeights<TLane> arcs)
    {
        Node[] nodes = hierarchy.Nodes;
        int lowerDepth = nodes[lower].Depth;
        int upperDepth = nodes[upper].Depth;
        TLane[] firstLegs = arcs.Opposite.Weights;
        TLane[] secondLegs = arcs.Weights;
        TLane best = arcs.IsUpward ? EdgeWeight(lower, upper) : EdgeWeight(upper, lower);
        int bestMiddle = ArcWeights<TLane>.NoMiddle;
        foreach (int rank in hierarchy.Lower.Common(lower, upper, ref _middles))
        {
            int middle = Hierarchy.NodeOfRank(rank);
            ref Node row = ref nodes[middle];
            TLane triangle = firstLegs[hierarchy.Find(row, lowerDepth)] + secondLegs[hierarchy.Find(row, upperDepth)];
            Lane<TLane>.KeepLeast(ref best, ref bestMiddle, triangle, middle);
        }

        return (best, bestMiddle);
    }
}
