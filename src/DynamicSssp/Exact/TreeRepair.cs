using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Makes a shortest-path tree right again after arcs have changed.</summary>
/// <remarks>
/// Between repairs no arc gives a shorter path, and each label is its parent's, extended by the arc between them.
/// An instance holds scratch space only, so it can serve any number of trees over one graph.
/// </remarks>
internal sealed class TreeRepair<TWeight, TCost>(Adjacency<TWeight> arcsOut, Adjacency<TWeight> arcsIn, TCost cost, TWeight? maxDistance = null)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>How many vertices ahead a pass over a list starts to load their arcs.</summary>
    private const int Lookahead = 8;

    // Beyond a cutoff lie arcs that would improve an unreachable head, which the order by gain does not allow.
    private readonly Improvements<TWeight, TCost> _improvements = new(cost)
    {
        MaxDistance = maxDistance ?? Distances<TWeight>.TooFar,
        IsNearestFirst = maxDistance is not null,
    };

    // What the next repair starts from: vertices that have lost the arc from their parent, and arcs that may improve their head.
    private readonly List<(TWeight Distance, int Vertex)> _roots = [];
    private readonly List<(int Tail, Arc<TWeight> Arc)> _shortened = [];

    private readonly Branches<TWeight, TCost> _branches = new(arcsOut, cost);

    private long _arcsScanned;

    public long ArcsScanned => _arcsScanned + _branches.ArcsScanned + _improvements.ArcsScanned;

    /// <summary>A repair whose branches are over budget returns false, and leaves the labels unusable.</summary>
    public Budget Budget { get; set; } = Budget.Unlimited;

    /// <summary>How many of the changes noted since the last repair matter.</summary>
    public int PendingCount => _roots.Count + _shortened.Count;

    public void Reserve(long vertexCount)
    {
        _branches.Reserve(vertexCount);
        _improvements.Reserve(vertexCount);
    }

    /// <summary>Repairs the labels after one arc was added or became lighter.</summary>
    public void Shortened<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWeight weight, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        Offer(labels, tail, new(head, weight));
        _improvements.Settle(arcsOut, labels, watcher, Budget);
    }

    /// <summary>Repairs the labels after one arc was removed or became heavier.</summary>
    public bool Lengthened<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (labels[head].Parent != tail)
        {
            return true;
        }

        Detach(labels, head, watcher);
        return TryRepair(labels, watcher);
    }

    /// <summary>Makes a vertex a source, with a label that no path to it can beat.</summary>
    public void Seed<TWatcher>(Label<TWeight>[] labels, int vertex, TWeight label, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        _improvements.Offer(labels, vertex, new(label, Label<TWeight>.NoParent));
        _improvements.Settle(arcsOut, labels, watcher, Budget);
        watcher.Note(vertex);
        labels[vertex] = new(label, Label<TWeight>.NoParent);
    }

    /// <summary>Notes for <see cref="TryRepair"/> that an arc may have changed. It looks at the graph, so changes that cancel cost nothing.</summary>
    public void Notice<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        _arcsScanned++;
        if (!Distances<TWeight>.IsReachable(labels[tail].Distance))
        {
            return;
        }

        int position = arcsOut.IndexOf(tail, head);
        TWeight through = position < 0 ? Distances<TWeight>.Unreachable : cost.Extend(labels[tail].Distance, head, arcsOut[tail][position].Weight);
        if (position >= 0 && Distances<TWeight>.Improves(through, labels[head].Distance))
        {
            _shortened.Add((tail, arcsOut[tail][position]));
        }
        else if (labels[head].Parent == tail && through != labels[head].Distance)
        {
            Detach(labels, head, watcher);
        }
    }

    /// <summary>Notes for <see cref="TryRepair"/> that a reachable vertex has lost its parent, or is no longer a source.</summary>
    public void Detach<TWatcher>(Label<TWeight>[] labels, int vertex, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        watcher.Note(vertex);
        labels[vertex].Parent = Label<TWeight>.NoParent;
        _roots.Add((labels[vertex].Distance, vertex));
    }

    /// <summary>Repairs all that was noted.</summary>
    /// <remarks>After one change each label is lowered once, or twice if sums are rounded. After many, one improvement can overtake another.</remarks>
    public bool TryRepair<TWatcher>(Label<TWeight>[] labels, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        // Nearest first: all that is nearer than a root then has a label that some path gives, so it can serve as a detour.
        _roots.Sort();
        foreach ((_, int root) in CollectionsMarshal.AsSpan(_roots))
        {
            Reattach(labels, root, watcher);
        }

        bool isDone = TryPullBack(labels, watcher);
        if (isDone && _improvements.IsByGain)
        {
            foreach ((_, int root) in CollectionsMarshal.AsSpan(_roots))
            {
                // A root that has come to hang below another may be cut off already.
                if (labels[root].Parent == Label<TWeight>.NoParent && Distances<TWeight>.IsReachable(labels[root].Distance))
                {
                    _branches.Cut(labels, root, watcher, Budget.Branches);
                }
            }

            isDone = TryPullBack(labels, watcher);
        }

        Forget();
        return isDone;
    }

    /// <summary>Drops what was noted, for a caller that recomputes the labels.</summary>
    public void Forget()
    {
        _roots.Clear();
        _shortened.Clear();
        _branches.Clear();
    }

    /// <summary>Where a branch goes that has no detour in sight: beyond most detours, but not so far that rounding swallows its shape.</summary>
    private static TWeight FarBeyond(TWeight distance)
    {
        if (Distances<TWeight>.IsInteger)
        {
            return Distances<TWeight>.Extend(distance, TWeight.MaxValue / (TWeight.One + TWeight.One));
        }

        for (int doubling = 0; doubling < 4; doubling++)
        {
            distance = Distances<TWeight>.Extend(distance, distance);
        }

        return distance;
    }

    private void Offer(Label<TWeight>[] labels, int tail, Arc<TWeight> arc)
    {
        _arcsScanned++;
        TWeight distance = labels[tail].Distance;
        if (Distances<TWeight>.IsReachable(distance))
        {
            _improvements.Offer(labels, arc.Other, new(cost.Extend(distance, arc.Other, arc.Weight), tail));
        }
    }

    /// <summary>Gives the branch below a root labels that are not too low, and lists it if they may be too high.</summary>
    private void Reattach<TWatcher>(Label<TWeight>[] labels, int root, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        TWeight before = labels[root].Distance;
        Label<TWeight> detour = BestDetour(labels, root);
        if (detour.Distance <= before)
        {
            labels[root].Parent = detour.Parent;
        }
        else if (_improvements.IsByGain)
        {
            // With no detour in sight, the branch hangs on a long stand-in for the lost arc. That keeps its shape,
            // so that it can come back in large pieces. Only what still hangs there afterwards is cut off.
            labels[root].Parent = detour.Parent;
            _branches.PushDown(labels, root, detour.Parent == Label<TWeight>.NoParent ? FarBeyond(before) : detour.Distance, watcher, Budget.Branches);
        }
        else
        {
            _branches.Cut(labels, root, watcher, Budget.Branches);
        }
    }

    /// <summary>The best way into a vertex from the nearer ones, which cannot lie below it.</summary>
    private Label<TWeight> BestDetour(Label<TWeight>[] labels, int vertex)
    {
        TWeight before = labels[vertex].Distance;
        Label<TWeight> best = Label<TWeight>.Unreachable;
        foreach (Arc<TWeight> arc in arcsIn[vertex])
        {
            _arcsScanned++;
            TWeight distance = labels[arc.Other].Distance;
            if (distance < before)
            {
                TWeight candidate = cost.Extend(distance, vertex, arc.Weight);
                if (candidate <= before)
                {
                    return new(candidate, arc.Other);
                }

                best = Distances<TWeight>.Improves(candidate, best.Distance) ? new(candidate, arc.Other) : best;
            }
        }

        return best;
    }

    /// <summary>Offers the lighter arcs, and to each listed vertex its best arc from outside its branch. Then it settles all offers.</summary>
    private bool TryPullBack<TWatcher>(Label<TWeight>[] labels, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (_branches.Size > Budget.Branches)
        {
            return false;
        }

        foreach ((int tail, Arc<TWeight> arc) in CollectionsMarshal.AsSpan(_shortened))
        {
            Offer(labels, tail, arc);
        }

        ReadOnlySpan<int> vertices = _branches.Vertices;
        long scanned = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            arcsIn.Prefetch(vertices[Math.Min(i + Lookahead, vertices.Length - 1)]);
            int vertex = vertices[i];
            TWeight current = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsIn[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                // A branch moved as one, so an old arc inside it passes this test by rounding alone.
                TWeight distance = labels[arc.Other].Distance;
                if (Distances<TWeight>.IsReachable(distance)
                    && cost.Extend(distance, vertex, arc.Weight) is var candidate
                    && Distances<TWeight>.Improves(candidate, current))
                {
                    _improvements.Offer(labels, vertex, new(candidate, arc.Other));
                }
            }
        }

        _arcsScanned += scanned;
        _shortened.Clear();
        _branches.Clear();
        _improvements.Settle(arcsOut, labels, watcher, Budget);
        return true;
    }
}
