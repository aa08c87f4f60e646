namespace DynamicSssp;

/// <summary>The updates that can only lengthen paths.</summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <remarks>
/// No structure takes a negative, NaN or infinite weight, and the ES-trees refuse zero too.
/// A call that throws has changed nothing. An update must not run beside any other call.
/// </remarks>
public interface IDecrementalGraph<TWeight>
{
    /// <summary>Removes the edge of a pair, however many parallel ones were given for it.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <returns><see langword="false"/> if there was no such edge.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    bool RemoveEdge(int source, int target);

    /// <summary>
    /// Raises the weight of an edge to a new value. The present value is allowed, and changes nothing.
    /// </summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The new weight, not the difference.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the structure does not take the weight.
    /// </exception>
    /// <exception cref="ArgumentException">There is no such edge, or it weighs more than that.</exception>
    void IncreaseWeight(int source, int target, TWeight weight);
}
