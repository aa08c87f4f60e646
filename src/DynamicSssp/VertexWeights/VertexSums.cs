using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Repair;

namespace DynamicSssp.VertexWeights;

/// <summary>The sum of the weights of the vertices.</summary>
internal readonly struct VertexSums<TWeight>(List<TWeight> weights) : IPathCost<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public static bool IsSum => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight Extend(TWeight label, int head, TWeight weight) => Distances<TWeight>.Extend(label, weights[head]);
}
