using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Routing.Queries;

/// <summary>A way to answer for pairs of known vertices. Any number of threads may ask between updates.</summary>
/// <remarks>A distance may be one of the marks of <see cref="Distances{TWeight}"/>.</remarks>
internal interface IRouteFinder<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    TWeight FindDistance(int source, int target);

    /// <returns>
    /// The vertices, or none if there is no path. They may include cycles that add nothing to the distance.
    /// </returns>
    int[] FindPath(int source, int target, out TWeight distance);

    /// <summary>Starts on the distances from a root, or to it.</summary>
    IDistanceField<TWeight> OpenField(int root, bool isToRoot);

    /// <summary>Writes a row for each source, and in it a column for each target.</summary>
    void FillTable(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, TWeight?[,] table);
}
