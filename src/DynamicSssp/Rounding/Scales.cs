using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Rounding;

/// <summary>Splits distances into scales, one for each power of two τ, and chooses the rounding of each.</summary>
/// <remarks>
/// A scale serves the answers from (1 + ε)τ up to twice that. For such an answer an error of ετ is within the factor
/// 1 + ε. So a tree with that error needs no other tree to confirm its answers, and only the scales in which an answer
/// lies need a tree.
/// </remarks>
internal sealed class Scales<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// Keeps a depth within 2^29, and so the sum of a label and a length within an <see cref="int"/>.
    /// </summary>
    private const int MaxUnitBits = 27;

    private readonly double _epsilon;

    // τ / α is 2 to this power.
    private readonly int _unitBits;

    /// <summary>Chooses α so that <paramref name="hops"/> · α is at most <paramref name="error"/> · τ.</summary>
    public Scales(long hops, double epsilon, double error)
    {
        _epsilon = epsilon;

        // The base-2 logarithm, rounded up.
        double unitsNeeded = Math.Min(hops / error, long.MaxValue);
        _unitBits = Math.ILogB(Math.BitDecrement(unitsNeeded)) + 1;
        FirstRounded = _unitBits + Math.ILogB(Precision<TWeight>.Resolution) + 1;

        // Callers leave ε / 16 unspent. That covers the error of the sums along two paths, the true one and ours.
        AreUsable = _unitBits <= MaxUnitBits && hops * Precision<TWeight>.SumError <= epsilon / 64;
    }

    /// <summary>False if ε is too small for so many vertices. Then only an exact tree keeps the guarantee.</summary>
    public bool AreUsable { get; }

    /// <summary>The lowest scale whose α is coarser than the weight type itself.</summary>
    public int FirstRounded { get; }

    /// <summary>The rounding of a scale. For integer weights α is at least 1.</summary>
    public Rounding<TWeight> this[int scale]
    {
        get
        {
            int logUnit = scale - _unitBits;
            return new(scale, Distances<TWeight>.IsInteger ? Math.Max(logUnit, 0) : logUnit, _epsilon);
        }
    }

    /// <summary>The scale that serves a positive, finite distance.</summary>
    public static int Of(TWeight distance, double epsilon)
    {
        double value = double.CreateSaturating(distance);
        int exponent = Math.ILogB(value);
        return Math.ScaleB(value, -exponent) >= 1 + epsilon ? exponent : exponent - 1;
    }

    /// <summary>The distance at which a scale starts, as nearly as the type can hold it.</summary>
    public TWeight StartOf(int scale) =>
        TWeight.Min(TWeight.CreateSaturating(Math.ScaleB(1 + _epsilon, scale)), Distances<TWeight>.TooFar);
}
