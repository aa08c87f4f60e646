using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Trips;

/// <summary>How much longer than the shortest a trip's route may be.</summary>
internal readonly record struct Tolerance<TWeight>(double Share)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Whether the rest of a trip's good route can be too long, though nothing has changed.</summary>
    /// <remarks>What is allowed for rounding shrinks with the route too.</remarks>
    public bool DependsOnTheStart(Trip<TWeight> trip) => double.IsFinite(Share) && (Share > 0 || trip.HasShorterRoute);

    /// <summary>Whether any other route could make one of this cost too long.</summary>
    public bool CanBeExceededBy(TWeight cost) => double.IsFinite(Share) || !(cost < Distances<TWeight>.TooFar);

    /// <summary>Whether a route is too long beside a better one. Either cost may be a mark.</summary>
    /// <param name="cost">What the route costs.</param>
    /// <param name="better">What the other costs.</param>
    /// <param name="edgeCount">The edges of the route. Its sum is rounded otherwise than a router's.</param>
    public bool IsExceeded(TWeight cost, TWeight better, int edgeCount)
    {
        if (!Distances<TWeight>.IsReachable(better) || !Distances<TWeight>.Improves(better, cost))
        {
            return false;
        }

        double share = Share + (4 * Precision<TWeight>.SumError * edgeCount);
        return !(cost < Distances<TWeight>.TooFar)
            || double.CreateSaturating(cost - better) > share * double.CreateSaturating(better);
    }
}
