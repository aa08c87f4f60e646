namespace DynamicSssp.Routing.Ordering;

/// <summary>Mends an order for new edges or vertices, in far less time than finding a new order.</summary>
/// <remarks>
/// An edge does an order no harm if one of its ends is promoted above all others. But there every query meets that
/// vertex, and it need only stand above its neighbours: in the separator that divides them. For a new road between near
/// places that is low in the tree.
/// </remarks>
internal static class Demotion
{
    /// <summary>Makes sure that each of some edges has a promoted end, and prefers that with fewer neighbours.</summary>
    public static void Cover(SimpleGraph graph, IEnumerable<(int Source, int Target)> edges, HashSet<int> promoted)
    {
        foreach ((int source, int target) in edges)
        {
            if (!promoted.Contains(source) && !promoted.Contains(target))
            {
                promoted.Add(graph[source].Length < graph[target].Length ? source : target);
            }
        }
    }

    /// <summary>Fits the vertices that an order lacks into it.</summary>
    /// <returns>Null if so many vertices are missing that they could make the tree much higher.</returns>
    public static int[]? TryComplete(SimpleGraph graph, int[] order)
    {
        int[] missing = [.. Enumerable.Range(0, graph.VertexCount).Except(order)];
        HashSet<int> promoted = [.. missing.Where(vertex => graph[vertex].Length > 1)];
        return promoted.Count <= 32 + (Math.Sqrt(graph.VertexCount) / 4)
            ? Order(graph, [.. missing, .. order], promoted)
            : null;
    }

    /// <param name="graph">The graph, with all that is new.</param>
    /// <param name="order">All its vertices, in an order that is good for those that are not promoted.</param>
    /// <param name="promoted">The vertices that need another place.</param>
    /// <returns>The vertices, least important first.</returns>
    public static int[] Order(SimpleGraph graph, int[] order, HashSet<int> promoted)
    {
        int[] top = Array.FindAll(order, promoted.Contains);
        int[] rest = Array.FindAll(order, vertex => !promoted.Contains(vertex));
        var tree = new EliminationTree(graph, [.. rest, .. top]);

        // The node that each promoted vertex goes just below; none for the top.
        // Of two promoted neighbours, the second makes sure that their edge is covered.
        Dictionary<int, int> anchors = [];
        foreach (int vertex in top)
        {
            int anchor = graph[vertex].ToArray()
                .Where(neighbour => !promoted.Contains(neighbour) || anchors.ContainsKey(neighbour))
                .Select(neighbour => anchors.GetValueOrDefault(neighbour, tree.Ranks[neighbour]))
                .DefaultIfEmpty(EliminationTree.NoNode)
                .Aggregate(tree.LowestCommonAncestor);
            anchors[vertex] = anchor < rest.Length ? anchor : EliminationTree.NoNode;
        }

        List<int> mended = new(order.Length);
        int next = 0;
        foreach (int vertex in top.OrderBy(PlaceOf))
        {
            mended.AddRange(rest.AsSpan(next..PlaceOf(vertex)));
            mended.Add(vertex);
            next = PlaceOf(vertex);
        }

        return new EliminationTree(graph, [.. mended, .. rest.AsSpan(next)]).Postorder();

        int PlaceOf(int vertex) => anchors[vertex] == EliminationTree.NoNode ? rest.Length : anchors[vertex];
    }
}
