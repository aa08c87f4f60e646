using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Rounding;

/// <summary>The edge rounding of Lemma 4.14 for one scale: lengths are weights in units of α, rounded up.</summary>
internal readonly struct Rounding<TWeight> : ILengths<TWeight, int>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly int _logUnit;

    // 1 / α in two factors, as it can lie beyond the range of a double.
    private readonly double _first;
    private readonly double _second;

    /// <summary>The rounding for the scale τ = 2^<paramref name="scale"/>, with α = 2^<paramref name="logUnit"/>.</summary>
    public Rounding(int scale, int logUnit, double epsilon)
    {
        _logUnit = logUnit;
        _first = Math.ScaleB(1, -logUnit / 2);
        _second = Math.ScaleB(1, -logUnit - (-logUnit / 2));
        Scale = scale;
        Tau = Math.ScaleB(1, scale - logUnit);
        Depth = (int)Math.Ceiling(2 * (1 + epsilon) * Tau);
    }

    public int Scale { get; }

    /// <summary>τ, in units.</summary>
    public double Tau { get; }

    /// <summary>The paper's τmax, in units: the greatest label that a tree of this scale keeps.</summary>
    public int Depth { get; }

    /// <summary>At least 1, and at most one more than the depth: all longer edges are equally useless.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(TWeight weight)
    {
        double units = Math.Ceiling(double.CreateSaturating(weight) * _first * _second);
        return Math.Max(1, double.ConvertToIntegerNative<int>(double.MinNative(units, Depth + 1)));
    }

    /// <summary>A weight that no path of this length exceeds.</summary>
    public TWeight ToWeight(int length)
    {
        // One more unit covers all that is lost on the way through a double.
        int units = Precision<TWeight>.FitsDouble ? length : length + 1;
        return TWeight.CreateSaturating(Math.ScaleB(units, _logUnit));
    }
}
