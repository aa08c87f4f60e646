namespace DynamicSssp.Validation;

/// <summary>Which guarantee a structure broke.</summary>
public enum ViolationKind
{
    /// <summary>The answer is below the true distance.</summary>
    TooLow,

    /// <summary>
    /// The answer is above (1 + ε) times the true distance, or is an overflow where that bound fits the type.
    /// </summary>
    TooHigh,

    /// <summary>A reachable vertex is reported as unreachable, or the reverse.</summary>
    WrongReachability,

    /// <summary>
    /// The path is missing, has the wrong ends, uses an edge that does not exist, or outweighs the answer.
    /// </summary>
    WrongPath,

    /// <summary>The structure's graph is not the one that the updates made.</summary>
    WrongGraph,
}
