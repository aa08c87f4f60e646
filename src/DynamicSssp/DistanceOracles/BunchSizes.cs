using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Threading;

namespace DynamicSssp.DistanceOracles;

/// <summary>Counts the clusters that each vertex is in, exactly and without storing them.</summary>
internal static class BunchSizes
{
    /// <summary>The count for each vertex; null as soon as their sum is known to pass a limit.</summary>
    public static int[]? Count<TWeight>(
        GraphStore<TWeight> graph,
        Pivots<TWeight> pivots,
        long maxSum,
        ProgressStage progress,
        CancellationToken cancellationToken)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        // A cluster of the top level is the whole component of its centre, so it needs no search.
        int topLevel = pivots.Samples.Length - 1;
        int[] sizes = CountInComponents(graph, pivots.Samples[topLevel]);
        long sum = sizes.Sum(size => (long)size);
        var search = new ClusterSearch<TWeight>(graph, pivots);
        for (int level = 0; level < topLevel; level++)
        {
            int[] centres = pivots.Samples[level];
            for (int i = 0; i < centres.Length && sum <= maxSum; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                ReadOnlySpan<int> members = search.FindMembers(new Cluster(centres[i], level));
                sum += members.Length;
                foreach (int member in members)
                {
                    sizes[member]++;
                }

                progress.Advance(1.0 / topLevel / centres.Length);
            }
        }

        return sum <= maxSum ? sizes : null;
    }

    /// <summary>For each vertex, how many of the centres are in its component.</summary>
    private static int[] CountInComponents<TWeight>(GraphStore<TWeight> graph, int[] centres)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        // Components with a centre are numbered from 1, and all others share 0.
        int[] components = new int[graph.VertexCount];
        List<int> counts = [0];
        Stack<int> pending = [];
        foreach (int centre in centres)
        {
            if (components[centre] == 0)
            {
                components[centre] = counts.Count;
                counts.Add(0);
                pending.Push(centre);
            }

            counts[components[centre]]++;
            while (pending.TryPop(out int vertex))
            {
                foreach (Arc<TWeight> arc in graph.Out[vertex])
                {
                    if (components[arc.Other] == 0)
                    {
                        components[arc.Other] = components[centre];
                        pending.Push(arc.Other);
                    }
                }
            }
        }

        return Array.ConvertAll(components, component => counts[component]);
    }
}
