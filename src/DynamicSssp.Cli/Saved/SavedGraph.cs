using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Text;
using DynamicSssp.Formats;
using DynamicSssp.Formats.Storage;
using DynamicSssp.Formats.Text;
using DynamicSssp.Saving;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>A saved network with keys of any type, as a graph of its usable edges.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="Order">The order of the saved router, or none.</param>
internal sealed record SavedGraph(GraphFile Graph, ImmutableArray<int> Order)
{
    public static ReadOnlySpan<byte> Signature => NetworkFormat.Envelope.Signature;

    public static SavedGraph Read(Stream stream, string name, GraphReadOptions options)
    {
        bool describesText = options is not { Format: null, Separator: null, DecimalSeparator: null };
        if (describesText || options.GivenColumns.Any())
        {
            throw new CommandException($"{name}: a saved network has no format, separator or columns to choose");
        }

        try
        {
            var reader = new NetworkReader(stream);
            SavedGraph saved = reader.WeightType is "int8" or "int16" or "int32" or "int64" or "uint16" or "uint32"
                ? Read<long>(reader, name, options)
                : Read<double>(reader, name, options);
            return stream.ReadByte() < 0 ? saved : throw new InvalidDataException("More bytes follow after its end.");
        }
        catch (InvalidDataException damage)
        {
            throw new CommandException($"{name}: {damage.Message}");
        }
    }

    private static SavedGraph Read<TWeight>(NetworkReader reader, string name, GraphReadOptions options)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Codec text = TextCodecs.For(reader.WeightType);
        Codec weights = text with
        {
            Read = blocks => TWeight.TryParse((string?)text.Read(blocks), CultureInfo.InvariantCulture, out var weight)
                ? weight
                : throw new InvalidDataException("The saved weights are not plain numbers."),
        };

        // The tool never names an edge, and two keys can have one text.
        var network = new Network<string, object, TWeight>();
        Codec keys = TextCodecs.For(reader.EdgeType);
        Codec unique = keys with { Read = blocks => (keys.Read(blocks), new object()) };
        reader.ReadInto(network, TextCodecs.For(reader.VertexType), unique, weights);

        using var file = new LineReader(Stream.Null, name, options);
        var names = new VertexNames();
        foreach (NetworkVertex<string> vertex in network.Vertices)
        {
            if (names.Count != names.GetOrAdd(Encoding.UTF8.GetBytes(vertex.Key), file))
            {
                throw new InvalidDataException($"Two of the saved vertices would both be called {vertex.Key}.");
            }
        }

        StoredEdges edges = ListUsableEdges(network, name, options.IgnoreWeights);
        int closedCount = network.EdgeCount - edges.Count;
        string closed = closedCount > 0 ? Invariant($", without {closedCount} closed edges") : "";
        bool isDirected = edges.TwoWayCount < edges.Count;
        var graph = new GraphFile(GraphFormat.EdgeList, names, edges, isDirected, $"a saved network{closed}", [], 0);
        return new(graph, [.. network.VertexKeys.FindKnown(network.InheritedOrders.OfVertices)]);
    }

    private static StoredEdges ListUsableEdges<TWeight>(
        Network<string, object, TWeight> network, string name, bool ignoresWeights)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var edges = new StoredEdges(new WeightColumn(name));
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            (int source, int target, TWeight weight, _, bool isTwoWay, bool isOpen) = network.Graph.Bundles[edge];
            if (!isOpen || !network.Graph.IsOpen(source) || !network.Graph.IsOpen(target))
            {
                continue;
            }

            long whole = ignoresWeights ? 1 : long.CreateSaturating(weight);
            bool isWhole = ignoresWeights || (whole < long.MaxValue && TWeight.CreateSaturating(whole) == weight);
            edges.Ends.Add((source, target));
            edges.Weights.Add(isWhole ? whole : WeightColumn.FromFraction(double.CreateChecked(weight)), line: 0);
            if (isTwoWay)
            {
                edges.MakeLastTwoWay();
            }
        }

        return edges;
    }
}
