using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Queries;

/// <summary>
/// A*, guided by the router's exact distances to the target. Where nothing is added or barred, it goes straight there.
/// </summary>
/// <remarks>
/// It queues edges rather than states, so that the user's function is asked only for those that come to the front. An
/// instance is scratch space for one search at a time.
/// </remarks>
internal sealed class GuidedSearch<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly VertexSet _settled = new();
    private readonly List<Move<TWeight>> _moves = [];
    private readonly List<Arrival> _arrivals = [];
    private readonly PriorityQueue<int, Priority> _queue = new();

    // The best of the latest arrivals. It mostly comes next, and is then spared the way through the heap.
    private (int Index, Priority Priority)? _held;

    /// <summary>The states that the last search has settled.</summary>
    public int Work { get; private set; }

    /// <summary>If the last search stopped early: no walk is shorter. Otherwise null.</summary>
    public TWeight? Bound { get; private set; }

    /// <summary>Finds the shortest way on from the end of a walk, without passing any of its states again.</summary>
    /// <returns>The whole walk; null if there is none, or the search has stopped early.</returns>
    public Step<TWeight>[]? Run(in SearchRequest<TWeight> request, ReadOnlySpan<Step<TWeight>> prefix)
    {
        Reset(request.Arcs.Shape.VertexCount, prefix);
        if (prefix[^1].State == request.Target)
        {
            return [.. prefix];
        }

        Expand(request, prefix[^1], parent: -1, request.BarredFirst);
        while (TryTake(out int index, out Priority priority))
        {
            request.CancellationToken.ThrowIfCancellationRequested();
            Arrival arrival = _arrivals[index];
            if (_settled.Contains(arrival.Move.Head) || !TryPrice(request, index, priority))
            {
                continue;
            }

            if (priority.Estimate > request.Limit && Work >= request.LeastWork)
            {
                Bound = priority.Estimate;
                return null;
            }

            if (arrival.Move.Head == request.Target)
            {
                return WalkTo(index, prefix);
            }

            _settled.Add(arrival.Move.Head);
            Work++;
            Expand(request, arrival.Step, parent: index, barred: []);
        }

        return null;
    }

    private void Reset(int stateCount, ReadOnlySpan<Step<TWeight>> prefix)
    {
        (Work, Bound) = (0, null);
        _arrivals.Clear();
        _queue.Clear();
        _held = null;
        _settled.Clear();
        _settled.Reserve(stateCount);
        foreach (Step<TWeight> step in prefix)
        {
            _settled.Add(step.State);
        }
    }

    private void Put(int index, Priority priority)
    {
        if (_held is not var (heldIndex, heldPriority))
        {
            _held = (index, priority);
        }
        else if (priority.CompareTo(heldPriority) < 0)
        {
            _queue.Enqueue(heldIndex, heldPriority);
            _held = (index, priority);
        }
        else
        {
            _queue.Enqueue(index, priority);
        }
    }

    private bool TryTake(out int index, out Priority priority)
    {
        bool hasQueued = _queue.TryPeek(out index, out priority);
        (int Index, Priority Priority)? held = _held;
        _held = null;
        if (held is null)
        {
            return _queue.TryDequeue(out index, out priority);
        }

        if (hasQueued && priority.CompareTo(held.Value.Priority) < 0)
        {
            _queue.DequeueEnqueue(held.Value.Index, held.Value.Priority);
        }
        else
        {
            (index, priority) = held.Value;
        }

        return true;
    }

    private void Expand(in SearchRequest<TWeight> request, Step<TWeight> from, int parent, Step<TWeight>[] barred)
    {
        request.Arcs.ListMoves(from.State, _moves, except: _settled);
        foreach (Move<TWeight> move in _moves)
        {
            if (SearchRequest<TWeight>.IsAmong(barred, move))
            {
                continue;
            }

            TWeight rest = request.ToTarget.DistanceOf(move.Head);
            if (Distances<TWeight>.IsReachable(rest))
            {
                bool isEdge = move.Edge != ArcSource<TWeight>.NoEdge;
                TWeight distance = Distances<TWeight>.Extend(from.Distance, move.Weight);
                long order = isEdge ? request.Arcs.Multigraph.Bundles[move.Edge].Order : -1;
                Put(_arrivals.Count, new(Distances<TWeight>.Extend(distance, rest), rest, order));
                _arrivals.Add(new(parent, move, from.Distance, distance, IsPriced: !isEdge || request.Extra is null));
            }
        }
    }

    /// <summary>Asks for the extra cost of an arrival that has come to the front.</summary>
    /// <returns>False if it is avoided, or has gone back into the queue.</returns>
    private bool TryPrice(in SearchRequest<TWeight> request, int index, Priority priority)
    {
        Arrival arrival = _arrivals[index];
        if (arrival.IsPriced)
        {
            return true;
        }

        TWeight reached = Distances<TWeight>.Extend(arrival.Before, arrival.Move.Turn);
        TWeight? extra = request.Extra!(arrival.Move.Directed, reached);
        if (extra > TWeight.Zero)
        {
            TWeight distance = Distances<TWeight>.Extend(arrival.Distance, extra.Value);
            _arrivals[index] = arrival with { Distance = distance, IsPriced = true };
            Put(index, priority with { Estimate = Distances<TWeight>.Extend(distance, priority.Rest) });
        }

        return extra == TWeight.Zero;
    }

    private Step<TWeight>[] WalkTo(int index, ReadOnlySpan<Step<TWeight>> prefix)
    {
        Stack<Step<TWeight>> rest = [];
        for (; index >= 0; index = _arrivals[index].Parent)
        {
            rest.Push(_arrivals[index].Step);
        }

        return [.. prefix, .. rest];
    }

    /// <summary>A move from the head of an earlier arrival, with the distances before it and after it.</summary>
    private readonly record struct Arrival(
        int Parent, Move<TWeight> Move, TWeight Before, TWeight Distance, bool IsPriced)
    {
        public Step<TWeight> Step => new(Move.Head, Move.Edge, Distance);
    }

    /// <summary>Among ties the nearest to the target goes first, and then the edge that was added earliest.</summary>
    private readonly record struct Priority(TWeight Estimate, TWeight Rest, long Order) : IComparable<Priority>
    {
        public int CompareTo(Priority other)
        {
            if (Estimate != other.Estimate)
            {
                return Estimate < other.Estimate ? -1 : 1;
            }

            return Rest != other.Rest ? Rest.CompareTo(other.Rest) : Order.CompareTo(other.Order);
        }
    }
}
