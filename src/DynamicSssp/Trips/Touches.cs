using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Trips;

/// <summary>Finds the trips whose own route or ends a change has touched.</summary>
/// <remarks>
/// A route passes far fewer blocks than edges, so the index is small. The routes under a touched block are then read.
/// </remarks>
/// <param name="trips">All trips.</param>
internal sealed class Touches<TWeight>(IReadOnlyCollection<Trip<TWeight>> trips)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly BlockIndex<TWeight> _index = new();
    private long _neededCount;

    // What has been touched since the last pass.
    private readonly VertexSet _edges = new();
    private readonly VertexSet _vertices = new();
    private readonly VertexSet _blocks = new();

    private readonly VertexSet _blocksOfTrip = new();
    private long _visit;

    /// <summary>The routes that all passes have read: a measure of their work.</summary>
    public long ReadCount { get; private set; }

    /// <summary>Lists a trip under the blocks of its route and its ends, in place of any earlier ones.</summary>
    public void Index(Trip<TWeight> trip, Bundles<TWeight> bundles)
    {
        _blocksOfTrip.Reserve(BlockIndex<TWeight>.BlockOf(bundles.Shape.VertexCount) + 1);
        foreach (int index in trip.Rest)
        {
            _blocksOfTrip.Add(BlockOfEdge(DirectedEdge.At(index).Edge, bundles));
        }

        foreach (int edge in trip.Anchors)
        {
            _blocksOfTrip.Add(BlockOfEdge(edge, bundles));
        }

        foreach (int vertex in (ReadOnlySpan<int>)[trip.Vertices.Source, trip.Vertices.Target])
        {
            _blocksOfTrip.Add(BlockIndex<TWeight>.BlockOf(Math.Max(vertex, 0)));
        }

        // A trip that has moved on, or has changed its route in one place, is listed under most of them already.
        int[] blocks = [.. _blocksOfTrip.Members];
        _blocksOfTrip.Clear();
        _blocksOfTrip.AddRange(trip.Blocks);
        foreach (int block in blocks.Where(block => !_blocksOfTrip.Contains(block)))
        {
            _index.Add(block, trip);
        }

        _blocksOfTrip.Clear();
        SetBlocks(trip, blocks);
    }

    /// <summary>Follows after a trip has left the collection.</summary>
    public void Forget(Trip<TWeight> trip) => SetBlocks(trip, []);

    /// <summary>Follows a renumbering, which makes every trip stale. They must then be indexed again.</summary>
    public void Reset()
    {
        _index.Clear();
        _neededCount = 0;
        ClearTouched();
        foreach (Trip<TWeight> trip in trips)
        {
            trip.Blocks = [];
        }
    }

    public void TouchEdge(int edge, Bundles<TWeight> bundles)
    {
        AddTo(_edges, edge);
        AddTo(_blocks, BlockOfEdge(edge, bundles));
    }

    public void TouchVertex(int vertex, Bundles<TWeight> bundles)
    {
        AddTo(_vertices, vertex);
        AddTo(_blocks, BlockIndex<TWeight>.BlockOf(vertex));
        bundles.EdgesOf(vertex).ForEach(edge => TouchEdge(edge, bundles));
    }

    /// <summary>The trips that have an edge on the rest of their route, or among their anchors.</summary>
    public List<Trip<TWeight>> TripsOn(int edge, Bundles<TWeight> bundles)
    {
        (int forward, int backward) = (new DirectedEdge(edge, false).Index, new DirectedEdge(edge, true).Index);
        List<Trip<TWeight>> found = [];
        foreach (Trip<TWeight> trip in _index[BlockOfEdge(edge, bundles)])
        {
            if (trip.Rest.ContainsAny(forward, backward) || trip.Anchors.Contains(edge))
            {
                found.Add(trip);
            }
        }

        return found;
    }

    /// <summary>Reports each trip that has been touched since the last call, with what it needs.</summary>
    public void Flush(int edgeLimit, int vertexLimit, Action<Trip<TWeight>, Staleness> onTouched)
    {
        _edges.Reserve(edgeLimit);
        _vertices.Reserve(vertexLimit);

        // The other index counts its visits upwards.
        _visit--;
        foreach (int block in _blocks.Members)
        {
            foreach (Trip<TWeight> trip in _index[block])
            {
                bool isKnown = trip.IsRemoved || (trip.MayCostOtherwise && trip.Staleness == Staleness.Choice);
                if (trip.Visit != _visit && !isKnown)
                {
                    trip.Visit = _visit;
                    onTouched(trip, Judge(trip));
                }
            }
        }

        ClearTouched();
    }

    private static int BlockOfEdge(int edge, Bundles<TWeight> bundles) =>
        BlockIndex<TWeight>.BlockOf(bundles[edge].Source);

    private static void AddTo(VertexSet set, int number)
    {
        set.Reserve(number + 1L);
        set.Add(number);
    }

    private Staleness Judge(Trip<TWeight> trip)
    {
        (int source, int target) = trip.Vertices;
        if (Array.Exists(trip.Anchors, _edges.Contains)
            || (source >= 0 && _vertices.Contains(source))
            || (target >= 0 && _vertices.Contains(target)))
        {
            return Staleness.Choice;
        }

        ReadCount++;
        return HasTouchedEdge(trip.Rest) ? Staleness.Cost : Staleness.None;
    }

    private bool HasTouchedEdge(ReadOnlySpan<int> route)
    {
        if (_edges.Members is [int only])
        {
            return route.ContainsAny(new DirectedEdge(only, false).Index, new DirectedEdge(only, true).Index);
        }

        foreach (int index in route)
        {
            if (_edges.Contains(DirectedEdge.At(index).Edge))
            {
                return true;
            }
        }

        return false;
    }

    private void ClearTouched()
    {
        _edges.Clear();
        _vertices.Clear();
        _blocks.Clear();
    }

    private void SetBlocks(Trip<TWeight> trip, int[] blocks)
    {
        _neededCount += blocks.Length - trip.Blocks.Length;
        trip.Blocks = blocks;
        if (_index.IsWasteful(_neededCount))
        {
            _index.Clear();
            foreach (Trip<TWeight> listed in trips)
            {
                Array.ForEach(listed.Blocks, block => _index.Add(block, listed));
            }
        }
    }
}
