using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Routing.Queries;

/// <summary>Turns what an <see cref="IRouteFinder{TWeight}"/> finds into the answers of the router.</summary>
internal static class RouteAnswers
{
    /// <returns>The distance, or null if there is no path.</returns>
    /// <exception cref="OverflowException">The distance is too large for the type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight? Read<TWeight>(TWeight distance, int source, int target, IArcSource<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (distance < Distances<TWeight>.TooFar)
        {
            return distance;
        }

        return Distances<TWeight>.IsReachable(distance)
            ? throw Arguments.TooFar<TWeight>(graph.NameOf(source), graph.NameOf(target))
            : null;
    }

    /// <summary>
    /// Cuts the cycles out of a path. It can have one only if an edge weighs zero, or is lost in rounding.
    /// </summary>
    /// <param name="path">The vertices. They may be overwritten.</param>
    /// <param name="distance">The weight of the path.</param>
    /// <param name="lightest">No edge weighs less.</param>
    public static int[] WithoutCycles<TWeight>(int[] path, TWeight distance, TWeight lightest)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        double rounding = 8 * Precision<TWeight>.SumError * path.Length * double.CreateSaturating(distance);
        if (double.CreateSaturating(lightest) > rounding)
        {
            return path;
        }

        var lastPositions = new Dictionary<int, int>(path.Length);
        for (int position = 0; position < path.Length; position++)
        {
            lastPositions[path[position]] = position;
        }

        int length = 0;
        for (int position = 0; position < path.Length; position = lastPositions[path[position]] + 1)
        {
            path[length++] = path[position];
        }

        return length == path.Length ? path : path[..length];
    }
}
