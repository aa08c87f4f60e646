namespace DynamicSssp;

/// <summary>A weighted edge. In an undirected graph the order of its ends does not matter. Immutable.</summary>
/// <typeparam name="TWeight">The type of the weight.</typeparam>
/// <param name="Source">The vertex that the edge leaves.</param>
/// <param name="Target">The vertex that the edge enters.</param>
/// <param name="Weight">The cost of following the edge.</param>
public readonly record struct Edge<TWeight>(int Source, int Target, TWeight Weight);
