using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Formats;

/// <summary>The content of a graph file in the DIMACS shortest-path format, plain or gzipped.</summary>
/// <remarks>Reading takes linear time and does not depend on the system's culture. Immutable.</remarks>
public sealed class GraphFile
{
    private readonly List<(int Source, int Target)> _ends;
    private readonly WeightColumn _weights;

    internal GraphFile(VertexNames names, List<(int, int)> ends, WeightColumn weights)
    {
        Names = names;
        _ends = ends;
        _weights = weights;
    }

    /// <summary>The file's name for each vertex.</summary>
    public VertexNames Names { get; }

    /// <summary>Whether <see cref="long"/> holds every weight exactly. If not, <see cref="double"/> is the type to use.</summary>
    public bool HasIntegerWeights => _weights.AreIntegers;

    /// <summary>Reads a file.</summary>
    /// <param name="path">The path of the file.</param>
    /// <returns>Its content.</returns>
    /// <exception cref="GraphFormatException">The file is malformed.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static GraphFile Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, path);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The bytes of the file. It need not be able to seek.</param>
    /// <param name="fileName">What error messages call the stream.</param>
    /// <returns>Its content.</returns>
    /// <exception cref="GraphFormatException">The content is malformed.</exception>
    public static GraphFile Read(Stream stream, string fileName)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(fileName);
        using var reader = new LineReader(stream, fileName);
        return new DimacsReader(reader, fileName).Read();
    }

    /// <summary>Makes the graph, with the edges in the order of the file.</summary>
    /// <typeparam name="TWeight">The type to give the weights.</typeparam>
    /// <param name="undirected">Whether each edge can be followed both ways, whatever the file says.</param>
    /// <returns>The graph.</returns>
    /// <exception cref="GraphFormatException">A weight is too large for the type, or has a fraction that the type lacks.</exception>
    public Graph<TWeight> ToGraph<TWeight>(bool undirected = false)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        _weights.ThrowIfUnfit<TWeight>();
        var builder = ImmutableArray.CreateBuilder<Edge<TWeight>>(_ends.Count);
        for (int i = 0; i < _ends.Count; i++)
        {
            builder.Add(new(_ends[i].Source, _ends[i].Target, _weights.Get<TWeight>(i)));
        }

        ImmutableArray<Edge<TWeight>> edges = builder.MoveToImmutable();
        return undirected ? Graph.Undirected(Names.Count, edges) : Graph.Directed(Names.Count, edges);
    }
}
