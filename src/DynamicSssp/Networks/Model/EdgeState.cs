namespace DynamicSssp.Networks.Model;

/// <summary>All that a network knows of an edge, but its key.</summary>
/// <param name="Source">The number of the vertex that it leaves.</param>
/// <param name="Target">The number of the vertex that it enters.</param>
/// <param name="Weight">What it weighs, open or closed.</param>
/// <param name="Order">Smaller for an edge that was added earlier. It breaks ties.</param>
/// <param name="IsTwoWay">Whether it also leads from the target to the source.</param>
/// <param name="IsOpen">Whether the edge itself is open, whatever its ends are.</param>
internal readonly record struct EdgeState<TWeight>(
    int Source, int Target, TWeight Weight, long Order, bool IsTwoWay, bool IsOpen)
{
    /// <summary>The number of directions in which it can be travelled.</summary>
    public int DirectionCount => IsTwoWay && Source != Target ? 2 : 1;

    public bool LeadsTo(int vertex) => Target == vertex || (IsTwoWay && Source == vertex);
}
