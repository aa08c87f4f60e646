using System.Numerics;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing.Queries;

namespace DynamicSssp.Networks.Queries;

/// <summary>What a <see cref="GuidedSearch{TWeight}"/> looks for.</summary>
/// <param name="Arcs">The graph.</param>
/// <param name="Target">The state to reach.</param>
/// <param name="ToTarget">The distances to that state.</param>
internal readonly record struct SearchRequest<TWeight>(
    ArcSource<TWeight> Arcs, int Target, IDistanceField<TWeight> ToTarget)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>Adds to the cost of an edge that is entered at some distance; null avoids it.</summary>
    public Func<DirectedEdge, TWeight, TWeight?>? Extra { get; init; }

    /// <summary>The steps that the search must not begin with.</summary>
    public Step<TWeight>[] BarredFirst { get; init; } = [];

    /// <summary>The search may stop once every walk is known to be longer, if it has done its least work.</summary>
    public TWeight? Limit { get; init; }

    public int LeastWork { get; init; }

    public CancellationToken CancellationToken { get; init; }

    public static bool IsAmong(Step<TWeight>[] steps, Move<TWeight> move)
    {
        foreach (Step<TWeight> step in steps)
        {
            if (step.State == move.Head && step.Edge == move.Edge)
            {
                return true;
            }
        }

        return false;
    }
}
