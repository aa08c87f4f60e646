namespace DynamicSssp.Exact;

/// <summary>Sees each label just before <see cref="Improvements{TWeight, TCost}"/> lowers it. A struct, so that the JIT inlines it.</summary>
internal interface IScanRule<TWeight>
{
    /// <returns>Whether to pass the improvement on along the vertex's arcs.</returns>
    bool Lowered(int vertex, TWeight before, TWeight after);
}

/// <summary>The rule of an exact tree: it scans all, and sees every other write too.</summary>
internal interface IWatcher<TWeight> : IScanRule<TWeight>
{
    /// <summary>Called before a label is written.</summary>
    void Note(int vertex);
}

/// <summary>Compiles to nothing.</summary>
internal readonly struct Unwatched<TWeight> : IWatcher<TWeight>
{
    public bool Lowered(int vertex, TWeight before, TWeight after) => true;

    public void Note(int vertex)
    {
    }
}
