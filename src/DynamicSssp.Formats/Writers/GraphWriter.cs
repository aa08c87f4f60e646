using System.Buffers;
using System.Globalization;
using System.Numerics;
using DynamicSssp.Formats.Readers;
using DynamicSssp.Formats.Text;
using DynamicSssp.Formats.Writers;
using static System.FormattableString;

namespace DynamicSssp.Formats;

/// <summary>
/// Writes graphs, updates and answers as text, in the invariant culture and with LF line ends. It takes linear time, on
/// any thread.
/// </summary>
/// <remarks>
/// Without names, vertices are called 1 to n. In CSV a name that a spreadsheet would run as a formula, as it starts
/// with =, +, − or @ and is no number, gets an apostrophe in front, which <see cref="GraphFile"/> takes off again.
/// </remarks>
public static class GraphWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\"\t\r\n");

    /// <summary>
    /// Writes a graph in the DIMACS format. An undirected edge becomes two arcs, which <see cref="GraphFile"/> joins
    /// again.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights. Other programs may take only integers.</typeparam>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="graph">The graph.</param>
    public static void WriteDimacs<TWeight>(TextWriter writer, Graph<TWeight> graph)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(graph);
        if (!graph.IsDirected)
        {
            writer.Write($"{DimacsReader.UndirectedMark}\n");
        }

        writer.Write(Invariant($"p sp {graph.VertexCount} {graph.Edges.Length * (graph.IsDirected ? 1L : 2L)}\n"));
        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            writer.Write(string.Create(CultureInfo.InvariantCulture, $"a {source + 1} {target + 1} {Spell(weight)}\n"));
            if (!graph.IsDirected)
            {
                writer.Write(
                    string.Create(CultureInfo.InvariantCulture, $"a {target + 1} {source + 1} {Spell(weight)}\n"));
            }
        }
    }

    /// <summary>
    /// Writes the columns source, target and weight, and for an undirected graph type. A vertex without edges gets a
    /// row of its own.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="graph">The graph.</param>
    /// <param name="names">
    /// A name for each vertex, such as <see cref="GraphFile.Names"/>. The reader trims them.
    /// </param>
    /// <exception cref="ArgumentException">There are fewer names than vertices.</exception>
    public static void WriteCsv<TWeight>(TextWriter writer, Graph<TWeight> graph, IReadOnlyList<string>? names = null)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(graph);
        names = Checked(names, graph.VertexCount);
        string type = graph.IsDirected ? "" : ",undirected";
        writer.Write(graph.IsDirected ? "source,target,weight\n" : "source,target,weight,type\n");
        bool[] hasEdge = new bool[graph.VertexCount];
        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            hasEdge[source] = true;
            hasEdge[target] = true;
            writer.Write($"{Cell(names[source])},{Cell(names[target])},{Spell(weight)}{type}\n");
        }

        foreach (int vertex in Enumerable.Range(0, graph.VertexCount).Where(vertex => !hasEdge[vertex]))
        {
            writer.Write($"{Cell(names[vertex])},,{type}\n");
        }
    }

    /// <summary>Writes CSV with the columns vertex and distance, where <c>inf</c> is unreachable.</summary>
    /// <typeparam name="TWeight">The type of the distances.</typeparam>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="rows">The name of each vertex, and its distance or <see langword="null"/>.</param>
    public static void WriteDistances<TWeight>(TextWriter writer, IEnumerable<(string Vertex, TWeight? Distance)> rows)
        where TWeight : struct, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(rows);
        writer.Write("vertex,distance\n");
        foreach ((string vertex, TWeight? distance) in rows)
        {
            writer.Write($"{Cell(vertex)},{distance?.ToString(null, CultureInfo.InvariantCulture) ?? "inf"}\n");
        }
    }

    /// <summary>Writes an <see cref="UpdateFile"/>: with spaces, or as CSV if there are names.</summary>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="updates">The updates.</param>
    /// <param name="names">A name for each vertex, such as <see cref="GraphFile.Names"/>.</param>
    /// <exception cref="ArgumentException">A vertex has no name. Nothing has been written.</exception>
    public static void WriteUpdates<TWeight>(
        TextWriter writer,
        IEnumerable<GraphUpdate<TWeight>> updates,
        IReadOnlyList<string>? names = null)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(updates);
        GraphUpdate<TWeight>[] all = [.. updates];
        foreach (int vertex in all.SelectMany(update => (int[])[update.Source, update.Target]))
        {
            if (vertex < 0 || vertex >= names?.Count)
            {
                throw new ArgumentException(Invariant($"Vertex {vertex} has no name."), nameof(updates));
            }
        }

        char gap = names is null ? ' ' : ',';
        string Name(int vertex) => names is null ? Invariant($"{vertex + 1}") : Cell(names[vertex]);
        foreach (GraphUpdate<TWeight> update in all)
        {
            string ends = $"{gap}{Name(update.Source)}{gap}{Name(update.Target)}";
            writer.Write(update.Kind switch
            {
                GraphUpdateKind.RemoveEdge => $"remove{ends}\n",
                GraphUpdateKind.AddEdge => $"add{ends}{gap}{Spell(update.Weight)}\n",
                _ => $"set{ends}{gap}{Spell(update.Weight)}\n",
            });
        }
    }

    /// <summary>
    /// Writes a structure's present graph for Graphviz, with its distances, and its paths in bold red.
    /// </summary>
    /// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="paths">The structure.</param>
    /// <param name="names">A name for each vertex, such as <see cref="GraphFile.Names"/>.</param>
    /// <exception cref="ArgumentException">There are fewer names than vertices.</exception>
    /// <exception cref="OverflowException">A distance is too large for the type. Nothing has been written.</exception>
    public static void WriteDot<TWeight>(
        TextWriter writer,
        IShortestPaths<TWeight> paths,
        IReadOnlyList<string>? names = null)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(paths);
        DotWriter.Write(writer, paths, Checked(names, paths.CurrentGraph.VertexCount));
    }

    // The reader takes a long run of digits for an exact integer, which a large double is not.
    internal static string Spell<TWeight>(TWeight weight)
        where TWeight : INumber<TWeight>
    {
        string text = TWeight.Abs(weight).ToString(null, CultureInfo.InvariantCulture);
        bool overflowsLong = text.Length > 18
            && text.All(char.IsAsciiDigit)
            && !long.TryParse(text, CultureInfo.InvariantCulture, out _);
        return overflowsLong ? $"{text}.0" : text;
    }

    internal static string Cell(string name)
    {
        string text = Spreadsheet.Defuse(name);
        bool isBare = text == name
            && text is not (['#' or '%' or ' ', ..] or [.., ' '])
            && !text.AsSpan().ContainsAny(NeedQuotes);
        return isBare ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private static IReadOnlyList<string> Checked(IReadOnlyList<string>? names, int vertexCount)
    {
        if (names is not null && names.Count < vertexCount)
        {
            throw new ArgumentException(
                Invariant($"There are {names.Count} names for {vertexCount} vertices."),
                nameof(names));
        }

        return names ?? new VertexNames(vertexCount);
    }
}
