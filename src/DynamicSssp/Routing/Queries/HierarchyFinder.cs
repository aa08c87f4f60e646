using System.Collections.Concurrent;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>Answers from a hierarchy, whatever the lane of its weights.</summary>
internal interface IHierarchyFinder<TWeight> : IRouteFinder<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The upward searches that all tables have taken.</summary>
    long TableSearchCount { get; }
}

/// <summary>Translates between the vertices and weights of a graph and the nodes and lanes of its hierarchy.</summary>
internal sealed class HierarchyFinder<TWeight, TLane>(
    IArcSource<TWeight> graph, WeightSummary<TWeight> weights, Hierarchy hierarchy, ArcWeights<TLane> up)
    : IHierarchyFinder<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    [ThreadStatic]
    private static PathUnpacking<TLane>? _unpacking;

    private readonly ConcurrentBag<HierarchyField<TWeight, TLane>> _fields = [];
    private long _tableSearchCount;

    public long TableSearchCount => _tableSearchCount;

    public TWeight FindDistance(int source, int target)
    {
        var search = new UpwardSearch<TLane>(hierarchy, up);
        return Lanes<TWeight>.ToDistance(search.Distance(hierarchy.NodeOf(source), hierarchy.NodeOf(target)));
    }

    public int[] FindPath(int source, int target, out TWeight distance)
    {
        _unpacking ??= new();
        (int start, int end) = (hierarchy.NodeOf(source), hierarchy.NodeOf(target));
        int[] path = _unpacking.FindPath(hierarchy, up, start, end, out TLane lane);
        distance = Lanes<TWeight>.ToDistance(lane);
        return path;
    }

    public IDistanceField<TWeight> OpenField(int root, bool isToRoot)
    {
        HierarchyField<TWeight, TLane> field = _fields.TryTake(out var pooled) ? pooled : new(hierarchy, _fields);
        field.Start(root, isToRoot ? up.Opposite : up);
        return field;
    }

    public void FillTable(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, TWeight?[,] table)
    {
        var filling = new DistanceTable<TWeight, TLane>(graph, hierarchy, up, sources, targets, table);
        Interlocked.Add(ref _tableSearchCount, filling.Fill(weights.AreWhole));
    }
}
