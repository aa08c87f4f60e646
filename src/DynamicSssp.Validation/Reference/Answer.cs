using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>How far a vertex is, from worst to best.</summary>
internal enum Reach
{
    Unreachable,
    TooFar,
    Reached,
}

/// <summary>
/// A distance, or the reason why there is none. It reserves no value of the type as a marker. Nearer answers sort
/// first.
/// </summary>
internal readonly record struct Answer<TWeight>(Reach Reach, TWeight Distance = default) : IComparable<Answer<TWeight>>
    where TWeight : struct, INumber<TWeight>
{
    public TWeight? DistanceOrNull => Reach == Reach.Reached ? Distance : null;

    public Answer<TWeight> Plus(TWeight weight)
    {
        if (Reach != Reach.Reached)
        {
            return this;
        }

        try
        {
            TWeight sum = checked(Distance + weight);
            return TWeight.IsFinite(sum) ? new(Reach.Reached, sum) : new(Reach.TooFar);
        }
        catch (OverflowException)
        {
            return new(Reach.TooFar);
        }
    }

    public int CompareTo(Answer<TWeight> other) =>
        Reach == other.Reach ? Distance.CompareTo(other.Distance) : other.Reach - Reach;

    public override string ToString() => Reach switch
    {
        Reach.Reached => FormattableString.Invariant($"{Distance}"),
        Reach.TooFar => "too large for the type",
        _ => "unreachable",
    };
}
