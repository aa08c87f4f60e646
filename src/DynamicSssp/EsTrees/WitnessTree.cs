using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Rounding;
using DynamicSssp.Storage;

namespace DynamicSssp.EsTrees;

/// <summary>A decremental ES-tree: a vertex keeps its label for as long as it has a witness, an arc that explains it.</summary>
/// <remarks>
/// <para>
/// As in King and Thorup, a vertex stores one witness and its place in the search for the next. An arc that failed once
/// fails until the label rises, so each arc is tried once for each label of its head: O(m · depth) in all.
/// </para>
/// <para>
/// A vertex without a witness comes loose, and no longer counts as one. Only when all loose vertices are known do they
/// get new labels, from the rest of the tree. So they never count each other up, and each jumps straight to its distance.
/// </para>
/// </remarks>
internal sealed class WitnessTree<TWeight, TLength, TLengths>(GraphStore<TWeight> graph, int source, TLengths lengths, TLength? depth)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLength : struct, INumber<TLength>, IMinMaxValue<TLength>
    where TLengths : struct, ILengths<TWeight, TLength>
{
    private readonly BoundedTree<TWeight, TLength, TLengths> _tree = new(graph.Out, graph.VertexCount, source, lengths, depth);

    // How many in-arcs, from the front, may still be witnesses. The search runs backwards because a removal
    // moves the last arc forwards: that can make it try an arc twice, but never skip one.
    private readonly int[] _untried = [.. Enumerable.Repeat(int.MaxValue, graph.VertexCount)];

    private readonly Stack<int> _orphans = [];
    private readonly List<int> _loose = [];
    private long _arcsScanned;

    public TLengths Lengths => lengths;

    public PathTree<TLength> Paths => _tree.Paths;

    public long ArcsScanned => _arcsScanned + _tree.ArcsScanned;

    public bool Reaches(int vertex) => Distances<TLength>.IsReachable(Paths.Labels[vertex].Distance);

    /// <summary>Repairs the tree after an edge was removed or became heavier.</summary>
    /// <returns>The vertices that came loose; valid until the next call.</returns>
    public ReadOnlySpan<int> Lengthened(int tail, int head)
    {
        _loose.Clear();
        if (Paths.Labels[head].Parent == tail)
        {
            Loosen(head);
        }
        else if (!graph.IsDirected && Paths.Labels[tail].Parent == head)
        {
            Loosen(tail);
        }

        foreach (int vertex in _loose)
        {
            _untried[vertex] = int.MaxValue;
            foreach (Arc<TWeight> arc in graph.In[vertex])
            {
                _tree.Offer(arc.Other, vertex, arc.Weight);
            }
        }

        _tree.Settle();
        return CollectionsMarshal.AsSpan(_loose);
    }

    /// <summary>Finds all vertices that are left without a witness, starting from one that has lost its own.</summary>
    private void Loosen(int orphan)
    {
        Label<TLength>[] labels = Paths.Labels;
        do
        {
            if (FindWitness(labels, orphan))
            {
                continue;
            }

            labels[orphan] = Label<TLength>.Unreachable;
            _loose.Add(orphan);
            _arcsScanned += graph.Out[orphan].Length;
            foreach (Arc<TWeight> arc in graph.Out[orphan])
            {
                if (labels[arc.Other].Parent == orphan)
                {
                    _orphans.Push(arc.Other);
                }
            }
        }
        while (_orphans.TryPop(out orphan));
    }

    private bool FindWitness(Label<TLength>[] labels, int vertex)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = graph.In[vertex];
        TLength distance = labels[vertex].Distance;
        for (int position = Math.Min(_untried[vertex], arcs.Length) - 1; position >= 0; position--)
        {
            _arcsScanned++;
            (int tail, TWeight weight) = arcs[position];

            // Strictly nearer, or sums that overflow or absorb a weight could let a cycle witness itself.
            TLength atTail = labels[tail].Distance;
            if (atTail < distance && Distances<TLength>.Extend(atTail, lengths.Of(weight)) == distance)
            {
                labels[vertex].Parent = tail;
                _untried[vertex] = position + 1;
                return true;
            }
        }

        return false;
    }
}
