namespace DynamicSssp.Repair;

/// <summary>
/// Decides whether a vertex whose label falls has its arcs scanned. A struct, so that the JIT inlines it.
/// </summary>
internal interface IScanRule<TWeight>
{
    /// <summary>Called just before the label of a vertex is lowered.</summary>
    /// <returns>Whether to pass the improvement on along the vertex's arcs.</returns>
    bool OnLowering(int vertex, TWeight before, TWeight after);
}

/// <summary>The rule of an exact tree. It scans every vertex, and also sees the labels that rise.</summary>
internal interface ILabelObserver<TWeight> : IScanRule<TWeight>
{
    /// <summary>Called just before the label of a vertex is raised, or gets another parent.</summary>
    void RecordOldLabel(int vertex);
}

/// <summary>Compiles to nothing.</summary>
internal readonly struct Unobserved<TWeight> : ILabelObserver<TWeight>
{
    public bool OnLowering(int vertex, TWeight before, TWeight after) => true;

    public void RecordOldLabel(int vertex)
    {
    }
}
