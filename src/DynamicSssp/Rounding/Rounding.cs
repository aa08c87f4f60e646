using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Rounding;

/// <summary>The edge rounding of Lemma 4.14 for one scale: lengths are weights in units of α, rounded up.</summary>
internal readonly struct Rounding<TWeight> : ILengths<TWeight, int>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly int _logUnit;

    // The product of these is 1 / α, which by itself can lie beyond the range of a double.
    private readonly double _firstFactor;
    private readonly double _secondFactor;

    /// <summary>
    /// The rounding for the scale τ = 2^<paramref name="scale"/>, with α = 2^<paramref name="logUnit"/>.
    /// </summary>
    public Rounding(int scale, int logUnit, double epsilon)
    {
        _logUnit = logUnit;
        _firstFactor = Math.ScaleB(1, -logUnit / 2);
        _secondFactor = Math.ScaleB(1, -logUnit - (-logUnit / 2));
        Scale = scale;
        Tau = Math.ScaleB(1, scale - logUnit);
        Depth = (int)Math.Ceiling(2 * (1 + epsilon) * Tau);
    }

    public int Scale { get; }

    /// <summary>τ, in units.</summary>
    public double Tau { get; }

    /// <summary>The paper's τmax, in units: the greatest label that a tree of this scale keeps.</summary>
    public int Depth { get; }

    /// <summary>Whether each length within the depth is the weight itself.</summary>
    public bool IsExact => Distances<TWeight>.IsInteger && _logUnit == 0;

    /// <summary>
    /// The weight in units, rounded up. It is at least 1, and is capped at one more than the depth, as no path within
    /// the depth can use a longer edge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(TWeight weight)
    {
        if (IsExact)
        {
            return Math.Min(int.CreateSaturating(weight), Depth + 1);
        }

        double units = Math.Ceiling(double.CreateSaturating(weight) * _firstFactor * _secondFactor);
        return Math.Max(1, double.ConvertToIntegerNative<int>(double.MinNative(units, Depth + 1)));
    }

    /// <summary>A weight that no path of this length exceeds.</summary>
    public TWeight ToWeight(int length)
    {
        // If the type is more precise than a double, the conversions can round down. One more unit makes up for that.
        int units = Precision<TWeight>.FitsDouble ? length : length + 1;
        return TWeight.CreateSaturating(Math.ScaleB(units, _logUnit));
    }
}
