using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Networks.Trees;

/// <summary>Collects the vertices whose distance, route or first edges a refresh has changed.</summary>
/// <param name="arcs">The present distances.</param>
/// <param name="tree">The old distances, with the new parents.</param>
/// <param name="changed">Gets the vertices.</param>
internal sealed class RouteChanges<TWeight>(TightArcs<TWeight> arcs, PathTree<TWeight> tree, VertexSet changed)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // The vertices that a traversal has met. It is also the traversal's queue.
    private readonly VertexSet _met = new();

    public void Reserve(int vertexCount)
    {
        changed.Reserve(vertexCount);
        _met.Reserve(vertexCount);
    }

    public void Collect(
        Suspects<TWeight> suspects, ReadOnlySpan<JournalEntry<TWeight>> reparented, FirstArcs<TWeight>? firstArcs)
    {
        // In a reversed tree the first edges of a vertex are its own tight arcs, so each suspect may have others.
        changed.AddRange(suspects.Found.Members[..(arcs.IsReversed ? suspects.Found.Count : suspects.MovedCount)]);
        CollectRerouted(suspects, reparented);
        if (firstArcs is not null)
        {
            changed.AddRange(firstArcs.Changed);
            CollectUsersOfChangedBundles(suspects, firstArcs);
        }
    }

    /// <summary>Collects those that are as far as before, but by another route.</summary>
    private void CollectRerouted(Suspects<TWeight> suspects, ReadOnlySpan<JournalEntry<TWeight>> reparented)
    {
        Label<TWeight>[] labels = tree.Labels;
        foreach ((int vertex, Label<TWeight> before) in reparented)
        {
            MeetIf(before.Parent != labels[vertex].Parent && !HasMoved(vertex), vertex);
        }

        foreach ((int tail, int head, _, bool changesBest) in suspects.Bundles)
        {
            MeetIf(changesBest && labels[head].Parent == tail && !HasMoved(head), head);
        }

        // The traversal skips the vertices that have moved, which are most. It starts again below them.
        foreach (int vertex in suspects.Found.Members[suspects.MovedCount..])
        {
            MeetIf(labels[vertex].Parent != Label<TWeight>.NoParent && HasMoved(labels[vertex].Parent), vertex);
        }

        for (int next = 0; next < _met.Count; next++)
        {
            foreach ((int head, _) in arcs.Out[_met[next]])
            {
                MeetIf(labels[head].Parent == _met[next] && !HasMoved(head), head);
            }
        }

        EndTraversal();
    }

    /// <summary>Collects those with the same first arcs as before, if one of these stands for other edges.</summary>
    private void CollectUsersOfChangedBundles(Suspects<TWeight> suspects, FirstArcs<TWeight> firstArcs)
    {
        HashSet<(int Tail, int Head)>? changedArcs = null;
        foreach ((int tail, int head, _, _) in suspects.Bundles)
        {
            if (ArcUnion.Contains(firstArcs[head], (tail, head)))
            {
                (changedArcs ??= []).Add((tail, head));
                _met.Add(head);
            }
        }

        for (int next = 0; next < _met.Count; next++)
        {
            foreach ((int head, _) in arcs.Out[_met[next]])
            {
                MeetIf(!_met.Contains(head) && changedArcs!.Overlaps(firstArcs[head]), head);
            }
        }

        EndTraversal();
    }

    private bool HasMoved(int vertex) => !tree.Labels[vertex].Distance.Equals(arcs.DistanceOf(vertex));

    private void MeetIf(bool condition, int vertex)
    {
        if (condition)
        {
            _met.Add(vertex);
        }
    }

    private void EndTraversal()
    {
        changed.AddRange(_met.Members);
        _met.Clear();
    }
}
