using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Variants;

/// <summary>Repairs widest paths after an arc of the tree has become the bottleneck of its head.</summary>
/// <remarks>
/// The general repair would cut off the head's whole subtree. But a vertex whose path is already as narrow as the arc
/// keeps its label, and so do all below it. This class visits only the others.
/// </remarks>
internal sealed class Narrowing<TWeight>(GraphStore<TWeight> graph, CostTree<TWeight, Bottlenecks<TWeight>> tree)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly List<int> _narrowed = [];

    public long ArcsScanned { get; private set; }

    /// <returns>False, with nothing done, unless the arc is in the tree and narrower than its head's label.</returns>
    public bool TryRepair(int tail, int head)
    {
        Label<TWeight>[] labels = tree.Paths.Labels;
        if (labels[head].Parent != tail || !graph.TryGetWeight(tail, head, out TWeight capacity))
        {
            return false;
        }

        TWeight bottleneck = Bottlenecks<TWeight>.Flip(capacity);
        if (bottleneck <= labels[head].Distance)
        {
            return false;
        }

        if (!TryTakeDetour(labels, head))
        {
            NarrowSubtree(labels, head, bottleneck);
            foreach (int vertex in _narrowed)
            {
                MarkBestInArc(labels, vertex);
            }
        }

        tree.Repair();
        return true;
    }

    /// <summary>Looks for a new parent that keeps the label. Only a wider vertex is surely not a descendant.</summary>
    private bool TryTakeDetour(Label<TWeight>[] labels, int vertex)
    {
        TWeight label = labels[vertex].Distance;
        foreach (Arc<TWeight> arc in graph.In[vertex])
        {
            ArcsScanned++;
            if (labels[arc.Other].Distance < label && Bottlenecks<TWeight>.Flip(arc.Weight) <= label)
            {
                labels[vertex].Parent = arc.Other;
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the bottleneck's label to the vertices of a subtree that were wider, and lists them.</summary>
    private void NarrowSubtree(Label<TWeight>[] labels, int root, TWeight bottleneck)
    {
        _narrowed.Clear();
        _narrowed.Add(root);
        for (int next = 0; next < _narrowed.Count; next++)
        {
            int vertex = _narrowed[next];
            labels[vertex].Distance = bottleneck;
            ReadOnlySpan<Arc<TWeight>> arcs = graph.Out[vertex];
            ArcsScanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                if (labels[arc.Other].Parent == vertex && labels[arc.Other].Distance < bottleneck)
                {
                    _narrowed.Add(arc.Other);
                }
            }
        }
    }

    /// <summary>Marks the in-arc that widens a vertex most, if any does.</summary>
    private void MarkBestInArc(Label<TWeight>[] labels, int vertex)
    {
        var best = new Label<TWeight>(labels[vertex].Distance, Label<TWeight>.NoParent);
        ReadOnlySpan<Arc<TWeight>> arcs = graph.In[vertex];
        ArcsScanned += arcs.Length;
        foreach (Arc<TWeight> arc in arcs)
        {
            TWeight atTail = labels[arc.Other].Distance;
            TWeight ofArc = Bottlenecks<TWeight>.Flip(arc.Weight);
            if (atTail < best.Distance && ofArc < best.Distance)
            {
                best = new(TWeight.Max(atTail, ofArc), arc.Other);
            }
        }

        if (best.Parent != Label<TWeight>.NoParent)
        {
            tree.MarkArcChanged(best.Parent, vertex);
        }
    }
}
