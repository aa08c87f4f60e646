namespace DynamicSssp.Networks.Queries;

/// <summary>A point on an edge, by numbers.</summary>
/// <param name="Edge">The number of the edge.</param>
/// <param name="Fraction">How far it lies from the edge's source towards its target.</param>
/// <param name="MayGoForward">Whether the vehicle may be travelling that way there.</param>
/// <param name="MayGoBackward">Whether it may be travelling the other way.</param>
internal readonly record struct Place(int Edge, double Fraction, bool MayGoForward, bool MayGoBackward)
{
    /// <summary>The share of the edge that lies ahead, for a vehicle that goes one way.</summary>
    public double ShareAfter(bool isBackward) => isBackward ? Fraction : 1 - Fraction;
}

/// <summary>A state where a path starts or ends, and what the way between it and a place costs.</summary>
/// <param name="State">The state.</param>
/// <param name="Cost">The part of the edge, and at the end also the turn into it.</param>
/// <param name="IsBackward">The way in which that edge is travelled.</param>
internal readonly record struct Access<TWeight>(int State, TWeight Cost, bool IsBackward);

/// <summary>The best way between two places.</summary>
/// <param name="Distance">Its cost, which may be a mark.</param>
/// <param name="Ends">Where it leaves the first edge and enters the last; null if it stays on one edge.</param>
internal readonly record struct BestWay<TWeight>(TWeight Distance, (Access<TWeight> Exit, Access<TWeight> Entry)? Ends);
