using System.Collections.Immutable;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>The files of a query. All are read before any work starts, so that a bad last line costs no wait.</summary>
internal sealed class Input
{
    private const string StandardInput = "-";

    private readonly Terminal _terminal;

    public Input(Query query, Terminal terminal)
    {
        (Query, _terminal) = (query, terminal);
        if (query.UpdatePaths.Prepend(query.GraphPath).Count(path => path == StandardInput) > 1)
        {
            throw new CommandException($"only one file can come from standard input");
        }

        GraphReadOptions options = query.Reading with { Progress = terminal.Progress };
        GraphName = NameOf(query.GraphPath);
        Graph = Read(query.GraphPath, path => GraphFile.Read(path, options), stream => GraphFile.Read(stream, GraphName, options));
        Source = Find(query.Source, "--source");
        Target = query.Target is null ? null : Find(query.Target, "--target");
        UpdateFiles = [.. query.UpdatePaths.Select(path =>
            (NameOf(path), Read(path, path => UpdateFile.Read(path, Names, options), stream => UpdateFile.Read(stream, NameOf(path), Names, options))))];

        string direction = Graph.IsDirected && !query.Undirected ? "directed" : "undirected";
        string weights = query.Reading.IgnoreWeights ? ", weights ignored" : "";
        terminal.Note($"{GraphName}: {Graph.Description}; {direction}, {Names.Count} vertices, {Graph.EdgeCount} edges{weights}");
        foreach (string warning in Graph.Warnings)
        {
            terminal.Note($"{warning}");
        }
    }

    public Query Query { get; }

    public GraphFile Graph { get; }

    /// <summary>What messages call the graph's file.</summary>
    public string GraphName { get; }

    public VertexNames Names => Graph.Names;

    public int Source { get; }

    public int? Target { get; }

    public ImmutableArray<(string Name, UpdateFile File)> UpdateFiles { get; }

    public bool HasIntegerWeights => Graph.HasIntegerWeights && UpdateFiles.All(updates => updates.File.HasIntegerWeights);

    private static string NameOf(string path) => path == StandardInput ? "(standard input)" : path;

    private T Read<T>(string path, Func<string, T> readFile, Func<Stream, T> readStream)
    {
        if (path != StandardInput && !File.Exists(path))
        {
            throw new CommandException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file")}");
        }

        try
        {
            _terminal.Progress.Begin($"reading {Path.GetFileName(NameOf(path))}");
            return path == StandardInput ? readStream(_terminal.Input) : readFile(path);
        }
        catch (UnauthorizedAccessException)
        {
            throw new CommandException($"{path}: you have no permission to read this file");
        }
    }

    private int Find(string name, string option)
    {
        try
        {
            return Names.GetVertex(name);
        }
        catch (KeyNotFoundException missing)
        {
            // A column that was chosen wrongly shows here first.
            string chosen = Graph.Format is GraphFormat.Csv or GraphFormat.EdgeList ? $" ({GraphName}: {Graph.Description})" : "";
            throw new CommandException($"{option}: {missing.Message}{chosen}");
        }
    }
}
