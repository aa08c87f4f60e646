namespace DynamicSssp;

/// <summary>What a <see cref="GraphUpdate{TWeight}"/> does to its edge.</summary>
public enum GraphUpdateKind
{
    /// <summary>Adds the edge; if it exists, the better weight stays.</summary>
    AddEdge,

    /// <summary>Removes the edge, if it exists.</summary>
    RemoveEdge,

    /// <summary>Changes the weight of the edge, which must exist.</summary>
    SetWeight,
}
