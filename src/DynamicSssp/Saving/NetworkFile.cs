using System.Numerics;
using DynamicSssp.Saving;
using DynamicSssp.Saving.Blocks;

namespace DynamicSssp;

/// <summary>Saves a network, and loads it again.</summary>
/// <remarks>
/// A file holds the vertices, the edges, what is closed, and the order of a router if there is one. The loaded network
/// has the same routes, ties included, and its <c>CreateRouter</c> skips the slow part of building. Trees, profiles and
/// watches are not saved. Every later version of the library will read the file.
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;(int X, int Y), string, int&gt;();
/// roads.AddEdge("bridge", (0, 0), (0, 1), 10, twoWay: true);
/// using var file = new MemoryStream();
/// NetworkFile.Save(roads, file);
/// file.Position = 0;
/// int count = NetworkFile.Load&lt;(int X, int Y), string, int&gt;(file).VertexCount; // 2
/// </code>
/// </example>
public static class NetworkFile
{
    /// <summary>Writes a network to a stream, and leaves that open. The network may not change meanwhile.</summary>
    /// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
    /// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
    /// <typeparam name="TWeight">The type of the weights.</typeparam>
    /// <param name="network">The network.</param>
    /// <param name="stream">Where to write. It need not be able to seek.</param>
    /// <param name="options">Converters for keys of your own types.</param>
    /// <exception cref="NotSupportedException">A type of keys needs a converter. Nothing was written.</exception>
    /// <exception cref="ArgumentException">A converter does not give a key back from its text.</exception>
    public static void Save<TVertex, TEdge, TWeight>(
        Network<TVertex, TEdge, TWeight> network, Stream stream, NetworkFileOptions<TVertex, TEdge>? options)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(stream);
        Codec vertices = CodecFor(options?.VertexConverter, network.VertexKeys.Comparer, "VertexConverter");
        Codec edges = CodecFor(options?.EdgeConverter, network.EdgeKeys.Comparer, "EdgeConverter");
        new NetworkWriter<TVertex, TEdge, TWeight>(network, vertices, edges, Codecs.ForWeight<TWeight>()).Write(stream);
    }

    /// <inheritdoc cref="Save{V, E, W}(Network{V, E, W}, Stream, NetworkFileOptions{V, E})"/>
    public static void Save<TVertex, TEdge, TWeight>(Network<TVertex, TEdge, TWeight> network, Stream stream)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Save(network, stream, options: null);

    /// <summary>Writes a network to a file. An old file is replaced only once the new one is whole.</summary>
    /// <param name="network">The network. It may not change meanwhile.</param>
    /// <param name="path">The path of the file.</param>
    /// <param name="options">Converters for keys of your own types.</param>
    /// <inheritdoc cref="Save{V, E, W}(Network{V, E, W}, Stream, NetworkFileOptions{V, E})"/>
    public static void Save<TVertex, TEdge, TWeight>(
        Network<TVertex, TEdge, TWeight> network, string path, NetworkFileOptions<TVertex, TEdge>? options)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        WholeFile.Replace(path, stream => Save(network, stream, options));
    }

    /// <inheritdoc cref="Save{V, E, W}(Network{V, E, W}, string, NetworkFileOptions{V, E})"/>
    public static void Save<TVertex, TEdge, TWeight>(Network<TVertex, TEdge, TWeight> network, string path)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Save(network, path, options: null);

    /// <summary>Reads a network from a stream, and leaves that open, just after the network.</summary>
    /// <typeparam name="TVertex">The type of the keys of vertices, as it was saved.</typeparam>
    /// <typeparam name="TEdge">The type of the keys of edges, as it was saved.</typeparam>
    /// <typeparam name="TWeight">The type of the weights, as it was saved.</typeparam>
    /// <param name="stream">Where to read. It need not be able to seek.</param>
    /// <param name="options">The converters that it was saved with, and any comparers of your own.</param>
    /// <returns>The network.</returns>
    /// <exception cref="InvalidDataException">
    /// It is no saved network, is damaged or cut short, has other types, or has a newer format.
    /// </exception>
    /// <exception cref="NotSupportedException">A type of keys needs a converter.</exception>
    public static Network<TVertex, TEdge, TWeight> Load<TVertex, TEdge, TWeight>(
        Stream stream, NetworkFileOptions<TVertex, TEdge>? options)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(stream);
        var reader = new NetworkReader(stream);
        Codec vertices = CodecFor(options?.VertexConverter, reader.VertexType, "vertices", "VertexConverter");
        Codec edges = CodecFor(options?.EdgeConverter, reader.EdgeType, "edges", "EdgeConverter");
        Codec weights = Matching<TWeight>(Codecs.ForWeight<TWeight>(), reader.WeightType, "weights");
        var network = new Network<TVertex, TEdge, TWeight>(
            options?.VertexComparer ?? Comparers.Find<TVertex>(reader.VertexComparer, "VertexComparer"),
            options?.EdgeComparer ?? Comparers.Find<TEdge>(reader.EdgeComparer, "EdgeComparer"));
        reader.ReadInto(network, vertices, edges, weights);
        return network;
    }

    /// <inheritdoc cref="Load{V, E, W}(Stream, NetworkFileOptions{V, E})"/>
    public static Network<TVertex, TEdge, TWeight> Load<TVertex, TEdge, TWeight>(Stream stream)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Load<TVertex, TEdge, TWeight>(stream, options: null);

    /// <summary>Reads a network from a file.</summary>
    /// <param name="path">The path of the file.</param>
    /// <param name="options">The converters that it was saved with, and any comparers of your own.</param>
    /// <inheritdoc cref="Load{V, E, W}(Stream, NetworkFileOptions{V, E})"/>
    public static Network<TVertex, TEdge, TWeight> Load<TVertex, TEdge, TWeight>(
        string path, NetworkFileOptions<TVertex, TEdge>? options)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        WholeFile.Read(path, stream => Load<TVertex, TEdge, TWeight>(stream, options));

    /// <inheritdoc cref="Load{V, E, W}(string, NetworkFileOptions{V, E})"/>
    public static Network<TVertex, TEdge, TWeight> Load<TVertex, TEdge, TWeight>(string path)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Load<TVertex, TEdge, TWeight>(path, options: null);

    private static Codec CodecFor<TKey>(KeyConverter<TKey>? converter, IEqualityComparer<TKey>? comparer, string option)
    {
        Codec? codec = converter is null
            ? Codecs.Find(typeof(TKey))
            : Codecs.Checked(converter.ToText, converter.Parse, comparer);
        return codec ?? throw new NotSupportedException(
            $"Keys of the type {typeof(TKey)} need a converter. Give one as NetworkFileOptions.{option}.");
    }

    private static Codec CodecFor<TKey>(KeyConverter<TKey>? converter, string savedType, string noun, string option)
    {
        bool isConverted = savedType == Codec.Converted && (converter is not null || Codecs.Find(typeof(TKey)) is null);
        Codec? codec = isConverted ? CodecFor(converter, comparer: null, option) : Codecs.Find(typeof(TKey));
        return Matching<TKey>(codec, savedType, noun);
    }

    private static Codec Matching<T>(Codec? codec, string savedType, string noun)
    {
        string saved = savedType == Codec.Converted ? "were saved through a converter" : $"are of the type {savedType}";
        return codec?.Name == savedType
            ? codec
            : throw new InvalidDataException($"The saved {noun} {saved}, not {codec?.Name ?? typeof(T).Name}.");
    }
}
