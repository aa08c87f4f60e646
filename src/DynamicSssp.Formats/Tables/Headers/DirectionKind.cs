namespace DynamicSssp.Formats.Tables.Headers;

/// <summary>What the values in a column of directions answer. The most telling kind comes first.</summary>
internal enum DirectionKind
{
    IsDirected,
    IsOneWay,
    IsTwoWay,

    /// <summary>Words such as "both". Numbers there follow no one convention.</summary>
    Words,

    /// <summary>Gephi's column "Type". In other tables it holds any label.</summary>
    Type,
}
