using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>For each reachable vertex, the source at the root of its tree.</summary>
/// <remarks>It is put right after each repair, from the journal, so that the repair need not know of it.</remarks>
internal sealed class NearestSources<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int Unknown = -1;
    private const int Erased = -2;

    private readonly Adjacency<TWeight> _arcsOut;
    private readonly List<int> _wrong = [];
    private readonly Stack<int> _below = [];
    private int[] _sources = [];

    public NearestSources(SourceTree<TWeight> tree)
    {
        _arcsOut = tree.ArcsOut;
        Arrays.Reserve(ref _sources, tree.Paths.Labels.Length, fill: Unknown);
        foreach (int source in tree.Sources)
        {
            Spread(tree.Paths.Labels, source, source);
        }
    }

    public long ArcsScanned { get; private set; }

    public int this[int vertex] => _sources[vertex];

    public void Follow(ReadOnlySpan<JournalEntry<TWeight>> written, Label<TWeight>[] labels)
    {
        Arrays.Reserve(ref _sources, labels.Length, fill: Unknown);
        foreach ((int vertex, _) in written)
        {
            if (Distances<TWeight>.IsReachable(labels[vertex].Distance) && _sources[vertex] != Inherited(labels, vertex))
            {
                _wrong.Add(vertex);
            }
        }

        // Erase all below them first, so that only the topmost ones spread, and no vertex is handed one source after another.
        foreach (int vertex in _wrong)
        {
            Spread(labels, vertex, Erased);
        }

        foreach (int vertex in _wrong)
        {
            Spread(labels, vertex, Inherited(labels, vertex));
        }

        _wrong.Clear();
    }

    private int Inherited(Label<TWeight>[] labels, int vertex) =>
        labels[vertex].Parent is var parent and not Label<TWeight>.NoParent ? _sources[parent] : vertex;

    private void Spread(Label<TWeight>[] labels, int vertex, int source)
    {
        if (_sources[vertex] == source)
        {
            return;
        }

        do
        {
            _sources[vertex] = source;
            ArcsScanned += _arcsOut[vertex].Length;
            foreach (Arc<TWeight> arc in _arcsOut[vertex])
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
