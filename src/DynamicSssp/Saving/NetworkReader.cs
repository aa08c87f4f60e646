using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Keys;
using DynamicSssp.Networks;
using DynamicSssp.Networks.Model;
using DynamicSssp.Saving.Blocks;
using static System.FormattableString;

namespace DynamicSssp.Saving;

/// <summary>Reads a saved network: first its types, and then the rest with codecs for those.</summary>
/// <remarks>A count only ends a loop, so memory grows with what has been read.</remarks>
internal sealed class NetworkReader
{
    private readonly BlockReader _reader;

    public NetworkReader(Stream stream)
    {
        _reader = new(stream, NetworkFormat.Envelope);
        (VertexType, EdgeType, WeightType) = (ReadType(), ReadType(), ReadType());
        VertexComparer = _reader.ReadIndex(Comparers.Own + 1);
        EdgeComparer = _reader.ReadIndex(Comparers.Own + 1);
    }

    public string VertexType { get; }

    public string EdgeType { get; }

    public string WeightType { get; }

    public int VertexComparer { get; }

    public int EdgeComparer { get; }

    /// <summary>Fills an empty network, in which each vertex and edge gets its position as its number.</summary>
    public void ReadInto<TVertex, TEdge, TWeight>(
        Network<TVertex, TEdge, TWeight> network, Codec vertexCodec, Codec edgeCodec, Codec weightCodec)
        where TVertex : notnull
        where TEdge : notnull
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        List<TVertex> vertexKeys = [];
        List<bool> isClosed = [];
        for (int count = _reader.ReadCount(); count > 0; count--)
        {
            vertexKeys.Add(ReadKey<TVertex>(vertexCodec));
            isClosed.Add(_reader.ReadIndex(2) == NetworkFormat.Closed);
        }

        List<TEdge> edgeKeys = [];
        List<EdgeState<TWeight>> edges = [];
        for (int count = _reader.ReadCount(); count > 0; count--)
        {
            Grow(edgeKeys, count);
            Grow(edges, count);
            edgeKeys.Add(ReadKey<TEdge>(edgeCodec));
            edges.Add(ReadEdge<TWeight>(weightCodec, vertexKeys.Count, position: edges.Count));
        }

        var orders = new KnownOrders<TVertex, TEdge>(ReadOrder(vertexKeys), ReadOrder(edgeKeys));
        _reader.Finish();
        Fill(network.VertexKeys, vertexKeys, "vertex");
        Fill(network.EdgeKeys, edgeKeys, "edge");
        network.Restore([.. isClosed], CollectionsMarshal.AsSpan(edges));
        network.InheritedOrders = orders;
    }

    /// <summary>Believes a count as far as eight times what has arrived, which spares most of the copying.</summary>
    private static void Grow<T>(List<T> list, int claimedRest)
    {
        if (list.Count == list.Capacity)
        {
            list.Capacity = list.Count + (int)Math.Min(claimedRest, 16 + (7L * list.Count));
        }
    }

    private static void Fill<TKey>(KeyTable<TKey> table, List<TKey> keys, string noun)
        where TKey : notnull
    {
        if (!table.TryFill(CollectionsMarshal.AsSpan(keys)))
        {
            throw new InvalidDataException(
                Invariant($"The saved network has the {noun} {keys[table.Count]} twice, as its comparer sees it."));
        }
    }

    private EdgeState<TWeight> ReadEdge<TWeight>(Codec weightCodec, int vertexCount, int position)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        (int source, int target) = (_reader.ReadIndex(vertexCount), _reader.ReadIndex(vertexCount));
        TWeight weight = weightCodec.ReadAs<TWeight>(_reader);
        if (Arguments.IsBadWeight(weight, WeightRule.NotNegative))
        {
            throw _reader.Damaged(Invariant($"an edge weighs {weight}"));
        }

        int flags = _reader.ReadIndex(4);
        (bool isTwoWay, bool isOpen) = ((flags & NetworkFormat.TwoWay) != 0, (flags & NetworkFormat.Closed) == 0);
        return new(source, target, weight, Order: (long)vertexCount + position, isTwoWay, isOpen);
    }

    private string ReadType() =>
        _reader.ReadText() is { Length: > 0 and < 4096 } name ? name : throw _reader.Damaged("a type has no name");

    private TKey ReadKey<TKey>(Codec codec) =>
        codec.ReadAs<TKey>(_reader) ?? throw _reader.Damaged("a key is null");

    private TKey[] ReadOrder<TKey>(List<TKey> keys)
    {
        var order = new TKey[_reader.ReadIndex(keys.Count + 1)];
        bool[] isListed = new bool[order.Length == 0 ? 0 : keys.Count];
        for (int rank = 0; rank < order.Length; rank++)
        {
            int position = _reader.ReadIndex(keys.Count);
            order[rank] = isListed[position] ? throw _reader.Damaged("an order repeats itself") : keys[position];
            isListed[position] = true;
        }

        return order;
    }
}
