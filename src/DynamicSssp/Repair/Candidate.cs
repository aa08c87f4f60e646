using System.Numerics;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>A label that some path gives a vertex, and that the vertex has not taken yet.</summary>
internal readonly record struct Candidate<TWeight>(int Vertex, Label<TWeight> Label)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;
