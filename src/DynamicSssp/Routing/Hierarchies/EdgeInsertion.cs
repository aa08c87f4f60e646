using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>Gives a new edge an arc, by changing only a few branches of the hierarchy.</summary>
/// <remarks>
/// An arc must join a node to an ancestor. If the ends are not related so, one of them gets a new rank: the lowest if
/// all its neighbours lie on one branch, or else the highest, which is called a promotion. Either way the result is the
/// hierarchy of the new order, but for some arcs of infinite weight. New arcs are infinite, until their edges are
/// updated.
/// </remarks>
internal sealed class EdgeInsertion(IShape shape, bool isDirected, Hierarchy hierarchy, List<IRowWeights> metrics)
{
    /// <summary>A vertex with more edges would cost too much to try as a leaf, once for each new edge.</summary>
    private const int MaxLeafDegree = 64;

    /// <summary>Whether the first end of each edge is new, and has more edges to come.</summary>
    public bool MovesSource { get; init; }

    /// <summary>Makes sure of an arc between two different vertices.</summary>
    /// <param name="source">One end of the edge.</param>
    /// <param name="target">The other end.</param>
    /// <param name="maxDepth">No leaf may lie deeper than this.</param>
    /// <param name="changed">Gets the pairs of nodes whose edge has come or gone.</param>
    /// <returns>False if that needs a promotion, and there is no room for one.</returns>
    public bool TryInsert(int source, int target, int maxDepth, List<(int Tail, int Head)> changed)
    {
        if (hierarchy.AreOnOneBranch(hierarchy.NodeOf(source), hierarchy.NodeOf(target)))
        {
            Join(hierarchy.NodeOf(source), hierarchy.NodeOf(target), changed);
            return true;
        }

        // The end with fewer edges is the cheaper one to move.
        bool movesSource = MovesSource || shape.DegreeOf(source) < shape.DegreeOf(target);
        (int first, int second) = movesSource ? (source, target) : (target, source);
        if (TryMoveToLeaf(first, second, maxDepth, changed) || TryMoveToLeaf(second, first, maxDepth, changed))
        {
            return true;
        }

        if (hierarchy.MinDepth == 0)
        {
            return false;
        }

        Promote(first, NeighbourNodes(first, second), changed);
        return true;
    }

    private bool TryMoveToLeaf(int vertex, int newNeighbour, int maxDepth, List<(int Tail, int Head)> changed)
    {
        if (shape.DegreeOf(vertex) > MaxLeafDegree)
        {
            return false;
        }

        List<int> neighbours = NeighbourNodes(vertex, newNeighbour);
        int deepest = neighbours.MaxBy(node => hierarchy.Nodes[node].Depth);
        if (hierarchy.Nodes[deepest].Depth >= maxDepth
            || !neighbours.All(node => hierarchy.AreOnOneBranch(node, deepest)))
        {
            return false;
        }

        Leave(vertex, neighbours, changed);
        int leaf = hierarchy.MoveToLeaf(vertex, parent: deepest);
        neighbours.ForEach(neighbour => Join(leaf, neighbour, changed));
        return true;
    }

    private void Promote(int vertex, List<int> neighbours, List<(int Tail, int Head)> changed)
    {
        Leave(vertex, neighbours, changed);
        int root = hierarchy.MoveToTop(vertex);
        foreach (int neighbour in neighbours)
        {
            hierarchy.HangBelow(neighbour, root);
            Join(neighbour, root, changed);
            metrics.ForEach(metric => metric.UpdateEdgesOfRoot(root, neighbour));
        }
    }

    /// <summary>
    /// The node of the new neighbour, then those of the others. Later edges of a batch have no arc yet, and wait.
    /// </summary>
    private List<int> NeighbourNodes(int vertex, int newNeighbour)
    {
        int node = hierarchy.NodeOf(vertex);
        List<int> neighbours = [];
        shape.ListNeighbours(vertex, neighbours);
        IEnumerable<int> others = neighbours.Select(hierarchy.NodeOf).Distinct();
        return [hierarchy.NodeOf(newNeighbour), .. others.Where(other => hierarchy.HasArc(node, other))];
    }

    private void Leave(int vertex, List<int> neighbours, List<(int Tail, int Head)> changed)
    {
        foreach (int neighbour in neighbours.Skip(1))
        {
            MarkChanged(hierarchy.NodeOf(vertex), neighbour, changed);
        }
    }

    /// <summary>
    /// Every node on the way up needs an arc to the upper end too, so that upper neighbours stay joined pairwise.
    /// </summary>
    private void Join(int one, int other, List<(int Tail, int Head)> changed)
    {
        (int node, int upper) = hierarchy.LowerFirst(one, other);
        for (; node != upper && !hierarchy.HasArcToAncestor(node, upper); node = hierarchy.Nodes[node].Parent)
        {
            AddArc(node, upper);
        }

        MarkChanged(one, other, changed);
    }

    private void AddArc(int node, int ancestor)
    {
        if (hierarchy.TryAddArcInPlace(node, ancestor, out Slice shifted))
        {
            foreach (IRowWeights metric in metrics)
            {
                metric.InsertInfinity(shifted);
            }

            return;
        }

        foreach (IRowWeights metric in metrics)
        {
            metric.SaveRow(node);
        }

        hierarchy.AddArc(node, ancestor);
        foreach (IRowWeights metric in metrics)
        {
            metric.RestoreRow(node);
        }
    }

    private void MarkChanged(int one, int other, List<(int Tail, int Head)> changed)
    {
        changed.Add((one, other));
        if (isDirected)
        {
            changed.Add((other, one));
        }
    }
}
