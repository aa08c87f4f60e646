namespace DynamicSssp.Cli;

/// <summary>What <c>distances</c> or <c>path</c> was asked. Only <c>path</c> has a target.</summary>
internal sealed record Query(string GraphPath, string Source)
{
    public string? Target { get; init; }

    public IReadOnlyList<string> UpdatePaths { get; init; } = [];

    public bool Undirected { get; init; }

    public bool Unweighted { get; init; }

    public string Algorithm { get; init; } = Algorithms.Default;

    public double? Epsilon { get; init; }

    public bool Validate { get; init; }
}
