using System.Numerics;
using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;
using DynamicSssp.Saving.Blocks;

namespace DynamicSssp.Saving;

/// <summary>Writes a network, in the order in which its parts were added, since that decides ties.</summary>
internal sealed class NetworkWriter<TVertex, TEdge, TWeight>(
    Network<TVertex, TEdge, TWeight> network, Codec vertexCodec, Codec edgeCodec, Codec weightCodec)
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Multigraph<TWeight> _graph = network.Graph;

    public void Write(Stream stream)
    {
        var vertices = new Renumbering(
            [.. _graph.VerticesByAge().Where(network.VertexKeys.IsInUse)], network.VertexKeys.Limit);
        var edges = new Renumbering([.. _graph.Bundles.InOrder(network.EdgeKeys.Numbers)], network.EdgeKeys.Limit);
        (TVertex[] vertexOrder, TEdge[] edgeOrder) = network.FindOrders();

        var writer = new BlockWriter(stream, NetworkFormat.Envelope);
        writer.WriteText(vertexCodec.Name);
        writer.WriteText(edgeCodec.Name);
        writer.WriteText(weightCodec.Name);
        writer.WriteCount(Comparers.NumberOf(network.VertexKeys.Comparer));
        writer.WriteCount(Comparers.NumberOf(network.EdgeKeys.Comparer));
        WriteVertices(writer, vertices);
        WriteEdges(writer, vertices, edges);
        WriteOrder(writer, vertexOrder, network.VertexKeys, vertices);
        WriteOrder(writer, edgeOrder, network.EdgeKeys, edges);
        writer.Finish();
    }

    private static void WriteOrder<TKey>(BlockWriter writer, TKey[] order, KeyTable<TKey> keys, Renumbering positions)
        where TKey : notnull
    {
        int[] listed = positions.Apply(keys.FindKnown(order));
        writer.WriteCount(listed.Length);
        Array.ForEach(listed, writer.WriteCount);
    }

    private void WriteVertices(BlockWriter writer, Renumbering vertices)
    {
        writer.WriteCount(vertices.Kept.Length);
        foreach (int vertex in vertices.Kept)
        {
            vertexCodec.Write(writer, network.VertexKeys[vertex]);
            writer.WriteCount(_graph.IsOpen(vertex) ? 0 : NetworkFormat.Closed);
        }
    }

    private void WriteEdges(BlockWriter writer, Renumbering vertices, Renumbering edges)
    {
        writer.WriteCount(edges.Kept.Length);
        foreach (int edge in edges.Kept)
        {
            EdgeState<TWeight> state = _graph.Bundles[edge];
            edgeCodec.Write(writer, network.EdgeKeys[edge]);
            writer.WriteCount(vertices[state.Source]);
            writer.WriteCount(vertices[state.Target]);
            weightCodec.Write(writer, state.Weight);
            writer.WriteCount((state.IsOpen ? 0 : NetworkFormat.Closed) | (state.IsTwoWay ? NetworkFormat.TwoWay : 0));
        }
    }
}
