using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Trips;

/// <summary>What a trip needs before it can be asked for again. Each level includes the one before.</summary>
internal enum Staleness
{
    None,

    /// <summary>Its route may cost something else.</summary>
    Cost,

    /// <summary>There may be a better route, or its ends may have changed.</summary>
    Choice,
}

/// <summary>A trip by numbers.</summary>
internal abstract class Trip<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The indices of its directed edges; null without a route, and while that is kept by keys.</summary>
    public int[]? Edges { get; set; }

    /// <summary>How many of those it has travelled.</summary>
    public int Position { get; set; }

    /// <summary>What the rest of the route cost when it was last priced. It may be a mark.</summary>
    public TWeight Distance { get; set; } = Distances<TWeight>.Unreachable;

    public Staleness Staleness { get; set; }

    /// <summary>Whether a change has touched its route or its ends since it was last priced.</summary>
    public bool MayCostOtherwise { get; set; }

    /// <summary>Whether it kept its route beside a shorter one, when it was last judged.</summary>
    public bool HasShorterRoute { get; set; }

    public bool IsRemoved { get; set; }

    /// <summary>The vertices where it starts and ends, or −1.</summary>
    public (int Source, int Target) Vertices { get; set; } = (-1, -1);

    /// <summary>The edges that its ends depend on: those that it starts or ends on, and those just behind it.</summary>
    public int[] Anchors { get; set; } = [];

    /// <summary>The states where a path for it can start, and where it can end.</summary>
    public int[] Starts { get; set; } = [];

    public int[] Ends { get; set; } = [];

    /// <summary>The blocks of vertices under which the index of routes lists it.</summary>
    public int[] Blocks { get; set; } = [];

    /// <summary>The last pass over an index that has met it.</summary>
    public long Visit { get; set; }

    public ReadOnlySpan<int> Rest => Edges.AsSpan(Edges is null ? 0 : Position);
}
