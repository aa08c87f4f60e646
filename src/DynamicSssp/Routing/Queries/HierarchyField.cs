using System.Buffers;
using System.Collections.Concurrent;
using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>A sweep over just the ancestors of the vertices asked for: Strasser and Zeitz's potentials.</summary>
internal sealed class HierarchyField<TWeight, TLane>(
    Hierarchy hierarchy, ConcurrentBag<HierarchyField<TWeight, TLane>> pool) : IDistanceField<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    private TLane[] _weights = [];

    // By node: its distance, if the stamp is that of the present root.
    private (int Stamp, TLane Distance)[] _known = [];
    private int _stamp;

    // By depth: the root's ancestors with their labels from its search, and likewise the branch asked for last.
    private int[] _rootBranch = [];
    private TLane[] _rootLabels = [];
    private int[] _branch = [];
    private TLane[] _labels = [];
    private int _branchEnd;

    // The nodes between the one asked for and the last branch.
    private int[] _missing = [];

    /// <param name="root">The vertex at one end of all paths.</param>
    /// <param name="rootArcs">The direction that the root's search takes: upward if the paths start there.</param>
    public void Start(int root, ArcWeights<TLane> rootArcs)
    {
        int depthCount = hierarchy.DepthCount;
        if (_labels.Length != depthCount)
        {
            (_rootBranch, _branch, _missing) = (new int[depthCount], new int[depthCount], new int[depthCount]);
            (_rootLabels, _labels) = (new TLane[depthCount], new TLane[depthCount]);
        }

        Arrays.Reserve(ref _known, hierarchy.NodeCount);
        if (++_stamp == int.MaxValue)
        {
            Array.Clear(_known);
            _stamp = 1;
        }

        _weights = rootArcs.Opposite.Weights;
        _branchEnd = 0;
        new UpwardSearch<TLane>(hierarchy, rootArcs).SearchAll(hierarchy.NodeOf(root), rootArcs, _rootLabels);
        Array.Fill(_rootBranch, Hierarchy.NoNode);
        for (int node = hierarchy.NodeOf(root); node != Hierarchy.NoNode; node = hierarchy.Nodes[node].Parent)
        {
            _rootBranch[hierarchy.Nodes[node].Depth] = node;
        }
    }

    public TWeight DistanceOf(int vertex) => DistanceOfNode(hierarchy.NodeOf(vertex));

    /// <remarks>Nodes with near numbers share most of their branch, and lie near in memory.</remarks>
    public void FindDistances(ReadOnlySpan<int> vertices, Span<TWeight> distances)
    {
        const int Lookahead = 2;

        // Each node with its index.
        long[] queries = ArrayPool<long>.Shared.Rent(vertices.Length);
        int NodeAt(int position) => (int)(queries[Math.Max(position, 0)] >> 32);
        for (int i = 0; i < vertices.Length; i++)
        {
            queries[i] = ((long)hierarchy.NodeOf(vertices[i]) << 32) + i;
        }

        Array.Sort(queries, 0, vertices.Length);
        for (int position = vertices.Length - 1; position >= 0; position--)
        {
            PrefetchAbove(NodeAt(position - (2 * Lookahead)));
            PrefetchRows(NodeAt(position - Lookahead));
            distances[(int)queries[position]] = DistanceOfNode(NodeAt(position));
        }

        ArrayPool<long>.Shared.Return(queries);
    }

    public void Dispose() => pool.Add(this);

    private TWeight DistanceOfNode(int node)
    {
        if (_known[node].Stamp != _stamp)
        {
            TurnToBranchOf(node);
        }

        return Lanes<TWeight>.ToDistance(_known[node].Distance);
    }

    /// <summary>A row reads its ancestors' labels by depth, so those off the last branch are loaded first.</summary>
    private void TurnToBranchOf(int node)
    {
        Node[] nodes = hierarchy.Nodes;
        int end = nodes[node].Depth + 1;
        int count = 0;
        for (; node != Hierarchy.NoNode && !IsOnBranch(node, nodes[node].Depth); node = nodes[node].Parent)
        {
            _missing[count++] = node;
        }

        // A branch may skip depths.
        _branch.AsSpan((node == Hierarchy.NoNode ? 0 : nodes[node].Depth + 1)..end).Fill(Hierarchy.NoNode);
        _branchEnd = end;
        while (count > 0)
        {
            node = _missing[--count];
            ref Node row = ref nodes[node];
            ref (int Stamp, TLane Distance) known = ref _known[node];
            if (known.Stamp != _stamp)
            {
                TLane own = _rootBranch[row.Depth] == node ? _rootLabels[row.Depth] : Lane<TLane>.Infinity;
                known = (_stamp, RowKernels.LeastSum(own, row, hierarchy.EntryDepths, _weights, _labels));
            }

            _branch[row.Depth] = node;
            _labels[row.Depth] = known.Distance;
        }
    }

    /// <summary>In a postorder, the nearest ancestors of a node come soon after it.</summary>
    private void PrefetchAbove(int node)
    {
        for (int above = node; above < Math.Min(node + 32, hierarchy.NodeCount); above += 4)
        {
            Arrays.Prefetch(ref hierarchy.Nodes[above]);
            Arrays.Prefetch(ref _known[above]);
        }
    }

    private void PrefetchRows(int node)
    {
        for (int step = 0; step < 8 && node != Hierarchy.NoNode; step++, node = hierarchy.Nodes[node].Parent)
        {
            Arrays.Prefetch(ref _weights[hierarchy.Nodes[node].Start]);
            Arrays.Prefetch(ref hierarchy.EntryDepths[hierarchy.Nodes[node].Start]);
        }
    }

    private bool IsOnBranch(int node, int depth) => depth < _branchEnd && _branch[depth] == node;
}
