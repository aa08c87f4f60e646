using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Validation.Reductions;

namespace DynamicSssp.Validation;

/// <summary>
/// Generates incremental workloads on which exact structures do badly. <see cref="Workload{TWeight}.Reversed"/> turns
/// each into a decremental one. The same arguments give the same workload on every machine.
/// </summary>
/// <remarks>
/// All but one are directed. Each takes time and memory in proportion to its size. Safe on any number of threads.
/// </remarks>
public static class HardInstances
{
    /// <summary>
    /// A path of n/2 vertices that ends in a complete bipartite block of n/4 by n/4. Each update is a shortcut from the
    /// source to the next vertex of the path, which brings the whole block nearer: an exact tree scans about n³/32
    /// edges.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="vertexCount">The number of vertices n, from 4 to 65,536.</param>
    /// <param name="seed">Selects the numbering of the vertices, and the weights.</param>
    /// <param name="maxWeight">Weights are whole numbers from 1 to this.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count or the weight is out of range.</exception>
    /// <exception cref="OverflowException">A weight is too large for <typeparamref name="TWeight"/>.</exception>
    public static Workload<TWeight> Funnel<TWeight>(int vertexCount, int seed, int maxWeight = 1)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        CreatePath<TWeight>(vertexCount, seed, maxWeight).IntoFunnel();

    /// <summary>
    /// The path and the shortcuts of the <see cref="Funnel"/>. The block is a second path of n/2 vertices, with an edge
    /// from each to all before it, so no two of them are at the same distance. An exact tree scans about n³/16 edges.
    /// </summary>
    /// <inheritdoc cref="Funnel"/>
    public static Workload<TWeight> Ladder<TWeight>(int vertexCount, int seed, int maxWeight = 1)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        CreatePath<TWeight>(vertexCount, seed, maxWeight).IntoLadder();

    /// <summary>
    /// The path and the shortcuts of the <see cref="Funnel"/>. The block has n/2 vertices, and each edge between them
    /// with probability 1/4, drawn from the seed. An exact tree scans about n³/32 edges.
    /// </summary>
    /// <inheritdoc cref="Funnel"/>
    public static Workload<TWeight> RandomBlock<TWeight>(int vertexCount, int seed, int maxWeight = 1)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        CreatePath<TWeight>(vertexCount, seed, maxWeight).IntoRandomBlock();

    /// <summary>
    /// The path and the shortcuts of the <see cref="Funnel"/>. Each vertex of its far half leads to a tooth, and each
    /// tooth to the same n/4 vertices next to the source. So n/4 vertices of high degree move, all at different
    /// distances. An exact tree scans about n³/43 edges.
    /// </summary>
    /// <inheritdoc cref="Funnel"/>
    public static Workload<TWeight> Comb<TWeight>(int vertexCount, int seed, int maxWeight = 1)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        CreatePath<TWeight>(vertexCount, seed, maxWeight).IntoComb();

    /// <summary>
    /// The <see cref="Funnel"/> with unit weights, and decoys of up to 32 edges at about the distance of its block.
    /// After each shortcut the edges from the source to three of them become lighter, by about n/16, n/64 and n/256.
    /// That defeats a structure that catches up with a whole scale of distances at once.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="vertexCount">
    /// The number of vertices n of the funnel, from 4 to 65,536. The decoys add about n/12.
    /// </param>
    /// <param name="seed">Selects the numbering of the vertices, and the decoys.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is out of range.</exception>
    /// <exception cref="OverflowException">A weight is too large for <typeparamref name="TWeight"/>.</exception>
    public static Workload<TWeight> FunnelWithDecoys<TWeight>(int vertexCount, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(vertexCount, 4, 65_536, nameof(vertexCount));
        return new DecoyGenerator<TWeight>(vertexCount, seed).Generate();
    }

    /// <summary>
    /// The reduction from finding a cycle of k vertices, on a random graph of k layers (Probst Gutenberg, Vassilevska
    /// Williams and Wein, section 5.1). It is sparse, and every weight is 1.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="size">The number of vertices in a layer, from 1 to 100,000. There are two updates for each.</param>
    /// <param name="k">The length of the cycle, from 2 to 32.</param>
    /// <param name="degree">How many edges to draw from each vertex to the next layer, from 1 to 32.</param>
    /// <param name="seed">Selects the graph.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A number is out of range.</exception>
    public static Workload<TWeight> KCycle<TWeight>(int size, int k, int degree, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(size, 1, 100_000, nameof(size));
        ThrowIfOutside(k, 2, 32, nameof(k));
        ThrowIfOutside(degree, 1, 32, nameof(degree));
        return new KCycleProblem(size, k, degree, new SeededRandom(seed)).Reduce().ToWorkload<TWeight>();
    }

    /// <summary>
    /// The reduction from OMv3, online triangle queries on a random Boolean matrix (Probst Gutenberg, Vassilevska
    /// Williams and Wein, section 5.2). It has about 6 · size² vertices and 4 · size² updates, and every weight is 1.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="size">The side of the matrix and the number of queries, from 1 to 2,000.</param>
    /// <param name="seed">Selects the matrix and the queries.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public static Workload<TWeight> Omv3<TWeight>(int size, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(size, 1, 2000, nameof(size));
        return new Omv3Problem(size, new SeededRandom(seed)).Reduce().ToWorkload<TWeight>();
    }

    /// <summary>
    /// The reduction from the minimum-weight 4-clique of a random 4-partite graph (Saha, Vassilevska Williams, Xu and
    /// Ye, section 2). It is dense and weighted: 12 · size + 2 vertices, and about 6 · size² updates.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights. Distances reach about 3,000 · size².</typeparam>
    /// <param name="size">The number of vertices in each of the four parts, from 1 to 2,000.</param>
    /// <param name="seed">Selects the graph and its weights.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    /// <exception cref="OverflowException">A weight is too large for <typeparamref name="TWeight"/>.</exception>
    public static Workload<TWeight> FourClique<TWeight>(int size, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(size, 1, 2000, nameof(size));
        return new FourCliqueProblem(size, new SeededRandom(seed)).Reduce().ToWorkload<TWeight>();
    }

    /// <summary>
    /// For <see cref="WidestPaths{TWeight}"/>: the reduction from finding a 4-clique (Saha, Vassilevska Williams, Xu
    /// and Ye, Theorem 4.16). It has 12 · size + 2 vertices, and about 6 · size² updates.
    /// </summary>
    /// <typeparam name="TWeight">The type of the capacities, which reach size² + 1.</typeparam>
    /// <inheritdoc cref="FourClique"/>
    public static Workload<TWeight> WidestFourClique<TWeight>(int size, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(size, 1, 2000, nameof(size));
        return new CliqueDetection(size, new SeededRandom(seed)).ToBottlenecks().ToWorkload<TWeight>();
    }

    /// <summary>
    /// For <see cref="VertexWeightedShortestPaths{TWeight}"/>: the reduction from finding a 4-clique (the same paper,
    /// Theorem 3.5). It is undirected, with 20 · size + 2 vertices and about 6 · size² updates. Distances reach 2 · 10⁹
    /// · size⁴.
    /// </summary>
    /// <param name="size">The number of vertices in each of the four parts, from 1 to 200.</param>
    /// <param name="seed">Selects the graph.</param>
    /// <returns>The workload, whose edges all weigh zero, and the weight of each vertex.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    public static (Workload<long> Workload, ImmutableArray<long> VertexWeights) VertexWeightedFourClique(
        int size,
        int seed)
    {
        ThrowIfOutside(size, 1, 200, nameof(size));
        var problem = new CliqueDetection(size, new SeededRandom(seed));
        (Reduction reduction, ImmutableArray<long> weights) = problem.ToVertexWeights();
        return (reduction.ToWorkload<long>(), weights);
    }

    private static ShortcutPath<TWeight> CreatePath<TWeight>(int vertexCount, int seed, int maxWeight)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ThrowIfOutside(vertexCount, 4, 65_536, nameof(vertexCount));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxWeight);
        return new ShortcutPath<TWeight>(vertexCount, new SeededRandom(seed), maxWeight);
    }

    private static void ThrowIfOutside(int value, int min, int max, string name)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, min, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, max, name);
    }
}
