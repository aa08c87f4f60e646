using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Failures;

/// <summary>Lets one edge of a tree fail at a time, on a copy of the graph and of the labels. For one thread.</summary>
internal sealed class FailureTrial<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>> _repair;
    private readonly Label<TWeight>[] _labels;

    public FailureTrial(Graph<TWeight> graph)
    {
        _graph = new GraphStore<TWeight>(graph);
        _repair = new(_graph.Out, _graph.In, cost: default);
        _repair.Reserve(graph.VertexCount);
        _labels = new Label<TWeight>[graph.VertexCount];
    }

    public long ArcsScanned => _repair.ArcsScanned;

    public void Load(Label<TWeight>[] tree) => tree.CopyTo(_labels, 0);

    /// <summary>
    /// Finds the distances to a subtree of the loaded tree when the edge into its root has failed. No others change.
    /// </summary>
    public void Fail(Label<TWeight>[] tree, ReadOnlySpan<int> subtree, Span<TWeight> distances)
    {
        int head = subtree[0];
        int tail = tree[head].Parent;
        _graph.TryGetWeight(tail, head, out TWeight weight);
        _graph.RemoveEdge(tail, head);
        _repair.TryRepairAfterIncrease(_labels, tail, head, default(Unobserved<TWeight>));
        _graph.AddEdge(tail, head, weight);
        for (int i = 0; i < subtree.Length; i++)
        {
            distances[i] = _labels[subtree[i]].Distance;
            _labels[subtree[i]] = tree[subtree[i]];
        }
    }
}
