using System.Numerics;
using System.Runtime.InteropServices;

namespace DynamicSssp.Routing;

/// <summary>
/// The distances from any source to a fixed list of targets, at the cost of one upward search for each.
/// </summary>
/// <remarks>
/// Each ancestor of a target gets a bucket with its distances to the targets below it. The targets are given places in
/// which those below one node are contiguous, so a source relaxes the bucket of each of its ancestors as a dense range.
/// </remarks>
internal sealed class DistanceTable<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    private readonly Hierarchy _hierarchy;
    private readonly ArcWeights<TLane> _up;
    private readonly Dictionary<int, Bucket> _buckets = [];
    private readonly TLane[] _bucketDistances;
    private readonly TLane[] _labels;

    // The place of each target, and by place the distances from the last source.
    private readonly int[] _places;
    private readonly TLane[] _distances;

    public DistanceTable(Hierarchy hierarchy, ArcWeights<TLane> up, ReadOnlySpan<int> targets)
    {
        _hierarchy = hierarchy;
        _up = up;
        _labels = new TLane[hierarchy.DepthCount];
        _places = new int[targets.Length];
        _distances = new TLane[targets.Length + Node.BlockLength];
        foreach (int target in targets)
        {
            CountTarget(hierarchy.NodeOf(target));
        }

        _bucketDistances = new TLane[PlaceBuckets()];
        Array.Fill(_bucketDistances, Lane<TLane>.Infinity);
        for (int column = 0; column < targets.Length; column++)
        {
            _places[column] = FillBuckets(hierarchy.NodeOf(targets[column]));
        }
    }

    /// <summary>The distance from the last source to the target at an index of the list.</summary>
    public TLane this[int column] => _distances[_places[column]];

    public void SearchFrom(int source)
    {
        int start = _hierarchy.NodeOf(source);
        new UpwardSearch<TLane>(_hierarchy, _up).SearchAll(start, _up, _labels);
        Array.Fill(_distances, Lane<TLane>.Infinity);
        for (int node = start; node != Hierarchy.NoNode; node = _hierarchy.Nodes[node].Parent)
        {
            if (_buckets.TryGetValue(node, out Bucket bucket))
            {
                ReadOnlySpan<TLane> toTargets = _bucketDistances.AsSpan(bucket.Start, Node.RoundUp(bucket.TargetCount));
                RowKernels.Relax(
                    _labels[_hierarchy.Nodes[node].Depth], toTargets, _distances.AsSpan(bucket.FirstPlace));
            }
        }
    }

    private ref Bucket BucketOf(int node) => ref CollectionsMarshal.GetValueRefOrAddDefault(_buckets, node, out _);

    private void CountTarget(int target)
    {
        for (int node = target; node != Hierarchy.NoNode; node = _hierarchy.Nodes[node].Parent)
        {
            BucketOf(node).TargetCount++;
        }
    }

    /// <summary>
    /// From the roots down, gives each bucket a part of its parent's places. Returns the room that all take.
    /// </summary>
    private int PlaceBuckets()
    {
        int room = 0;
        int nextRootPlace = 0;
        foreach (int node in _buckets.Keys.OrderBy(node => _hierarchy.Nodes[node].Depth).ToArray())
        {
            int parent = _hierarchy.Nodes[node].Parent;
            ref int nextPlace = ref parent == Hierarchy.NoNode ? ref nextRootPlace : ref BucketOf(parent).NextPlace;
            ref Bucket bucket = ref BucketOf(node);
            bucket.Start = room;
            bucket.FirstPlace = nextPlace;
            bucket.NextPlace = nextPlace;
            nextPlace += bucket.TargetCount;
            room += Node.RoundUp(bucket.TargetCount);
        }

        return room;
    }

    /// <returns>The place of the target.</returns>
    private int FillBuckets(int target)
    {
        int place = BucketOf(target).NextPlace++;
        new UpwardSearch<TLane>(_hierarchy, _up).SearchAll(target, _up.Opposite, _labels);
        for (int node = target; node != Hierarchy.NoNode; node = _hierarchy.Nodes[node].Parent)
        {
            ref Bucket bucket = ref BucketOf(node);
            _bucketDistances[bucket.Start + place - bucket.FirstPlace] = _labels[_hierarchy.Nodes[node].Depth];
        }

        return place;
    }

    private struct Bucket
    {
        public int TargetCount;
        public int Start;
        public int FirstPlace;

        /// <summary>The first of its places that no child or target has taken.</summary>
        public int NextPlace;
    }
}
