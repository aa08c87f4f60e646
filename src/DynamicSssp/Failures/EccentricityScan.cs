using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Failures;

/// <summary>One core's share of an <see cref="EccentricityTable{TWeight}"/>.</summary>
internal class EccentricityScan<TWeight>(Graph<TWeight> graph, GraphStore<TWeight> store)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly FailureTrial<TWeight> _trial = new(graph);
    private readonly Dijkstra<TWeight> _dijkstra = new();
    private readonly Preorder<TWeight> _order = new(graph.VertexCount);
    private readonly Label<TWeight>[] _tree = new Label<TWeight>[graph.VertexCount];
    private readonly TWeight[] _distances = new TWeight[graph.VertexCount];

    /// <summary>For each arc, the greatest eccentricity without it among the vertices scanned so far.</summary>
    public TWeight[] Greatest { get; } = new TWeight[ArcCountOf(store)];

    /// <summary>Likewise the least.</summary>
    public TWeight[] Least { get; } = [.. Enumerable.Repeat(Distances<TWeight>.Unreachable, ArcCountOf(store))];

    /// <summary>The work of all repairs so far.</summary>
    public long ArcsScanned => _trial.ArcsScanned;

    /// <summary>The eccentricity of a row's vertex when an edge has failed.</summary>
    public static TWeight Read(
        GraphStore<TWeight> store, Label<TWeight>[] row, int vertex, int failedSource, int failedTarget)
    {
        int child = store.ChildOf(row, failedSource, failedTarget);
        return row[child >= 0 ? child : vertex].Distance;
    }

    /// <summary>
    /// The row of a vertex: its tree, with each distance replaced by the eccentricity when the edge from the parent has
    /// failed. At the vertex itself, which has no parent, stands the eccentricity in the whole graph.
    /// </summary>
    public Label<TWeight>[] Scan(int vertex, CancellationToken cancellationToken)
    {
        _dijkstra.Run(store.Out, [vertex], _tree);
        TWeight whole = _tree.Aggregate(TWeight.Zero, (most, label) => Distances<TWeight>.Max(most, label.Distance));
        Label<TWeight>[] row = Array.ConvertAll(_tree, label => label with { Distance = whole });
        if (Distances<TWeight>.IsReachable(whole))
        {
            _order.Arrange(store.Out, _tree, vertex);
            _trial.Load(_tree);
            BeginTree(_tree, _order.Vertices);
            foreach (int child in _order.Vertices[1..])
            {
                cancellationToken.ThrowIfCancellationRequested();

                // Only the subtree gets farther, and the row starts from the eccentricity in the whole graph.
                ReadOnlySpan<int> subtree = _order.SubtreeOf(child);
                _trial.Fail(_tree, subtree, _distances);
                TWeight farthest = Farthest(subtree, _distances.AsSpan(0, subtree.Length));
                row[child].Distance = Distances<TWeight>.Max(whole, farthest);
            }
        }

        UpdateExtremes(row, vertex);
        return row;
    }

    /// <summary>Is called before the edges of a tree fail, with its vertices in preorder.</summary>
    protected virtual void BeginTree(Label<TWeight>[] tree, ReadOnlySpan<int> vertices)
    {
    }

    /// <summary>The greatest of the distances that a subtree has when the edge into it has failed.</summary>
    protected virtual TWeight Farthest(ReadOnlySpan<int> subtree, ReadOnlySpan<TWeight> distances)
    {
        TWeight farthest = TWeight.Zero;
        foreach (TWeight distance in distances)
        {
            farthest = Distances<TWeight>.Max(farthest, distance);
        }

        return farthest;
    }

    private static int ArcCountOf(GraphStore<TWeight> store) =>
        Enumerable.Range(0, store.VertexCount).Sum(vertex => store.Out[vertex].Length);

    private void UpdateExtremes(Label<TWeight>[] row, int vertex)
    {
        int index = 0;
        for (int tail = 0; tail < row.Length; tail++)
        {
            foreach (Arc<TWeight> arc in store.Out[tail])
            {
                TWeight eccentricity = Read(store, row, vertex, tail, arc.Other);
                Greatest[index] = Distances<TWeight>.Max(Greatest[index], eccentricity);
                Least[index] = Distances<TWeight>.Min(Least[index], eccentricity);
                index++;
            }
        }
    }
}
