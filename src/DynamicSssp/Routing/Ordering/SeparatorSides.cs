namespace DynamicSssp.Routing.Ordering;

/// <summary>Turns the separators of an order of vertices into cuts of edges.</summary>
/// <remarks>
/// Each vertex of a separator joins the side on which it has most edges, so that only its other edges are cut. Its
/// home is a leaf of the elimination tree, and it lies on that leaf's side of every separator.
/// </remarks>
internal sealed class SeparatorSides
{
    /// <summary>A hub tries only so many of its neighbours' homes.</summary>
    private const int MostCandidates = 8;

    private readonly SimpleGraph _graph;
    private readonly EliminationTree _tree;

    // Both by rank.
    private readonly int[] _homes;
    private readonly int[] _subtreeSizes;

    public SeparatorSides(SimpleGraph graph, int[] order)
    {
        _graph = graph;
        _tree = new EliminationTree(graph, new EliminationTree(graph, order).Postorder());
        _subtreeSizes = _tree.SubtreeSizes();
        _homes = [.. Enumerable.Range(0, order.Length)];
        for (int rank = 0; rank < _homes.Length; rank++)
        {
            ChooseHome(rank, rankLimit: rank, leastCost: long.MaxValue);
        }

        // Now that all have a home, a vertex can heed its upper neighbours too.
        for (int rank = _homes.Length - 1; rank >= 0; rank--)
        {
            ChooseHome(rank, rankLimit: _homes.Length, leastCost: CostOf(_homes[rank], rank, _homes.Length));
        }
    }

    /// <summary>Ranks an edge by the separator that cuts it, and then by its upper end.</summary>
    public long PlaceOf(int one, int other)
    {
        (int first, int second) = (_tree.Ranks[one], _tree.Ranks[other]);
        return ((long)_tree.LowestCommonAncestor(_homes[first], _homes[second]) << 32) + Math.Max(first, second);
    }

    /// <summary>Takes the home of a neighbour below a rank, if that leaves fewer edges to high cuts.</summary>
    private void ChooseHome(int rank, int rankLimit, long leastCost)
    {
        int candidateCount = 0;
        foreach (int neighbour in _graph[_tree.Order[rank]])
        {
            int other = _tree.Ranks[neighbour];
            if (other < rankLimit
                && ++candidateCount <= MostCandidates
                && CostOf(_homes[other], rank, rankLimit) is var cost
                && cost < leastCost)
            {
                (leastCost, _homes[rank]) = (cost, _homes[other]);
            }
        }
    }

    private long CostOf(int home, int rank, int rankLimit)
    {
        long cost = 0;
        foreach (int neighbour in _graph[_tree.Order[rank]])
        {
            int other = _tree.Ranks[neighbour];
            cost += other < rankLimit ? _subtreeSizes[_tree.LowestCommonAncestor(home, _homes[other])] : 0;
        }

        return cost;
    }
}
