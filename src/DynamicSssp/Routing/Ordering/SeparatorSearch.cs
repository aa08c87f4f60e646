using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Ordering;

/// <summary>Finds a small, balanced separator of a connected graph, without coordinates.</summary>
/// <remarks>
/// Two far-apart landmarks give an axis: sort the vertices by the difference of their hop distances to the two. The
/// first and the last quarter become sources and sinks, and a maximum flow gives a separator between them.
/// Of all separators found, the one with the fewest vertices for the size of its smaller side wins.
/// </remarks>
internal sealed class SeparatorSearch(int maxSeparatorSize, CancellationToken cancellationToken)
{
    private const int LandmarkCount = 4;

    private static readonly (int First, int Second)[] Axes = [(0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (2, 3)];

    private readonly VertexFlow _flow = new();
    private readonly Lock _bestLock = new();

    // Of equal ratios the earlier axis wins, so the result does not depend on which thread is first.
    private int[]? _best;
    private (double Ratio, int Axis) _bestScore;

    /// <param name="graph">A connected graph.</param>
    /// <param name="usesAllCores">Whether to try the axes side by side.</param>
    /// <param name="isHasty">Whether to try only half of the axes.</param>
    /// <returns>At least one vertex, or null if every separator found is too large.</returns>
    public int[]? Find(SimpleGraph graph, bool usesAllCores, bool isHasty = false)
    {
        if (Hubs(graph) is { Length: > 0 } hubs)
        {
            return hubs;
        }

        _best = null;
        _bestScore = (double.PositiveInfinity, 0);
        int[][] hops = HopsFromLandmarks(graph);
        int axisCount = isHasty ? Axes.Length / 2 : Axes.Length;
        if (usesAllCores)
        {
            Workers.Run(axisCount, () => new VertexFlow(), TryAxis, progress: null, cancellationToken);
            return _best;
        }

        for (int axis = 0; axis < axisCount; axis++)
        {
            TryAxis(_flow, axis);
        }

        return _best;

        void TryAxis(VertexFlow flow, int axis) =>
            CutAcross(graph, flow, axis, SortByDifference(hops[Axes[axis].First], hops[Axes[axis].Second]));
    }

    /// <summary>Vertices with a great many neighbours bring all others near, which would spoil every axis.</summary>
    private static int[] Hubs(SimpleGraph graph)
    {
        double maxDegree = Math.Max(2 * Math.Sqrt(graph.VertexCount), 8.0 * graph.ArcCount / graph.VertexCount);
        return [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => graph[vertex].Length > maxDegree)];
    }

    /// <summary>Each landmark is the vertex farthest from those before it.</summary>
    private static int[][] HopsFromLandmarks(SimpleGraph graph)
    {
        int[][] hops = new int[LandmarkCount][];
        int[] queue = new int[graph.VertexCount];
        int[] toNearest = new int[graph.VertexCount];
        Array.Fill(toNearest, int.MaxValue);
        int landmark = graph.VertexCount - 1;
        for (int i = 0; i < hops.Length; i++)
        {
            hops[i] = HopsFrom(graph, landmark, queue);
            for (int vertex = 0; vertex < toNearest.Length; vertex++)
            {
                toNearest[vertex] = Math.Min(toNearest[vertex], hops[i][vertex]);
            }

            landmark = Array.IndexOf(toNearest, toNearest.Max());
        }

        return hops;
    }

    private static int[] HopsFrom(SimpleGraph graph, int landmark, int[] queue)
    {
        int[] hops = new int[graph.VertexCount];
        Array.Fill(hops, -1);
        hops[landmark] = 0;
        queue[0] = landmark;
        int count = 1;
        for (int next = 0; next < count; next++)
        {
            int vertex = queue[next];
            foreach (int neighbour in graph[vertex])
            {
                if (hops[neighbour] < 0)
                {
                    hops[neighbour] = hops[vertex] + 1;
                    queue[count++] = neighbour;
                }
            }
        }

        return hops;
    }

    /// <summary>
    /// A counting sort. By the triangle inequality no difference is beyond the distance of the landmarks.
    /// </summary>
    private static int[] SortByDifference(int[] first, int[] second)
    {
        int[] sorted = new int[first.Length];
        int apart = first[Array.IndexOf(second, 0)];
        int[] starts = new int[(2 * apart) + 2];
        for (int vertex = 0; vertex < sorted.Length; vertex++)
        {
            starts[apart + first[vertex] - second[vertex] + 1]++;
        }

        for (int key = 1; key < starts.Length; key++)
        {
            starts[key] += starts[key - 1];
        }

        for (int vertex = 0; vertex < sorted.Length; vertex++)
        {
            sorted[starts[apart + first[vertex] - second[vertex]]++] = vertex;
        }

        return sorted;
    }

    private void CutAcross(SimpleGraph graph, VertexFlow flow, int axis, ReadOnlySpan<int> sorted)
    {
        ReadOnlySpan<int> sources = sorted[..(sorted.Length / 4)];
        ReadOnlySpan<int> sinks = sorted[^(sorted.Length / 4)..];

        // With more paths than this, not even two equal sides would match the best separator.
        double maxPathCount =
            Math.Min(maxSeparatorSize, Volatile.Read(in _bestScore.Ratio) * ((sorted.Length / 2.0) + 2));
        int sinkSide = flow.Maximize(graph, sources, sinks, (int)maxPathCount, cancellationToken);
        if (sinkSide < 0)
        {
            return;
        }

        int bothSides = sorted.Length - flow.PathCount;
        KeepIfBest(flow, axis, sinks, smallerSide: Math.Min(sinkSide, bothSides - sinkSide));
        if (2 * sinkSide < bothSides)
        {
            int sourceSide = flow.FindSourceSide(sources);
            KeepIfBest(flow, axis, sources, smallerSide: Math.Min(sourceSide, bothSides - sourceSide));
        }
    }

    private void KeepIfBest(VertexFlow flow, int axis, ReadOnlySpan<int> terminals, int smallerSide)
    {
        // The 1 lets a dense graph, where one side stays empty, have a best separator too.
        (double Ratio, int Axis) score = (flow.PathCount / (smallerSide + 1.0), axis);
        lock (_bestLock)
        {
            if (score.CompareTo(_bestScore) < 0)
            {
                _bestScore = score;
                _best = flow.SeparatorAround(terminals);
            }
        }
    }
}
