using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Labels;

/// <summary>
/// A vertex's distance and the vertex before it on its path, side by side as searches use them together.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal record struct Label<TWeight>(TWeight Distance, int Parent)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>The parent of the source and of unreachable vertices.</summary>
    public const int NoParent = -1;

    public static Label<TWeight> Source => new(TWeight.Zero, NoParent);

    public static Label<TWeight> Unreachable => new(Distances<TWeight>.Unreachable, NoParent);

    /// <summary>Whether the vertex is reachable, and has no parent.</summary>
    public readonly bool IsRoot => Parent == NoParent && Distances<TWeight>.IsReachable(Distance);
}
