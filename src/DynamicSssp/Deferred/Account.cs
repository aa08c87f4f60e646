using System.Numerics;

namespace DynamicSssp.Deferred;

/// <summary>
/// A vertex whose label has fallen to <paramref name="Bottom"/> since its arcs were scanned at <paramref name="Top"/>.
/// </summary>
internal readonly record struct Debt<TWeight>(int Vertex, TWeight Bottom, TWeight Top);

/// <summary>The debts whose bottom lies in one scale, from 2^exponent up to twice that.</summary>
internal sealed class Account<TWeight>(int exponent, int cellsPerUnit)
    where TWeight : struct, INumber<TWeight>
{
    public int Exponent => exponent;

    public List<Debt<TWeight>> Debts { get; } = [];

    /// <summary>Covers the debts, and until the next audit those that have left.</summary>
    public Cover Cover { get; } = new(cellsPerUnit);

    public Interval IntervalOf(TWeight bottom, TWeight top) => new(InUnits(bottom), InUnits(top - bottom));

    private double InUnits(TWeight distance) => Math.ScaleB(double.CreateSaturating(distance), -exponent);
}
