using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace DynamicSssp.Formats.Writers;

/// <summary>
/// Writes the DOT language of Graphviz. Nodes go by number, so that a name is never more than a label.
/// </summary>
internal static class DotWriter
{
    public static void Write<TWeight>(TextWriter writer, IShortestPaths<TWeight> paths, IReadOnlyList<string> names)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Graph<TWeight> graph = paths.CurrentGraph.ToGraph();
        TWeight? DistanceTo(int vertex) => paths.TryGetDistance(vertex, out TWeight distance) ? distance : null;
        TWeight?[] distances = [.. Enumerable.Range(0, graph.VertexCount).Select(DistanceTo)];
        HashSet<(int, int)> tree = Tree(paths, distances);
        writer.Write(graph.IsDirected ? "digraph {\n" : "graph {\n");
        foreach ((int vertex, TWeight? distance) in distances.Index())
        {
            string rest = distance is null ? "\", color=gray, fontcolor=gray" : Invariant($"\\n{distance}\"");
            writer.Write(Invariant($"  {vertex} [label=\"{Escape(names[vertex])}{rest}];\n"));
        }

        string arrow = graph.IsDirected ? "->" : "--";
        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            bool isInTree = tree.Contains((source, target)) || (!graph.IsDirected && tree.Contains((target, source)));
            string style = isInTree ? ", color=red, style=bold" : "";
            writer.Write(Invariant($"  {source} {arrow} {target} [label=\"{weight}\"{style}];\n"));
        }

        writer.Write("}\n");
    }

    // The farthest go first, as their paths cover most of the others.
    private static HashSet<(int, int)> Tree<TWeight>(IShortestPaths<TWeight> paths, TWeight?[] distances)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        HashSet<(int, int)> edges = [];
        bool[] isCovered = new bool[distances.Length];
        foreach (int vertex in Enumerable.Range(0, distances.Length).OrderByDescending(vertex => distances[vertex]))
        {
            if (!isCovered[vertex] && paths.TryGetPath(vertex, out ImmutableArray<int> path))
            {
                for (int i = 1; i < path.Length; i++)
                {
                    isCovered[path[i - 1]] = true;
                    isCovered[path[i]] = true;
                    edges.Add((path[i - 1], path[i]));
                }
            }
        }

        return edges;
    }

    // In a label, Graphviz also reads escapes such as \N and entities such as &lt;.
    private static string Escape(string name) => string.Concat(name.Select(character => character switch
    {
        '"' or '\\' => $"\\{character}",
        '&' => "&amp;",
        '\n' => "\\n",
        _ => char.IsControl(character) ? " " : character.ToString(),
    }));
}
