using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Collections;

namespace DynamicSssp.Labels;

/// <summary>
/// A label for each vertex, and the queries that read them. Parents lead to the source without a cycle.
/// </summary>
internal sealed class PathTree<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private Label<TWeight>[] _labels = [];

    /// <summary>Starts with every vertex unreachable.</summary>
    public PathTree(int vertexCount) => Reserve(vertexCount);

    /// <summary>May be longer than the vertex count; the rest is unreachable.</summary>
    public Label<TWeight>[] Labels => _labels;

    public FlatLabels View => new(_labels);

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _labels, vertexCount, Label<TWeight>.Unreachable);

    public bool TryGetDistance(int vertex, out TWeight distance) =>
        LabelQueries<TWeight>.TryRead(_labels[vertex].Distance, vertex, out distance);

    public bool TryGetPath(int vertex, out ImmutableArray<int> path, bool isReversed = false) =>
        LabelQueries<TWeight>.TryGetPath(View, vertex, isReversed, out path);

    public readonly struct FlatLabels(Label<TWeight>[] labels) : ILabels<TWeight>
    {
        public Label<TWeight> this[int vertex] => labels[vertex];
    }
}
