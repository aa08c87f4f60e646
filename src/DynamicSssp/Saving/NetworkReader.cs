using System.Numerics;
using DynamicSssp.Keys;
using DynamicSssp.Networks;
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
        int vertexCount = _reader.ReadCount();
        while (network.VertexCount < vertexCount)
        {
            TVertex key = ReadKey<TVertex>(vertexCodec);
            if (!network.TryRestoreVertex(key, isOpen: _reader.ReadIndex(2) != NetworkFormat.Closed))
            {
                throw Repeated("vertex", key);
            }
        }

        int edgeCount = _reader.ReadCount();
        while (network.EdgeCount < edgeCount)
        {
            TEdge key = ReadKey<TEdge>(edgeCodec);
            (int source, int target) = (_reader.ReadIndex(vertexCount), _reader.ReadIndex(vertexCount));
            var weight = (TWeight)weightCodec.Read(_reader)!;
            if (Arguments.IsBadWeight(weight, WeightRule.NotNegative))
            {
                throw _reader.Damaged(Invariant($"the edge {key} weighs {weight}"));
            }

            int flags = _reader.ReadIndex(4);
            (bool isTwoWay, bool isOpen) = ((flags & NetworkFormat.TwoWay) != 0, (flags & NetworkFormat.Closed) == 0);
            if (!network.TryRestoreEdge(key, new(source, target, weight, Order: 0, isTwoWay, isOpen)))
            {
                throw Repeated("edge", key);
            }
        }

        var orders = new KnownOrders<TVertex, TEdge>(ReadOrder(network.VertexKeys), ReadOrder(network.EdgeKeys));
        _reader.Finish();
        network.EndUpdate();
        network.InheritedOrders = orders;
    }

    private static InvalidDataException Repeated(string noun, object key) =>
        new(Invariant($"The saved network has the {noun} {key} twice, or keys that this comparer takes for one."));

    private string ReadType() =>
        _reader.ReadText() is { Length: > 0 and < 4096 } name ? name : throw _reader.Damaged("a type has no name");

    private TKey ReadKey<TKey>(Codec codec) =>
        codec.Read(_reader) is TKey key ? key : throw _reader.Damaged("a key is null");

    private TKey[] ReadOrder<TKey>(KeyTable<TKey> keys)
        where TKey : notnull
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
