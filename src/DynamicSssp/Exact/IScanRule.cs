namespace DynamicSssp.Exact;

/// <summary>Sees each label that <see cref="Improvements{TWeight}"/> lowers. A struct, so that the JIT inlines it.</summary>
internal interface IScanRule<TWeight>
{
    /// <returns>Whether to pass the improvement on along the vertex's arcs.</returns>
    bool Lowered(int vertex, TWeight before, TWeight after);
}

/// <summary>The rule of the exact structures.</summary>
internal readonly struct ScanAll<TWeight> : IScanRule<TWeight>
{
    public bool Lowered(int vertex, TWeight before, TWeight after) => true;
}
