namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    /// <summary>Makes a vertex a source, and repairs the paths.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns><see langword="false"/> if it was a source already.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="InvalidOperationException">A what-if is open.</exception>
    public bool AddSource(int vertex)
    {
        bool isNew = !_tree.Sources.Contains(Writable.Known(vertex));
        _tree.AddSource(vertex, _followers.Journal.Begin());
        _followers.Tell();
        return isNew;
    }

    /// <summary>Makes a source an ordinary vertex, and repairs the paths. The last one may go too.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns><see langword="false"/> if it was no source.</returns>
    /// <inheritdoc cref="AddSource" path="/exception"/>
    public bool RemoveSource(int vertex)
    {
        bool wasSource = _tree.Sources.Contains(Writable.Known(vertex));
        _tree.RemoveSource(vertex, _followers.Journal.Begin());
        _followers.Tell();
        return wasSource;
    }

    /// <summary>Gets the source at the other end of a vertex's path, in constant time. For a source that is itself.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="source">A nearest source, if the vertex is reachable.</param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <inheritdoc cref="TryGetParent" path="/exception"/>
    public bool TryGetNearestSource(int vertex, out int source)
    {
        source = !TryGetDistance(vertex, out _) ? -1 : _followers.Nearest?[vertex] ?? _tree.AnySource;
        return source >= 0;
    }
}
