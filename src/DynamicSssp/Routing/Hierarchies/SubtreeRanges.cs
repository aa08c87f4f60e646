namespace DynamicSssp.Routing.Hierarchies;

/// <summary>The place of each node in the postorder, in which a subtree is a range that ends with its root.</summary>
internal sealed class SubtreeRanges
{
    private readonly Hierarchy _hierarchy;
    private readonly Postorder _postorder;
    private readonly (int First, int Last)[] _ranges;

    public SubtreeRanges(Hierarchy hierarchy)
    {
        _hierarchy = hierarchy;
        _postorder = hierarchy.Postorder;
        _ranges = new (int, int)[hierarchy.NodeCount];
        ReadOnlySpan<int> nodes = _postorder.Nodes;
        for (int place = 0; place < nodes.Length; place++)
        {
            _ranges[nodes[place]] = (place, place);
        }

        foreach (int node in nodes)
        {
            if (hierarchy.Nodes[node].Parent is var parent and not Hierarchy.NoNode)
            {
                _ranges[parent].First = Math.Min(_ranges[parent].First, _ranges[node].First);
            }
        }
    }

    public (int First, int Last) this[int node] => _ranges[node];

    /// <summary>Whether these are the ranges of a hierarchy as its tree is now.</summary>
    public bool AreOf(Hierarchy hierarchy) => hierarchy == _hierarchy && hierarchy.Postorder == _postorder;

    public int PlaceOf(int vertex) => _ranges[_hierarchy.NodeOf(vertex)].Last;
}
