using System.Numerics;

namespace DynamicSssp.GraphStorage;

/// <summary>Weighted arcs as a router follows them: what they are now, and what has just changed.</summary>
internal interface IArcSource<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>It joins the ends of each arc, and may have more edges, whose arcs may come back.</summary>
    IShape Shape { get; }

    bool IsDirected { get; }

    /// <summary>At least the number of arcs.</summary>
    int EdgeCount { get; }

    /// <summary>The arcs as a graph, for a search that needs them stored.</summary>
    GraphStore<TWeight> Stored { get; }

    /// <summary>The changes to arcs since the followers were last repaired.</summary>
    ReadOnlySpan<GraphEdit<TWeight>> Edits { get; }

    /// <summary>Whether any arc may have changed besides.</summary>
    bool HasUnlistedEdits { get; }

    /// <summary>
    /// The pairs of different vertices between which the shape has gained or lost an edge. If the arcs are their own
    /// shape there are none, as the edits tell.
    /// </summary>
    ReadOnlySpan<(int Source, int Target)> ShapeChanges { get; }

    /// <summary>What messages call a vertex.</summary>
    object NameOf(int vertex);

    bool TryGetWeight(int tail, int head, out TWeight weight);

    /// <summary>The arcs out of a vertex, or into it. They may lie in the buffer, which grows as needed.</summary>
    ReadOnlySpan<Arc<TWeight>> ArcsOf(int vertex, bool areOut, ref Arc<TWeight>[] buffer);

    /// <summary>Starts to load the arcs of two vertices that a pass will come to.</summary>
    void Prefetch(int soon, int later);
}
