using System.Numerics;
using DynamicSssp.Collections;

namespace DynamicSssp.GraphStorage;

/// <summary>Sorts a list of edges into an <see cref="Adjacency{TWeight}"/> in linear time.</summary>
internal static class AdjacencyBuilder
{
    /// <summary>
    /// Lists each edge at its source, its target or both. Of parallel edges the lightest stays, or the heaviest.
    /// </summary>
    public static Adjacency<TWeight> Build<TWeight>(
        Graph<TWeight> graph, bool atSource, bool atTarget, bool keepsHeaviest)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        long total = (atSource && atTarget ? 2L : 1L) * graph.Edges.Length;

        // A little spare room, so that the first insertions do not copy the array.
        var arcs = new Arc<TWeight>[Arrays.Length(total, spare: total / 16)];
        var slices = new Slice[graph.VertexCount];
        foreach (Edge<TWeight> edge in graph.Edges)
        {
            slices[edge.Source].Count += atSource ? 1 : 0;
            slices[edge.Target].Count += atTarget ? 1 : 0;
        }

        int start = 0;
        foreach (ref Slice slice in slices.AsSpan())
        {
            int count = slice.Count;
            slice = new Slice(start, 0);
            start += count;
        }

        foreach ((int source, int target, TWeight weight) in graph.Edges)
        {
            if (atSource)
            {
                arcs[slices[source].Start + slices[source].Count++] = new(target, weight);
            }

            if (atTarget)
            {
                arcs[slices[target].Start + slices[target].Count++] = new(source, weight);
            }
        }

        MergeParallelArcs(arcs, slices, keepsHeaviest);
        return new Adjacency<TWeight>(arcs, slices);
    }

    private static void MergeParallelArcs<TWeight>(Arc<TWeight>[] arcs, Slice[] slices, bool keepsHeaviest)
        where TWeight : INumber<TWeight>
    {
        // Where the latest arc to each vertex went. Before the start of a slice means not in that slice.
        int[] latest = new int[slices.Length];
        Array.Fill(latest, -1);
        int next = 0;
        foreach (ref Slice slice in slices.AsSpan())
        {
            int start = next;
            foreach (Arc<TWeight> arc in arcs.AsSpan(slice.Start, slice.Count))
            {
                ref int position = ref latest[arc.Other];
                if (position < start)
                {
                    position = next++;
                    arcs[position] = arc;
                }
                else if (keepsHeaviest ? arc.Weight > arcs[position].Weight : arc.Weight < arcs[position].Weight)
                {
                    arcs[position] = arc;
                }
            }

            slice = new Slice(start, next - start);
        }
    }
}
