using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Routing.Metrics;

/// <summary>The arithmetic of <see cref="Distances{TWeight}"/> as operators, so that it can serve as a lane.</summary>
internal readonly struct Saturating<TWeight>(TWeight value)
    : IAdditionOperators<Saturating<TWeight>, Saturating<TWeight>, Saturating<TWeight>>,
        IComparisonOperators<Saturating<TWeight>, Saturating<TWeight>, bool>,
        IMinMaxValue<Saturating<TWeight>>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Takes a weight. One that is as large as a mark counts as too far, not as unreachable.</summary>
    public static Saturating<TWeight> Of(TWeight weight) => new(TWeight.Min(weight, Distances<TWeight>.TooFar));

    public static Saturating<TWeight> MinValue => default;

    public static Saturating<TWeight> MaxValue => new(Distances<TWeight>.Unreachable);

    public TWeight Value => value;

    private bool IsReachable => Distances<TWeight>.IsReachable(value);

    public static Saturating<TWeight> operator +(Saturating<TWeight> left, Saturating<TWeight> right)
    {
        if (!left.IsReachable || !right.IsReachable)
        {
            return MaxValue;
        }

        // The larger goes first, as the test for overflow may round, and must not depend on the order.
        return new(
            Distances<TWeight>.Extend(TWeight.Max(left.Value, right.Value), TWeight.Min(left.Value, right.Value)));
    }

    public static bool operator <(Saturating<TWeight> left, Saturating<TWeight> right) =>
        left.IsReachable && Distances<TWeight>.Improves(left.Value, right.Value);

    public static bool operator >(Saturating<TWeight> left, Saturating<TWeight> right) => right < left;

    public static bool operator <=(Saturating<TWeight> left, Saturating<TWeight> right) => !(right < left);

    public static bool operator >=(Saturating<TWeight> left, Saturating<TWeight> right) => !(left < right);

    public static bool operator ==(Saturating<TWeight> left, Saturating<TWeight> right) =>
        left <= right && right <= left;

    public static bool operator !=(Saturating<TWeight> left, Saturating<TWeight> right) => !(left == right);

    public override bool Equals(object? obj) => obj is Saturating<TWeight> other && this == other;

    public override int GetHashCode() => value.GetHashCode();
}
