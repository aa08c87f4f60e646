using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Formats;
using DynamicSssp.Validation;
using static System.FormattableString;

namespace DynamicSssp.Cli;

/// <summary>Applies the update files to a structure, validates if asked to, and blames any failure on a file and line.</summary>
internal sealed class Replay<TWeight>(Input input, Algorithm algorithm, Graph<TWeight> graph, IShortestPaths<TWeight> paths, ProgressBar progress)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // A check costs a whole Dijkstra. Each file gets as many as visit about this many vertices and edges in all.
    private const long WorkPerFile = 10_000_000;
    private const int PathsPerCheck = 256;

    private readonly ShortestPathChecker<TWeight>? _checker = input.Query.Validate ? new(paths, graph, input.Source) : null;

    public int CheckCount { get; private set; }

    public double WorstStretch => _checker?.WorstStretch ?? 1;

    public List<FormattableString> Warnings { get; } = [];

    public void Run()
    {
        Check(input.GraphName);
        foreach ((string path, UpdateFile file) in input.UpdateFiles)
        {
            progress.Begin($"{algorithm.Name}: {Path.GetFileName(path)}");
            ApplyFile(path, file);
        }
    }

    private void ApplyFile(string path, UpdateFile file)
    {
        ImmutableArray<GraphUpdate<TWeight>> updates = file.ToUpdates<TWeight>();
        if (updates.IsEmpty)
        {
            Warnings.Add($"{path}: warning: the file has no updates");
        }

        long size = (long)graph.VertexCount + paths.CurrentGraph.EdgeCount + updates.Length;
        long spacing = Math.Max(1, updates.Length * size / WorkPerFile);
        (int Count, long FirstLine) idle = default;
        for (int i = 0; i < updates.Length; i++)
        {
            GraphUpdate<TWeight> update = updates[i];
            long line = file.GetLineNumber(i);
            if (update.Kind != GraphUpdateKind.AddEdge && !paths.CurrentGraph.TryGetWeight(update.Source, update.Target, out _))
            {
                idle = update.Kind == GraphUpdateKind.RemoveEdge
                    ? (idle.Count + 1, idle.Count == 0 ? line : idle.FirstLine)
                    : throw new CommandException($"{path}:{line}: there is no edge from {input.Names[update.Source]} to {input.Names[update.Target]} to set; 'add' makes one");
            }

            if (algorithm.ObjectionTo(update, paths) is { } objection)
            {
                throw new CommandException($"{path}:{line}: {objection}");
            }

            Apply(update);
            progress.Report((double)i / updates.Length);
            if (_checker is not null && (updates.Length - 1 - i) % spacing == 0)
            {
                Check(Invariant($"{path}:{line}"));
            }
        }

        if (idle.Count > 0)
        {
            Warnings.Add($"{path}:{idle.FirstLine}: warning: there is no such edge to remove ({idle.Count} in this file)");
        }
    }

    private void Apply(GraphUpdate<TWeight> update)
    {
        if (_checker is null)
        {
            update.ApplyTo(paths);
        }
        else
        {
            _checker.Apply(update);
        }
    }

    private void Check(string place)
    {
        CheckCount++;
        if (_checker?.Check(PathsPerCheck) is { } violation)
        {
            throw new CommandException($"{place}: validation failed at vertex {input.Names[violation.Vertex]}: {violation.Reason}", ExitCode.ValidationFailed);
        }
    }
}
