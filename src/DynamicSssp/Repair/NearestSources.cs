using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>For each reachable vertex, the source at the root of its tree.</summary>
/// <remarks>It is corrected after each repair, from the journal, so that the repair need not know of it.</remarks>
internal sealed class NearestSources<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int Unknown = -1;
    private const int Erased = -2;

    private readonly Adjacency<TWeight> _outArcs;
    private readonly List<int> _wrong = [];
    private readonly Stack<int> _below = [];
    private int[] _sources = [];

    public NearestSources(SourceTree<TWeight> tree)
        : this(tree.OutArcs, tree.Paths.Labels, tree.Sources)
    {
    }

    public NearestSources(Adjacency<TWeight> outArcs, Label<TWeight>[] labels, IEnumerable<int> roots)
    {
        _outArcs = outArcs;
        Arrays.Reserve(ref _sources, labels.Length, fill: Unknown);
        foreach (int root in roots)
        {
            AssignSubtree(labels, root, root);
        }
    }

    public long ArcsScanned { get; private set; }

    public int this[int vertex] => _sources[vertex];

    public void Update(ReadOnlySpan<JournalEntry<TWeight>> written, Label<TWeight>[] labels)
    {
        Arrays.Reserve(ref _sources, labels.Length, fill: Unknown);
        foreach ((int vertex, _) in written)
        {
            if (Distances<TWeight>.IsReachable(labels[vertex].Distance)
                && _sources[vertex] != Inherited(labels, vertex))
            {
                _wrong.Add(vertex);
            }
        }

        // Their subtrees are erased first. Then only the topmost of them assign a source, so no vertex gets two.
        foreach (int vertex in _wrong)
        {
            AssignSubtree(labels, vertex, Erased);
        }

        foreach (int vertex in _wrong)
        {
            AssignSubtree(labels, vertex, Inherited(labels, vertex));
        }

        _wrong.Clear();
    }

    private int Inherited(Label<TWeight>[] labels, int vertex) =>
        labels[vertex].Parent == Label<TWeight>.NoParent ? vertex : _sources[labels[vertex].Parent];

    private void AssignSubtree(Label<TWeight>[] labels, int vertex, int source)
    {
        if (_sources[vertex] == source)
        {
            return;
        }

        do
        {
            _sources[vertex] = source;
            ArcsScanned += _outArcs[vertex].Length;
            foreach (Arc<TWeight> arc in _outArcs[vertex])
            {
                if (labels[arc.Other].Parent == vertex && _sources[arc.Other] != source)
                {
                    _below.Push(arc.Other);
                }
            }
        }
        while (_below.TryPop(out vertex));
    }
}
