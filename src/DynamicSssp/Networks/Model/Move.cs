using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Networks.Model;

/// <summary>One usable edge out of a state. Unlike an arc, it tells parallel edges apart.</summary>
/// <param name="Head">The state that it leads to.</param>
/// <param name="Directed">The edge; for the arc into an end state, one with no number.</param>
/// <param name="Turn">The cost of the turn into it.</param>
/// <param name="Cost">Its own cost.</param>
internal readonly record struct Move<TWeight>(int Head, DirectedEdge Directed, TWeight Turn, TWeight Cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public int Edge => Directed.Edge;

    /// <summary>What the turn and the edge cost together, as the arc has it.</summary>
    public TWeight Weight => Distances<TWeight>.Extend(Turn, Cost);
}
