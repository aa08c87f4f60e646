namespace DynamicSssp.Rounding;

/// <summary>
/// Gives the length that a tree sees in place of an edge's weight. A struct, so that the JIT inlines it.
/// </summary>
internal interface ILengths<TWeight, TLength>
{
    TLength Of(TWeight weight);
}

/// <summary>The weights as they are.</summary>
internal readonly struct Unrounded<TWeight> : ILengths<TWeight, TWeight>
{
    public TWeight Of(TWeight weight) => weight;
}
