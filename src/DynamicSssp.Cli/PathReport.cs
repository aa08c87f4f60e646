using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

internal static class PathReport
{
    /// <summary>
    /// Writes each vertex of a path with the length up to it, or the target alone if the path is empty.
    /// </summary>
    public static void Write<TWeight>(
        TextWriter output, ImmutableArray<int> path, int target, IGraphView<TWeight> graph, VertexNames names)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        TWeight length = TWeight.Zero;
        List<(string, TWeight?)> rows = [path.IsEmpty ? (names[target], null) : (names[path[0]], length)];
        for (int i = 1; i < path.Length; i++)
        {
            graph.TryGetWeight(path[i - 1], path[i], out TWeight weight);
            length += weight;
            rows.Add((names[path[i]], length));
        }

        GraphWriter.WriteDistances(output, rows);
    }
}
