using System.Collections.Immutable;
using DynamicSssp.Formats;
using DynamicSssp.Formats.Readers;
using DynamicSssp.Formats.Text;

namespace DynamicSssp.Cli;

/// <summary>The files of a query. All are read before any work starts, so that a bad last line costs no wait.</summary>
internal sealed class Input
{
    private const string StandardInput = "-";

    private readonly Terminal _terminal;

    public Input(Query query, Terminal terminal)
    {
        Query = query;
        _terminal = terminal;
        string?[] paths =
            [query.GraphPath, query.PairsPath, query.SourcesPath, query.TargetsPath, .. query.UpdatePaths];
        if (paths.Count(path => path == StandardInput) > 1)
        {
            throw new CommandException($"only one file can come from standard input");
        }

        GraphReadOptions options = query.Reading with { Progress = terminal.Progress };
        GraphName = NameOf(query.GraphPath);
        (Graph, Saved) = Read(query.GraphPath, ReadGraphFile, stream => ReadGraph(stream, path: null));
        AsGiven = (Graph, query.Undirected);
        Sources = query.Source is null
            ? ReadList(query.SourcesPath, VertexListReader.ReadVertices)
            : [Find(query.Source, "--source")];
        Targets = query.Target is null
            ? ReadList(query.TargetsPath, VertexListReader.ReadVertices)
            : [Find(query.Target, "--target")];
        Pairs = ReadList(query.PairsPath, VertexListReader.ReadPairs);
        bool IsVertex(string text) => SplitIntoEnds(text) is null;
        AvoidedVertices = [.. query.Avoided.Where(IsVertex).Select(name => Find(name, "--avoid"))];
        AvoidedEdges = [.. query.Avoided.Select(SplitIntoEnds).OfType<(int, int)>()];
        UpdateFile ReadUpdates(string updatePath) => Read(
            updatePath,
            path => UpdateFile.Read(path, Names, options),
            stream => UpdateFile.Read(stream, NameOf(updatePath), Names, options));
        UpdateFiles = [.. query.UpdatePaths.Select(path => (NameOf(path), ReadUpdates(path)))];
        NoteHowFilesWereRead();
        FileVertexCount = Names.Count;
        if (Graph.ZoneCount > 0)
        {
            var zones = new Zones(Graph, query.Source is null ? null : Source, query.Undirected);
            Query = query with { Undirected = false };
            Graph = zones.SplitGraph();
            Sources = Array.ConvertAll(Sources, zones.OriginOf);
            Pairs = Array.ConvertAll(Pairs, pair => (zones.OriginOf(pair.Source), pair.Target));
            AvoidedEdges = Array.ConvertAll(AvoidedEdges, edge => (zones.OriginOf(edge.Source), edge.Target));
            UpdateFiles = [.. UpdateFiles.Select(updates => (updates.Name, zones.SplitUpdates(updates.File)))];
        }

        (GraphFile, SavedGraph?) ReadGraphFile(string path)
        {
            using FileStream stream = File.OpenRead(path);
            return ReadGraph(stream, stream.CanSeek ? path : null);
        }

        // A file is opened again by its path, as others may lie beside it. A pipe can be read only once.
        (GraphFile, SavedGraph?) ReadGraph(Stream stream, string? path)
        {
            using var peeked = new PeekedStream(stream, ownsInner: false);
            if (peeked.Head.SequenceEqual(SavedGraph.Signature[..PeekedStream.HeadLength]))
            {
                var saved = SavedGraph.Read(peeked, GraphName, options);
                return (saved.Graph, saved);
            }

            return (path is null ? GraphFile.Read(peeked, GraphName, options) : GraphFile.Read(path, options), null);
        }
    }

    public Query Query { get; }

    /// <summary>The graph to search. Any vertices after those of the file are origins of <see cref="Zones"/>.</summary>
    public GraphFile Graph { get; }

    /// <summary>The graph before its zones were split, and whether each of its edges is to lead both ways.</summary>
    public (GraphFile Graph, bool IsUndirected) AsGiven { get; }

    /// <summary>Null unless the graph is a saved network.</summary>
    public SavedGraph? Saved { get; }

    public int FileVertexCount { get; }

    /// <summary>What messages call the graph's file.</summary>
    public string GraphName { get; }

    public VertexNames Names => Graph.Names;

    /// <summary>The vertex of <c>--source</c>, or those of <c>--sources</c>.</summary>
    public int[] Sources { get; }

    /// <summary>The vertex of <c>--target</c>, or those of <c>--targets</c>.</summary>
    public int[] Targets { get; }

    public (int Source, int Target)[] Pairs { get; }

    public int[] AvoidedVertices { get; }

    public (int Source, int Target)[] AvoidedEdges { get; }

    public int Source => Sources[0];

    public ImmutableArray<(string Name, UpdateFile File)> UpdateFiles { get; }

    public bool HasIntegerWeights =>
        Graph.HasIntegerWeights && UpdateFiles.All(updates => updates.File.HasIntegerWeights);

    private static string NameOf(string path) => path == StandardInput ? "(standard input)" : path;

    private void NoteHowFilesWereRead()
    {
        string direction = Graph.IsDirected && !Query.Undirected ? "directed" : "undirected";
        string weights = Query.Reading.IgnoreWeights ? ", weights ignored" : "";
        _terminal.Note(
            $"{GraphName}: {Graph.Description}; {direction}, {Names.Count} vertices, {Graph.EdgeCount} edges{weights}");
        foreach (string warning in Graph.Warnings.Concat(UpdateFiles.SelectMany(updates => updates.File.Warnings)))
        {
            _terminal.Note($"{warning}");
        }

        if (!UpdateFiles.IsEmpty && !Graph.Edges.IsGenerated)
        {
            var parallel = new ParallelEdges(Graph, Query.Undirected, UpdateFiles.Select(updates => updates.File));
            foreach ((string name, UpdateFile file) in UpdateFiles)
            {
                parallel.Warn(name, file, _terminal);
            }
        }
    }

    private T Read<T>(string path, Func<string, T> readFile, Func<Stream, T> readStream)
    {
        if (path != StandardInput && !File.Exists(path))
        {
            string reason = Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file";
            throw new CommandException($"{path}: {reason}");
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

    private T[] ReadList<T>(string? path, Func<Stream, string, VertexNames, T[]> read)
    {
        if (path is null)
        {
            return [];
        }

        T[] list = Read(path, ReadFile, stream => read(stream, NameOf(path), Names));
        if (list.Length == 0)
        {
            _terminal.Note($"{NameOf(path)}: warning: the file names no vertices");
        }

        return list;

        T[] ReadFile(string path)
        {
            using FileStream stream = File.OpenRead(path);
            return read(stream, path, Names);
        }
    }

    /// <summary>Reads text as two names around one of its commas, unless it is a name itself.</summary>
    private (int Source, int Target)? SplitIntoEnds(string text)
    {
        for (int comma = 0; comma < text.Length && !Names.TryGetVertex(text, out _); comma++)
        {
            if (text[comma] == ','
                && Names.TryGetVertex(text[..comma].Trim(), out int source)
                && Names.TryGetVertex(text[(comma + 1)..].Trim(), out int target))
            {
                return (source, target);
            }
        }

        return null;
    }

    private int Find(string name, string option)
    {
        try
        {
            return Names.GetVertex(name);
        }
        catch (KeyNotFoundException missing)
        {
            // A column that was chosen wrongly, or a line that was skipped, shows here first.
            string chosen = Graph.Format is GraphFormat.Csv or GraphFormat.EdgeList
                ? $" ({GraphName}: {Graph.Description})"
                : "";
            string doubt = Graph.Warnings is [string warning, ..] ? $"; {warning}" : "";
            throw new CommandException($"{option}: {missing.Message}{chosen}{doubt}");
        }
    }
}
