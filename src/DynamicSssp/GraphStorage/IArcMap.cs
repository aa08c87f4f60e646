namespace DynamicSssp.GraphStorage;

/// <summary>Says what each arc of one graph becomes in a copy. A struct, so that the JIT inlines it.</summary>
internal interface IArcMap<TFrom, TTo>
{
    /// <summary>The vertex of the original whose arcs a vertex of the copy gets.</summary>
    int OriginalOf(int vertex);

    /// <summary>May start to load what an arc will need. The arc may be one that the original has lost.</summary>
    void Prefetch(Arc<TFrom> arc);

    /// <param name="original">The vertex of the original whose list holds the arc, at either end of it.</param>
    /// <param name="arc">The arc in the original.</param>
    /// <param name="copy">The arc in the copy.</param>
    /// <returns>False to leave the arc out.</returns>
    bool TryMap(int original, Arc<TFrom> arc, out Arc<TTo> copy);
}
