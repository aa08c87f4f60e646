using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>
/// The arguments of a command that reads a graph. A router's commands may name files of vertices in place of a source.
/// </summary>
internal sealed record Query(string GraphPath, string? Source)
{
    public string? Target { get; init; }

    public string? PairsPath { get; init; }

    public int? Alternatives { get; init; }

    public int? ShortestRoutes { get; init; }

    /// <summary>Each is the name of a vertex, or two names with a comma between them.</summary>
    public IReadOnlyList<string> Avoided { get; init; } = [];

    public bool HasChoices => Alternatives is not null || ShortestRoutes is not null || Avoided.Count > 0;

    public string? SourcesPath { get; init; }

    public string? TargetsPath { get; init; }

    public IReadOnlyList<string> UpdatePaths { get; init; } = [];

    public GraphReadOptions Reading { get; init; } = new();

    public bool Undirected { get; init; }

    public double? Epsilon { get; init; }

    public bool Validate { get; init; }
}
