namespace DynamicSssp;

/// <summary>Which finite weights a structure takes.</summary>
internal enum WeightRule
{
    NotNegative,
    Positive,
    One,
}
