using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Trees;

/// <summary>Orders the shortest paths of a vertex by their flat arcs, least first. A root has rank (0, 0).</summary>
/// <param name="AtStart">
/// The arcs of weight zero that the path begins with. Hop by hop, each with its own tree, this count falls until the
/// distance does. A reversed tree does not need it, and leaves it at zero.
/// </param>
/// <param name="AtEnd">The flat arcs that the path ends with. It rises along them, so parents form no cycle.</param>
internal readonly record struct Rank(int AtStart, int AtEnd)
{
    public static Rank None => new(int.MaxValue, int.MaxValue);

    public long Key => ((long)AtStart << 32) + AtEnd;

    /// <summary>The rank that one more arc gives.</summary>
    public Rank After(bool isAtStart, bool isFlat) => new(AtStart + (isAtStart ? 1 : 0), isFlat ? AtEnd + 1 : 0);

    public static Rank Min(Rank one, Rank other) => one.Key <= other.Key ? one : other;
}

/// <summary>The least rank among the shortest paths of each vertex. It starts as if no arc were flat.</summary>
internal sealed class Ranks<TWeight>(TightArcs<TWeight> arcs) : Sweep<TWeight, Rank>(arcs, Rank.None)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly PriorityQueue<int, long> _spreading = new();

    public void Reserve(int vertexCount) => Reserve(vertexCount, initial: default);

    /// <summary>The rank that a tight arc gives its head.</summary>
    public Rank Across(int tail, int head)
    {
        Rank rank = this[tail];
        if (rank == Rank.None || Arcs.IsEnding(tail, head))
        {
            return rank;
        }

        bool isAtStart = !Arcs.IsReversed && Arcs.DistanceOf(head) == TWeight.Zero;
        return rank.After(isAtStart, Arcs.IsFlat(tail, head));
    }

    /// <summary>
    /// Corrects the ranks. Each vertex whose rank changes becomes a suspect, and so do its successors.
    /// </summary>
    public void Update(VertexSet suspects)
    {
        foreach (int vertex in suspects.Members)
        {
            // A rank that comes along a flat arc may have come from the vertex itself.
            if (Arcs.HasRoute(vertex) && (this[vertex].AtEnd > 0 || Gather(vertex) != this[vertex]))
            {
                MakeDue(vertex);
            }
        }

        Run();
        foreach (int vertex in Changed)
        {
            suspects.Add(vertex);
            foreach ((int head, TWeight weight) in Arcs.Out[vertex])
            {
                if (Arcs.IsTight(vertex, weight, head))
                {
                    suspects.Add(head);
                }
            }
        }
    }

    protected override Rank Gather(int vertex)
    {
        if (Arcs.IsRoot(vertex))
        {
            return default;
        }

        TWeight distance = Arcs.DistanceOf(vertex);
        Rank least = Rank.None;
        foreach ((int tail, TWeight weight) in Arcs.In[vertex])
        {
            if (TightArcs<TWeight>.IsTight(Arcs.DistanceOf(tail), weight, distance))
            {
                least = Rank.Min(least, Across(tail, vertex));
            }
        }

        return least;
    }

    /// <summary>The least rank spreads first, so each vertex passes its rank on once.</summary>
    protected override void FillAlongFlatArcs(VertexSet plateau)
    {
        foreach (int vertex in plateau.Members)
        {
            Lower(vertex, Gather(vertex));
        }

        while (_spreading.TryDequeue(out int tail, out long key))
        {
            foreach (Arc<TWeight> arc in key == this[tail].Key ? Arcs.Out[tail] : [])
            {
                if (IsFlat(tail, arc))
                {
                    Lower(arc.Other, Across(tail, arc.Other));
                }
            }
        }
    }

    protected override bool AreEqual(Rank one, Rank other) => one == other;

    private void Lower(int vertex, Rank rank)
    {
        if (rank.Key < this[vertex].Key)
        {
            this[vertex] = rank;
            _spreading.Enqueue(vertex, rank.Key);
        }
    }
}
