using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>
/// The distances from any source to a fixed list of targets, at the cost of one upward search for each.
/// </summary>
/// <remarks>
/// Each ancestor of a target gets a bucket with its distances to the targets below it. The targets are given places in
/// which those below one node are contiguous, so a source relaxes the bucket of each of its ancestors as a dense range.
/// </remarks>
internal sealed class TargetBuckets<TLane>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    private const int NoBucket = -1;

    private readonly Hierarchy _hierarchy;
    private readonly ArcWeights<TLane> _up;

    // Each bucket comes after that of its node's parent.
    private readonly List<Bucket> _buckets = [];
    private readonly Dictionary<int, int> _bucketsOfNodes = [];
    private readonly TLane[] _bucketDistances;
    private readonly TLane[] _labels;

    // The place of each target, and by place the distances from the last source.
    private readonly int[] _places;
    private readonly TLane[] _distances;

    public TargetBuckets(Hierarchy hierarchy, ArcWeights<TLane> up, ReadOnlySpan<int> targets)
    {
        _hierarchy = hierarchy;
        _up = up;
        _labels = new TLane[hierarchy.DepthCount];
        _places = new int[targets.Length];
        _distances = new TLane[targets.Length + Node.BlockLength];
        int[] ownBuckets = new int[targets.Length];
        Stack<int> branch = [];
        for (int column = 0; column < targets.Length; column++)
        {
            ownBuckets[column] = AddBuckets(hierarchy.NodeOf(targets[column]), branch);
            Buckets[ownBuckets[column]].TargetCount++;
        }

        _bucketDistances = new TLane[PlaceBuckets()];
        Array.Fill(_bucketDistances, Lane<TLane>.Infinity);
        for (int column = 0; column < targets.Length; column++)
        {
            _places[column] = FillBuckets(hierarchy.NodeOf(targets[column]), ownBuckets[column]);
        }
    }

    private Span<Bucket> Buckets => CollectionsMarshal.AsSpan(_buckets);

    /// <summary>The distance from the last source to the target at an index of the list.</summary>
    public TLane this[int column] => _distances[_places[column]];

    public void SearchFrom(int source)
    {
        int start = _hierarchy.NodeOf(source);
        new UpwardSearch<TLane>(_hierarchy, _up).SearchAll(start, _up, _labels);
        Array.Fill(_distances, Lane<TLane>.Infinity);
        Span<Bucket> buckets = Buckets;
        for (int index = LowestBucketAbove(start, passed: null); index != NoBucket; index = buckets[index].Parent)
        {
            ref Bucket bucket = ref buckets[index];
            ReadOnlySpan<TLane> toTargets = _bucketDistances.AsSpan(bucket.Start, Node.RoundUp(bucket.TargetCount));
            RowKernels.Relax(_labels[bucket.Depth], toTargets, _distances.AsSpan(bucket.FirstPlace));
        }
    }

    /// <summary>The bucket of a node or of its nearest ancestor that has one. It may list the nodes passed.</summary>
    private int LowestBucketAbove(int node, Stack<int>? passed)
    {
        for (; node != Hierarchy.NoNode; node = _hierarchy.Nodes[node].Parent)
        {
            if (_bucketsOfNodes.TryGetValue(node, out int index))
            {
                return index;
            }

            passed?.Push(node);
        }

        return NoBucket;
    }

    /// <summary>Makes sure that a node and its ancestors have buckets, and returns its own.</summary>
    private int AddBuckets(int target, Stack<int> branch)
    {
        int index = LowestBucketAbove(target, branch);
        while (branch.TryPop(out int node))
        {
            _buckets.Add(new Bucket { Parent = index, Depth = _hierarchy.Nodes[node].Depth });
            index = _buckets.Count - 1;
            _bucketsOfNodes.Add(node, index);
        }

        return index;
    }

    /// <summary>
    /// From the roots down, gives each bucket a part of its parent's places. Returns the room that all take.
    /// </summary>
    private int PlaceBuckets()
    {
        Span<Bucket> buckets = Buckets;
        for (int index = buckets.Length - 1; index >= 0; index--)
        {
            if (buckets[index].Parent != NoBucket)
            {
                buckets[buckets[index].Parent].TargetCount += buckets[index].TargetCount;
            }
        }

        int room = 0;
        int nextRootPlace = 0;
        foreach (ref Bucket bucket in buckets)
        {
            ref int nextPlace = ref bucket.Parent == NoBucket ? ref nextRootPlace : ref buckets[bucket.Parent].NextPlace;
            bucket.Start = room;
            bucket.FirstPlace = nextPlace;
            bucket.NextPlace = nextPlace;
            nextPlace += bucket.TargetCount;
            room += Node.RoundUp(bucket.TargetCount);
        }

        return room;
    }

    /// <returns>The place of the target.</returns>
    private int FillBuckets(int target, int ownBucket)
    {
        Span<Bucket> buckets = Buckets;
        int place = buckets[ownBucket].NextPlace++;
        new UpwardSearch<TLane>(_hierarchy, _up).SearchAll(target, _up.Opposite, _labels);
        for (int index = ownBucket; index != NoBucket; index = buckets[index].Parent)
        {
            ref Bucket bucket = ref buckets[index];
            _bucketDistances[bucket.Start + place - bucket.FirstPlace] = _labels[bucket.Depth];
        }

        return place;
    }

    private struct Bucket
    {
        public int Parent;
        public int Depth;
        public int TargetCount;
        public int Start;
        public int FirstPlace;

        /// <summary>The first of its places that no child or target has taken.</summary>
        public int NextPlace;
    }
}
