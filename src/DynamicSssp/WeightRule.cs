namespace DynamicSssp;

/// <summary>Which finite weights a structure takes.</summary>
internal enum WeightRule
{
    NotNegative,
    Positive,
    One,

    /// <summary>Not negative, and of two parallel edges the heavier stays.</summary>
    Capacity,
}
