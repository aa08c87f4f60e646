using System.Collections.Immutable;

namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TWeight>
{
    /// <summary>A copy of the list of sources, in ascending order.</summary>
    public ImmutableArray<int> Sources => [.. _tree.Sources.Order()];

    /// <summary>Makes a vertex a source, and repairs the paths.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns><see langword="false"/> if it was a source already.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="InvalidOperationException">A what-if is open.</exception>
    public bool AddSource(int vertex)
    {
        ThrowIfInWhatIf();
        bool isNew = _tree.AddSource(_graph.Known(vertex), _observers.Journal.Begin());
        _observers.Notify();
        return isNew;
    }

    /// <summary>Makes a source an ordinary vertex, and repairs the paths. The last one may go too.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <returns><see langword="false"/> if it was no source.</returns>
    /// <inheritdoc cref="AddSource" path="/exception"/>
    public bool RemoveSource(int vertex)
    {
        ThrowIfInWhatIf();
        bool wasSource = _tree.RemoveSource(_graph.Known(vertex), _observers.Journal.Begin());
        _observers.Notify();
        return wasSource;
    }

    /// <summary>
    /// Gets the source at the other end of a vertex's path, in constant time. For a source that is itself.
    /// </summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="source">A nearest source, if the vertex is reachable.</param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <inheritdoc cref="TryGetParent" path="/exception"/>
    public bool TryGetNearestSource(int vertex, out int source)
    {
        if (!TryGetDistance(vertex, out _))
        {
            source = -1;
            return false;
        }

        source = _observers.Nearest?[vertex] ?? _tree.AnySource;
        return true;
    }
}
