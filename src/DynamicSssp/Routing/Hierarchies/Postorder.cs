namespace DynamicSssp.Routing.Hierarchies;

/// <summary>The nodes of a hierarchy, each right after its subtree, and cut into stretches of equal length.</summary>
/// <remarks>A node lies across stretches if its subtree does not lie in one. Few do.</remarks>
internal sealed class Postorder
{
    private const int StretchLength = 4096;

    private readonly int[] _nodes;
    private readonly ulong[] _isAcross;
    private readonly Dictionary<int, int> _indicesAcross = [];
    private readonly List<int> _childCountsAcross = [];

    public Postorder(Hierarchy hierarchy)
    {
        int[] byRank = hierarchy.NodesByRank();
        Node[] nodes = hierarchy.Nodes;
        int[] sizes = new int[byRank.Length];
        foreach (int node in byRank)
        {
            sizes[node]++;
            if (nodes[node].Parent != Hierarchy.NoNode)
            {
                sizes[nodes[node].Parent] += sizes[node];
            }
        }

        // Each node hands out the places before its own to its children, from the top down.
        _nodes = new int[byRank.Length];
        _isAcross = new ulong[(byRank.Length / 64) + 1];
        int[] ends = new int[byRank.Length];
        int endOfRoots = byRank.Length;
        for (int rank = byRank.Length - 1; rank >= 0; rank--)
        {
            int node = byRank[rank];
            int parent = nodes[node].Parent;
            ref int end = ref parent == Hierarchy.NoNode ? ref endOfRoots : ref ends[parent];
            ends[node] = end - 1;
            _nodes[end - 1] = node;
            end -= sizes[node];
            Record(node, parent, isAcross: end / StretchLength != ends[node] / StretchLength);
        }
    }

    public ReadOnlySpan<int> Nodes => _nodes;

    public int StretchCount => (_nodes.Length + StretchLength - 1) / StretchLength;

    /// <summary>The number of children of each node across stretches, by its index among those.</summary>
    public IReadOnlyList<int> ChildCountsAcross => _childCountsAcross;

    public ReadOnlySpan<int> Stretch(int index) =>
        _nodes.AsSpan(index * StretchLength, Math.Min(StretchLength, _nodes.Length - (index * StretchLength)));

    /// <summary>The index of a node among those across stretches, or −1.</summary>
    public int IndexAcross(int node) => (_isAcross[node >> 6] & (1UL << node)) == 0 ? -1 : _indicesAcross[node];

    private void Record(int node, int parent, bool isAcross)
    {
        if (isAcross)
        {
            _isAcross[node >> 6] |= 1UL << node;
            _indicesAcross[node] = _childCountsAcross.Count;
            _childCountsAcross.Add(0);
        }

        if (parent != Hierarchy.NoNode && IndexAcross(parent) is var index and >= 0)
        {
            _childCountsAcross[index]++;
        }
    }
}
