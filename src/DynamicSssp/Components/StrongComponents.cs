using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>
/// An <see cref="SccTree"/> under Roditty's rule: a removal that costs more than a build ends with one.
/// </summary>
/// <remarks>
/// The order of the vertices decides the tree, and stays. So a rebuild gives the very tree that the removal would have,
/// and the bound on all removals together still holds.
/// </remarks>
internal sealed class StrongComponents
{
    private readonly int _edgeCount;
    private readonly int[] _order;
    private SccTree _tree;
    private long _workOfBuild;
    private long _scannedByEarlierTrees;

    /// <param name="graph">Its weights number the edges.</param>
    /// <param name="edgeCount">Those numbers are below this.</param>
    public StrongComponents(GraphStore<int> graph, int edgeCount)
    {
        Graph = graph;
        Partition = new(graph.VertexCount);
        _edgeCount = edgeCount;
        _order = Dissection.Order(graph);
        _tree = Build();
        Partition.BeginRemoval();
    }

    public GraphStore<int> Graph { get; }

    public Partition Partition { get; }

    /// <summary>The work of the removals, with their rebuilds.</summary>
    public long ArcsScanned => _scannedByEarlierTrees + _tree.ArcsScanned;

    public int RebuildCount { get; private set; }

    /// <summary>Tests lower it, to reach rebuilds on small graphs.</summary>
    public double BuildsPerRemoval { get; set; } = 1;

    public bool Remove(int source, int target)
    {
        bool exists = Graph.TryGetWeight(source, target, out int edge);
        Partition.BeginRemoval();
        if (!exists)
        {
            return false;
        }

        Graph.RemoveEdge(source, target);
        if (!_tree.TryRemove(edge, maxArcs: (long)(BuildsPerRemoval * _workOfBuild)))
        {
            _scannedByEarlierTrees += _tree.ArcsScanned;
            _tree = Build();
            _scannedByEarlierTrees += _workOfBuild;
            RebuildCount++;
        }

        Partition.EndRemoval();
        return true;
    }

    private SccTree Build()
    {
        var tree = new SccTree(Graph, _edgeCount, Partition);
        var builder = new SccTreeBuilder(Graph, _order, tree);
        builder.Build();
        tree.SplitPartitionAtRoots();

        // A build also sets up a place for each vertex and each edge that there ever was.
        _workOfBuild = builder.ArcsScanned + Graph.VertexCount + _edgeCount;
        return tree;
    }
}
