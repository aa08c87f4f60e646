using DynamicSssp.Collections;
using DynamicSssp.Diagnostics;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Ordering;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing;

// Making the hierarchy and its weights: at once, or for the next query.
internal sealed partial class LiveHierarchy<TWeight>
{
    private const int OrderingPercent = 90;

    private readonly Lock _putOffLock = new();

    // Whether the next query must rebuild. The hierarchy then has no metrics, and lacks arcs for the inserted edges.
    private volatile bool _isPutOff;
    private bool _wasQueriedSinceBuild;

    // How far the hierarchy may grow before it is built again.
    private int _maxDepth;
    private long _maxSize;

    // Without a hierarchy: the order that was refused, and the insertions and removals until the next attempt.
    private int[] _refusedOrder = [];
    private long _changesUntilRetry;

    public int BuildCount { get; private set; }

    private HierarchyLimits Limits
    {
        get
        {
            int bytesPerEntry = 0;
            foreach (RouteIndex<TWeight> index in _indexes)
            {
                bytesPerEntry = Math.Max(bytesPerEntry, index.BytesPerEntry);
            }

            return LimitsFor(bytesPerEntry);
        }
    }

    /// <summary>Makes the first hierarchy, if one fits.</summary>
    /// <param name="order">The order to keep, or null to find one.</param>
    /// <param name="progress">Is told the share that is done, but not the end.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    public void Start(int[]? order, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        try
        {
            Build(order, progress, cancellationToken);
        }
        catch (OutOfMemoryException)
        {
            DropHierarchy();
        }
    }

    /// <summary>Whether there is a hierarchy, which with one more index would still be within its limits.</summary>
    public bool HasRoomFor(RouteIndex<TWeight> index) =>
        Hierarchy is { } hierarchy
        && LimitsFor(index.BytesPerEntry).Fits(hierarchy.NodeCount, hierarchy.ArcCount, hierarchy.EntryCount);

    /// <summary>Must come before each query. Any number of threads may call it at once.</summary>
    public void PrepareForQuery()
    {
        // Only the first query writes, so that the others share their cache line.
        if (_isPutOff || !_wasQueriedSinceBuild)
        {
            FinishPutOffRebuild();
            _wasQueriedSinceBuild = true;
        }
    }

    private static long SizeOf(Hierarchy hierarchy) => (long)hierarchy.NodeCount + hierarchy.ArcCount;

    /// <summary>The limit on memory is for the hierarchy with any one of its metrics.</summary>
    private HierarchyLimits LimitsFor(int bytesOfWeights) =>
        new((long)shape.VertexCount + shape.EdgeCount, Options.MaxBytes, sizeof(ushort) + bytesOfWeights);

    private bool HasOutgrownLimits(Hierarchy hierarchy) =>
        SizeOf(hierarchy) > _maxSize
        || !Limits.Fits(hierarchy.NodeCount, hierarchy.ArcCount, hierarchy.EntryCount);

    private void Build(int[]? order, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        using Operation.Run run = (BuildCount == 0 ? Instruments.RouterBuild : Instruments.RouterRebuild).Start();
        _refusedOrder = order ?? [];
        int orderingPercent = order is null ? OrderingPercent : 0;
        if (TryStartBuild()
            && Builder.TryBuild(order, Limits, new(progress, 0, orderingPercent), cancellationToken) is { } hierarchy)
        {
            Install(hierarchy, new ProgressStage(progress, orderingPercent, 100), cancellationToken);
        }
    }

    /// <summary>Builds in the order that the router has, mended for the edges that have come and gone.</summary>
    private void Rebuild()
    {
        using Operation.Run run = Instruments.RouterRebuild.Start();
        Hierarchy? last = _hierarchy;
        if (TryStartBuild() && Builder.TryRebuild(last, _inserted, Limits) is { } hierarchy)
        {
            Install(hierarchy, ProgressStage.Silent, CancellationToken.None);
        }

        Arrays.ClearAndTrim(_inserted);
    }

    /// <summary>
    /// Leaves a rebuild to the next query. A graph that is loaded edge by edge then costs one rebuild, as a batch does.
    /// </summary>
    private void PutOffRebuild()
    {
        _indexes.ForEach(static index => index.DropMetric());
        _isPutOff = true;
    }

    /// <summary>Any number of threads may call this at once.</summary>
    private void FinishPutOffRebuild()
    {
        if (!_isPutOff)
        {
            return;
        }

        lock (_putOffLock)
        {
            try
            {
                if (_isPutOff)
                {
                    Rebuild();
                }
            }
            catch (OutOfMemoryException)
            {
                DoWithoutHierarchy();
            }

            _isPutOff = false;
        }
    }

    private bool TryStartBuild()
    {
        DropHierarchy();
        BuildCount++;
        _wasQueriedSinceBuild = false;
        _indexes.ForEach(static index => index.RecountWeights());
        bool mayFit = Limits.Fits(shape.VertexCount, arcCount: 0, entryCount: 0);
        if (!mayFit)
        {
            Builder.ForgetEarlierOrder();
        }

        return mayFit;
    }

    /// <summary>The graph has changed, so running out of memory must not fail. Searching needs nothing else.</summary>
    private void DoWithoutHierarchy()
    {
        DropHierarchy();
        Builder.ForgetEarlierOrder();
        _indexes.ForEach(static index => index.RecountWeights());
        _isPutOff = false;
    }

    private void Install(Hierarchy hierarchy, ProgressStage progress, CancellationToken cancellationToken)
    {
        _indexes.ForEach(index => index.Customize(hierarchy, progress, cancellationToken));
        _hierarchy = hierarchy;
        _refusedOrder = [];

        // It may double in height and in size, and have a clique of promoted vertices on top.
        int promotions = hierarchy.MinDepth;
        _maxDepth = hierarchy.MaxDepth + (4 * promotions);
        _maxSize = (2 * SizeOf(hierarchy)) + ((long)promotions * promotions);
    }

    private void DropHierarchy()
    {
        _hierarchy = null;
        _indexes.ForEach(static index => index.DropMetric());
        _changesUntilRetry = 16 + (shape.EdgeCount / 2);
    }
}
