using DynamicSssp.Arithmetic;
using DynamicSssp.Failures;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Research.Diameters;

/// <summary>Steps 1 to 3 of Theorem 10, for one vertex at a time.</summary>
/// <remarks>
/// The base class repairs the subtree below each edge. For a high edge that is the paper's search of the graph G_e.
/// For a low edge it stands in for the oracle of Bernstein and Karger, and only the sampled distances are read.
/// </remarks>
internal sealed class SampledScan(Graph<int> graph, GraphStore<int> store, LevelPlan plan)
    : EccentricityScan<int>(graph, store)
{
    private readonly int[] _heights = new int[graph.VertexCount];
    private Label<int>[] _tree = [];
    private long _scannedBeforeEdge;

    public long HighEdgeArcsScanned { get; private set; }

    /// <summary>The distances that were asked for low edges.</summary>
    public long OracleQueryCount { get; private set; }

    protected override void BeginTree(Label<int>[] tree, ReadOnlySpan<int> vertices)
    {
        _tree = tree;
        Array.Clear(_heights);
        for (int position = vertices.Length - 1; position > 0; position--)
        {
            int parent = tree[vertices[position]].Parent;
            _heights[parent] = Math.Max(_heights[parent], _heights[vertices[position]] + 1);
        }
    }

    protected override int Farthest(ReadOnlySpan<int> subtree, ReadOnlySpan<int> distances)
    {
        bool isHigh = _tree[subtree[0]].Distance < plan.HighDepth;
        HighEdgeArcsScanned += isHigh ? ArcsScanned - _scannedBeforeEdge : 0;
        _scannedBeforeEdge = ArcsScanned;
        return isHigh ? base.Farthest(subtree, distances) : Estimate(subtree, distances);
    }

    /// <summary>
    /// Each vertex is within the slack of a sampled one or of the subtree's root, along tree edges that have not
    /// failed (Lemma 12). All of them are at least F away, so the slack is within ε of their distance (Lemma 14).
    /// </summary>
    private int Estimate(ReadOnlySpan<int> subtree, ReadOnlySpan<int> distances)
    {
        int farthest = 0;
        for (int position = 0; position < subtree.Length; position++)
        {
            if (position == 0 || IsSampled(subtree[position]))
            {
                OracleQueryCount++;
                farthest = Math.Max(farthest, distances[position]);
            }
        }

        return Distances<int>.IsReachable(farthest) ? farthest + plan.Slack : farthest;
    }

    // Each sampled vertex has a path of Spacing vertices to itself, so there are at most n / Spacing.
    private bool IsSampled(int vertex) =>
        _tree[vertex].Distance % plan.Spacing == plan.Offset && _heights[vertex] >= plan.Spacing - 1;
}
