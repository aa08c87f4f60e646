using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

internal enum ReportKind
{
    Distances,
    Path,
    Tree,
}

/// <summary>Writes the result of a query. It has every answer before it writes, so a failure leaves the output empty.</summary>
internal sealed class Report<TWeight>(IShortestPaths<TWeight> paths, VertexNames names, TextWriter output)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public void Write(ReportKind kind, int? target)
    {
        if (kind == ReportKind.Path)
        {
            WritePath(target!.Value);
            return;
        }

        TWeight?[] distances = [.. Enumerable.Range(0, names.Count).Select(DistanceTo)];
        if (kind == ReportKind.Tree)
        {
            GraphWriter.WriteDot(output, paths, names);
        }
        else
        {
            Write(distances.Index());
        }
    }

    /// <summary>Writes each vertex of the path with the length up to it, or the target alone if it is unreachable.</summary>
    private void WritePath(int target)
    {
        if (DistanceTo(target) is null || !paths.TryGetPath(target, out ImmutableArray<int> path))
        {
            Write([(target, null)]);
            return;
        }

        TWeight length = TWeight.Zero;
        List<(int, TWeight?)> rows = [(path[0], length)];
        for (int i = 1; i < path.Length; i++)
        {
            paths.CurrentGraph.TryGetWeight(path[i - 1], path[i], out TWeight weight);
            length += weight;
            rows.Add((path[i], length));
        }

        Write(rows);
    }

    private TWeight? DistanceTo(int vertex)
    {
        try
        {
            return paths.TryGetDistance(vertex, out TWeight distance) ? distance : null;
        }
        catch (OverflowException)
        {
            throw new CommandException($"the distance to vertex {names[vertex]} is too large for 64 bits; scale the weights down");
        }
    }

    private void Write(IEnumerable<(int Vertex, TWeight? Distance)> rows) =>
        GraphWriter.WriteDistances(output, rows.Select(row => (names[row.Vertex], row.Distance)));
}
