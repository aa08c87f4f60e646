using System.Numerics;
using DynamicSssp.Repair;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>What it takes to end a what-if.</summary>
internal sealed class WhatIfState<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public required WhatIfState<TWeight>? Outer { get; init; }

    /// <summary>How many vertices there were before.</summary>
    public required int VertexCount { get; init; }

    /// <summary>The <see cref="SourceTree{TWeight}.ReachedArcCount"/> before.</summary>
    public required long ReachedArcCount { get; init; }

    public required GraphEdit<TWeight>[] Edits { get; init; }

    public required JournalEntry<TWeight>[] OldLabels { get; init; }

    public bool IsOpen { get; set; } = true;
}
