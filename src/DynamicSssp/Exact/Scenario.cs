using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>What it takes to end a what-if.</summary>
internal sealed class Scenario<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public required Scenario<TWeight>? Outer { get; init; }

    /// <summary>How many vertices there were before.</summary>
    public required int VertexCount { get; init; }

    public required GraphEdit<TWeight>[] Edits { get; init; }

    public required JournalEntry<TWeight>[] Written { get; init; }

    public bool IsOpen { get; set; } = true;
}
