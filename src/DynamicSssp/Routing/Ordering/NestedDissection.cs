using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Ordering;

/// <summary>
/// Orders the vertices by importance: a separator ranks highest, and the parts it leaves are ordered likewise.
/// </summary>
/// <remarks>
/// Each part knows its ranks and depends on no other, so the order is the same on any number of cores.
/// </remarks>
internal sealed class NestedDissection
{
    /// <summary>A part of up to this many vertices is ordered to the end by one worker.</summary>
    private const int LargestUnsharedPart = 4096;

    // The graph without its chains, and the order of that graph's vertices.
    private readonly SimpleGraph _core;
    private readonly int[] _order;

    private readonly HierarchyLimits _limits;
    private readonly ProgressStage _progress;
    private readonly CancellationToken _cancellationToken;
    private volatile bool _hasGivenUp;

    private NestedDissection(
        SimpleGraph core, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        _core = core;
        _order = new int[core.VertexCount];
        _limits = limits;
        _progress = progress;
        _cancellationToken = cancellationToken;
    }

    private bool IsHasty { get; init; }

    /// <returns>The vertices, least important first; null if the graph has no small separators.</returns>
    public static int[]? TryOrder(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken) =>
        TryOrder(graph, isHasty: false, limits, progress, cancellationToken);

    /// <summary>The same with half the tries for each cut, for a line graph: it gains little from more.</summary>
    public static int[]? TryOrderHastily(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken) =>
        TryOrder(graph, isHasty: true, limits, progress, cancellationToken);

    private static int[]? TryOrder(
        SimpleGraph graph,
        bool isHasty,
        HierarchyLimits limits,
        ProgressStage progress,
        CancellationToken cancellationToken)
    {
        int[] order = new int[graph.VertexCount];
        Part core = ChainElimination.Run(graph, order, cancellationToken);
        var dissection = new NestedDissection(core.Graph, limits, progress, cancellationToken) { IsHasty = isHasty };
        if (!dissection.TryOrderCore())
        {
            return null;
        }

        for (int rank = 0; rank < core.Vertices.Length; rank++)
        {
            order[core.FirstRank + rank] = core.Vertices[dissection._order[rank]];
        }

        return new EliminationTree(graph, order).Postorder();
    }

    /// <summary>About how long a part takes: every level of separators passes over all its vertices.</summary>
    private static double WorkOf(Part part) => part.Vertices.Length * Math.Log2(part.Vertices.Length + 1);

    private bool TryOrderCore()
    {
        List<Part> parts =
            new Part(_core, [.. Enumerable.Range(0, _core.VertexCount)], FirstRank: 0, Depth: 0).Split([]);
        double totalWork = parts.Sum(WorkOf);
        while (parts.Count > 0 && !_hasGivenUp)
        {
            // The largest go first, so that the cores finish together.
            Part[] round = [.. parts.OrderByDescending(part => part.Vertices.Length)];
            var remainders = new List<Part>[round.Length];
            Workers.Run(round.Length, CreateWorker, OrderPart, progress: null, _cancellationToken);
            parts = [.. remainders.SelectMany(remainder => remainder)];

            void OrderPart(Worker worker, int index)
            {
                remainders[index] = Advance(round[index], worker);
                _progress.Advance((WorkOf(round[index]) - remainders[index].Sum(WorkOf)) / totalWork);
            }
        }

        return !_hasGivenUp;
    }

    private Worker CreateWorker() =>
        new(new SeparatorSearch(_limits.MaxSeparatorSize, _cancellationToken), new MinimumDegree(_core));

    /// <summary>Splits a large part once, or orders all of a smaller one. Returns the parts that are left.</summary>
    private List<Part> Advance(Part part, Worker worker)
    {
        if (part.Vertices.Length > LargestUnsharedPart)
        {
            return Dissect(part, worker);
        }

        var pending = new Stack<Part>([part]);
        while (pending.TryPop(out Part? next))
        {
            Dissect(next, worker).ForEach(pending.Push);
        }

        return [];
    }

    private List<Part> Dissect(Part part, Worker worker)
    {
        Span<int> ranks = _order.AsSpan(part.FirstRank, part.Vertices.Length);
        if (ranks.Length <= MinimumDegree.MaxVertexCount)
        {
            worker.MinimumDegree.Order(part.Vertices, ranks);
            return [];
        }

        // There are too few parts of such a size to keep the cores busy.
        bool usesAllCores = ranks.Length > Math.Max(LargestUnsharedPart, _order.Length / Environment.ProcessorCount);
        int[]? separator = _hasGivenUp ? null : worker.Separators.Find(part.Graph, usesAllCores, IsHasty);
        if (separator is null || part.Depth + separator.Length > _limits.MaxSeparatorDepth)
        {
            _hasGivenUp = true;
            return [];
        }

        for (int i = 0; i < separator.Length; i++)
        {
            ranks[^(i + 1)] = part.Vertices[separator[i]];
        }

        return part.Split(separator);
    }

    private sealed record Worker(SeparatorSearch Separators, MinimumDegree MinimumDegree);
}
