using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Research.LocalPaths;

/// <summary>Turns weights into whole numbers of a unit so small that no sum is ever rounded.</summary>
/// <remarks>
/// The algorithm builds a shortest path from two overlapping ones. If rounding or overflow let those two disagree on
/// their common part, the pair would be left with no path at all.
/// </remarks>
internal static class ExactLength
{
    private const int DecimalPlaces = 28;
    private const int FractionBits = 52;

    public static BigInteger Of<TWeight>(TWeight weight)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (Distances<TWeight>.IsInteger)
        {
            return BigInteger.CreateChecked(weight);
        }

        return weight is decimal number ? OfDecimal(number) : OfDouble(double.CreateSaturating(weight));
    }

    /// <summary>In units of 10⁻²⁸.</summary>
    private static BigInteger OfDecimal(decimal weight)
    {
        int[] bits = decimal.GetBits(weight);
        var digits = new BigInteger(new decimal(bits[0], bits[1], bits[2], isNegative: false, scale: 0));
        return digits * BigInteger.Pow(10, DecimalPlaces - weight.Scale);
    }

    /// <summary>In units of <see cref="double.Epsilon"/>.</summary>
    private static BigInteger OfDouble(double weight)
    {
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(weight));
        int exponent = (int)(bits >> FractionBits);
        long fraction = bits & ((1L << FractionBits) - 1);
        return exponent == 0 ? fraction : new BigInteger(fraction + (1L << FractionBits)) << (exponent - 1);
    }
}
