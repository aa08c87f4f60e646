namespace DynamicSssp;

/// <summary>
/// The updates that can only shorten paths. Where weights are capacities, a decrease narrows them instead.
/// </summary>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <remarks>
/// No structure takes a negative, NaN or infinite weight, and the ES-trees and the distance oracle refuse zero too.
/// A call that throws has changed nothing. An update must not run beside any other call.
/// </remarks>
public interface IIncrementalGraph<TWeight>
{
    /// <summary>Adds a vertex without edges.</summary>
    /// <returns>The new vertex, which is the vertex count before the call.</returns>
    int AddVertex();

    /// <summary>Adds an edge. If the pair has one already, the better of the two weights stays.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The weight of the edge.</param>
    /// <returns><see langword="false"/> if the pair had an edge already.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the structure does not take the weight.
    /// </exception>
    bool AddEdge(int source, int target, TWeight weight);

    /// <summary>
    /// Lowers the weight of an edge to a new value. The present value is allowed, and changes nothing.
    /// </summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">The new weight, not the difference.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A vertex is unknown, or the structure does not take the weight.
    /// </exception>
    /// <exception cref="ArgumentException">There is no such edge, or it weighs less than that.</exception>
    void DecreaseWeight(int source, int target, TWeight weight);
}
