using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Rounding;

namespace DynamicSssp.EsTrees;

/// <summary>
/// A decremental ES-tree. A vertex keeps its label for as long as it has a <em>witness</em>: an in-arc whose length,
/// added to the label of its tail, gives that label.
/// </summary>
/// <remarks>
/// <para>
/// As in King and Thorup, a vertex stores one witness and its place in the search for the next. An arc that failed once
/// fails until the label rises, so each arc is tried once for each label of its head: O(m · depth) in all.
/// </para>
/// <para>
/// A vertex without a witness is <em>affected</em>: its label must rise, so its out-arcs stop being witnesses too. The
/// repair first finds all affected vertices, and then gives them new labels from the rest of the tree. So the vertices
/// of a cycle never raise each other step by step, and each label jumps straight to its new value.
/// </para>
/// </remarks>
internal sealed class WitnessTree<TWeight, TLength, TLengths>(
    GraphStore<TWeight> graph, int source, TLengths lengths, TLength? depth)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLength : struct, INumber<TLength>, IMinMaxValue<TLength>
    where TLengths : struct, ILengths<TWeight, TLength>
{
    private readonly BoundedTree<TWeight, TLength, TLengths> _tree =
        new(graph.Out, graph.VertexCount, source, lengths, depth);

    // How many in-arcs, from the front, may still be witnesses. The search runs backwards because a removal
    // moves the last arc forwards: that can make it try an arc twice, but never skip one.
    private readonly int[] _untried = [.. Enumerable.Repeat(int.MaxValue, graph.VertexCount)];

    // The vertices that have lost their witness, and have yet to search for another.
    private readonly Stack<int> _orphans = [];
    private readonly List<int> _affected = [];
    private long _arcsScanned;

    public TLengths Lengths => lengths;

    public PathTree<TLength> Paths => _tree.Paths;

    public long ArcsScanned => _arcsScanned + _tree.ArcsScanned;

    public bool Reaches(int vertex) => Distances<TLength>.IsReachable(Paths.Labels[vertex].Distance);

    /// <summary>Repairs the tree after an edge was removed or became heavier.</summary>
    /// <returns>The affected vertices; valid until the next call.</returns>
    public ReadOnlySpan<int> RepairAfterIncrease(int tail, int head)
    {
        Debug.Assert(_orphans.Count == 0, "The previous repair has finished.");
        _affected.Clear();
        if (Paths.Labels[head].Parent == tail)
        {
            FindAffected(head);
        }
        else if (!graph.IsDirected && Paths.Labels[tail].Parent == head)
        {
            FindAffected(tail);
        }

        foreach (int vertex in _affected)
        {
            _untried[vertex] = int.MaxValue;
            foreach (Arc<TWeight> arc in graph.In[vertex])
            {
                _tree.RelaxArc(arc.Other, vertex, arc.Weight);
            }
        }

        _tree.Settle();
        return CollectionsMarshal.AsSpan(_affected);
    }

    /// <summary>Finds all vertices that are left without a witness, starting from one that has lost its own.</summary>
    private void FindAffected(int orphan)
    {
        Label<TLength>[] labels = Paths.Labels;
        do
        {
            Debug.Assert(labels[orphan].Parent != Label<TLength>.NoParent, "An orphan had a parent.");
            Debug.Assert(Reaches(orphan), "A vertex is affected at most once in an update.");
            if (TryFindWitness(labels, orphan))
            {
                continue;
            }

            labels[orphan] = Label<TLength>.Unreachable;
            _affected.Add(orphan);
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

    private bool TryFindWitness(Label<TLength>[] labels, int vertex)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = graph.In[vertex];
        TLength distance = labels[vertex].Distance;
        for (int position = Math.Min(_untried[vertex], arcs.Length) - 1; position >= 0; position--)
        {
            _arcsScanned++;
            (int tail, TWeight weight) = arcs[position];

            // The tail must be strictly nearer. Otherwise, where a sum overflows or rounds a weight away, the vertices
            // of a cycle could be each other's witnesses.
            TLength tailDistance = labels[tail].Distance;
            if (tailDistance < distance && Distances<TLength>.Extend(tailDistance, lengths.Of(weight)) == distance)
            {
                labels[vertex].Parent = tail;
                _untried[vertex] = position + 1;
                return true;
            }
        }

        return false;
    }
}
