using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;

namespace DynamicSssp.Cli;

/// <summary>The files of a query. All are read before any work starts, so that a bad last line costs no wait.</summary>
internal sealed class Input
{
    private readonly GraphFile _graph;

    public Input(Query query)
    {
        Query = query;
        _graph = Read(query.GraphPath, GraphFile.Read);
        Source = Find(query.Source, "--source");
        Target = query.Target is null ? null : Find(query.Target, "--target");
        UpdateFiles = [.. query.UpdatePaths.Select(path => (path, Read(path, path => UpdateFile.Read(path, Names))))];
    }

    public Query Query { get; }

    public VertexNames Names => _graph.Names;

    public int Source { get; }

    public int? Target { get; }

    public ImmutableArray<(string Path, UpdateFile File)> UpdateFiles { get; }

    public bool HasIntegerWeights =>
        Query.Unweighted || (_graph.HasIntegerWeights && UpdateFiles.All(updates => updates.File.HasIntegerWeights));

    public Graph<TWeight> ToGraph<TWeight>()
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (!Query.Unweighted)
        {
            return _graph.ToGraph<TWeight>(Query.Undirected);
        }

        IEnumerable<Edge<TWeight>> edges = _graph.ToGraph<double>().Edges.Select(edge => new Edge<TWeight>(edge.Source, edge.Target, TWeight.One));
        return Query.Undirected ? Graph.Undirected(Names.Count, edges) : Graph.Directed(Names.Count, edges);
    }

    public ImmutableArray<GraphUpdate<TWeight>> ToUpdates<TWeight>(UpdateFile file)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        !Query.Unweighted ? file.ToUpdates<TWeight>() : [.. file.ToUpdates<double>().Select(update => update.Kind switch
        {
            GraphUpdateKind.AddEdge => GraphUpdate.AddEdge(update.Source, update.Target, TWeight.One),
            GraphUpdateKind.SetWeight => GraphUpdate.SetWeight(update.Source, update.Target, TWeight.One),
            _ => GraphUpdate.RemoveEdge<TWeight>(update.Source, update.Target),
        })];

    private static T Read<T>(string path, Func<string, T> read)
    {
        if (!File.Exists(path))
        {
            throw new CommandException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file")}");
        }

        try
        {
            return read(path);
        }
        catch (UnauthorizedAccessException)
        {
            throw new CommandException($"{path}: you have no permission to read this file");
        }
    }

    private int Find(string name, string option) => Names.TryGetVertex(name, out int vertex)
        ? vertex
        : throw new CommandException($"{option}: there is no vertex '{name}' in {Query.GraphPath}, which has {Names.Count}, numbered from 1");
}
