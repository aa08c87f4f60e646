namespace DynamicSssp.Routing.Ordering;

/// <summary>An order that was made for a graph, and the edges that have come since.</summary>
/// <remarks>
/// Each order that is mended or found for those edges keeps their ends in high separators for good. Once most of them
/// have gone again, as when a transaction is undone, this order is the quick way back.
/// </remarks>
/// <param name="order">The vertices, least important first.</param>
/// <param name="edgeCount">The number of edges that the graph had.</param>
internal sealed class EarlierOrder(int[] order, int edgeCount)
{
    // Each new edge, lower end first, with whether it is still there.
    private readonly Dictionary<(int Source, int Target), bool> _newEdges = [];
    private readonly HashSet<int> _ends = [];

    public int EdgeCount => edgeCount;

    public int PresentCount => _newEdges.Count - GoneCount;

    public int GoneCount { get; private set; }

    /// <param name="source">One end of an edge that has come.</param>
    /// <param name="target">The other end.</param>
    /// <param name="hasArc">Whether the hierarchy has an arc for it, which it may owe to another new edge.</param>
    public void RecordInsertion(int source, int target, bool hasArc)
    {
        if (!hasArc || (_ends.Count > 0 && (_ends.Contains(source) || _ends.Contains(target))))
        {
            GoneCount -= _newEdges.GetValueOrDefault(Pair(source, target), true) ? 0 : 1;
            _newEdges[Pair(source, target)] = true;
            _ends.UnionWith([source, target]);
        }
    }

    public bool IsNew(int source, int target) =>
        _newEdges.Count > 0 && _newEdges.GetValueOrDefault(Pair(source, target));

    /// <summary>Notes that a new edge has gone.</summary>
    public void RecordRemoval(int source, int target)
    {
        _newEdges[Pair(source, target)] = false;
        GoneCount++;
    }

    /// <summary>The same order, with only the new edges that are still there.</summary>
    public EarlierOrder WithoutGoneEdges()
    {
        var rest = new EarlierOrder(order, edgeCount);
        foreach ((int source, int target) in PresentEdges())
        {
            rest.RecordInsertion(source, target, hasArc: false);
        }

        return rest;
    }

    /// <summary>The order, mended for the graph as it is now. New vertices rank lowest, the youngest first.</summary>
    public int[] Mend(SimpleGraph graph)
    {
        HashSet<int> promoted = [];
        Demotion.Cover(graph, PresentEdges(), promoted);
        IEnumerable<int> newVertices = Enumerable.Range(order.Length, graph.VertexCount - order.Length).Reverse();
        return Demotion.Order(graph, [.. newVertices, .. order], promoted);
    }

    private static (int Source, int Target) Pair(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    private IEnumerable<(int Source, int Target)> PresentEdges() =>
        _newEdges.Where(edge => edge.Value).Select(edge => edge.Key);
}
