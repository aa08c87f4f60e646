using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Components;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Networks.Trees;

/// <summary>For each vertex, the arcs out of roots that its shortest paths begin with, sorted by head.</summary>
/// <remarks>
/// Only the paths that begin with the fewest arcs of weight zero count. A vertex shares the array of a predecessor that
/// has the same arcs, as nearly all do.
/// </remarks>
internal sealed class FirstArcs<TWeight>(TightArcs<TWeight> arcs) : Sweep<TWeight, (int Tail, int Head)[]>(arcs, [])
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ArcUnion _union = new();
    private Ranks<TWeight>? _ranks;
    private Tarjan? _components;

    public static FirstArcs<TWeight> Compute(TightArcs<TWeight> arcs, Ranks<TWeight>? ranks, int vertexCount)
    {
        var firstArcs = new FirstArcs<TWeight>(arcs);
        firstArcs.Reserve(vertexCount);
        foreach (int root in arcs.Roots)
        {
            foreach (Arc<TWeight> arc in arcs.Out[root])
            {
                firstArcs.Suspect(arc.Other, onlyTail: Label<TWeight>.NoParent);
            }
        }

        firstArcs.Update(ranks);
        return firstArcs;
    }

    public void Reserve(int vertexCount) => Reserve(vertexCount, initial: []);

    /// <summary>Has the next update look at a vertex, unless it plainly has the arcs of its one predecessor.</summary>
    /// <param name="vertex">A vertex whose distance or tight in-arcs may have changed.</param>
    /// <param name="onlyTail">The tail of its tight in-arc if it has exactly one; otherwise no parent.</param>
    public void Suspect(int vertex, int onlyTail)
    {
        if (!Arcs.HasRoute(vertex))
        {
            this[vertex] = [];
        }
        else if (onlyTail == Label<TWeight>.NoParent
            || this[vertex].Length == 0
            || !AreEqual(this[vertex], this[onlyTail])
            || Arcs.IsFlat(onlyTail, vertex))
        {
            MakeDue(vertex);
        }
    }

    /// <param name="ranks">Up to date, or null if all are equal.</param>
    public void Update(Ranks<TWeight>? ranks)
    {
        _ranks = ranks;
        Run();
    }

    protected override (int Tail, int Head)[] Gather(int vertex)
    {
        AddPartsOf(vertex);
        return TakeUnionOfParts();
    }

    /// <summary>
    /// Vertices that lead to each other have the same arcs, so one union serves them all. Spreading d arcs one by one
    /// could instead make d unions at each vertex.
    /// </summary>
    protected override void FillAlongFlatArcs(VertexSet plateau)
    {
        _components ??= new(onComponent: FillComponent);
        _components.Reserve(Arcs.Labels.Length);

        // Against the arcs, so that each component comes after all that lead to it.
        foreach (int head in plateau.Members)
        {
            _components.Add(head, head);
            foreach ((int tail, TWeight weight) in Arcs.In[head])
            {
                if (plateau.Contains(tail) && Arcs.IsTight(tail, weight, head) && HasFewestZerosAtStart(tail, head))
                {
                    _components.Add(head, tail);
                }
            }
        }

        _components.Run();
        _components.Clear();
    }

    protected override bool AreEqual((int Tail, int Head)[] one, (int Tail, int Head)[] other) =>
        one == other || one.AsSpan().SequenceEqual(other);

    private bool HasFewestZerosAtStart(int tail, int head) =>
        _ranks is null || _ranks.Across(tail, head).AtStart == _ranks[head].AtStart;

    private void FillComponent(ReadOnlySpan<int> component)
    {
        foreach (int vertex in component)
        {
            AddPartsOf(vertex);
        }

        (int Tail, int Head)[] union = TakeUnionOfParts();
        foreach (int vertex in component)
        {
            this[vertex] = union;
        }
    }

    private void AddPartsOf(int head)
    {
        TWeight distance = Arcs.DistanceOf(head);
        foreach ((int tail, TWeight weight) in Arcs.HasRoute(head) && !Arcs.IsRoot(head) ? Arcs.In[head] : [])
        {
            if (TightArcs<TWeight>.IsTight(Arcs.DistanceOf(tail), weight, distance)
                && HasFewestZerosAtStart(tail, head))
            {
                _union.Add(Arcs.IsRoot(tail) ? [(tail, head)] : this[tail]);
            }
        }
    }

    private (int Tail, int Head)[] TakeUnionOfParts() => _union.Take(Arcs.Labels.Length);
}
