using System.Numerics;
using DynamicSssp.Labels;

namespace DynamicSssp.GraphStorage;

/// <summary>Tells which arcs of a batch are worth a closer look. A struct, so that the JIT inlines it.</summary>
internal interface IArcTest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <param name="vertex">The vertex whose list holds the arc.</param>
    /// <param name="arc">The arc.</param>
    /// <param name="label">The label of that vertex.</param>
    /// <param name="otherLabel">The label of the arc's other end.</param>
    bool Passes(int vertex, Arc<TWeight> arc, in Label<TWeight> label, in Label<TWeight> otherLabel);
}
