using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Queries;

/// <summary>Yen's algorithm: the walks that pass no state twice, shortest first.</summary>
/// <remarks>
/// Each walk that is still to come leaves an earlier one at some step. Such a deviation waits in a queue with a lower
/// bound, and is searched only when that comes to the front, so most are never searched.
/// </remarks>
/// <param name="request">The graph and the target.</param>
/// <param name="search">Its scratch space.</param>
/// <param name="shortest">The first walk.</param>
internal sealed class Deviations<TWeight>(
    SearchRequest<TWeight> request, GuidedSearch<TWeight> search, Step<TWeight>[] shortest)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Among ties a whole walk goes first, and then the deviation that came first.
    private readonly PriorityQueue<Deviation, (TWeight Bound, bool IsUnsearched, long Number)> _queue = new();
    private readonly List<Move<TWeight>> _moves = [];
    private long _count;
    private Deviation? _last = new(shortest, Position: 0, Barred: []) { IsWhole = true };

    /// <returns>Null once there are no more.</returns>
    public Step<TWeight>[]? Next()
    {
        request.CancellationToken.ThrowIfCancellationRequested();
        if (_last is not null)
        {
            QueueDeviationsFrom(_last);
        }

        while (_queue.TryDequeue(out _last, out _) && !_last.IsWhole)
        {
            Search(_last);
        }

        return _last?.Walk;
    }

    private void QueueDeviationsFrom(Deviation whole)
    {
        Step<TWeight>[] walk = whole.Walk;
        HashSet<int> passed = [.. walk.Take(whole.Position).Select(step => step.State)];
        for (int position = whole.Position; position < walk.Length - 1; position++)
        {
            passed.Add(walk[position].State);
            Step<TWeight>[] barred = [walk[position + 1], .. position == whole.Position ? whole.Barred : []];
            if (LowerBound(walk[position], barred, passed) is { } bound)
            {
                Enqueue(new(walk, position, barred), bound);
            }
        }
    }

    private TWeight? LowerBound(Step<TWeight> from, Step<TWeight>[] barred, HashSet<int> passed)
    {
        TWeight? least = null;
        request.Arcs.ListMoves(from.State, _moves);
        foreach (Move<TWeight> move in _moves)
        {
            if (!passed.Contains(move.Head)
                && !SearchRequest<TWeight>.IsAmong(barred, move)
                && request.ToTarget.DistanceOf(move.Head) is var rest
                && Distances<TWeight>.IsReachable(rest))
            {
                TWeight bound = Distances<TWeight>.Extend(Distances<TWeight>.Extend(from.Distance, move.Weight), rest);
                least = TWeight.Min(least ?? bound, bound);
            }
        }

        return least;
    }

    /// <summary>
    /// Searches until the next deviation looks better. Each attempt does twice the work, so starting again is cheap.
    /// </summary>
    private void Search(Deviation deviation)
    {
        SearchRequest<TWeight> own = request with
        {
            BarredFirst = deviation.Barred,
            Limit = _queue.TryPeek(out _, out var next) ? next.Bound : null,
            LeastWork = (2 * deviation.Work) + 8,
        };
        if (search.Run(own, deviation.Walk.AsSpan(..(deviation.Position + 1))) is { } walk)
        {
            Enqueue(deviation with { Walk = walk, IsWhole = true }, walk[^1].Distance);
        }
        else if (search.Bound is { } bound)
        {
            Enqueue(deviation with { Work = search.Work }, bound);
        }
    }

    private void Enqueue(Deviation deviation, TWeight bound) =>
        _queue.Enqueue(deviation, (bound, !deviation.IsWhole, _count++));

    /// <summary>The walks that follow one up to a position, and then take none of some steps.</summary>
    private sealed record Deviation(Step<TWeight>[] Walk, int Position, Step<TWeight>[] Barred)
    {
        /// <summary>Whether its walk is the shortest of them.</summary>
        public bool IsWhole { get; init; }

        /// <summary>The states that its last search has settled.</summary>
        public int Work { get; init; }
    }
}
