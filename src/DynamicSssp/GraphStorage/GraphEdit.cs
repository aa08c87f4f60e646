namespace DynamicSssp.GraphStorage;

/// <summary>A change that was made to an edge, with all that it takes to undo it.</summary>
/// <param name="Source">The vertex that the edge leaves.</param>
/// <param name="Target">The vertex that the edge enters.</param>
/// <param name="OutPosition">Where the edge stood among the arcs out of its source; −1 if it is new.</param>
/// <param name="InPosition">Where a removed edge stood among the arcs into its target; otherwise −1.</param>
/// <param name="Weight">What it weighed.</param>
internal readonly record struct GraphEdit<TWeight>(
    int Source, int Target, int OutPosition, int InPosition, TWeight Weight)
{
    public bool IsInsertion => OutPosition < 0;

    public bool IsRemoval => InPosition >= 0;

    /// <summary>An edit that tells followers what has changed, but cannot be undone.</summary>
    public static GraphEdit<TWeight> ForFollowers(
        int source, int target, bool isInsertion, bool isRemoval, TWeight weightBefore) =>
        new(source, target, OutPosition: isInsertion ? -1 : 0, InPosition: isRemoval ? 0 : -1, weightBefore);
}
