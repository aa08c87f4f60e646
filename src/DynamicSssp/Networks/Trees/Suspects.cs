using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;
using DynamicSssp.Repair;

namespace DynamicSssp.Networks.Trees;

/// <summary>
/// Finds the vertices whose distance or tight in-arcs may have changed since the routes were last refreshed.
/// </summary>
internal sealed class Suspects<TWeight>(TightArcs<TWeight> arcs)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // What the repairs have left: the labels that they wrote, and the sources that came, went or changed their cost.
    private readonly Journal<TWeight> _journal = new(arcs.Paths);
    private readonly VertexSet _sources = new();

    /// <summary>After <see cref="Find"/>: those whose distance has changed, and then the others.</summary>
    public VertexSet Found { get; } = new();

    /// <summary>How many of those found have another distance.</summary>
    public int MovedCount { get; private set; }

    /// <summary>The changes to bundles since the last refresh, turned the way the tree grows.</summary>
    public List<BundleChange<TWeight>> Bundles { get; } = [];

    /// <summary>The labels that have been written since the last refresh. The next takes time in their number.</summary>
    public int WrittenCount => _journal.Entries.Length;

    public bool MayExist => WrittenCount > 0 || Found.Count > 0 || _sources.Count > 0 || Bundles.Count > 0;

    /// <summary>Must see each repair.</summary>
    public Journal<TWeight>.Recorder Observer => _journal.Resume();

    public void Reserve(int vertexCount)
    {
        _sources.Reserve(vertexCount);
        Found.Reserve(vertexCount);
    }

    /// <summary>Takes the vertices of a new tree, which all count as moved.</summary>
    public void RecordReached(ReadOnlySpan<int> vertices) => Found.AddRange(vertices);

    public void Record(ReadOnlySpan<BundleChange<TWeight>> bundles, ReadOnlySpan<int> changedSources)
    {
        foreach (BundleChange<TWeight> change in bundles)
        {
            Bundles.Add(arcs.IsReversed ? change with { Tail = change.Head, Head = change.Tail } : change);
        }

        _sources.AddRange(changedSources);
    }

    /// <param name="before">The distances at the last refresh.</param>
    public void Find(Label<TWeight>[] before)
    {
        Label<TWeight>[] labels = arcs.Labels;
        foreach (JournalEntry<TWeight> entry in _journal.Entries)
        {
            if (entry.HasMoved(labels))
            {
                Found.Add(entry.Vertex);
            }
        }

        MovedCount = Found.Count;
        ReadOnlySpan<int> moved = Found.Members;
        for (int i = 0; i < moved.Length; i++)
        {
            arcs.Out.PrefetchAhead(moved, i);
            int tail = moved[i];
            foreach (Arc<TWeight> arc in arcs.Out[tail])
            {
                if (!Found.Contains(arc.Other) && IsOrWasTight(before, tail, arc.Weight, arc.Other))
                {
                    Found.Add(arc.Other);
                }
            }
        }

        foreach ((int tail, int head, TWeight weight, _) in CollectionsMarshal.AsSpan(Bundles))
        {
            if (IsOrWasTight(before, tail, weight, head))
            {
                Found.Add(head);
            }
        }

        Found.AddRange(_sources.Members);
    }

    public void Clear()
    {
        _journal.Clear();
        _sources.Clear();
        Found.Clear();
        Arrays.ClearAndTrim(Bundles);
    }

    /// <summary>May err towards yes. The head has kept its distance, and the weight is the least of the arc.</summary>
    private bool IsOrWasTight(Label<TWeight>[] before, int tail, TWeight weight, int head)
    {
        TWeight least = Distances<TWeight>.Min(before[tail].Distance, arcs.DistanceOf(tail));
        return Distances<TWeight>.IsReachable(least)
            && Distances<TWeight>.Extend(least, weight) <= arcs.DistanceOf(head)
            && arcs.HasRoute(head);
    }
}
