using System.Numerics;

namespace DynamicSssp.Tests.Support;

/// <summary>Sets of weights that each provoke one kind of trouble: ties, zero cycles, rounding or overflow.</summary>
internal static class Palettes
{
    public static readonly double[][] Double =
    [
        [0, 0, 1, 2],
        [1, Math.Sqrt(2)],
        [0.1, 0.2, 0.3, 0.7, -0.0],
        [1e16, 1, 3, 0.5, 1e-7],
        [double.Epsilon, 0, 5 * double.Epsilon, 1e-300],
        [double.MaxValue, double.MaxValue / 2, 1e300, 1, 0],
    ];

    public static readonly float[][] Single = [[0, 1, 2], [0.1f, 0.2f, 0.3f, 16_777_216], [float.MaxValue, float.MaxValue / 3, 1]];

    public static readonly decimal[][] Decimal = [[0, 1, 2], [0.1m, 1m / 3, 1e27m, 1e-28m], [decimal.MaxValue, decimal.MaxValue / 3, 0.5m, 0]];

    public static TWeight[][] Integers<TWeight>()
        where TWeight : IBinaryInteger<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight[] n = [.. Enumerable.Range(0, 100).Select(TWeight.CreateChecked)];
        TWeight max = TWeight.MaxValue;
        return [[n[0], n[0], n[1], n[2]], [n[1]], n[1..4], n, [max, max - n[1], max - n[3], max / n[2], max / n[3], max / n[7], n[1], n[0]]];
    }

    /// <summary>Weights that differ enough for some edges to be long, and for distances to be rounded.</summary>
    public static TWeight[][] Spread<TWeight>()
        where TWeight : INumber<TWeight>
    {
        int[][] palettes = [[1], [1, 2, 3], [1, 1, 1, 2, 9, 70], [1000, 1001, 1777], [1, 37, 5003, 60_013, 999_983]];
        return [.. palettes.Select(palette => Array.ConvertAll(palette, TWeight.CreateSaturating))];
    }

    public static TWeight[][] WithoutZero<TWeight>(this TWeight[][] palettes)
        where TWeight : INumber<TWeight> =>
        [.. palettes.Select(palette => Array.FindAll(palette, weight => weight != TWeight.Zero))];
}
