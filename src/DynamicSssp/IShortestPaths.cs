using System.Collections.Immutable;
using System.Numerics;

namespace DynamicSssp;

/// <summary>Distances and paths from a source, in a graph that changes.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>Each structure gives its own costs. Any number of threads may query between updates.</remarks>
public interface IShortestPaths<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The graph that the answers hold for. The view follows every update.</summary>
    IGraphView<TWeight> CurrentGraph { get; }

    /// <summary>The guarantee: true distance ≤ answer ≤ (1 + ε) · true distance. Zero for an exact structure.</summary>
    double Epsilon { get; }

    /// <summary>
    /// The work so far, construction included: each scan of a list of edges counts each of them once.
    /// </summary>
    long EdgesScanned { get; }

    /// <summary>Gets the distance from the source to a vertex.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="distance">The distance, or zero if the vertex is unreachable.</param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// The vertex is reachable, but too far for <typeparamref name="TWeight"/>. Types without an infinity
    /// reserve their top two values.
    /// </exception>
    bool TryGetDistance(int vertex, out TWeight distance);

    /// <summary>Gets a path from the source to a vertex that weighs at most the distance reported.</summary>
    /// <param name="vertex">The end of the path.</param>
    /// <param name="path">The vertices on the path, source first; empty if the vertex is unreachable.</param>
    /// <returns><see langword="false"/> if the vertex is unreachable.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    /// <exception cref="OverflowException">
    /// The vertex is reachable, but too far for <typeparamref name="TWeight"/>.
    /// </exception>
    bool TryGetPath(int vertex, out ImmutableArray<int> path);
}

/// <summary>Shortest paths under insertions and weight decreases.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>Each structure gives its own costs. One thread may update; between updates any number may query.</remarks>
public interface IIncrementalShortestPaths<TWeight> : IShortestPaths<TWeight>, IIncrementalGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

/// <summary>Shortest paths under removals and weight increases.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>Each structure gives its own costs. One thread may update; between updates any number may query.</remarks>
public interface IDecrementalShortestPaths<TWeight> : IShortestPaths<TWeight>, IDecrementalGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

/// <summary>Shortest paths under any updates.</summary>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>Each structure gives its own costs. One thread may update; between updates any number may query.</remarks>
public interface IDynamicShortestPaths<TWeight>
    : IIncrementalShortestPaths<TWeight>, IDecrementalShortestPaths<TWeight>, IDynamicGraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;
