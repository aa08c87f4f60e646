using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>What a command that reads a graph was asked. Only <c>path</c> has a target.</summary>
internal sealed record Query(string GraphPath, string Source)
{
    public string? Target { get; init; }

    public IReadOnlyList<string> UpdatePaths { get; init; } = [];

    public GraphReadOptions Reading { get; init; } = new();

    public bool Undirected { get; init; }

    public double? Epsilon { get; init; }

    public bool Validate { get; init; }
}
