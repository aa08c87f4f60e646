using System.Numerics;

namespace DynamicSssp.Arithmetic;

/// <summary>How finely a weight type counts, found by trial so that any type works.</summary>
internal static class Precision<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The smallest positive value: 1 for an integer type.</summary>
    public static readonly double Resolution = SmallestAddend(TWeight.Zero);

    /// <summary>A bound on the relative error of one sum: 0 for an integer type.</summary>
    public static readonly double SumError = Distances<TWeight>.IsInteger ? 0 : SmallestAddend(TWeight.One) / 2;

    /// <summary>Whether every value is also a <see cref="double"/>.</summary>
    public static readonly bool FitsDouble = Distances<TWeight>.IsInteger
        ? double.CreateSaturating(TWeight.MaxValue) < 1L << 53
        : SumError >= 1.0 / (1L << 53);

    private static double SmallestAddend(TWeight to)
    {
        TWeight two = TWeight.One + TWeight.One;
        TWeight addend = TWeight.One;
        while (addend / two < addend && to + (addend / two) > to)
        {
            addend /= two;
        }

        return double.CreateSaturating(addend);
    }
}
