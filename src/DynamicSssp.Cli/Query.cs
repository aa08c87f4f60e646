using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>
/// The arguments of a command that reads a graph. A router's commands may name files of vertices in place of a source.
/// </summary>
internal sealed record Query(string GraphPath, string? Source)
{
    public string? Target { get; init; }

    public string? PairsPath { get; init; }

    public string? SourcesPath { get; init; }

    public string? TargetsPath { get; init; }

    public IReadOnlyList<string> UpdatePaths { get; init; } = [];

    public GraphReadOptions Reading { get; init; } = new();

    public bool Undirected { get; init; }

    public double? Epsilon { get; init; }

    public bool Validate { get; init; }
}
