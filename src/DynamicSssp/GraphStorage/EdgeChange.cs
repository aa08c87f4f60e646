namespace DynamicSssp.GraphStorage;

/// <summary>What an update did to its edge.</summary>
internal enum EdgeChange
{
    None,
    Added,
    Lowered,
    Raised,
    Removed,
}
