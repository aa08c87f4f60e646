namespace DynamicSssp;

/// <summary>Updates in both directions, in any order.</summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <remarks>Each structure gives its own costs. An update must not run beside any other call.</remarks>
public interface IDynamicGraph<TWeight> : IIncrementalGraph<TWeight>, IDecrementalGraph<TWeight>
{
    /// <summary>Raises or lowers the weight of an edge.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The new weight.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the weight is negative, NaN or infinite.
    /// </exception>
    /// <exception cref="ArgumentException">There is no such edge.</exception>
    void SetWeight(int source, int target, TWeight weight);
}
