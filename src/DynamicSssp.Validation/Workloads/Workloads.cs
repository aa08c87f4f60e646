using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>Generates everyday workloads. The same arguments give the same workload on every machine.</summary>
/// <remarks>Each takes time and memory in proportion to its size. Safe on any number of threads.</remarks>
public static class Workloads
{
    /// <summary>
    /// A random graph with whole weights from 1 to 100. Its updates add, remove and reweigh random edges in equal
    /// shares. The source is vertex 0.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="vertexCount">The number of vertices.</param>
    /// <param name="edgeCount">How many pairs to draw for the first graph. Loops and repeats occur.</param>
    /// <param name="updateCount">The number of updates.</param>
    /// <param name="seed">Selects the workload.</param>
    /// <param name="isDirected">Whether the graph is directed.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no vertex, or a count is negative.</exception>
    public static Workload<TWeight> RandomGraph<TWeight>(
        int vertexCount,
        int edgeCount,
        int updateCount,
        int seed,
        bool isDirected = true)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(vertexCount);
        ArgumentOutOfRangeException.ThrowIfNegative(edgeCount);
        ArgumentOutOfRangeException.ThrowIfNegative(updateCount);
        var generator = new RandomGraphGenerator<TWeight>(vertexCount, isDirected, new SeededRandom(seed));
        return generator.Generate(edgeCount, updateCount);
    }

    /// <summary>
    /// An undirected grid with unit weights, and so full of ties. Each update builds or tears down the wall between two
    /// neighbouring cells. Cell (x, y) is vertex y · width + x, and the source is vertex 0.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="width">The number of columns, at least 2.</param>
    /// <param name="height">The number of rows, at least 1.</param>
    /// <param name="updateCount">The number of updates.</param>
    /// <param name="seed">Selects the walls.</param>
    /// <returns>The workload.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The grid is too small or has over 10⁹ cells, or the count is negative.
    /// </exception>
    public static Workload<TWeight> Grid<TWeight>(int width, int height, int updateCount, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(updateCount);
        Edge<TWeight>[] edges =
            [.. Neighbours(width, height).Select(pair => new Edge<TWeight>(pair.Cell, pair.Next, TWeight.One))];
        var random = new SeededRandom(seed);
        bool[] isWall = new bool[edges.Length];
        var updates = new GraphUpdate<TWeight>[updateCount];
        for (int i = 0; i < updateCount; i++)
        {
            int chosen = random.Below(edges.Length);
            isWall[chosen] = !isWall[chosen];
            updates[i] = isWall[chosen] ? Removal(edges[chosen]) : Insertion(edges[chosen]);
        }

        return new Workload<TWeight>(Graph.Undirected(width * height, edges), source: 0, updates);
    }

    /// <summary>
    /// An undirected, connected road network: an uneven grid of streets with gaps, and a faster avenue every eighth
    /// block. Weights are travel times of up to 300. The updates close random roads, then reopen them in another order.
    /// The source is at the centre.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="side">The number of junctions along one side, at least 2.</param>
    /// <param name="closureCount">How many roads close and reopen. The city has at least side² − 1 roads.</param>
    /// <param name="seed">Selects the city and the closures.</param>
    /// <returns>The workload, with twice as many updates as closures.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The side is below 2 or makes over 10⁹ junctions, or there are fewer roads than closures.
    /// </exception>
    public static Workload<TWeight> City<TWeight>(int side, int closureCount, int seed)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(side, 2);
        ArgumentOutOfRangeException.ThrowIfNegative(closureCount);
        var random = new SeededRandom(seed);
        Edge<TWeight>[] roads = [.. CityGenerator.Roads<TWeight>(side, Neighbours(side, side), random)];
        ArgumentOutOfRangeException.ThrowIfGreaterThan(closureCount, roads.Length);

        Graph<TWeight> graph = Graph.Undirected(side * side, roads);
        Edge<TWeight>[] closed = [.. random.Choose(roads.AsSpan(), closureCount)];
        Edge<TWeight>[] reopened = [.. random.Choose(roads.AsSpan(0, closureCount), closureCount)];
        int centre = (side / 2 * side) + (side / 2);
        return new Workload<TWeight>(graph, centre, [.. closed.Select(Removal), .. reopened.Select(Insertion)]);
    }

    internal static GraphUpdate<TWeight> Insertion<TWeight>(Edge<TWeight> edge)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        GraphUpdate.AddEdge(edge.Source, edge.Target, edge.Weight);

    internal static GraphUpdate<TWeight> Removal<TWeight>(Edge<TWeight> edge)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        GraphUpdate.RemoveEdge<TWeight>(edge.Source, edge.Target);

    /// <summary>Each cell of a grid with the one to its right, and with the one below.</summary>
    private static IEnumerable<(int Cell, int Next)> Neighbours(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(width, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(height, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)width * height, 1_000_000_000, "cells");
        for (int cell = 0; cell < width * height; cell++)
        {
            if (cell % width < width - 1)
            {
                yield return (cell, cell + 1);
            }

            if (cell / width < height - 1)
            {
                yield return (cell, cell + width);
            }
        }
    }
}
