using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Repair;

/// <summary>What a path costs. A struct, so that the JIT compiles the repair for each kind of cost apart.</summary>
/// <remarks>
/// A smaller label is better, and extending a path never makes its label smaller. A cost for which larger is better
/// must mirror its labels.
/// </remarks>
internal interface IPathCost<TWeight>
{
    /// <summary>Whether a change to a label moves all labels below it by the same amount, but for rounding.</summary>
    static abstract bool IsSum { get; }

    /// <summary>The label that the head of an arc gets through a reachable tail.</summary>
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
