using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Routing.Metrics;

/// <summary>
/// Passes the change of an arc on to the arcs above it, along one branch, and lists the arcs that are then due.
/// </summary>
/// <remarks>
/// A changed arc forms a triangle with every other arc of its row. The third side takes a lighter triangle at once. If
/// the triangle that gave it its weight has become heavier, it is marked as stale. Either way it is due.
/// </remarks>
internal sealed class UpperTriangles<TLane>(Hierarchy hierarchy)
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // All by depth, along the branch. An entry may be listed as due several times.
    private int[] _branch = [];
    private Node[] _rows = [];
    private List<int>[] _dueUp = [];
    private List<int>[] _dueDown = [];
    private int _dueCount;

    // For TakeDue: by position in the row, whether an entry has been seen, and the entries without repeats.
    private bool[] _isTaken = [];
    private int[] _taken = [];

    public bool HasDueArcs => _dueCount > 0;

    public int NodeAt(int depth) => _branch[depth];

    /// <summary>Turns to the branch above a node.</summary>
    public void Start(int node)
    {
        if (_branch.Length < hierarchy.DepthCount)
        {
            _branch = new int[hierarchy.DepthCount];
            _rows = new Node[hierarchy.DepthCount];
            _isTaken = new bool[hierarchy.DepthCount];
            _taken = new int[hierarchy.DepthCount];
            _dueUp = Array.ConvertAll(_branch, _ => new List<int>());
            _dueDown = Array.ConvertAll(_branch, _ => new List<int>());
        }

        Node[] nodes = hierarchy.Nodes;
        for (; node != Hierarchy.NoNode; node = nodes[node].Parent)
        {
            _branch[nodes[node].Depth] = node;
            _rows[nodes[node].Depth] = nodes[node];
        }
    }

    /// <summary>Lists an arc that has fallen or is stale, in the row at a depth of the branch.</summary>
    public void MakeDue(int depth, ArcWeights<TLane> arcs, int entry)
    {
        DueAt(depth, arcs).Add(entry);
        _dueCount++;
    }

    /// <summary>The due entries of a row in one direction, each once. They are valid until the next call.</summary>
    public ReadOnlySpan<int> TakeDue(Node row, ArcWeights<TLane> arcs)
    {
        List<int> due = DueAt(row.Depth, arcs);
        if (due.Count == 0)
        {
            return [];
        }

        int count = 0;
        _isTaken.AsSpan(0, row.Length).Clear();
        foreach (int entry in CollectionsMarshal.AsSpan(due))
        {
            if (!_isTaken[entry - row.Start])
            {
                _isTaken[entry - row.Start] = true;
                _taken[count++] = entry;
            }
        }

        _dueCount -= due.Count;
        due.Clear();
        return _taken.AsSpan(0, count);
    }

    // Not inlined, here and below, so that the JIT has the budget to inline what the loops call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void PassOnFall(int middle, ArcWeights<TLane> arcs, int entry)
    {
        Node row = hierarchy.Nodes[middle];
        ushort[] depths = hierarchy.EntryDepths;
        TLane[] weights = arcs.Weights;
        TLane[] opposite = arcs.Opposite.Weights;
        TLane leg = weights[entry];
        int end = depths[entry];

        // The sides to nodes above the arc's upper end lie in the row of that end, in the opposite direction.
        Node endRow = _rows[end];
        for (int other = row.Start; other < entry; other++)
        {
            int depth = other < row.DenseStart ? depths[other] : other - row.DenseStart + row.DenseDepth;
            int side = hierarchy.Find(endRow, depth);
            if (leg + opposite[other] <= opposite[side])
            {
                Relax(end, arcs.Opposite, side, leg + opposite[other], middle);
            }
        }

        // Those to nodes below it lie one in each of their rows.
        for (int other = entry + 1; other < row.Start + row.Length; other++)
        {
            int side = FindSide(depths[other], end);
            if (leg + opposite[other] <= weights[side])
            {
                Relax(depths[other], arcs, side, leg + opposite[other], middle);
            }
        }
    }

    /// <summary>
    /// Goes over the same sides as <see cref="PassOnFall"/>, but only those through this middle can change.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void PassOnRise(int middle, ArcWeights<TLane> arcs, int entry)
    {
        Node row = hierarchy.Nodes[middle];
        ushort[] depths = hierarchy.EntryDepths;
        TLane[] opposite = arcs.Opposite.Weights;
        TLane leg = arcs.Weights[entry];
        int end = depths[entry];
        int start = _rows[end].Start;
        int stop = start + _rows[end].Length;
        while (Array.IndexOf(arcs.Opposite.Middles, middle, start, stop - start) is var side and >= 0)
        {
            if (leg + opposite[hierarchy.Find(row, depths[side])] > opposite[side])
            {
                MarkStale(end, arcs.Opposite, side);
            }

            start = side + 1;
        }

        int[] middles = arcs.Middles;
        for (int other = entry + 1; other < row.Start + row.Length; other++)
        {
            int side = FindSide(depths[other], end);
            if (middles[side] == middle && leg + opposite[other] > arcs.Weights[side])
            {
                MarkStale(depths[other], arcs, side);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindSide(int lowerDepth, int upperDepth) =>
        lowerDepth == Hierarchy.Padding ? Hierarchy.NoEntry : hierarchy.Find(_rows[lowerDepth], upperDepth);

    private void Relax(int depth, ArcWeights<TLane> arcs, int entry, TLane triangle, int middle)
    {
        ref int bestMiddle = ref arcs.Middles[entry];
        if (triangle < arcs.Weights[entry])
        {
            arcs.Weights[entry] = triangle;
            bestMiddle = middle;
            MakeDue(depth, arcs, entry);
        }
        else if (bestMiddle >= 0 && hierarchy.RankOf(middle) < hierarchy.RankOf(bestMiddle))
        {
            bestMiddle = middle;
        }
    }

    private void MarkStale(int depth, ArcWeights<TLane> arcs, int entry)
    {
        arcs.Middles[entry] = ArcWeights<TLane>.Stale;
        MakeDue(depth, arcs, entry);
    }

    private List<int> DueAt(int depth, ArcWeights<TLane> arcs) => arcs.IsUpward ? _dueUp[depth] : _dueDown[depth];
}
