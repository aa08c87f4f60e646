using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>
/// Finds a shortest path of arcs, and replaces each shortcut by its two legs until only edges remain.
/// </summary>
/// <remarks>
/// Shortcuts are replaced in the order in which they arise, not along the path. Those in waiting do not depend on each
/// other, so their cache misses overlap. An instance is scratch space for one thread, and refers to no hierarchy.
/// </remarks>
internal sealed class PathUnpacking<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>In place of a shortcut's index, stands for any single edge.</summary>
    private const int Edge = 0;

    // The arcs of the path, each with the node at its head.
    private readonly List<(int Shortcut, int Head)> _arcs = [];

    private TLane[] _forward = [];
    private TLane[] _backward = [];
    private Shortcut[] _shortcuts = [];
    private int _shortcutCount;

    /// <returns>The vertices of a shortest path between two nodes; none if the distance is infinite.</returns>
    public int[] FindPath(Hierarchy hierarchy, ArcWeights<TLane> up, int source, int target, out TLane distance)
    {
        Arrays.Reserve(ref _forward, hierarchy.DepthCount);
        Arrays.Reserve(ref _backward, hierarchy.DepthCount);
        Span<TLane> forward = _forward.AsSpan(0, hierarchy.DepthCount);
        Span<TLane> backward = _backward.AsSpan(0, hierarchy.DepthCount);
        distance = new UpwardSearch<TLane>(hierarchy, up).Meet(source, target, forward, backward, out int summit);
        if (distance >= Lane<TLane>.Infinity)
        {
            return [];
        }

        Arrays.Reserve(ref _shortcuts, (2 * hierarchy.DepthCount) + 1);
        _shortcuts[Edge].EdgeCount = 1;
        _shortcutCount = 1;
        _arcs.Clear();
        Node[] nodes = hierarchy.Nodes;
        for (int head = summit; head != source;)
        {
            int tail = FindPrevious(hierarchy, up, forward, source, head, out int middle);
            _arcs.Add((Add(middle, nodes[tail].Depth, nodes[head].Depth), head));
            head = tail;
        }

        _arcs.Reverse();
        for (int tail = summit; tail != target;)
        {
            int head = FindPrevious(hierarchy, up.Opposite, backward, target, tail, out int middle);
            _arcs.Add((Add(middle, nodes[tail].Depth, nodes[head].Depth), head));
            tail = head;
        }

        SplitShortcuts(hierarchy, up);
        return ListVertices(hierarchy, source);
    }

    /// <summary>
    /// The lowest node between the start of a search and an ancestor whose arc gave that ancestor its label.
    /// </summary>
    private static int FindPrevious(
        Hierarchy hierarchy,
        ArcWeights<TLane> arcs,
        ReadOnlySpan<TLane> labels,
        int start,
        int ancestor,
        out int middle)
    {
        Node[] nodes = hierarchy.Nodes;
        int depth = nodes[ancestor].Depth;
        for (int node = start; ; node = nodes[node].Parent)
        {
            Debug.Assert(node != ancestor, "A finite label came over some arc.");
            int entry = hierarchy.Find(nodes[node], depth);
            if (labels[nodes[node].Depth] + arcs.Weights[entry] == labels[depth])
            {
                middle = arcs.Middles[entry];
                return node;
            }
        }
    }

    /// <summary>
    /// Queues an arc if it is a shortcut, without a branch on that. Returns its index, or <see cref="Edge"/>.
    /// </summary>
    private int Add(int middle, ushort tailDepth, ushort headDepth)
    {
        int index = _shortcutCount;
        _shortcuts[index].Middle = middle;
        _shortcuts[index].TailDepth = tailDepth;
        _shortcuts[index].HeadDepth = headDepth;
        int isShortcut = middle == ArcWeights<TLane>.NoMiddle ? 0 : 1;
        _shortcutCount += isShortcut;
        return index * isShortcut;
    }

    private void SplitShortcuts(Hierarchy hierarchy, ArcWeights<TLane> up)
    {
        Node[] nodes = hierarchy.Nodes;
        int[] upMiddles = up.Middles;
        int[] downMiddles = up.Opposite.Middles;
        for (int next = 1; next < _shortcutCount;)
        {
            int end = _shortcutCount;
            Arrays.Reserve(ref _shortcuts, end + (2L * (end - next)));
            Span<Shortcut> generation = _shortcuts.AsSpan(next..end);
            foreach (ref Shortcut shortcut in generation)
            {
                ref Node row = ref nodes[shortcut.Middle];
                shortcut.MiddleDepth = row.Depth;
                shortcut.FirstLeg = hierarchy.Find(row, shortcut.TailDepth);
                shortcut.SecondLeg = hierarchy.Find(row, shortcut.HeadDepth);
                Arrays.Prefetch(ref downMiddles[shortcut.FirstLeg]);
                Arrays.Prefetch(ref upMiddles[shortcut.SecondLeg]);
            }

            foreach (ref Shortcut shortcut in generation)
            {
                shortcut.FirstLeg = Add(downMiddles[shortcut.FirstLeg], shortcut.TailDepth, shortcut.MiddleDepth);
                shortcut.SecondLeg = Add(upMiddles[shortcut.SecondLeg], shortcut.MiddleDepth, shortcut.HeadDepth);
            }

            next = end;
        }
    }

    /// <summary>Counts the edges of each shortcut, which tells where its middle stands in the path.</summary>
    private int[] ListVertices(Hierarchy hierarchy, int source)
    {
        Span<Shortcut> shortcuts = _shortcuts.AsSpan(0, _shortcutCount);
        for (int i = shortcuts.Length - 1; i > Edge; i--)
        {
            shortcuts[i].EdgeCount =
                shortcuts[shortcuts[i].FirstLeg].EdgeCount + shortcuts[shortcuts[i].SecondLeg].EdgeCount;
        }

        // Each shortcut adds its middle, and each arc its head.
        int[] path = new int[shortcuts.Length + _arcs.Count];
        path[0] = hierarchy.VertexOf(source);
        int position = 0;
        foreach ((int shortcut, int head) in _arcs)
        {
            shortcuts[shortcut].TailPosition = position;
            position += shortcuts[shortcut].EdgeCount;
            path[position] = hierarchy.VertexOf(head);
        }

        foreach (ref Shortcut shortcut in shortcuts[1..])
        {
            int middlePosition = shortcut.TailPosition + shortcuts[shortcut.FirstLeg].EdgeCount;
            path[middlePosition] = hierarchy.VertexOf(shortcut.Middle);
            shortcuts[shortcut.FirstLeg].TailPosition = shortcut.TailPosition;
            shortcuts[shortcut.SecondLeg].TailPosition = middlePosition;
        }

        return path;
    }

    private struct Shortcut
    {
        public int Middle;
        public ushort TailDepth;
        public ushort MiddleDepth;
        public ushort HeadDepth;

        // First their entries in the middle's row, and once they are queued their indices.
        public int FirstLeg;
        public int SecondLeg;

        public int EdgeCount;
        public int TailPosition;
    }
}
