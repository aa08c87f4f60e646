using DynamicSssp.EsTrees;
using DynamicSssp.Labels;

namespace DynamicSssp.Research.Centres;

/// <summary>
/// The survey's in(x, Δ) or out(x, Δ): a decremental ES-tree of bounded depth, over the edges that were there when it
/// was built. All removals together scan O(m · Δ) arcs, and one removal O(m).
/// </summary>
internal sealed class StampedTree
{
    /// <summary>For a label, a place in the search for a witness, and the queues of a repair.</summary>
    public const int BytesPerVertex = 56;

    private readonly WitnessTree<long, int, LengthsAt> _tree;
    private readonly bool _isInward;

    private StampedTree(StampedGraph graph, int root, int depth, bool isInward)
    {
        _tree = new(isInward ? graph.Backward : graph.Forward, root, new LengthsAt(graph.Now), depth);
        _isInward = isInward;
    }

    /// <summary>A parent is the neighbour that is nearer to the root.</summary>
    public Label<int>[] Labels => _tree.Paths.Labels;

    public long ArcsScanned => _tree.ArcsScanned;

    public static StampedTree OutOf(int root, StampedGraph graph, int depth) => new(graph, root, depth, false);

    public static StampedTree Into(int root, StampedGraph graph, int depth) => new(graph, root, depth, true);

    public bool Contains(int vertex) => _tree.Reaches(vertex);

    /// <returns>The vertices that are farther now, or have left the tree; valid until the next call.</returns>
    public ReadOnlySpan<int> RepairAfterRemoval(int source, int target) =>
        _isInward ? _tree.RepairAfterIncrease(target, source) : _tree.RepairAfterIncrease(source, target);
}
