using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>What a path costs. A struct, so that the JIT makes a copy of the repair for each, with nothing left to decide.</summary>
/// <remarks>A smaller label is better, and a longer path never has one. A cost for which larger is better encodes its labels so.</remarks>
internal interface IPathCost<TWeight>
{
    /// <summary>Whether a change to a label moves all labels below it by the same amount, but for rounding, which allows the order by gain.</summary>
    static abstract bool IsSum { get; }

    /// <summary>The label that a reachable tail offers the head of an arc.</summary>
    TWeight Extend(TWeight label, int head, TWeight weight);
}

/// <summary>The sum of the weights of the edges.</summary>
internal readonly struct EdgeSums<TWeight> : IPathCost<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public static bool IsSum => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight Extend(TWeight label, int head, TWeight weight) => Distances<TWeight>.Extend(label, weight);
}
