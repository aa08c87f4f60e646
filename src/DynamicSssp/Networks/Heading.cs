namespace DynamicSssp;

/// <summary>The way in which a vehicle travels along an edge.</summary>
public enum Heading
{
    /// <summary>Whichever way gives the shorter route.</summary>
    Either,

    /// <summary>From the edge's source towards its target.</summary>
    Forward,

    /// <summary>From the edge's target towards its source.</summary>
    Backward,
}
