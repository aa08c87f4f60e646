using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.AllPairs;

/// <summary>A cluster belongs to a centre and a level.</summary>
internal readonly record struct Cluster(int Centre, int Level);

/// <summary>A vertex's place in the ES-tree of one cluster.</summary>
/// <param name="Distance">From the centre.</param>
/// <param name="Parent">Its witness; −1 at the centre.</param>
/// <param name="Untried">How many of its arcs, from the front, may still be witnesses.</param>
internal record struct Membership<TWeight>(TWeight Distance, int Parent, int Untried = int.MaxValue);

/// <summary>The ES-trees of all clusters, stored by vertex: each has a table of the clusters that it is in.</summary>
/// <remarks>
/// A cluster holds the shortest paths to its members (Lemma 3.1), so a search that stays inside it finds true distances.
/// A vertex leaves when its distance outgrows its reach, and joins when its reach outgrows what a neighbour offers.
/// </remarks>
internal sealed class Clusters<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Adjacency<TWeight> _arcs;
    private readonly Pivots<TWeight> _pivots;
    private readonly Dictionary<Cluster, Membership<TWeight>>[] _bunches;
    private readonly PriorityQueue<(Cluster Cluster, int Vertex, int Parent), TWeight> _offers = new();
    private readonly List<(Cluster Cluster, int Vertex)> _loose = [];
    private readonly Stack<(Cluster Cluster, int Vertex)> _orphans = [];
    private readonly List<(int Level, int Vertex)> _opened = [];

    public Clusters(GraphStore<TWeight> graph, Pivots<TWeight> pivots)
    {
        (_arcs, _pivots) = (graph.Out, pivots);
        _bunches = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => new Dictionary<Cluster, Membership<TWeight>>())];
        foreach (Cluster cluster in pivots.Samples.SelectMany((sample, level) => sample.Select(centre => new Cluster(centre, level))))
        {
            Offer(cluster, cluster.Centre, TWeight.Zero, parent: -1);
            Settle();
        }

        Array.ForEach(_bunches, bunch => bunch.TrimExcess());
    }

    public long ArcsScanned { get; private set; }

    public IReadOnlyDictionary<Cluster, Membership<TWeight>> BunchOf(int vertex) => _bunches[vertex];

    /// <summary>Repairs the pivots and the clusters after an edge was removed or became heavier.</summary>
    public void Follow(EdgeChange change, int source, int target)
    {
        _pivots.Follow(change, source, target, _opened);
        Orphan(source, target);
        Orphan(target, source);
        Loosen();
        foreach ((Cluster cluster, int vertex) in _loose)
        {
            Rejoin(cluster, vertex);
        }

        foreach ((int level, int vertex) in _opened)
        {
            Invite(level, vertex);
        }

        _loose.Clear();
        _opened.Clear();
        Settle();
    }

    private void Orphan(int parent, int child)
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
    private void Loosen()
    {
        while (_orphans.TryPop(out (Cluster Cluster, int Vertex) orphan))
        {
            if (!FindWitness(orphan.Cluster, orphan.Vertex))
            {
                _bunches[orphan.Vertex].Remove(orphan.Cluster);
                _loose.Add(orphan);
                ArcsScanned += _arcs[orphan.Vertex].Length;
                foreach (Arc<TWeight> arc in _arcs[orphan.Vertex])
                {
                    if (_bunches[arc.Other].TryGetValue(orphan.Cluster, out Membership<TWeight> other) && other.Parent == orphan.Vertex)
                    {
                        _orphans.Push((orphan.Cluster, arc.Other));
                    }
                }
            }
        }
    }

    // Backwards, as a removal moves the last arc forwards: that can make it try an arc twice, but never skip one.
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
                (own.Parent, own.Untried) = (arcs[position].Other, position + 1);
                return true;
            }
        }

        return false;
    }

    private void Rejoin(Cluster cluster, int vertex)
    {
        ArcsScanned += _arcs[vertex].Length;
        foreach (Arc<TWeight> arc in _arcs[vertex])
        {
            if (_bunches[arc.Other].TryGetValue(cluster, out Membership<TWeight> other))
            {
                Offer(cluster, vertex, Distances<TWeight>.Extend(other.Distance, arc.Weight), arc.Other);
            }
        }
    }

    /// <summary>Offers a vertex each cluster of one level that a neighbour is in.</summary>
    private void Invite(int level, int vertex)
    {
        foreach (Arc<TWeight> arc in _arcs[vertex])
        {
            ArcsScanned += _bunches[arc.Other].Count;
            foreach ((Cluster cluster, Membership<TWeight> other) in _bunches[arc.Other])
            {
                if (cluster.Level == level)
                {
                    Offer(cluster, vertex, Distances<TWeight>.Extend(other.Distance, arc.Weight), arc.Other);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(Cluster cluster, int vertex, TWeight distance, int parent)
    {
        if (_pivots.Admits(cluster.Level, vertex, distance) && !_bunches[vertex].ContainsKey(cluster))
        {
            _offers.Enqueue((cluster, vertex, parent), distance);
        }
    }

    private void Settle()
    {
        while (_offers.TryDequeue(out (Cluster Cluster, int Vertex, int Parent) offer, out TWeight distance))
        {
            if (_bunches[offer.Vertex].TryAdd(offer.Cluster, new(distance, offer.Parent)))
            {
                ArcsScanned += _arcs[offer.Vertex].Length;
                foreach (Arc<TWeight> arc in _arcs[offer.Vertex])
                {
                    Offer(offer.Cluster, arc.Other, Distances<TWeight>.Extend(distance, arc.Weight), offer.Vertex);
                }
            }
        }
    }
}
