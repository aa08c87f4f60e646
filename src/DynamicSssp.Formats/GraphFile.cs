using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats.Readers;
using DynamicSssp.Formats.Tables;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats;

/// <summary>The content of a graph file in any <see cref="GraphFormat"/>, plain or gzipped.</summary>
/// <remarks>Reading takes linear time and does not depend on the system's culture. Immutable.</remarks>
public sealed class GraphFile
{
    private readonly Chunks<(int Source, int Target)> _ends;
    private readonly WeightColumn _weights;

    internal GraphFile(
        GraphFormat format,
        VertexNames names,
        Chunks<(int, int)> ends,
        WeightColumn weights,
        bool isDirected,
        string description,
        ImmutableArray<string> warnings)
    {
        Format = format;
        Names = names;
        _ends = ends;
        _weights = weights;
        IsDirected = isDirected;
        Description = description;
        Warnings = warnings;
    }

    /// <summary>The format that it was read as.</summary>
    public GraphFormat Format { get; }

    /// <summary>The file's name for each vertex.</summary>
    public VertexNames Names { get; }

    /// <summary>The number of edges as listed, with any parallel ones.</summary>
    public int EdgeCount => _ends.Count;

    /// <summary>False if the file declares itself symmetric or undirected.</summary>
    public bool IsDirected { get; }

    /// <summary>
    /// Whether <see cref="long"/> holds every weight exactly. If not, <see cref="double"/> is the type to use.
    /// </summary>
    public bool HasIntegerWeights => _weights.AreIntegers;

    /// <summary>The format and the columns that were chosen, in one line for people. Its wording may change.</summary>
    public string Description { get; }

    /// <summary>
    /// What was read but looks wrong, such as weights that may be timestamps: a line each, which names the file.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>
    /// Reads a file. For a Graphalytics file NAME.e, it takes the vertices from NAME.v if that lies beside it.
    /// </summary>
    /// <param name="path">The path of the file.</param>
    /// <param name="options">What is known about the file.</param>
    /// <returns>Its content.</returns>
    /// <exception cref="GraphFormatException">The file is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static GraphFile Read(string path, GraphReadOptions? options)
    {
        using FileStream stream = File.OpenRead(path);
        string stem = FormatDetection.ExtensionOf(path) == ".e"
            ? path[..path.LastIndexOf(".e", StringComparison.OrdinalIgnoreCase)]
            : "";
        string? vertexPath = stem.Length == 0 ? null : Array.Find([$"{stem}.v", $"{stem}.v.gz"], File.Exists);
        return Read(stream, path, options ?? new(), vertexPath);
    }

    /// <inheritdoc cref="Read(string, GraphReadOptions)"/>
    public static GraphFile Read(string path) => Read(path, null);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The bytes of the file. It need not be able to seek.</param>
    /// <param name="fileName">What messages call the stream. Its extension helps to detect the format.</param>
    /// <param name="options">What is known about the file.</param>
    /// <returns>Its content.</returns>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    public static GraphFile Read(Stream stream, string fileName, GraphReadOptions? options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(fileName);
        return Read(stream, fileName, options ?? new(), vertexPath: null);
    }

    /// <inheritdoc cref="Read(Stream, string, GraphReadOptions)"/>
    public static GraphFile Read(Stream stream, string fileName) => Read(stream, fileName, null);

    /// <summary>Makes the graph, with the edges in the order of the file.</summary>
    /// <typeparam name="TWeight">The type to give the weights.</typeparam>
    /// <param name="undirected">Whether each edge leads both ways, even if the file does not say so.</param>
    /// <returns>The graph.</returns>
    /// <exception cref="GraphFormatException">
    /// A weight is too large for the type, or has a fraction that the type lacks.
    /// </exception>
    public Graph<TWeight> ToGraph<TWeight>(bool undirected = false)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        _weights.ThrowIfUnfit<TWeight>();
        var builder = ImmutableArray.CreateBuilder<Edge<TWeight>>(_ends.Count);
        for (int i = 0; i < _ends.Count; i++)
        {
            (int source, int target) = _ends[i];
            builder.Add(new(source, target, _weights.Get<TWeight>(i)));
        }

        ImmutableArray<Edge<TWeight>> edges = builder.MoveToImmutable();
        return undirected || !IsDirected ? Graph.Undirected(Names.Count, edges) : Graph.Directed(Names.Count, edges);
    }

    private static GraphFile Read(Stream stream, string fileName, GraphReadOptions options, string? vertexPath)
    {
        using var reader = new LineReader(stream, fileName, options);
        Preview preview = reader.Peek();
        GraphFormat format = options.Format ?? FormatDetection.Detect(preview, reader);
        bool areColumnsGiven = (options.SourceColumn ?? options.TargetColumn ?? options.WeightColumn) is not null;
        if (areColumnsGiven && format is not (GraphFormat.Csv or GraphFormat.EdgeList))
        {
            throw reader.Error($"columns were given, but the format {format} has none to choose from");
        }

        return format switch
        {
            GraphFormat.Dimacs => new DimacsReader(reader).Read(),
            GraphFormat.MatrixMarket => new MatrixMarketReader(reader).Read(),
            GraphFormat.Metis => new MetisReader(reader).Read(),
            GraphFormat.EdgeList => new TableReader(reader, preview, separator: null).Read(vertexPath),
            GraphFormat.Csv =>
                new TableReader(reader, preview, Separators.Find(preview, isCsv: true) ?? ',').Read(vertexPath),
            _ => throw new ArgumentOutOfRangeException(nameof(options), format, $"There is no format {format}."),
        };
    }
}
