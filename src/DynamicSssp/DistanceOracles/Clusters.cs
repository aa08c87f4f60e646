using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Threading;

namespace DynamicSssp.DistanceOracles;

/// <summary>A cluster belongs to a centre and a level.</summary>
internal readonly record struct Cluster(int Centre, int Level);

/// <summary>A vertex's place in the ES-tree of one cluster.</summary>
/// <param name="Distance">From the centre.</param>
/// <param name="Parent">Its witness: a neighbour on a shortest path from the centre. It is −1 at the centre.</param>
/// <param name="Untried">How many of its arcs, from the front, may still be witnesses.</param>
internal record struct Membership<TWeight>(TWeight Distance, int Parent, int Untried = int.MaxValue);

/// <summary>
/// The ES-trees of all clusters, stored by vertex: each has a bunch, the table of the clusters that it is in.
/// </summary>
/// <remarks>
/// A cluster holds the shortest paths to its members (Lemma 3.1), so a search that stays inside it finds true
/// distances. The reach of a vertex is how far away the centre of its clusters may be. It leaves a cluster when its
/// distance grows beyond its reach, and joins one when its reach grows beyond the distance through a neighbour.
/// </remarks>
internal sealed class Clusters<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int MaxKeptScratch = 4096;

    private readonly Adjacency<TWeight> _arcs;
    private readonly Pivots<TWeight> _pivots;
    private readonly Dictionary<Cluster, Membership<TWeight>>[] _bunches;
    private readonly PriorityQueue<(Cluster Cluster, int Vertex, int Parent), TWeight> _candidates = new();
    private readonly List<(Cluster Cluster, int Vertex)> _removed = [];
    private readonly Stack<(Cluster Cluster, int Vertex)> _orphans = [];
    private readonly List<(int Level, int Vertex)> _grownReaches = [];

    public Clusters(
        GraphStore<TWeight> graph,
        ClusterPlan<TWeight> plan,
        ProgressStage progress,
        CancellationToken cancellationToken)
    {
        _arcs = graph.Out;
        _pivots = plan.Pivots;

        // Each bunch starts at its final size, so building never takes more memory than the plan says.
        _bunches = Array.ConvertAll(plan.BunchSizes, size => new Dictionary<Cluster, Membership<TWeight>>(size));
        double membershipCount = plan.BunchSizes.Sum(size => (double)size);
        var search = new ClusterSearch<TWeight>(graph, _pivots);
        for (int level = 0; level < _pivots.Samples.Length; level++)
        {
            foreach (int centre in _pivots.Samples[level])
            {
                cancellationToken.ThrowIfCancellationRequested();
                var cluster = new Cluster(centre, level);
                ReadOnlySpan<int> members = search.FindMembers(cluster);
                foreach (int member in members)
                {
                    _bunches[member].Add(cluster, new(search[member].Distance, search[member].Parent));
                }

                progress.Advance(members.Length / membershipCount);
            }
        }

        ArcsScanned = search.ArcsScanned;
    }

    public long ArcsScanned { get; private set; }

    public IReadOnlyDictionary<Cluster, Membership<TWeight>> BunchOf(int vertex) => _bunches[vertex];

    /// <summary>Repairs the pivots and the clusters after an edge was removed or became heavier.</summary>
    public void RepairAfterIncrease(EdgeChange change, int source, int target)
    {
        _pivots.RepairAfterIncrease(change, source, target, _grownReaches);
        MarkOrphans(source, target);
        MarkOrphans(target, source);
        RemoveOrphans();
        foreach ((Cluster cluster, int vertex) in _removed)
        {
            EnqueueFromNeighbours(cluster, vertex);
        }

        foreach ((int level, int vertex) in _grownReaches)
        {
            EnqueueNeighbouringClusters(level, vertex);
        }

        Settle();
        foreach ((_, int vertex) in _removed)
        {
            if (_bunches[vertex].Count < _bunches[vertex].Capacity / 2)
            {
                _bunches[vertex].TrimExcess();
            }
        }

        ClearScratch();
    }

    /// <summary>One update can move a large share of all members, so the room that it needed is not kept.</summary>
    private void ClearScratch()
    {
        Arrays.ClearAndTrim(_removed);
        Arrays.ClearAndTrim(_grownReaches);
        if (_candidates.Capacity > MaxKeptScratch)
        {
            _candidates.TrimExcess();
        }

        if (_orphans.Capacity > MaxKeptScratch)
        {
            _orphans.TrimExcess();
        }
    }

    private void MarkOrphans(int parent, int child)
    {
        ArcsScanned += _bunches[child].Count;
        foreach ((Cluster cluster, Membership<TWeight> membership) in _bunches[child])
        {
            if (membership.Parent == parent)
            {
                _orphans.Push((cluster, child));
            }
        }
    }

    /// <summary>Takes out each vertex that has no witness left. So all that stay have their true distance.</summary>
    private void RemoveOrphans()
    {
        while (_orphans.TryPop(out (Cluster Cluster, int Vertex) orphan))
        {
            if (!FindWitness(orphan.Cluster, orphan.Vertex))
            {
                _bunches[orphan.Vertex].Remove(orphan.Cluster);
                _removed.Add(orphan);
                ArcsScanned += _arcs[orphan.Vertex].Length;
                foreach (Arc<TWeight> arc in _arcs[orphan.Vertex])
                {
                    if (_bunches[arc.Other].TryGetValue(orphan.Cluster, out Membership<TWeight> other)
                        && other.Parent == orphan.Vertex)
                    {
                        _orphans.Push((orphan.Cluster, arc.Other));
                    }
                }
            }
        }
    }

    // The search goes backwards because a removal moves the last arc into the gap. So an arc may be tried twice, but
    // none is skipped.
    private bool FindWitness(Cluster cluster, int vertex)
    {
        ref Membership<TWeight> own = ref CollectionsMarshal.GetValueRefOrNullRef(_bunches[vertex], cluster);
        ReadOnlySpan<Arc<TWeight>> arcs = _arcs[vertex];
        for (int position = Math.Min(own.Untried, arcs.Length) - 1; position >= 0; position--)
        {
            ArcsScanned++;
            if (_bunches[arcs[position].Other].TryGetValue(cluster, out Membership<TWeight> other)
                && other.Distance < own.Distance
                && Distances<TWeight>.Extend(other.Distance, arcs[position].Weight) == own.Distance)
            {
                own.Parent = arcs[position].Other;
                own.Untried = position + 1;
                return true;
            }
        }

        return false;
    }

    private void EnqueueFromNeighbours(Cluster cluster, int vertex)
    {
        ArcsScanned += _arcs[vertex].Length;
        foreach (Arc<TWeight> arc in _arcs[vertex])
        {
            if (_bunches[arc.Other].TryGetValue(cluster, out Membership<TWeight> other))
            {
                Enqueue(cluster, vertex, Distances<TWeight>.Extend(other.Distance, arc.Weight), arc.Other);
            }
        }
    }

    /// <summary>Queues a vertex as a candidate for each cluster of one level that a neighbour is in.</summary>
    private void EnqueueNeighbouringClusters(int level, int vertex)
    {
        foreach (Arc<TWeight> arc in _arcs[vertex])
        {
            ArcsScanned += _bunches[arc.Other].Count;
            foreach ((Cluster cluster, Membership<TWeight> other) in _bunches[arc.Other])
            {
                if (cluster.Level == level)
                {
                    Enqueue(cluster, vertex, Distances<TWeight>.Extend(other.Distance, arc.Weight), arc.Other);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(Cluster cluster, int vertex, TWeight distance, int parent)
    {
        if (_pivots.Admits(cluster.Level, vertex, distance) && !_bunches[vertex].ContainsKey(cluster))
        {
            _candidates.Enqueue((cluster, vertex, parent), distance);
        }
    }

    private void Settle()
    {
        while (_candidates.TryDequeue(out (Cluster, int, int) candidate, out TWeight distance))
        {
            (Cluster cluster, int vertex, int parent) = candidate;
            if (TryJoin(vertex, cluster, new(distance, parent)))
            {
                ArcsScanned += _arcs[vertex].Length;
                foreach (Arc<TWeight> arc in _arcs[vertex])
                {
                    Enqueue(cluster, arc.Other, Distances<TWeight>.Extend(distance, arc.Weight), vertex);
                }
            }
        }
    }

    private bool TryJoin(int vertex, Cluster cluster, Membership<TWeight> membership)
    {
        // A full dictionary would double, and all are nearly full after the build.
        Dictionary<Cluster, Membership<TWeight>> bunch = _bunches[vertex];
        if (bunch.Count == bunch.Capacity && !bunch.ContainsKey(cluster))
        {
            bunch.EnsureCapacity(bunch.Count + (bunch.Count / 8) + 1);
        }

        return bunch.TryAdd(cluster, membership);
    }
}
